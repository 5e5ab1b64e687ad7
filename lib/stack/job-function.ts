import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, type Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { METRIC_NAMESPACE } from '../names.ts';
import { acknowledge } from './acknowledge.ts';
import type { HandlerName } from './handler-code.ts';

/** What all the functions have in common. */
export interface JobRuntime {
  readonly code: Code;
  readonly environment: Readonly<Record<string, string>>;
}

export interface JobFunctionProps extends JobRuntime {
  readonly handler: HandlerName;
  readonly memoryMb: number;
  readonly timeoutSeconds: number;
  /** Gets each asynchronous event that has failed every attempt. */
  readonly deadLetterTopic?: ITopic;
}

export const expiringLogGroup = (scope: Construct, logGroupName?: string): LogGroup =>
  new LogGroup(scope, 'Logs', {
    logGroupName,
    retention: RetentionDays.THREE_MONTHS,
    removalPolicy: RemovalPolicy.DESTROY,
  });

export const deadLetterQueue = (scope: Construct, visibilityTimeout?: Duration): Queue => {
  const queue = new Queue(scope, 'Failures', {
    encryption: QueueEncryption.SQS_MANAGED,
    enforceSSL: true,
    retentionPeriod: Duration.days(14),
    visibilityTimeout,
  });
  acknowledge(queue, 'SQS3', 'This is the dead-letter queue.');
  return queue;
};

/** One that the handlers publish. */
export const jobMetric = (service: string, metricName: string, statistic: string): Metric =>
  new Metric({ namespace: METRIC_NAMESPACE, metricName, dimensionsMap: { service }, statistic });

/** A handler whose role starts with no permission but to write its own log. */
export class JobFunction extends Construct {
  readonly lambda: LambdaFunction;
  readonly role: Role;

  constructor(scope: Construct, id: string, props: JobFunctionProps) {
    super(scope, id);
    const logGroup = expiringLogGroup(this);
    this.role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(this.role);
    this.lambda = new LambdaFunction(this, 'Function', {
      code: props.code,
      handler: `${props.handler}.handler`,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      memorySize: props.memoryMb,
      timeout: Duration.seconds(props.timeoutSeconds),
      environment: props.environment,
      deadLetterTopic: props.deadLetterTopic,
      logGroup,
      role: this.role,
    });
    acknowledge(this.lambda, 'L1', 'The runtime is the Node.js major version that the tests run on.');
  }
}
