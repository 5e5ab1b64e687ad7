import { basename, dirname } from 'node:path';
import { folderStore } from './folder.ts';
import type { Store } from './store.ts';

const S3_ADDRESS = /^s3:\/\/([^/]*)\/?(.*)$/s;

/** The SDK is slow to load, and most runs never need it. */
const openBucket = async (bucket: string, prefix: string): Promise<Store> =>
  (await import('./s3.ts')).s3Store(bucket, prefix);

/** `location` is a path or an `s3://` address. */
export async function openFolder(location: string): Promise<Store> {
  const [, bucket, path = ''] = S3_ADDRESS.exec(location) ?? [];
  if (bucket === undefined) return folderStore(location);
  return openBucket(bucket, path === '' || path.endsWith('/') ? path : `${path}/`);
}

export async function openObject(location: string): Promise<{ store: Store; key: string }> {
  const [, bucket, key = ''] = S3_ADDRESS.exec(location) ?? [];
  if (bucket === undefined) return { store: folderStore(dirname(location)), key: basename(location) };
  return { store: await openBucket(bucket, ''), key };
}
