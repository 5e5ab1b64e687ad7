import { mkdtemp, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { buildApp } from '../runtime/packages.ts';
import { afterAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { folderStore } from '../../lib/storage/folder.ts';
import { advanceJson, readJson } from '../../lib/storage/json.ts';
import { s3Store } from '../../lib/storage/s3.ts';
import { ObjectChangedError, type ObjectInfo, type Store } from '../../lib/storage/store.ts';
import { memoryStore } from '../support/memory-store.ts';

const root = await mkdtemp(join(tmpdir(), 'rf-stores-'));
const server = buildApp({ logger: false });
const client = new S3Client({ endpoint: await server.listen({ host: '127.0.0.1', port: 0 }), forcePathStyle: true });
await client.send(new CreateBucketCommand({ Bucket: 'bucket' }));

afterAll(async () => {
  client.destroy();
  await server.close();
  await rm(root, { recursive: true });
});

async function put(store: Store, key: string, content: string): Promise<ObjectInfo> {
  await store.write(key, Buffer.from(content));
  return (await store.stat(key)) ?? expect.fail(`${key} was not written`);
}

async function keysOf(objects: AsyncIterable<ObjectInfo>): Promise<string[]> {
  const keys: string[] = [];
  for await (const { key } of objects) keys.push(key);
  return keys;
}

describe.each<[string, () => Store]>([
  ['a folder', () => folderStore(join(root, randomUUID()))],
  ['a bucket', () => s3Store('bucket', `${randomUUID()}/`, client)],
  ['memory', memoryStore],
])('%s', (_name, open) => {
  it('reads what was written, and refuses once it is replaced or deleted', async () => {
    const store = open();
    const key = 'a b+é/c.csv';
    const first = await put(store, key, 'one');
    expect(await text(store.read(first))).toBe('one');
    const second = await put(store, key, 'two');
    await expect(text(store.read(first))).rejects.toThrow(ObjectChangedError);
    await store.remove(key);
    await expect(text(store.read(second))).rejects.toThrow(ObjectChangedError);
  });

  it('writes only if the condition holds', async () => {
    const store = open();
    const { etag } = await put(store, 'a', 'one');
    expect(await store.write('a', Buffer.from('two'), { ifAbsent: true })).toBe(false);
    expect(await store.write('a', Buffer.from('two'), { ifEtag: etag })).toBe(true);
    expect(await store.write('a', Buffer.from('three'), { ifEtag: etag })).toBe(false);
  });

  it('keeps nothing of a body that throws', async () => {
    const store = open();
    async function* body(): AsyncGenerator<Uint8Array> {
      yield await Promise.resolve(Buffer.alloc(6 << 20));
      throw new Error('No more');
    }
    await expect(store.write('a', body())).rejects.toThrow('No more');
    expect(await keysOf(store.list(''))).toEqual([]);
  });

  it('is done with a chunk by the time that it asks for the next', async () => {
    const store = open();
    const lent = Buffer.alloc(3);
    async function* body(): AsyncGenerator<Uint8Array> {
      for (const letter of 'abc') yield await Promise.resolve(lent.fill(letter));
    }
    await store.write('a', body());
    expect(await text(store.read(await store.stat('a')))).toBe('aaabbbccc');
  });

  it('lists in key order', async () => {
    const store = open();
    for (const key of ['b', 'a/x', 'a.csv']) await put(store, key, key);
    expect(await keysOf(store.list(''))).toEqual(['a.csv', 'a/x', 'b']);
    expect(await keysOf(store.list('', { shallow: true }))).toEqual(['a.csv', 'b']);
  });

  it('keeps the newest of pointers written at once', async () => {
    const store = open();
    await Promise.all([2, 5, 1, 4].map((next) => advanceJson(store, 'p', z.number(), next, (now) => next > now)));
    expect(await readJson(store, 'p', z.number())).toBe(5);
  });
});

it('lists links in a folder, broken ones too, and does not follow a loop', async () => {
  const folder = await mkdtemp(join(root, 'links-'));
  await writeFile(join(folder, 'a.csv'), 'a');
  await symlink('a.csv', join(folder, 'b.csv'));
  await symlink('nowhere', join(folder, 'c.csv'));
  await symlink('.', join(folder, 'loop'));
  expect(await keysOf(folderStore(folder).list(''))).toEqual(['a.csv', 'b.csv', 'c.csv']);
});

it("removes a dead process's temporary file, and leaves a live one's", async () => {
  const folder = await mkdtemp(join(root, 'stale-'));
  const nameOf = (pid: number): string => `.rf-exposure-${String(pid)}-0.tmp`;
  for (const pid of [spawnSync(process.execPath, ['-v']).pid, process.pid])
    await writeFile(join(folder, nameOf(pid)), '');
  await put(folderStore(folder), 'a', 'a');
  expect((await readdir(folder)).sort()).toEqual([nameOf(process.pid), 'a']);
});
