/**
 * CloudFormation takes a new logical id for a new resource. It would abandon a bucket with all that it holds, drop a
 * confirmed subscription, or change an ARN that others have written down. These ids are those of release 1.1.0: add to
 * them, but never change one. Left out are inline policies and the CDK's own helpers, which can be replaced unnoticed,
 * and the addresses on the teams' topic: they have moved to the paced one, as docs/deploying.md tells those who upgrade.
 */
import { App, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { expect, it } from 'vitest';
import { RfExposure } from '../../lib/cdk.ts';
import { createApp } from '../../lib/stack/app.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const RESOURCES = {
  AlertsSheetsUnreadE309AC2A: 'AWS::CloudWatch::Alarm',
  AlertsSweepFailedD8D23DA7: 'AWS::CloudWatch::Alarm',
  AlertsSweepMissing972A41DF: 'AWS::CloudWatch::Alarm',
  AlertsSweepTimedOutA6E14320: 'AWS::CloudWatch::Alarm',
  AlertsUploadsFailedEEA8808C: 'AWS::CloudWatch::Alarm',
  OverviewDashboard78DADE12: 'AWS::CloudWatch::Dashboard',
  StorageTeamPolicyD0684144: 'AWS::IAM::ManagedPolicy',
  SweepBatchRoleA15948F3: 'AWS::IAM::Role',
  SweepStateMachineRoleCFD69755: 'AWS::IAM::Role',
  SweepSummaryRole7156A225: 'AWS::IAM::Role',
  UploadEvaluateRoleE361F1DD: 'AWS::IAM::Role',
  UploadEvaluateFunctionEventInvokeConfig0F29358C: 'AWS::Lambda::EventInvokeConfig',
  SweepBatchFunction3DBB5407: 'AWS::Lambda::Function',
  SweepSummaryFunction36A460C0: 'AWS::Lambda::Function',
  UploadEvaluateFunctionB98D3A64: 'AWS::Lambda::Function',
  SweepBatchLogs1AFB55D7: 'AWS::Logs::LogGroup',
  SweepLogsA7192123: 'AWS::Logs::LogGroup',
  SweepSummaryLogs3F6ABF42: 'AWS::Logs::LogGroup',
  UploadEvaluateLogsD768F891: 'AWS::Logs::LogGroup',
  StorageResultsB2A4FB2E: 'AWS::S3::Bucket',
  StorageUploadsBDC5E374: 'AWS::S3::Bucket',
  StorageResultsPolicy3951F6CB: 'AWS::S3::BucketPolicy',
  StorageUploadsPolicy7DCAB874: 'AWS::S3::BucketPolicy',
  AlertsTopicCF7C81C9: 'AWS::SNS::Topic',
  TeamsUpdates5B7699AC: 'AWS::SNS::Topic',
  AlertsTopicPolicyFF1F97BA: 'AWS::SNS::TopicPolicy',
  TeamsUpdatesPolicy5B8E5F2C: 'AWS::SNS::TopicPolicy',
  UploadFailures61FD6A5C: 'AWS::SQS::Queue',
  UploadFailuresPolicy76E624FA: 'AWS::SQS::QueuePolicy',
  SweepSchedule5ECAB4A7: 'AWS::Scheduler::Schedule',
  SweepStateMachineE9432328: 'AWS::StepFunctions::StateMachine',
  StorageUploadsNotifications5A9CF7DF: 'Custom::S3BucketNotifications',
};

/** Each output, and the resource that it names. */
const OUTPUTS = {
  UploadBucket: 'StorageUploadsBDC5E374',
  ResultsBucket: 'StorageResultsB2A4FB2E',
  TeamPolicyArn: 'StorageTeamPolicyD0684144',
  FailureQueueUrl: 'UploadFailures61FD6A5C',
  StateMachineArn: 'SweepStateMachineE9432328',
  TopicArn: 'AlertsTopicCF7C81C9',
  UpdatesTopicArn: 'TeamsUpdates5B7699AC',
  DashboardName: 'OverviewDashboard78DADE12',
};

const TEAM_OPTIONS = {
  emails: ['rf@example.com'],
  teams: { radios: { emails: ['radios@example.com'] }, 'smart-home': {} },
};

const TEAM_RESOURCES = {
  TeamsPolicyradiosA180E906: 'AWS::IAM::ManagedPolicy',
  TeamsPolicysmarthome69755346: 'AWS::IAM::ManagedPolicy',
  AlertsTopicrfexamplecomAC8B6B23: 'AWS::SNS::Subscription',
};

const TEAM_OUTPUTS = {
  PolicyArnOfradios: 'TeamsPolicyradiosA180E906',
  PolicyArnOfsmarthome: 'TeamsPolicysmarthome69755346',
};

