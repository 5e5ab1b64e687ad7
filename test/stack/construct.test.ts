import { App, Stack } from 'aws-cdk-lib';
import { Match, Template } from 'aws-cdk-lib/assertions';
import { Key } from 'aws-cdk-lib/aws-kms';
import { Bucket } from 'aws-cdk-lib/aws-s3';
import { describe, expect, it } from 'vitest';
import { RfExposure } from '../../lib/cdk.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

/** A plain app, with none of the feature flags. */
const plainStack = () =>
  new Stack(new App({ outdir: temporaryFolder(), context: { 'aws:cdk:bundling-stacks': [] } }), 'Host');

const propertiesOf = (template, type) =>
  Object.values(template.findResources(`AWS::${type}`)).map(({ Properties }) => Properties);

it('works twice in one plain app, each with its result writer, its log group and its metrics', () => {
  const stack = plainStack();
  for (const id of ['East', 'West']) new RfExposure(stack, id);
  const template = Template.fromStack(stack);

  const machines = propertiesOf(template, 'StepFunctions::StateMachine');
  expect(machines.map((machine) => JSON.stringify(machine).includes('ResultWriter'))).toEqual([true, true]);
  const logGroups = propertiesOf(template, 'Logs::LogGroup').flatMap(({ LogGroupName }) => LogGroupName ?? []);
  expect(new Set(logGroups.filter((name) => name.startsWith('/aws/vendedlogs/states/'))).size).toBe(2);
  const unread = propertiesOf(template, 'CloudWatch::Alarm').filter(({ MetricName }) => MetricName === 'SheetsUnread');
  expect(new Set(unread.map(({ Dimensions }) => Dimensions[0].Value)).size).toBe(2);
});

it('uses existing buckets, but not one for both', () => {
  const stack = plainStack();
  const [uploadBucket, resultsBucket] = ['sheets', 'verdicts'].map((name) => Bucket.fromBucketName(stack, name, name));
  new RfExposure(stack, 'Service', { uploadBucket, resultsBucket });
  const template = Template.fromStack(stack);
  template.resourceCountIs('AWS::S3::Bucket', 0);
  template.hasResourceProperties('Custom::S3BucketNotifications', {
    BucketName: 'sheets',
    Managed: false,
    // A notification of our own could overlap one that the bucket has.
    NotificationConfiguration: Match.exact({ EventBridgeConfiguration: {} }),
  });
  expect(propertiesOf(template, 'Events::Rule')).toMatchObject([
    { EventPattern: { 'detail-type': ['Object Created', 'Object Deleted'], detail: { bucket: { name: ['sheets'] } } } },
  ]);
  const [machine] = Object.values(template.findResources('AWS::IAM::Policy')).filter(({ Properties }) =>
    Properties.PolicyName.includes('StateMachine'),
  );
  expect(JSON.stringify(machine).match(/verdicts[^"]*/g)).toEqual(['verdicts/work/*']);

  const other = plainStack();
  const bucket = new Bucket(other, 'One');
  expect(() => new RfExposure(other, 'Service', { uploadBucket: bucket, resultsBucket: bucket })).toThrow(
    'must differ',
  );
});

it.each([
  ['made', (scope, id) => new Bucket(scope, id, { encryptionKey: new Key(scope, `${id}Key`) })],
  ['imported', (scope, id) => Bucket.fromBucketName(scope, id, id)],
])('uses buckets that were %s in another stack, and adds nothing to that stack', (_, bucketIn) => {
  const stack = plainStack();
  const data = new Stack(stack.node.root, 'Data');
  new RfExposure(stack, 'Service', {
    uploadBucket: bucketIn(data, 'sheets'),
    resultsBucket: bucketIn(data, 'verdicts'),
  });

  const template = Template.fromStack(stack);
  template.hasResourceProperties('Custom::S3BucketNotifications', { Managed: false });
  template.hasResourceProperties('AWS::Lambda::Permission', { Principal: 'events.amazonaws.com' });
  expect(data.dependencies).toEqual([]);
});

it("lets every role that writes results use their bucket's key, the state machine's too", () => {
  const stack = plainStack();
  const resultsBucket = new Bucket(stack, 'Results', { encryptionKey: new Key(stack, 'Key') });
  new RfExposure(stack, 'Service', { resultsBucket });

  const writers = propertiesOf(Template.fromStack(stack), 'IAM::Policy')
    .map((policy) => JSON.stringify(policy))
    .filter((policy) => policy.includes('s3:PutObject'));
  expect(writers).toHaveLength(5);
  for (const policy of writers) expect(policy).toMatch(/kms:Decrypt.*kms:GenerateDataKey/);
});

describe('a team', () => {
  function withTeams() {
    const stack = plainStack();
    const teams = { red: { emails: ['red@example.com', 'both@example.com'] }, blue: { emails: ['both@example.com'] } };
    new RfExposure(stack, 'Service', { emails: ['rf@example.com'], teams });
    return Template.fromStack(stack);
  }

  it('reaches only its own sheets and their results, and lists only the way to them', () => {
    const { Statement } = propertiesOf(withTeams(), 'IAM::ManagedPolicy').find(({ Description }) =>
      Description.includes(' red '),
    ).PolicyDocument;
    const keys = [...JSON.stringify(Statement).matchAll(/Storage(Uploads|Results)\w+","Arn"\]\},"([^"]+)"/g)];
    expect(keys.map(([, bucket, pattern]) => bucket + pattern).sort()).toEqual([
      'Results/sheets/catalog/red/*',
      'Results/sheets/red/*',
      'Uploads/catalog/red/*',
      'Uploads/red/*',
    ]);
    expect(Statement.filter(({ Action }) => Action === 's3:ListBucket').map(({ Condition }) => Condition)).toEqual([
      { StringLike: { 's3:prefix': ['red/*', 'catalog/red/*'] } },
      { StringEquals: { 's3:prefix': ['', 'catalog/'], 's3:delimiter': '/' } },
      { StringLike: { 's3:prefix': ['sheets/red/*', 'sheets/catalog/red/*'] } },
      { StringEquals: { 's3:prefix': ['', 'sheets/', 'sheets/catalog/'], 's3:delimiter': '/' } },
    ]);
  });

  it('gets only its own messages', () => {
    const filtered = propertiesOf(withTeams(), 'SNS::Subscription').filter(({ TopicArn }) =>
      TopicArn.Ref.includes('MailTopic'),
    );
    expect(Object.fromEntries(filtered.map(({ Endpoint, FilterPolicy }) => [Endpoint, FilterPolicy.team]))).toEqual({
      'rf@example.com': ['none'],
      'red@example.com': ['red'],
      'both@example.com': ['red', 'blue'],
    });
  });
});
