import { CfnOutput, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { policyOutputOf, type StackOptions } from './options.ts';
import { RfExposure } from './rf-exposure.ts';

export class RfExposureStack extends Stack {
  constructor(
    scope: Construct,
    id: string,
    { stackName, ...options }: StackOptions & { stackName?: string | undefined },
  ) {
    super(scope, id, {
      stackName,
      description: 'RF exposure verdicts for uploaded sheets, and a nightly sweep of the catalog',
    });
    // The CDK leaves the id "Default" out of logical ids, so they are those of the first release.
    const service = new RfExposure(this, 'Default', options);

    const outputs = {
      UploadBucket: service.uploadBucket.bucketName,
      ResultsBucket: service.resultsBucket.bucketName,
      TeamPolicyArn: service.allTeamsPolicy.managedPolicyArn,
      FailureQueueUrl: service.failureQueue.queueUrl,
      StateMachineArn: service.stateMachine.stateMachineArn,
      TopicArn: service.alertsTopic.topicArn,
      UpdatesTopicArn: service.updatesTopic.topicArn,
      DashboardName: service.dashboardName,
      ...(service.portal && { PortalUrl: service.portal.url, UserPoolId: service.portal.userPool.userPoolId }),
    };
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value });
    for (const [team, policy] of Object.entries(service.teamPolicies)) {
      new CfnOutput(this, policyOutputOf(team), {
        value: policy.managedPolicyArn,
        description: `The policy of ${team}`,
      });
    }
  }
}
