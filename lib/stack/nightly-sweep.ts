import { Duration, Names, TimeZone } from 'aws-cdk-lib';
import { ComparisonOperator, Stats, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import type { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Schedule, ScheduleExpression } from 'aws-cdk-lib/aws-scheduler';
import { StepFunctionsStartExecution } from 'aws-cdk-lib/aws-scheduler-targets';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import * as sfn from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import { Construct } from 'constructs';
import {
  CATALOG_PREFIX,
  ENV,
  LATEST_FILE,
  METRICS,
  SETTINGS_FILE,
  SHEETS_PREFIX,
  SWEEPS_PREFIX,
  WORK_PREFIX,
} from '../names.ts';
import { acknowledge, logicalIdOf } from './acknowledge.ts';
import type { Alerts } from './alerts.ts';
import { expiringLogGroup, JobFunction, type JobRuntime, jobMetric } from './job-function.ts';
import type { StackOptions } from './options.ts';
import { defaultSchedule } from './schedule.ts';
import { allowObjects, allowOnlyObjects, DELETE, READ, READ_VERSIONS, type Storage, WRITE } from './storage.ts';

/** A sheet that exhausts its function's time or memory then takes no other with it. */
const SHEETS_PER_BATCH = 1;
const BATCH_TIMEOUT_SECONDS = 900;
const SUMMARISE_TIMEOUT_SECONDS = 900;
/** Ends a stuck sweep before the next night's begins. */
const SWEEP_TIMEOUT_HOURS = 12;
/** A day, with slack for a slow sweep and a change of the clocks. */
const SWEEP_OVERDUE_HOURS = 26;

/** The CDK's own would let the machine read and write the whole bucket. */
class WorkWriter extends sfn.ResultWriterV2 {
  override providePolicyStatements(): PolicyStatement[] {
    return [];
  }
}

export interface NightlySweepProps {
  readonly runtime: JobRuntime;
  readonly storage: Storage;
  readonly alerts: Alerts;
  readonly updates: ITopic;
  readonly options: StackOptions;
  /** What the metrics go by. */
  readonly service: string;
}

/** Evaluates the whole catalog on a schedule, and says what changed. */
export class NightlySweep extends Construct {
  readonly stateMachine: sfn.StateMachine;

  constructor(scope: Construct, id: string, props: NightlySweepProps) {
    super(scope, id);
    // Under this prefix, log delivery needs no entry of its own in the account's small resource policy.
    const logGroup = expiringLogGroup(
      this,
      `/aws/vendedlogs/states/${Names.uniqueResourceName(this, { maxLength: 200 })}`,
    );
    this.stateMachine = new sfn.StateMachine(this, 'StateMachine', {
      definitionBody: sfn.DefinitionBody.fromChainable(this.evaluateCatalog(props).next(this.summarise(props))),
      timeout: Duration.hours(SWEEP_TIMEOUT_HOURS),
      logs: { destination: logGroup, level: sfn.LogLevel.ALL },
    });
    acknowledge(this.stateMachine, 'SF2', 'X-Ray does not trace the children of a Distributed Map.');
    this.acknowledgeWildcards();
    const writing = [...READ, ...WRITE, 's3:ListMultipartUploadParts'];
    allowOnlyObjects(this.stateMachine, props.storage.results, writing, [`${WORK_PREFIX}*`]);

    const { timeZone, schedule = defaultSchedule(timeZone) } = props.options;
    new Schedule(this, 'Schedule', {
      schedule: ScheduleExpression.expression(schedule, TimeZone.of(timeZone)),
      target: new StepFunctionsStartExecution(this.stateMachine, { maxEventAge: Duration.hours(1) }),
    });
    this.addAlarms(props);
  }

  private evaluateCatalog({ runtime, storage, options }: NightlySweepProps): sfn.DistributedMap {
    const job = new JobFunction(this, 'Batch', {
      ...runtime,
      handler: 'sweep-batch',
      memoryMb: options.sweepMemoryMb,
      timeoutSeconds: BATCH_TIMEOUT_SECONDS,
    });
    allowObjects(job.role, storage.uploads, READ_VERSIONS, [`${CATALOG_PREFIX}*`, SETTINGS_FILE]);
    allowObjects(job.role, storage.results, [...READ, ...WRITE], [`${SHEETS_PREFIX}*`]);

    return new sfn.DistributedMap(this, 'EvaluateCatalog', {
      itemReader: new sfn.S3ObjectsItemReader({ bucket: storage.uploads, prefix: CATALOG_PREFIX }),
      itemBatcher: new sfn.ItemBatcher({ maxItemsPerBatch: SHEETS_PER_BATCH }),
      maxConcurrency: options.sweepConcurrency,
      // However many children fail, the summary must still be written, to say which sheets were not read.
      toleratedFailurePercentage: 100,
      resultWriterV2: new WorkWriter({
        bucket: storage.results,
        // Step Functions adds the slash.
        prefix: WORK_PREFIX.slice(0, -1),
        writerConfig: new sfn.WriterConfig({
          transformation: sfn.Transformation.NONE,
          outputType: sfn.OutputType.JSON,
        }),
      }),
    }).itemProcessor(this.invoke('EvaluateBatch', job));
  }

  private summarise({ runtime, storage, alerts, updates, options }: NightlySweepProps): LambdaInvoke {
    const job = new JobFunction(this, 'Summary', {
      code: runtime.code,
      environment: {
        ...runtime.environment,
        [ENV.topicArn]: alerts.topic.topicArn,
        ...(options.sweepTableDays && { [ENV.sweepTableDays]: String(options.sweepTableDays) }),
      },
      handler: 'sweep-summarise',
      memoryMb: options.summaryMemoryMb,
      timeoutSeconds: SUMMARISE_TIMEOUT_SECONDS,
    });
    // For a failed batch: a run's name depends on the settings files, and only its text tells a README from a sheet.
    allowObjects(job.role, storage.uploads, READ, [`${CATALOG_PREFIX}*`, SETTINGS_FILE]);
    allowObjects(job.role, storage.results, READ, [`${SHEETS_PREFIX}*`, `${WORK_PREFIX}*`]);
    allowObjects(job.role, storage.results, [...READ, ...WRITE], [`${SWEEPS_PREFIX}*`, LATEST_FILE]);
    if (options.sweepTableDays) allowObjects(job.role, storage.results, DELETE, [`${SWEEPS_PREFIX}*/products.csv`]);
    for (const topic of [alerts.topic, updates]) topic.grantPublish(job.role);

    const payload = sfn.TaskInput.fromObject({
      startedAt: sfn.JsonPath.executionStartTime,
      executionName: sfn.JsonPath.executionName,
      map: sfn.JsonPath.objectAt('$'),
    });
    return this.invoke('Summarise', job, payload);
  }

  private invoke(id: string, { lambda }: JobFunction, payload?: sfn.TaskInput): LambdaInvoke {
    const task = new LambdaInvoke(this, id, {
      lambdaFunction: lambda,
      payload,
      payloadResponseOnly: true,
      retryOnServiceExceptions: false,
    });
    // Throttling is no fault of the sheets, so it gets far more patience than an error does.
    task.addRetry({
      errors: ['Lambda.TooManyRequestsException'],
      interval: Duration.seconds(5),
      maxDelay: Duration.minutes(2),
      maxAttempts: 12,
      jitterStrategy: sfn.JitterType.FULL,
    });
    // Safe, because a retry reuses whatever the last attempt finished.
    task.addRetry({ errors: [sfn.Errors.ALL], interval: Duration.seconds(15), maxAttempts: 2 });
    return task;
  }

  /** The CDK's grants to the machine, one by one, so that any other wildcard is still a finding. */
  private acknowledgeWildcards(): void {
    const allow = (resource: string, reason: string): void => {
      acknowledge(this.stateMachine, `IAM5[Resource::${resource}]`, reason);
    };
    const name = JSON.stringify({ 'Fn::Select': [6, { 'Fn::Split': [':', { Ref: logicalIdOf(this.stateMachine) }] }] });
    const executions = `arn:<AWS::Partition>:states:<AWS::Region>:<AWS::AccountId>:execution:${name}`;
    allow(`${executions}:*`, 'The map watches and stops its own executions.');
    allow(`${executions}/*:*`, 'The map redrives its own children.');
    allow('*', 'The actions that set up log delivery take no resource.');
    for (const job of this.node.children.filter((child) => child instanceof JobFunction)) {
      allow(`<${logicalIdOf(job.lambda)}.Arn>:*`, 'The CDK grants every version of a function that a task invokes.');
    }
  }

  private addAlarms({ alerts, service }: NightlySweepProps): void {
    alerts.addAlarmOnAny('SweepFailed', 'A sweep ended in an error.', this.stateMachine.metricFailed());
    alerts.addAlarmOnAny(
      'SweepTimedOut',
      `A sweep ran for over ${SWEEP_TIMEOUT_HOURS} hours.`,
      this.stateMachine.metricTimedOut(),
    );
    alerts.addAlarmOnAny(
      'SheetsUnread',
      'A sweep could not read some sheets, through no fault of theirs.',
      jobMetric(service, METRICS.sheetsUnread, Stats.MAXIMUM),
    );
    alerts.addAlarm('SweepMissing', `No sweep has finished in ${SWEEP_OVERDUE_HOURS} hours.`, {
      metric: this.stateMachine.metricSucceeded({ period: Duration.hours(1) }),
      comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD,
      threshold: 1,
      evaluationPeriods: SWEEP_OVERDUE_HOURS,
      // A sweep that never starts reports nothing at all.
      treatMissingData: TreatMissingData.BREACHING,
    });
  }
}
