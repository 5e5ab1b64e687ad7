import { once } from 'node:events';
import { createServer } from 'node:http';
import { S3Client } from '@aws-sdk/client-s3';
import { expect, it, onTestFinished } from 'vitest';
import { ensureRun } from '../../lib/jobs/run.ts';
import { s3Store } from '../../lib/storage/s3.ts';
import { WriteConflictError } from '../../lib/storage/store.ts';
import { memoryPipeline, sheetOf } from '../support/pipeline.ts';

/** A bucket that answers each request with the next status, and then with the last. */
async function bucketAnswering(...statuses) {
  const server = createServer((request, response) => {
    const status = statuses.length > 1 ? statuses.shift() : statuses[0];
    request.resume().on('end', () => response.writeHead(status).end());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return s3Store(
    'bucket',
    '',
    new S3Client({ endpoint: `http://127.0.0.1:${server.address().port}`, forcePathStyle: true }),
  );
}

it.each([
  [200, true],
  [412, false],
])('tries a conditional write again after a 409, and takes the %i that follows', async (status, written) => {
  const store = await bucketAnswering(409, 409, status);
  expect(await store.write('a', Buffer.from('x'), { ifAbsent: true })).toBe(written);
});

it('gives up on a conflict that lasts', async () => {
  const store = await bucketAnswering(409);
  await expect(store.write('a', Buffer.from('x'), { ifAbsent: true })).rejects.toThrow(WriteConflictError);
});

it('starts a run again when a table that it streams meets a conflict', async () => {
  const pipeline = memoryPipeline();
  let conflicts = 1;
  const write = (key, ...rest) =>
    key.endsWith('results.csv') && conflicts-- > 0
      ? Promise.reject(new WriteConflictError(key))
      : pipeline.results.write(key, ...rest);
  const object = pipeline.source.put('a.csv', sheetOf({ A: 20 }));
  const { folder } = await ensureRun({ ...pipeline, results: { ...pipeline.results, write } }, object);
  expect(pipeline.results.contents()[`${folder}results.csv`]).toContain('pass');
});
