/** The stack's buckets and topics, in fauxqs on loopback. */
import * as s3 from '@aws-sdk/client-s3';
import { CreateTopicCommand, SNSClient, SubscribeCommand } from '@aws-sdk/client-sns';
import * as sqs from '@aws-sdk/client-sqs';
import { buildApp } from '../runtime/fauxqs.ts';
import { s3Store } from '../../lib/storage/s3.ts';

export const UPLOADS = 'uploads';
export const RESULTS = 'results';

export type LocalAws = Awaited<ReturnType<typeof startLocalAws>>;

export async function startLocalAws() {
  const server = buildApp({ logger: false });
  const endpoint = await server.listen({ host: '127.0.0.1', port: 0 });
  const storage = new s3.S3Client({ endpoint, forcePathStyle: true });
  const topics = new SNSClient({ endpoint });
  const queues = new sqs.SQSClient({ endpoint, useQueueUrlAsEndpoint: false });

  for (const Bucket of [UPLOADS, RESULTS]) await storage.send(new s3.CreateBucketCommand({ Bucket }));
  const { QueueUrl } = await queues.send(new sqs.CreateQueueCommand({ QueueName: 'inbox' }));
  const queue = await queues.send(new sqs.GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['QueueArn'] }));
  async function topicNamed(Name) {
    const { TopicArn } = await topics.send(new CreateTopicCommand({ Name }));
    await topics.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: queue.Attributes?.QueueArn }));
    return TopicArn;
  }

  const references = Object.entries({
    StorageUploads: UPLOADS,
    StorageResults: RESULTS,
    AlertsTopic: await topicNamed('alerts'),
    TeamsUpdates: await topicNamed('updates'),
  });
  const bytes = async (Key: string): Promise<Uint8Array> => {
    const { Body } = await storage.send(new s3.GetObjectCommand({ Bucket: RESULTS, Key }));
    return (await Body?.transformToByteArray()) ?? new Uint8Array();
  };
  const text = async (key: string): Promise<string> => new TextDecoder().decode(await bytes(key));

  return {
    storage,
    environment: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_REGION: 'us-east-1',
      AWS_ENDPOINT_URL: endpoint,
    },
    /** What CloudFormation would put in place of a `Ref`. */
    resolve(logicalId: string): string {
      const reference = references.find(([prefix]) => logicalId.startsWith(prefix));
      if (!reference) throw new Error(`Nothing stands in for ${logicalId}.`);
      return reference[1];
    },
    /** Returns the ETag, in its quotes. */
    async put(Bucket: string, Key: string, body: string | Uint8Array): Promise<string> {
      return (await storage.send(new s3.PutObjectCommand({ Bucket, Key, Body: Buffer.from(body) }))).ETag ?? '';
    },
    results: {
      bytes,
      text,
      json: async (key: string) => JSON.parse(await text(key)),
      async namesIn(folder: string): Promise<string[]> {
        const names: string[] = [];
        for await (const { key } of s3Store(RESULTS, folder, storage).list('')) names.push(key);
        return names.sort();
      },
    },
    /** What the topics have delivered since the last call: the alerts, then the updates. */
    async takeNotices(): Promise<{ Subject: string; Message: string }[]> {
      const request = { QueueUrl, MaxNumberOfMessages: 10, VisibilityTimeout: 3600 };
      const notices = [];
      for (;;) {
        const { Messages = [] } = await queues.send(new sqs.ReceiveMessageCommand(request));
        // A standard queue keeps no order.
        if (Messages.length === 0)
          return notices.sort((a, b) => (a.TopicArn + a.Timestamp).localeCompare(b.TopicArn + b.Timestamp));
        notices.push(...Messages.map(({ Body = '' }) => JSON.parse(Body)));
      }
    },
    async close(): Promise<void> {
      for (const client of [storage, topics, queues]) client.destroy();
      await server.close();
    },
  };
}
