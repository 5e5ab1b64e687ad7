import { Duration, Stack } from 'aws-cdk-lib';
import { TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { SqsDestination } from 'aws-cdk-lib/aws-lambda-destinations';
import { Bucket, EventType, type IBucket } from 'aws-cdk-lib/aws-s3';
import { LambdaDestination } from 'aws-cdk-lib/aws-s3-notifications';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { SHEETS_PREFIX } from '../names.ts';
import { acknowledge } from './acknowledge.ts';
import type { Alerts } from './alerts.ts';
import { JobFunction, type JobRuntime } from './job-function.ts';
import type { StackOptions } from './options.ts';
import { allowObjects, READ, READ_VERSIONS, type Storage, WRITE } from './storage.ts';

const UPLOAD_TIMEOUT_SECONDS = 300;

export interface UploadEvaluationProps {
  readonly runtime: JobRuntime;
  readonly storage: Storage;
  readonly alerts: Alerts;
  readonly updates: ITopic;
  readonly options: StackOptions;
}

/** Evaluates each sheet as it arrives, and keeps the events that it could not handle. */
export class UploadEvaluation extends Construct {
  readonly lambda: IFunction;
  readonly failureQueue: Queue;

  constructor(scope: Construct, id: string, { runtime, storage, alerts, updates, options }: UploadEvaluationProps) {
    super(scope, id);
    this.failureQueue = new Queue(this, 'Failures', {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
      // A replay holds a message for as long as the function runs.
      visibilityTimeout: Duration.seconds(UPLOAD_TIMEOUT_SECONDS + 60),
    });
    acknowledge(this.failureQueue, 'SQS3', 'This is the dead-letter queue.');

    const { lambda, role } = new JobFunction(this, 'Evaluate', {
      ...runtime,
      handler: 'evaluate-upload',
      memoryMb: options.uploadMemoryMb,
      timeoutSeconds: UPLOAD_TIMEOUT_SECONDS,
    });
    this.lambda = lambda;
    lambda.configureAsyncInvoke({ retryAttempts: 2, onFailure: new SqsDestination(this.failureQueue) });
    allowObjects(role, storage.uploads, READ_VERSIONS, ['*']);
    allowObjects(role, storage.results, [...READ, ...WRITE], [`${SHEETS_PREFIX}*`]);
    updates.grantPublish(role);

    // No suffix filter: filters are case-sensitive, and would miss `.CSV`.
    this.inThisStack(storage.uploads).addEventNotification(EventType.OBJECT_CREATED, new LambdaDestination(lambda));
    for (const child of Stack.of(this).node.children) {
      if (!child.node.id.startsWith('BucketNotificationsHandler')) continue;
      acknowledge(
        child,
        'IAM4[Policy::arn:<AWS::Partition>:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole]',
        "The CDK's own function, which sets up the notification during a deployment.",
      );
    }

    alerts.addAlarm('UploadsFailed', 'An uploaded sheet has no result after every retry.', {
      metric: this.failureQueue.metricApproximateNumberOfMessagesVisible(),
      threshold: 1,
      evaluationPeriods: 1,
      // An idle queue stops reporting.
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
  }

  /** The CDK puts a notification in its bucket's stack, which would then need this one as this one needs it. */
  private inThisStack(bucket: IBucket): IBucket {
    if (Stack.of(bucket) === Stack.of(this)) return bucket;
    return Bucket.fromBucketAttributes(this, 'Bucket', { bucketArn: bucket.bucketArn, bucketName: bucket.bucketName });
  }
}
