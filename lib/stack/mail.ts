import { Duration } from 'aws-cdk-lib';
import { Stats, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Schedule, ScheduleExpression, ScheduleTargetInput } from 'aws-cdk-lib/aws-scheduler';
import { LambdaInvoke } from 'aws-cdk-lib/aws-scheduler-targets';
import { type ITopic, SubscriptionFilter, Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription, SqsSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { ENV, MAIL_PAUSE_MS, METRICS, NO_TEAM } from '../names.ts';
import { acknowledge, logicalIdOf } from './acknowledge.ts';
import type { Alerts } from './alerts.ts';
import { deadLetterQueue, JobFunction, type JobRuntime, jobMetric } from './job-function.ts';
import type { StackOptions } from './options.ts';

/** For how long messages gather, so that a burst can be told from one upload. */
const GATHERING_SECONDS = 15;
const MESSAGES_PER_BATCH = 200;
/** Enough for a batch in which each message is a mail of its own. */
const SEND_TIMEOUT_SECONDS = (2 * MESSAGES_PER_BATCH * MAIL_PAUSE_MS) / 1000;

export interface MailProps {
  readonly runtime: JobRuntime;
  readonly alerts: Alerts;
  readonly updates: ITopic;
  readonly options: StackOptions;
  readonly service: string;
}

/** A topic takes an address once, so one that is in several teams gets one filter for them all. */
function teamsByAddress({ emails, teams }: StackOptions): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const [team, own] of [[NO_TEAM, { emails }] as const, ...Object.entries(teams)]) {
    for (const email of new Set(own.emails)) found.set(email, [...(found.get(email) ?? []), team]);
  }
  return found;
}

/** Mails the teams' messages at a pace that SNS allows, and watches that everybody is still subscribed. */
export class Mail extends Construct {
  private readonly topic: Topic;

  constructor(scope: Construct, id: string, props: MailProps) {
    super(scope, id);
    this.topic = new Topic(this, 'Topic', { displayName: 'RF exposure', enforceSSL: true });
    const recipients = teamsByAddress(props.options);
    for (const [email, allowlist] of recipients) {
      const filterPolicy = { team: SubscriptionFilter.stringFilter({ allowlist }) };
      this.topic.addSubscription(new EmailSubscription(email, { filterPolicy }));
    }
    this.sendPaced(props);
    this.checkSubscriptions(props, [...recipients.keys()]);
  }

  private sendPaced({ runtime, alerts, updates, service }: MailProps): void {
    const failures = deadLetterQueue(this);
    const queue = new Queue(this, 'Queue', {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      // As Lambda advises, so that a throttled batch is not taken for a failed one.
      visibilityTimeout: Duration.seconds(6 * SEND_TIMEOUT_SECONDS + GATHERING_SECONDS),
      deadLetterQueue: { queue: failures, maxReceiveCount: 5 },
    });
    updates.addSubscription(new SqsSubscription(queue));

    const { lambda, role } = new JobFunction(this, 'Send', {
      code: runtime.code,
      environment: { [ENV.service]: service, [ENV.mailTopicArn]: this.topic.topicArn },
      handler: 'send-mail',
      memoryMb: 512,
      timeoutSeconds: SEND_TIMEOUT_SECONDS,
    });
    this.topic.grantPublish(role);
    lambda.addEventSource(
      new SqsEventSource(queue, {
        batchSize: MESSAGES_PER_BATCH,
        maxBatchingWindow: Duration.seconds(GATHERING_SECONDS),
        // The pause between mails is set for two. Reserving concurrency would fail in a new account.
        maxConcurrency: 2,
        reportBatchItemFailures: true,
      }),
    );
    const unsent = failures.metricApproximateNumberOfMessagesVisible();
    alerts.addAlarmOnAny('MailFailed', 'A message to a team could not be mailed.', unsent);
  }

  private checkSubscriptions({ runtime, alerts, options, service }: MailProps, recipients: readonly string[]): void {
    const topics = [
      { arn: alerts.topic.topicArn, emails: [...new Set(options.emails)] },
      { arn: this.topic.topicArn, emails: recipients },
    ];
    const { lambda, role } = new JobFunction(this, 'Check', {
      code: runtime.code,
      environment: { [ENV.service]: service },
      handler: 'check-subscriptions',
      memoryMb: 512,
      timeoutSeconds: 60,
    });
    role.addToPolicy(
      new PolicyStatement({ actions: ['sns:ListSubscriptionsByTopic'], resources: topics.map(({ arn }) => arn) }),
    );

    const scheduler = new Role(this, 'SchedulerRole', { assumedBy: new ServicePrincipal('scheduler.amazonaws.com') });
    new Schedule(this, 'Schedule', {
      schedule: ScheduleExpression.rate(Duration.hours(1)),
      target: new LambdaInvoke(lambda, { role: scheduler, input: ScheduleTargetInput.fromObject({ topics }) }),
    });
    acknowledge(
      scheduler,
      `IAM5[Resource::<${logicalIdOf(lambda)}.Arn>:*]`,
      'The CDK grants every version of the function.',
    );

    alerts.addAlarm('AddressNotSubscribed', 'An address that should get mail is not subscribed.', {
      metric: jobMetric(service, METRICS.addressesNotSubscribed, Stats.MAXIMUM).with({ period: Duration.hours(1) }),
      threshold: 1,
      evaluationPeriods: 2,
      // A check that has stopped running proves nothing.
      treatMissingData: TreatMissingData.BREACHING,
    });
  }
}
