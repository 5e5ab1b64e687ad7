import { ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { foldersOfTeam, SHEETS_PREFIX } from '../names.ts';
import type { StackOptions } from './options.ts';
import { allowConsole, allowOnlyObjects, MANAGE, READ, type Storage } from './storage.ts';

/** Of `sheets/catalog/a/`: the root, `sheets/` and `sheets/catalog/`. */
const foldersAbove = (folder: string): string[] => [
  '',
  ...[...folder.matchAll(/\/(?!$)/g)].map(({ index }) => folder.slice(0, index + 1)),
];

/** The console lists each folder on the way down. That shows the names in them, and nothing below. */
function allowBrowsing(policy: ManagedPolicy, bucket: IBucket, folders: readonly string[]): void {
  const listing = { actions: ['s3:ListBucket'], resources: [bucket.bucketArn] };
  const onTheWay = { 's3:prefix': [...new Set(folders.flatMap(foldersAbove))], 's3:delimiter': '/' };
  policy.addStatements(
    new PolicyStatement({
      ...listing,
      conditions: { StringLike: { 's3:prefix': folders.map((folder) => `${folder}*`) } },
    }),
    new PolicyStatement({ ...listing, conditions: { StringEquals: onTheWay } }),
  );
}

/** For each team a policy that reaches only its sheets, and the topic that tells it of them. */
export class Teams extends Construct {
  readonly topic: Topic;
  readonly policies: Readonly<Record<string, ManagedPolicy>>;

  constructor(scope: Construct, id: string, storage: Storage, { teams }: StackOptions) {
    super(scope, id);
    // Not the topic of the alarms: whoever is paged by that one must not be paged by an upload.
    this.topic = new Topic(this, 'Updates', { displayName: 'RF exposure', enforceSSL: true });
    this.policies = Object.fromEntries(Object.keys(teams).map((team) => [team, this.policyFor(team, storage)]));
  }

  private policyFor(team: string, { uploads, results }: Storage): ManagedPolicy {
    const policy = new ManagedPolicy(this, `Policy-${team}`, {
      description: `Upload the sheets of ${team} and read their results`,
    });
    const sheetFolders = foldersOfTeam(team);
    const resultFolders = sheetFolders.map((folder) => SHEETS_PREFIX + folder);
    for (const [bucket, actions, folders] of [
      [uploads, MANAGE, sheetFolders],
      [results, READ, resultFolders],
    ] as const) {
      allowOnlyObjects(
        policy,
        bucket,
        actions,
        folders.map((folder) => `${folder}*`),
      );
      allowBrowsing(policy, bucket, folders);
    }
    allowConsole(policy, [uploads, results]);
    return policy;
  }
}
