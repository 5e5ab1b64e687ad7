import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import validateDefinition from 'asl-validator';
import { Stack } from 'aws-cdk-lib';
import { Match, Template } from 'aws-cdk-lib/assertions';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Queue } from 'aws-cdk-lib/aws-sqs';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { AwsSolutionsChecks } from 'cdk-nag';
import { afterAll, describe, expect, it } from 'vitest';
import { MAIL_PAUSE_MS } from '../../lib/names.ts';
import { createApp } from '../../lib/stack/app.ts';
import { STACK_NAME } from '../../lib/stack/options.ts';

const folder = mkdtempSync(join(tmpdir(), 'rf-stack-'));
afterAll(() => rmSync(folder, { recursive: true }));

function stackWith(options: Record<string, unknown>): Stack {
  const context = { 'aws:cdk:bundling-stacks': [], emails: ['rf@example.com'], ...options };
  return Stack.of(createApp({ outdir: mkdtempSync(join(folder, 'out-')), context }).node.findChild(STACK_NAME));
}

const stack = stackWith({});
const template = Template.fromStack(stack);
const resources = (type: string, idPrefix = '', from = template) =>
  Object.entries(from.findResources(`AWS::${type}`))
    .filter(([id]) => id.startsWith(idPrefix))
    .map(([, resource]) => resource);
const properties = (type: string, idPrefix = '', from = template) => resources(type, idPrefix, from)[0]?.Properties;
const startingWith = (idPrefix: string) => expect.stringMatching(`^${idPrefix}`);

/** The definition, with each reference replaced by a plausible value that holds its logical id. */
function definitionOf(from: Template) {
  const parts: (string | { Ref?: string; 'Fn::GetAtt'?: string[] })[] = properties(
    'StepFunctions::StateMachine',
    '',
    from,
  ).DefinitionString['Fn::Join'][1];
  const resolved = parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.Ref) return part.Ref === 'AWS::Partition' ? 'aws' : part.Ref;
    return `arn:aws:lambda:us-east-1:123456789012:function:${part['Fn::GetAtt']?.[0]}`;
  });
  return JSON.parse(resolved.join(''));
}

/** The objects on which a policy allows an action, as `Bucket/pattern`. */
function objectsAllowed(idPrefix: string, action: string): string[] {
  const policy = properties('IAM::Policy', idPrefix) ?? properties('IAM::ManagedPolicy', idPrefix);
  const statements: { Action: string | string[]; Resource: unknown }[] = policy.PolicyDocument.Statement;
  const allowed = statements.filter(({ Action }) => [Action].flat().includes(action)).map(({ Resource }) => Resource);
  const found = JSON.stringify(allowed).matchAll(/Storage(Uploads|Results)\w+","Arn"\]\},"([^"]+)"/g);
  return [...new Set([...found].map(([, bucket, pattern]) => `${bucket}${pattern}`))].sort();
}

describe('the buckets', () => {
  it.each(['StorageUploads', 'StorageResults'])('%s is private, encrypted, versioned, TLS only and kept', (id) => {
    const [bucket] = resources('S3::Bucket', id);
    expect(bucket?.DeletionPolicy).toBe('RetainExceptOnCreate');
    expect(bucket?.UpdateReplacePolicy).toBe('Retain');
    expect(Object.values(bucket?.Properties.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
    expect(bucket?.Properties).toMatchObject({
      BucketEncryption: {
        ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: 'AES256' } }],
      },
      VersioningConfiguration: { Status: 'Enabled' },
    });
    expect(bucket?.Properties.LifecycleConfiguration.Rules[0]).toHaveProperty('AbortIncompleteMultipartUpload');
    expect(properties('S3::BucketPolicy', id).PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({ Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } }),
    );
  });

  it('expire no current object outside work/', () => {
    const rules = resources('S3::Bucket').flatMap((bucket) => bucket.Properties.LifecycleConfiguration.Rules);
    expect(rules.filter((rule) => rule.ExpirationInDays).map((rule) => rule.Prefix)).toEqual(['work/']);
  });
});

