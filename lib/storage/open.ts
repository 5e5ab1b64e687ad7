import { basename, dirname, resolve } from 'node:path';
import { folderStore } from './folder.ts';
import type { Store } from './store.ts';

const S3_ADDRESS = /^s3:\/\/([^/]*)(?:\/(.*))?$/s;

/** The SDK is slow to load, and most runs never need it. */
const openBucket = async (bucket: string, prefix: string): Promise<Store> =>
  (await import('./s3.ts')).s3Store(bucket, prefix);

/** `location` is a path or an `s3://` address. */
export async function openFolder(location: string): Promise<Store> {
  const [, bucket, path = ''] = S3_ADDRESS.exec(location) ?? [];
  if (bucket === undefined) return folderStore(location);
  return openBucket(bucket, path === '' || path.endsWith('/') ? path : `${path}/`);
}

/** The folder that a file or folder is in, and its name there. Undefined for a root or a bucket. */
export function parentOf(location: string): { parent: string; name: string } | undefined {
  const [, bucket, path = ''] = S3_ADDRESS.exec(location) ?? [];
  if (bucket === undefined) {
    const absolute = resolve(location);
    return dirname(absolute) === absolute ? undefined : { parent: dirname(absolute), name: basename(absolute) };
  }
  const [, folder = '', name = ''] = /^(.*\/)?([^/]*)$/s.exec(path.replace(/\/$/, '')) ?? [];
  return path === '' ? undefined : { parent: `s3://${bucket}/${folder}`, name };
}

/** A file as its folder's location and its key there. The key is empty if `location` ends in a slash. */
export function splitLocation(location: string): { folder: string; key: string } {
  if (!S3_ADDRESS.test(location)) return { folder: dirname(location), key: basename(location) };
  const [, folder = location, key = ''] = /^(s3:\/\/.+\/)([^/]*)$/s.exec(location) ?? [];
  return { folder, key };
}
