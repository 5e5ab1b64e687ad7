import { Stack } from 'aws-cdk-lib';
import { Alarm, type AlarmProps, type IMetric, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Construct } from 'constructs';

/** The topic that people hear from, and the alarms that publish to it. */
export class Alerts extends Construct {
  readonly topic: Topic;
  readonly alarms: Alarm[] = [];

  constructor(scope: Construct, id: string, emails: readonly string[]) {
    super(scope, id);
    // Not encrypted with the AWS-managed key: CloudWatch may not use that key, and alarms would be dropped.
    this.topic = new Topic(this, 'Topic', { displayName: 'RF exposure', enforceSSL: true });
    // Requiring TLS replaces the default topic policy, which is what lets alarms publish.
    this.topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } },
      }),
    );
    for (const email of new Set(emails)) this.topic.addSubscription(new EmailSubscription(email));
  }

  /** `name` is also the alarm's heading in the runbook. */
  addAlarm(name: string, meaning: string, props: AlarmProps): void {
    const alarmDescription = `${meaning} See docs/runbook.md#${name.toLowerCase()}`;
    const alarm = new Alarm(this, name, { ...props, alarmDescription });
    alarm.addAlarmAction(new SnsAction(this.topic));
    this.alarms.push(alarm);
  }

  /** For a count that should stay at zero, and that is not reported while nothing happens. */
  addAlarmOnAny(name: string, meaning: string, metric: IMetric): void {
    const treatMissingData = TreatMissingData.NOT_BREACHING;
    this.addAlarm(name, meaning, { metric, threshold: 1, evaluationPeriods: 1, treatMissingData });
  }
}
