import { Annotations, CfnOutput, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { ENV } from '../names.ts';
import { Alerts } from './alerts.ts';
import { handlerCode } from './handler-code.ts';
import type { JobRuntime } from './job-function.ts';
import { NightlySweep } from './nightly-sweep.ts';
import type { StackOptions } from './options.ts';
import { Overview } from './overview.ts';
import { Storage } from './storage.ts';
import { UploadEvaluation } from './upload-evaluation.ts';

export class RfExposureStack extends Stack {
  constructor(scope: Construct, id: string, options: StackOptions) {
    super(scope, id, { description: 'RF exposure verdicts for uploaded sheets, and a nightly sweep of the catalog' });
    if (options.emails.length === 0) {
      Annotations.of(this).addWarningV2('rf-exposure:no-emails', 'Nobody will get alarms. Set the option "emails".');
    }
    const storage = new Storage(this, 'Storage');
    const alerts = new Alerts(this, 'Alerts', options.emails);
    const runtime: JobRuntime = {
      code: handlerCode(),
      environment: {
        [ENV.uploadBucket]: storage.uploads.bucketName,
        [ENV.resultsBucket]: storage.results.bucketName,
        [ENV.isedIssue]: String(options.isedIssue),
        [ENV.fccMethod]: options.fccMethod,
        ...(options.defaultDistanceCm !== undefined && { [ENV.defaultDistanceCm]: String(options.defaultDistanceCm) }),
      },
    };
    const upload = new UploadEvaluation(this, 'Upload', { runtime, storage, alerts });
    const sweep = new NightlySweep(this, 'Sweep', { runtime, storage, alerts, options });
    const { dashboard } = new Overview(this, 'Overview', { alerts, upload, sweep });

    const outputs = {
      UploadBucket: storage.uploads.bucketName,
      ResultsBucket: storage.results.bucketName,
      TeamPolicyArn: storage.teamPolicy.managedPolicyArn,
      FailureQueueUrl: upload.failureQueue.queueUrl,
      StateMachineArn: sweep.stateMachine.stateMachineArn,
      TopicArn: alerts.topic.topicArn,
      DashboardName: dashboard.dashboardName,
    };
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value });
  }
}