/** Of the construct, under the id `Service` in somebody else's stack. */
const CONSTRUCT_RESOURCES = {
  ServiceAlertsSheetsUnreadA9A4734C: 'AWS::CloudWatch::Alarm',
  ServiceAlertsSweepFailed6F13FBAF: 'AWS::CloudWatch::Alarm',
  ServiceAlertsSweepMissing334DD271: 'AWS::CloudWatch::Alarm',
  ServiceAlertsSweepTimedOut715BA1A5: 'AWS::CloudWatch::Alarm',
  ServiceAlertsUploadsFailedA92C3D15: 'AWS::CloudWatch::Alarm',
  ServiceOverviewDashboard1F3A7B54: 'AWS::CloudWatch::Dashboard',
  ServiceStorageTeamPolicyECA8F371: 'AWS::IAM::ManagedPolicy',
  ServiceSweepBatchRole2DB05255: 'AWS::IAM::Role',
  ServiceSweepStateMachineRoleF09A3058: 'AWS::IAM::Role',
  ServiceSweepSummaryRoleB6A08976: 'AWS::IAM::Role',
  ServiceUploadEvaluateRoleDF721E09: 'AWS::IAM::Role',
  ServiceUploadEvaluateFunctionEventInvokeConfigDA873B52: 'AWS::Lambda::EventInvokeConfig',
  ServiceSweepBatchFunction1208DAF5: 'AWS::Lambda::Function',
  ServiceSweepSummaryFunction6CDC330E: 'AWS::Lambda::Function',
  ServiceUploadEvaluateFunction031B07C9: 'AWS::Lambda::Function',
  ServiceSweepBatchLogs3185F101: 'AWS::Logs::LogGroup',
  ServiceSweepLogs45AFE077: 'AWS::Logs::LogGroup',
  ServiceSweepSummaryLogs5BF9D9B7: 'AWS::Logs::LogGroup',
  ServiceUploadEvaluateLogs1B30F06D: 'AWS::Logs::LogGroup',
  ServiceStorageResults0ADA56E1: 'AWS::S3::Bucket',
  ServiceStorageUploadsDE385B88: 'AWS::S3::Bucket',
  ServiceStorageResultsPolicyA9990364: 'AWS::S3::BucketPolicy',
  ServiceStorageUploadsPolicy1F4E5EA9: 'AWS::S3::BucketPolicy',
  ServiceAlertsTopic6B5532F2: 'AWS::SNS::Topic',
  ServiceTeamsUpdates3F261A5A: 'AWS::SNS::Topic',
  ServiceAlertsTopicPolicy547CA825: 'AWS::SNS::TopicPolicy',
  ServiceTeamsUpdatesPolicyCC0A7D9E: 'AWS::SNS::TopicPolicy',
  ServiceUploadFailures513B0B06: 'AWS::SQS::Queue',
  ServiceUploadFailuresPolicyCED117DC: 'AWS::SQS::QueuePolicy',
  ServiceSweepSchedule2060E7AC: 'AWS::Scheduler::Schedule',
  ServiceSweepStateMachine41BC91D2: 'AWS::StepFunctions::StateMachine',
  ServiceStorageUploadsNotifications9CDE8283: 'Custom::S3BucketNotifications',
};

const appProps = (options = {}) => ({
  outdir: temporaryFolder(),
  context: { 'aws:cdk:bundling-stacks': [], ...options },
});

const deployedStack = (options = {}) => Stack.of(createApp(appProps(options)).node.findChild('RfExposure'));

function idsOf(stack: Stack) {
  const { Resources, Outputs = {} } = Template.fromStack(stack).toJSON();
  return {
    resources: Object.fromEntries(Object.keys(Resources).map((id) => [id, Resources[id].Type])),
    outputs: Object.fromEntries(Object.keys(Outputs).map((name) => [name, Outputs[name].Value.Ref])),
  };
}

it('keeps the name, the logical ids and the outputs of the released stack', () => {
  const stack = deployedStack();

  expect(stack.stackName).toBe('RfExposure');
  expect(idsOf(stack)).toMatchObject({ resources: RESOURCES, outputs: OUTPUTS });
});

it('keeps those of a released stack with teams and recipients', () => {
  expect(idsOf(deployedStack(TEAM_OPTIONS))).toMatchObject({
    resources: { ...RESOURCES, ...TEAM_RESOURCES },
    outputs: { ...OUTPUTS, ...TEAM_OUTPUTS },
  });
});

it('keeps the logical ids of the released construct', () => {
  const stack = new Stack(new App(appProps()), 'Host');
  new RfExposure(stack, 'Service');

  expect(idsOf(stack).resources).toMatchObject(CONSTRUCT_RESOURCES);
});

// A log group is replaced when its name changes, whatever its logical id.
it("keeps the released name of the sweep's log group", () => {
  const { Resources } = Template.fromStack(deployedStack()).toJSON();

  expect(Resources.SweepLogsA7192123.Properties.LogGroupName).toBe('/aws/vendedlogs/states/RfExposureSweepD556049C');
});
