import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { type IGrantable, ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption, type IBucket, type LifecycleRule } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { LATEST_FILE, SHEETS_PREFIX, SWEEPS_PREFIX, WORK_PREFIX } from '../names.ts';
import { acknowledge, logicalIdOf } from './acknowledge.ts';

export const READ = ['s3:GetObject'];
export const READ_VERSIONS = [...READ, 's3:GetObjectVersion'];
export const WRITE = ['s3:PutObject', 's3:AbortMultipartUpload'];
export const DELETE = ['s3:DeleteObject'];
/** Deleting is how a sheet leaves the catalog. Its versions stay. */
export const MANAGE = [...READ, ...WRITE, ...DELETE];

/** Longer than the failure queue keeps an event, so that a replay still finds the version that it names. */
const REPLACED_VERSION_DAYS = 90;
const WORK_DAYS = 30;

type Grantee = IGrantable & Construct;

/** Allows actions on the keys that match the patterns. The CDK's own grants allow many more actions. */
export function allowOnlyObjects(grantee: Grantee, bucket: IBucket, actions: string[], keyPatterns: string[]): void {
  const resources = keyPatterns.map((pattern) => bucket.arnForObjects(pattern));
  grantee.grantPrincipal.addToPrincipalPolicy(new PolicyStatement({ actions, resources }));
  if (bucket.encryptionKey) {
    const keyActions = actions.includes('s3:PutObject') ? ['kms:Decrypt', 'kms:GenerateDataKey'] : ['kms:Decrypt'];
    grantee.grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({ actions: keyActions, resources: [bucket.encryptionKey.keyArn] }),
    );
  }
  const bucketId = logicalIdOf(bucket);
  for (const pattern of keyPatterns.filter((key) => key.includes('*'))) {
    acknowledge(grantee, `IAM5[Resource::<${bucketId}.Arn>/${pattern}]`, 'Keys follow the names of uploads.');
  }
}

/** The same, and listing: without it, S3 answers 403 for a missing key, which could not be told from a fault. */
export function allowObjects(grantee: Grantee, bucket: IBucket, actions: string[], keyPatterns: string[]): void {
  allowOnlyObjects(grantee, bucket, actions, keyPatterns);
  grantee.grantPrincipal.addToPrincipalPolicy(
    new PolicyStatement({ actions: ['s3:ListBucket'], resources: [bucket.bucketArn] }),
  );
}

/** The console's first page lists the buckets, and then asks where the chosen one is. */
export function allowConsole(policy: ManagedPolicy, buckets: readonly IBucket[]): void {
  policy.addStatements(
    new PolicyStatement({ actions: ['s3:GetBucketLocation'], resources: buckets.map(({ bucketArn }) => bucketArn) }),
    new PolicyStatement({ actions: ['s3:ListAllMyBuckets'], resources: ['*'] }),
  );
  acknowledge(policy, 'IAM5[Resource::*]', 'The action that lists the buckets takes no resource.');
}

/** An existing bucket is used as it is: its versioning, lifecycle rules and policy stay its owner's. */
export interface ExistingBuckets {
  readonly uploadBucket?: IBucket | undefined;
  readonly resultsBucket?: IBucket | undefined;
}

/** The two buckets, and the policy that lets anyone who has it use all of them. */
export class Storage extends Construct {
  readonly uploads: IBucket;
  /** A bucket of its own, so that writing a result can never start an evaluation. */
  readonly results: IBucket;
  readonly teamPolicy: ManagedPolicy;
  readonly isUploadBucketOurs: boolean;

  constructor(scope: Construct, id: string, { uploadBucket, resultsBucket }: ExistingBuckets) {
    super(scope, id);
    this.isUploadBucketOurs = !uploadBucket;
    this.uploads = uploadBucket ?? this.privateBucket('Uploads', []);
    // Nothing else current may expire: a latest.json can point to a run of any age.
    this.results =
      resultsBucket ?? this.privateBucket('Results', [{ prefix: WORK_PREFIX, expiration: Duration.days(WORK_DAYS) }]);
    if (this.uploads.bucketName === this.results.bucketName) {
      throw new Error('uploadBucket and resultsBucket must differ, or each result would be evaluated as a sheet.');
    }

    this.teamPolicy = new ManagedPolicy(this, 'TeamPolicy', { description: 'Upload sheets and read their results' });
    this.allowAllTeams(this.teamPolicy);
    allowConsole(this.teamPolicy, [this.uploads, this.results]);
  }

  allowAllTeams(grantee: Grantee): void {
    allowObjects(grantee, this.uploads, MANAGE, ['*']);
    allowObjects(grantee, this.results, READ, [`${SHEETS_PREFIX}*`, `${SWEEPS_PREFIX}*`, LATEST_FILE]);
  }

  private privateBucket(id: string, expiry: LifecycleRule[]): Bucket {
    const bucket = new Bucket(this, id, {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      versioned: true,
      // Kept in every case but a first deployment that fails, which would leave an empty bucket behind.
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
      lifecycleRules: [
        {
          // A function that times out cannot abort its own upload.
          abortIncompleteMultipartUploadAfter: Duration.days(1),
          noncurrentVersionExpiration: Duration.days(REPLACED_VERSION_DAYS),
          expiredObjectDeleteMarker: true,
        },
        ...expiry,
      ],
    });
    acknowledge(bucket, 'S1', "Versions record every write. Auditing reads is left to the account's CloudTrail.");
    return bucket;
  }
}
