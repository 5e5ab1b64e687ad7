import { Duration, Stack } from 'aws-cdk-lib';
import { Rule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { SqsDestination } from 'aws-cdk-lib/aws-lambda-destinations';
import { Bucket, EventType, type IBucket } from 'aws-cdk-lib/aws-s3';
import { LambdaDestination } from 'aws-cdk-lib/aws-s3-notifications';
import { type ITopic, Topic } from 'aws-cdk-lib/aws-sns';
import { LambdaSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Queue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { SHEETS_PREFIX } from '../names.ts';
import { acknowledge } from './acknowledge.ts';
import type { Alerts } from './alerts.ts';
import { deadLetterQueue, JobFunction, type JobFunctionProps, type JobRuntime } from './job-function.ts';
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

/** Answers each upload and deletion. An event that it cannot handle is kept, and its team is told. */
export class UploadEvaluation extends Construct {
  readonly lambda: IFunction;
  readonly failureQueue: Queue;

  constructor(scope: Construct, id: string, props: UploadEvaluationProps) {
    super(scope, id);
    const { storage, alerts, options } = props;
    // A replay holds a message for as long as the function runs.
    this.failureQueue = deadLetterQueue(this, Duration.seconds(UPLOAD_TIMEOUT_SECONDS + 60));
    // Lambda sends a failed event to both. The queue keeps it for a replay, so nothing else may read from that.
    const faults = new Topic(this, 'Faults', { enforceSSL: true });

    this.lambda = this.answering('Evaluate', props, {
      handler: 'evaluate-upload',
      memoryMb: options.uploadMemoryMb,
      timeoutSeconds: UPLOAD_TIMEOUT_SECONDS,
      deadLetterTopic: faults,
    });
    this.lambda.configureAsyncInvoke({ retryAttempts: 2, onFailure: new SqsDestination(this.failureQueue) });
    const reporter = this.answering('ReportFault', props, {
      handler: 'report-fault',
      memoryMb: 512,
      timeoutSeconds: UPLOAD_TIMEOUT_SECONDS,
    });
    faults.addSubscription(new LambdaSubscription(reporter));

    if (storage.isUploadBucketOurs) this.notifyDirectly(storage.uploads);
    else this.notifyThroughEventBridge(storage.uploads);
    this.acknowledgeNotificationsHandler();

    alerts.addAlarmOnAny(
      'UploadsFailed',
      'An uploaded sheet has no result after every retry.',
      this.failureQueue.metricApproximateNumberOfMessagesVisible(),
    );
  }

  /** A function that reads uploads, writes their results and tells their teams. */
  private answering(
    id: string,
    { runtime, storage, updates }: UploadEvaluationProps,
    own: Omit<JobFunctionProps, keyof JobRuntime>,
  ): IFunction {
    const { lambda, role } = new JobFunction(this, id, { ...runtime, ...own });
    allowObjects(role, storage.uploads, READ_VERSIONS, ['*']);
    allowObjects(role, storage.results, [...READ, ...WRITE], [`${SHEETS_PREFIX}*`]);
    updates.grantPublish(role);
    return lambda;
  }

  /** No suffix filter: filters are case-sensitive, and would miss `.CSV`. */
  private notifyDirectly(bucket: IBucket): void {
    for (const type of [EventType.OBJECT_CREATED, EventType.OBJECT_REMOVED]) {
      bucket.addEventNotification(type, new LambdaDestination(this.lambda));
    }
  }

  /** S3 refuses a notification that overlaps another, and an existing bucket may have any. EventBridge overlaps none. */
  private notifyThroughEventBridge(bucket: IBucket): void {
    this.inThisStack(bucket).enableEventBridgeNotification();
    new Rule(this, 'Changes', {
      eventPattern: {
        source: ['aws.s3'],
        detailType: ['Object Created', 'Object Deleted'],
        detail: { bucket: { name: [bucket.bucketName] } },
      },
      targets: [new LambdaFunction(this.lambda)],
    });
  }

  /** The CDK puts a notification in its bucket's stack, which is not ours to change. */
  private inThisStack(bucket: IBucket): IBucket {
    if (Stack.of(bucket) === Stack.of(this)) return bucket;
    return Bucket.fromBucketAttributes(this, 'Bucket', { bucketArn: bucket.bucketArn, bucketName: bucket.bucketName });
  }

  private acknowledgeNotificationsHandler(): void {
    for (const child of Stack.of(this).node.children) {
      if (!child.node.id.startsWith('BucketNotificationsHandler')) continue;
      acknowledge(
        child,
        'IAM4[Policy::arn:<AWS::Partition>:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole]',
        "The CDK's own function, which sets up the notification during a deployment.",
      );
    }
  }
}
