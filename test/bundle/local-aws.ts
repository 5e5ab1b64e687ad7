/** The stack's buckets and topics, in fauxqs on loopback. */
import * as s3 from '@aws-sdk/client-s3';
import { CreateTopicCommand, SNSClient, SubscribeCommand } from '@aws-sdk/client-sns';
import * as sqs from '@aws-sdk/client-sqs';
import { buildApp } from '../runtime/packages.ts';
import { s3Store } from '../../lib/storage/s3.ts';
import { recordCalls } from './calls.ts';

export const UPLOADS = 'uploads';
export const RESULTS = 'results';

export type LocalAws = Awaited<ReturnType<typeof startLocalAws>>;

export async function startLocalAws() {
  const server = buildApp({ logger: false });
  const calls = recordCalls(server);
  const endpoint = await server.listen({ host: '127.0.0.1', port: 0 });
  const storage = new s3.S3Client({ endpoint, forcePathStyle: true });
  const topics = new SNSClient({ endpoint });
  const queues = new sqs.SQSClient({ endpoint, useQueueUrlAsEndpoint: false });

  for (const Bucket of [UPLOADS, RESULTS]) await storage.send(new s3.CreateBucketCommand({ Bucket }));
  async function queueNamed(QueueName) {
    const { QueueUrl } = await queues.send(new sqs.CreateQueueCommand({ QueueName }));
    const queue = await queues.send(new sqs.GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['QueueArn'] }));
    return { QueueUrl, arn: queue.Attributes?.QueueArn };
  }
  const [inbox, mailbox] = [await queueNamed('inbox'), await queueNamed('mailbox')];
  async function topicNamed(Name, queue) {
    const { TopicArn } = await topics.send(new CreateTopicCommand({ Name }));
    await topics.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: queue.arn }));
    return TopicArn;
  }
  async function takeFrom({ QueueUrl }) {
    const request = { QueueUrl, MaxNumberOfMessages: 10, VisibilityTimeout: 3600 };
    const taken = [];
    for (;;) {
      const { Messages = [] } = await queues.send(new sqs.ReceiveMessageCommand(request));
      // A standard queue keeps no order.
      if (Messages.length === 0)
        return taken.sort((a, b) => (a.TopicArn + a.Timestamp).localeCompare(b.TopicArn + b.Timestamp));
      taken.push(...Messages.map(({ Body = '' }) => JSON.parse(Body)));
    }
  }

  const references = {
    StorageUploads: UPLOADS,
    StorageResults: RESULTS,
    AlertsTopic: await topicNamed('alerts', inbox),
    TeamsUpdates: await topicNamed('updates', inbox),
    MailTopic: await topicNamed('mail', mailbox),
  };
  const bytes = async (Key: string): Promise<Uint8Array> => {
    const { Body } = await storage.send(new s3.GetObjectCommand({ Bucket: RESULTS, Key }));
    return (await Body?.transformToByteArray()) ?? new Uint8Array();
  };
  const text = async (key: string): Promise<string> => new TextDecoder().decode(await bytes(key));

  return {
    storage,
    topics,
    environment: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_REGION: 'us-east-1',
      AWS_ENDPOINT_URL: endpoint,
    },
    /** By the start of a logical id: what CloudFormation would put in place of a `Ref` to it. */
    references,
    /** What the functions have asked of AWS. */
    calls,
    async remove(Key: string): Promise<void> {
      await storage.send(new s3.DeleteObjectCommand({ Bucket: UPLOADS, Key }));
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
    takeNotices: (): Promise<{ Subject: string; Message: string }[]> => takeFrom(inbox),
    /** What has been published for people's addresses since the last call. */
    takeMails: () => takeFrom(mailbox),
    async close(): Promise<void> {
      for (const client of [storage, topics, queues]) client.destroy();
      await server.close();
    },
  };
}
