import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { S3Client } from '@aws-sdk/client-s3';
import { expect, it, onTestFinished } from 'vitest';
import { s3Store } from '../../lib/storage/s3.ts';

async function download(answer: RequestListener, socketTimeout = 0): Promise<string> {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const endpoint = `http://127.0.0.1:${String((server.address() as AddressInfo).port)}`;
  const store = s3Store(
    'bucket',
    '',
    new S3Client({ endpoint, forcePathStyle: true, requestHandler: { socketTimeout } }),
  );
  return text(store.read({ key: 'a.csv', sizeBytes: 4, etag: 'e', modifiedAt: new Date(0), versionId: 'v1' }));
}

it('asks for the exact version and ETag', async () => {
  await download((request, response) => {
    response.end(request.url?.includes('versionId=v1') && request.headers['if-match'] === '"e"' ? 'this' : 'that');
  }).then((body) => {
    expect(body).toBe('this');
  });
});

it('refuses a download that ends early', async () => {
  await expect(download((_request, response) => response.end('ab'))).rejects.toThrow('cut short');
});

it('refuses a download whose connection drops', async () => {
  const dropped = download((_request, response) => {
    response.writeHead(200, { 'content-length': 4 }).write('ab', () => response.destroy());
  });
  await expect(dropped).rejects.toMatchObject({ code: 'ECONNRESET' });
});

it('gives up on a download that stalls, under a socket timeout', async () => {
  const stalling: RequestListener = (_request, response) =>
    response.writeHead(200, { 'content-length': 4 }).write('ab');
  await expect(download(stalling, 200)).rejects.toMatchObject({ name: 'TimeoutError' });
});