describe('uploads', () => {
  it('start the function whatever their name, and results never do', () => {
    const notifications = Object.values(template.findResources('Custom::S3BucketNotifications'));
    expect(notifications).toHaveLength(1);
    expect(notifications[0]?.Properties.BucketName).toEqual({ Ref: startingWith('StorageUploads') });
    expect(notifications[0]?.Properties.NotificationConfiguration.LambdaFunctionConfigurations).toEqual(
      ['s3:ObjectCreated:*', 's3:ObjectRemoved:*'].map((event) => ({
        Events: [event],
        LambdaFunctionArn: { 'Fn::GetAtt': [startingWith('UploadEvaluate'), 'Arn'] },
      })),
    );
  });

  it('end in the failure queue, which holds a message for as long as a replay takes', () => {
    expect(properties('Lambda::EventInvokeConfig').DestinationConfig.OnFailure.Destination).toEqual({
      'Fn::GetAtt': [startingWith('UploadFailures'), 'Arn'],
    });
    expect(properties('SQS::Queue').VisibilityTimeout).toBeGreaterThan(
      properties('Lambda::Function', 'Upload').Timeout,
    );
  });
});

it('hands an upload that it gave up on to the function that tells its team', () => {
  const { TargetArn } = properties('Lambda::Function', 'UploadEvaluate').DeadLetterConfig;
  template.hasResourceProperties('AWS::SNS::Subscription', {
    TopicArn: TargetArn,
    Endpoint: { 'Fn::GetAtt': [Match.stringLikeRegexp('^UploadReportFault'), 'Arn'] },
  });
});

describe('mail', () => {
  it("reaches people only through the queue, and never straight from the teams' topic", () => {
    const ofUpdates = resources('SNS::Subscription').filter(({ Properties }) =>
      Properties.TopicArn.Ref.startsWith('TeamsUpdates'),
    );
    expect(ofUpdates.map(({ Properties }) => Properties.Protocol)).toEqual(['sqs']);
  });

  it('stays under 10 a second with every sender at work', () => {
    const senders = properties('Lambda::EventSourceMapping').ScalingConfig.MaximumConcurrency;
    expect(senders * Math.ceil(1000 / MAIL_PAUSE_MS)).toBeLessThan(10);
  });
});

describe('permissions', () => {
  it('let those who may see all teams find the buckets in the console', () => {
    const actions = properties('IAM::ManagedPolicy').PolicyDocument.Statement.flatMap(({ Action }) => Action);
    expect(actions).toEqual(expect.arrayContaining(['s3:ListAllMyBuckets', 's3:GetBucketLocation']));
  });

  it.each([
    ['UploadEvaluate', ['Uploads/*', 'Results/sheets/*'], ['Results/sheets/*'], []],
    ['SweepBatch', ['Uploads/catalog/*', 'Uploads/rf-exposure.json', 'Results/sheets/*'], ['Results/sheets/*'], []],
    [
      'SweepSummary',
      [
        'Results/latest.json',
        'Results/sheets/*',
        'Results/sweeps/*',
        'Results/work/*',
        'Uploads/rf-exposure.json',
        'Uploads/catalog/*',
      ],
      ['Results/latest.json', 'Results/sweeps/*'],
      [],
    ],
    [
      'StorageTeamPolicy',
      ['Uploads/*', 'Results/latest.json', 'Results/sheets/*', 'Results/sweeps/*'],
      ['Uploads/*'],
      ['Uploads/*'],
    ],
  ])('%s reads, writes and deletes only its own keys', (id, reads, writes, deletes) => {
    expect(objectsAllowed(id, 's3:GetObject')).toEqual(reads.sort());
    expect(objectsAllowed(id, 's3:PutObject')).toEqual(writes);
    expect(objectsAllowed(id, 's3:DeleteObject')).toEqual(deletes);
  });

  it('let the upload function read the version that an event names', () => {
    expect(objectsAllowed('UploadEvaluate', 's3:GetObjectVersion')).toEqual(['Uploads/*']);
  });
});

