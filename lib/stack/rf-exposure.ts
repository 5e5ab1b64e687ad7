import { Annotations, Names, Stack } from 'aws-cdk-lib';
import type { IUserPool } from 'aws-cdk-lib/aws-cognito';
import type { IManagedPolicy } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { ENV, SERVICE_NAME } from '../names.ts';
import { Alerts } from './alerts.ts';
import { handlerCode } from './handler-code.ts';
import type { JobRuntime } from './job-function.ts';
import { Mail } from './mail.ts';
import { NightlySweep } from './nightly-sweep.ts';
import { checkedOptions, type RfExposureOptions, STACK_NAME } from './options.ts';
import { Overview } from './overview.ts';
import { Portal } from './portal.ts';
import { type ExistingBuckets, Storage } from './storage.ts';
import { Teams } from './teams.ts';
import { UploadEvaluation } from './upload-evaluation.ts';

export interface RfExposureProps extends RfExposureOptions, ExistingBuckets {}

/** Without it, the CDK silently drops the map's result writer. */
const RESULT_WRITER_FLAG = '@aws-cdk/aws-stepfunctions:useDistributedMapResultWriterV2';

/** Evaluates each sheet that is uploaded, and sweeps those under `catalog/` every night. */
export class RfExposure extends Construct {
  readonly uploadBucket: IBucket;
  readonly resultsBucket: IBucket;
  /** Reaches every team's sheets. */
  readonly allTeamsPolicy: IManagedPolicy;
  /** By team. Each reaches only that team's sheets and their results. */
  readonly teamPolicies: Readonly<Record<string, IManagedPolicy>>;
  /** Alarms, and the sweep's message about the whole catalog. */
  readonly alertsTopic: ITopic;
  /** A message for each upload, and the sweep's message to each team. */
  readonly updatesTopic: ITopic;
  readonly failureQueue: IQueue;
  readonly stateMachine: IStateMachine;
  readonly dashboardName: string;
  /** With the option `portal`: its address, and the pool to which its members are added. */
  readonly portal?: { readonly url: string; readonly userPool: IUserPool } | undefined;

  constructor(scope: Construct, id: string, { uploadBucket, resultsBucket, ...given }: RfExposureProps = {}) {
    super(scope, id);
    this.node.setContext(RESULT_WRITER_FLAG, true);
    const options = checkedOptions(given);
    if (options.emails.length === 0) {
      Annotations.of(this).addWarningV2('rf-exposure:no-emails', 'Nobody will get alarms. Set the option "emails".');
    }

    const storage = new Storage(this, 'Storage', { uploadBucket, resultsBucket });
    const alerts = new Alerts(this, 'Alerts', options.emails);
    const teams = new Teams(this, 'Teams', storage, options);
    const service = this.serviceName();
    const teamNames = Object.keys(options.teams).join();
    const environment = {
      [ENV.service]: service,
      [ENV.uploadBucket]: storage.uploads.bucketName,
      [ENV.resultsBucket]: storage.results.bucketName,
      [ENV.updatesTopicArn]: teams.topic.topicArn,
      [ENV.isedIssue]: String(options.isedIssue),
      [ENV.fccMethod]: options.fccMethod,
      ...(options.defaultDistanceCm !== undefined && { [ENV.defaultDistanceCm]: String(options.defaultDistanceCm) }),
      ...(options.markets && { [ENV.markets]: options.markets.join() }),
      ...(options.strict && { [ENV.strict]: 'true' }),
      ...(teamNames && { [ENV.teams]: teamNames }),
    };
    const portal =
      options.portal &&
      new Portal(this, 'Portal', { ...options.portal, teams: Object.keys(options.teams), storage, environment });
    const runtime: JobRuntime = {
      code: handlerCode('lambda'),
      environment: { ...environment, ...(portal && { [ENV.portalUrl]: portal.url }) },
    };
    const shared = { runtime, storage, alerts, updates: teams.topic, options, service };
    const upload = new UploadEvaluation(this, 'Upload', shared);
    const sweep = new NightlySweep(this, 'Sweep', shared);
    new Mail(this, 'Mail', shared);

    this.portal = portal && { url: portal.url, userPool: portal.userPool };
    this.uploadBucket = storage.uploads;
    this.resultsBucket = storage.results;
    this.allTeamsPolicy = storage.teamPolicy;
    this.teamPolicies = teams.policies;
    this.alertsTopic = alerts.topic;
    this.updatesTopic = teams.topic;
    this.failureQueue = upload.failureQueue;
    this.stateMachine = sweep.stateMachine;
    this.dashboardName = new Overview(this, 'Overview', { alerts, upload, sweep, service }).dashboard.dashboardName;
  }

  /** Metrics go by it, so two in one account need different ones. The first release's stack keeps its history. */
  private serviceName(): string {
    const name = Names.uniqueResourceName(this, { maxLength: 100 });
    const isReleasedStack = this.node.path === `${STACK_NAME}/Default` && Stack.of(this).stackName === STACK_NAME;
    return isReleasedStack ? SERVICE_NAME : `${SERVICE_NAME}-${name}`;
  }
}
