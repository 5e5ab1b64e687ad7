import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { type IGrantable, ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption, type LifecycleRule } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { LATEST_FILE, SHEETS_PREFIX, SWEEPS_PREFIX, WORK_PREFIX } from '../names.ts';
import { acknowledge, logicalIdOf } from './acknowledge.ts';

export const READ = ['s3:GetObject'];
export const READ_VERSIONS = [...READ, 's3:GetObjectVersion'];
export const WRITE = ['s3:PutObject', 's3:AbortMultipartUpload'];

/** Longer than the failure queue keeps an event, so that a replay still finds the version that it names. */
const REPLACED_VERSION_DAYS = 90;
const WORK_DAYS = 30;

/** Allows actions on the keys that match the patterns. The CDK's own grants allow many more actions. */
export function allowObjects(
  grantee: IGrantable & Construct,
  bucket: Bucket,
  actions: string[],
  keyPatterns: string[],
): void {
  const statements = [
    new PolicyStatement({ actions, resources: keyPatterns.map((pattern) => bucket.arnForObjects(pattern)) }),
    // Without this, S3 answers 403 for a missing key, which could not be told from a fault.
    new PolicyStatement({ actions: ['s3:ListBucket'], resources: [bucket.bucketArn] }),
  ];
  for (const statement of statements) grantee.grantPrincipal.addToPrincipalPolicy(statement);
  const bucketId = logicalIdOf(bucket);
  for (const pattern of keyPatterns.filter((key) => key.includes('*'))) {
    acknowledge(grantee, `IAM5[Resource::<${bucketId}.Arn>/${pattern}]`, 'Keys follow the names of uploads.');
  }
}

/** The two buckets, and the policy that lets a product team use them. */
export class Storage extends Construct {
  readonly uploads: Bucket;
  /** A bucket of its own, so that writing a result can never start an evaluation. */
  readonly results: Bucket;
  readonly teamPolicy: ManagedPolicy;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    this.uploads = this.privateBucket('Uploads', []);
    // Nothing else current may expire: a latest.json can point to a run of any age.
    this.results = this.privateBucket('Results', [{ prefix: WORK_PREFIX, expiration: Duration.days(WORK_DAYS) }]);

    this.teamPolicy = new ManagedPolicy(this, 'TeamPolicy', { description: 'Upload sheets and read their results' });
    // Deleting is how a sheet leaves the catalog. Its versions stay.
    allowObjects(this.teamPolicy, this.uploads, [...READ, ...WRITE, 's3:DeleteObject'], ['*']);
    allowObjects(this.teamPolicy, this.results, READ, [`${SHEETS_PREFIX}*`, `${SWEEPS_PREFIX}*`, LATEST_FILE]);
  }

  private privateBucket(id: string, expiry: LifecycleRule[]): Bucket {
    const bucket = new Bucket(this, id, {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      versioned: true,
      removalPolicy: RemovalPolicy.RETAIN,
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