describe('the sweep', () => {
  const definition = definitionOf(template);
  const { EvaluateCatalog: map, Summarise: summarise } = definition.States;

  it('is valid Amazon States Language', () => {
    expect(validateDefinition(definition).errors).toEqual([]);
  });

  it('lists the catalog in batches, and sends results to the bucket and not through the state', () => {
    expect(map.ItemProcessor.ProcessorConfig).toEqual({ Mode: 'DISTRIBUTED', ExecutionType: 'STANDARD' });
    expect(map.ItemReader).toMatchObject({
      Resource: 'arn:aws:states:::s3:listObjectsV2',
      Parameters: { Bucket: startingWith('StorageUploads'), Prefix: 'catalog/' },
    });
    expect(map.ItemBatcher).toEqual({ MaxItemsPerBatch: 1 });
    expect(map.ResultWriter).toEqual({
      Resource: 'arn:aws:states:::s3:putObject',
      Parameters: { Bucket: startingWith('StorageResults'), Prefix: 'work' },
      WriterConfig: { Transformation: 'NONE', OutputType: 'JSON' },
    });
  });

  it('reaches the summariser however many children fail', () => {
    expect(map).toMatchObject({ ToleratedFailurePercentage: 100, Next: 'Summarise' });
    expect(summarise.Parameters).toEqual({
      'startedAt.$': '$$.Execution.StartTime',
      'executionName.$': '$$.Execution.Name',
      'map.$': '$',
    });
  });

  it('retries throttling with jitter, and then any other error', () => {
    for (const task of [map.ItemProcessor.States.EvaluateBatch, summarise]) {
      expect(task.Retry).toMatchObject([
        { ErrorEquals: ['Lambda.TooManyRequestsException'], JitterStrategy: 'FULL' },
        { ErrorEquals: ['States.ALL'] },
      ]);
    }
  });
});

