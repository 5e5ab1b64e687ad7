import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { LambdaClient } from '@aws-sdk/client-lambda';
import { CreateQueueCommand, GetQueueAttributesCommand, SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';
import { buildApp } from '../runtime/packages.ts';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { replayFailures } from '../../lib/operations/replay.ts';

const FUNCTION_ARN = 'arn:aws:lambda:us-east-1:000000000000:function:evaluate:$LATEST';
const queues = buildApp({ logger: false });
const invocations: unknown[] = [];
const functions = createServer(async (request, response) => {
  const event = JSON.parse(await text(request));
  invocations.push({
    path: decodeURIComponent(request.url ?? ''),
    type: request.headers['x-amz-invocation-type'],
    event,
  });
  if (event.outcome === 'denied') response.writeHead(403, { 'x-amzn-errortype': 'AccessDeniedException' });
  if (event.outcome === 'error') response.writeHead(200, { 'x-amz-function-error': 'Unhandled' });
  response.end(event.outcome === 'ok' ? 'null' : '{"errorMessage":"Slow down"}');
});
let sqs: SQSClient;
let lambda: LambdaClient;

beforeAll(async () => {
  sqs = new SQSClient({ endpoint: await queues.listen({ host: '127.0.0.1', port: 0 }) });
  await once(functions.listen(0, '127.0.0.1'), 'listening');
  lambda = new LambdaClient({ endpoint: `http://127.0.0.1:${(functions.address() as AddressInfo).port}` });
});
afterAll(async () => {
  lambda.destroy();
  functions.close();
  await queues.close();
});

const record = (outcome: string): string =>
  JSON.stringify({ version: '1.0', requestContext: { functionArn: FUNCTION_ARN }, requestPayload: { outcome } });

async function queueOf(name: string, bodies: string[]): Promise<string> {
  const { QueueUrl = '' } = await sqs.send(new CreateQueueCommand({ QueueName: name }));
  for (const MessageBody of bodies) await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody }));
  return QueueUrl;
}

async function replay(queueUrl: string): Promise<(string | undefined)[]> {
  const failures = [];
  for await (const { failure } of replayFailures({ sqs, lambda, queueUrl, waitSeconds: 0 })) failures.push(failure);
  return failures.sort();
}

async function messagesIn(QueueUrl: string): Promise<number> {
  const { Attributes } = await sqs.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['All'] }));
  return Number(Attributes?.ApproximateNumberOfMessages) + Number(Attributes?.ApproximateNumberOfMessagesNotVisible);
}

it('invokes the function that failed with its original event, then deletes the message', async () => {
  const queueUrl = await queueOf('cured', [record('ok')]);
  expect(await replay(queueUrl)).toEqual([undefined]);
  expect(invocations.at(-1)).toEqual({
    path: `/2015-03-31/functions/${FUNCTION_ARN}/invocations`,
    type: 'RequestResponse',
    event: { outcome: 'ok' },
  });
  expect(await messagesIn(queueUrl)).toBe(0);
});

it('keeps what fails again or cannot be read, and replays the rest', async () => {
  const queueUrl = await queueOf('mixed', [record('error'), 'hello', record('ok')]);
  expect(await replay(queueUrl)).toEqual([
    expect.stringContaining('Slow down'),
    expect.stringContaining('not a Lambda failure record'),
    undefined,
  ]);
  expect(await messagesIn(queueUrl)).toBe(2);
});

it('stops and keeps the message when it may not invoke the function', async () => {
  const queueUrl = await queueOf('denied', [record('denied')]);
  await expect(replay(queueUrl)).rejects.toMatchObject({ name: 'AccessDeniedException' });
  expect(await messagesIn(queueUrl)).toBe(1);
});