describe('alarms', () => {
  it('each notify the topic and have a runbook entry', () => {
    const runbook = readFileSync(new URL('../../docs/runbook.md', import.meta.url), 'utf8');
    const headings = [...runbook.matchAll(/^## (\w+)$/gm)].map(([, name]) => name?.toLowerCase());
    const alarms = resources('CloudWatch::Alarm').map((alarm) => alarm.Properties);
    expect(alarms.map((alarm) => alarm.AlarmDescription.split('#')[1]).sort()).toEqual(headings.sort());
    for (const alarm of alarms) expect(alarm.AlarmActions).toEqual([{ Ref: startingWith('AlertsTopic') }]);
  });

  it('may publish to the topic, which mails the recipients', () => {
    expect(properties('SNS::Topic')).not.toHaveProperty('KmsMasterKeyId');
    expect(properties('SNS::TopicPolicy').PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({
        Effect: 'Allow',
        Action: 'sns:Publish',
        Principal: { Service: 'cloudwatch.amazonaws.com' },
      }),
    );
    expect(properties('SNS::Subscription')).toMatchObject({ Protocol: 'email', Endpoint: 'rf@example.com' });
  });

  it('take silence for a missing sweep', () => {
    expect(properties('CloudWatch::Alarm', 'AlertsSweepMissing')).toMatchObject({
      MetricName: 'ExecutionsSucceeded',
      ComparisonOperator: 'LessThanThreshold',
      TreatMissingData: 'breaching',
    });
  });
});

it('passes each option on', () => {
  const options = { isedIssue: '5', defaultDistanceCm: '0', schedule: 'rate(6 hours)', timeZone: 'America/Toronto' };
  const changed = Template.fromStack(stackWith({ ...options, sweepConcurrency: '40' }));
  const Variables = Match.objectLike({ ISED_ISSUE: '5', DEFAULT_DISTANCE_CM: '0' });
  changed.resourcePropertiesCountIs('AWS::Lambda::Function', { Environment: { Variables } }, 4);
  expect(properties('Scheduler::Schedule', 'Sweep', changed)).toMatchObject({
    ScheduleExpression: 'rate(6 hours)',
    ScheduleExpressionTimezone: 'America/Toronto',
  });
  expect(definitionOf(changed).States.EvaluateCatalog.MaxConcurrency).toBe(40);
});

it.each([
  ['UTC', 2],
  ['America/Toronto', 4],
  ['Europe/Helsinki', 4],
])('sweeps by default at an hour that exists on every night in %s', (timeZone, hour) => {
  const schedule = properties('Scheduler::Schedule', 'Sweep', Template.fromStack(stackWith({ timeZone })));
  expect(schedule.ScheduleExpression).toBe(`cron(0 ${hour} * * ? *)`);
  const hourThere = new Intl.DateTimeFormat('en', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const year = Array.from({ length: 365 * 24 }, (_, at) => Number(hourThere.format(Date.UTC(2027, 0, 1, 12 + at))));
  expect(year.filter((one) => one === hour).length).toBeGreaterThanOrEqual(365);
  expect(year.filter((one, at) => one === hour + 1 && at > 0 && year[at - 1] < hour)).toEqual([]);
});

describe('the portal', () => {
  it('is not there without its option', () => {
    expect(JSON.stringify(template.toJSON())).not.toMatch(/cognito|apigateway|portal/i);
  });

  it('has a group for each team, no self sign-up, no secret and no cdk-nag finding', () => {
    const withPortal = stackWith({ portal: '{"domainPrefix": "rf-acme"}', teams: { red: {} } });
    const made = Template.fromStack(withPortal);
    expect(
      resources('Cognito::UserPoolGroup', '', made)
        .map(({ Properties }) => Properties.GroupName)
        .sort(),
    ).toEqual(['all.teams', 'red']);
    expect(properties('Cognito::UserPool', '', made).AdminCreateUserConfig.AllowAdminCreateUserOnly).toBe(true);
    const client = properties('Cognito::UserPoolClient', '', made);
    expect(client).toMatchObject({ AllowedOAuthFlows: ['code'], IdTokenValidity: 60 });
    expect(client.GenerateSecret).toBeFalsy();
    expect(properties('Lambda::Function', 'UploadEvaluate', made).Environment.Variables).toHaveProperty('PORTAL_URL');
    expect(Object.keys(made.findOutputs('*'))).toEqual(expect.arrayContaining(['PortalUrl', 'UserPoolId']));
    expect(new AwsSolutionsChecks().validateScope(withPortal).violations).toEqual([]);
  });

  it.each(['Acme', 'acme-', 'my-aws-login', ''])(
    'refuses the prefix "%s" before anything is deployed',
    (domainPrefix) => {
      expect(() => stackWith({ portal: { domainPrefix } })).toThrow('domainPrefix');
    },
  );
});

it('takes its name, its memory, its teams and the life of its tables as options, with no cdk-nag finding', () => {
  const options = { stackName: 'Staging', uploadMemoryMb: '1024', sweepTableDays: '30', teams: '{"red": {}}' };
  const staging = stackWith(options);
  const changed = Template.fromStack(staging);
  expect(staging.stackName).toBe('Staging');
  expect(properties('Lambda::Function', 'UploadEvaluate', changed).MemorySize).toBe(1024);
  expect(properties('Lambda::Function', 'SweepSummary', changed).Environment.Variables).toMatchObject({
    SWEEP_TABLE_DAYS: '30',
    TEAMS: 'red',
  });
  expect(Object.keys(changed.findOutputs('*'))).toContain('PolicyArnOfred');
  expect(new AwsSolutionsChecks().validateScope(staging).violations).toEqual([]);
});

it('keeps the released name of its metrics, and logs the sweep where Step Functions may', () => {
  expect(properties('Lambda::Function', 'UploadEvaluate').Environment.Variables.SERVICE_NAME).toBe('rf-exposure');
  expect(properties('Logs::LogGroup', 'SweepLogs').LogGroupName).toMatch(/^\/aws\/vendedlogs\/states\//);
});

it("would have a cdk-nag finding for a new wildcard in the state machine's role", () => {
  const careless = stackWith({});
  const machine = careless.node
    .findChild('Default')
    .node.findChild('Sweep')
    .node.findChild('StateMachine') as StateMachine;
  machine.addToRolePolicy(new PolicyStatement({ actions: ['s3:GetObject'], resources: ['arn:aws:s3:::other/*'] }));
  expect(new AwsSolutionsChecks().validateScope(careless).violations).toMatchObject([
    { ruleName: 'AwsSolutions-IAM5[Resource::arn:aws:s3:::other/*]' },
  ]);
});

it('has no cdk-nag finding, and would have one for a careless resource', () => {
  expect(new AwsSolutionsChecks().validateScope(stack).violations).toEqual([]);
  const careless = stackWith({});
  new Queue(careless, 'Careless');
  expect(new AwsSolutionsChecks().validateScope(careless).violations).not.toEqual([]);
});

it('makes every handler strict, and none unless asked', () => {
  const strictOf = (from: Template) =>
    resources('Lambda::Function', '', from)
      .map(({ Properties }) => Properties.Environment?.Variables)
      .filter((variables) => variables?.UPLOAD_BUCKET)
      .map(({ STRICT }) => STRICT);
  expect(strictOf(Template.fromStack(stackWith({ strict: true })))).toEqual(Array(4).fill('true'));
  expect(strictOf(template)).toEqual(Array(4).fill(undefined));
});
