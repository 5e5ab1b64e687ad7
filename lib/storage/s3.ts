import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListObjectsV2,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import {
  type Body,
  ObjectChangedError,
  type ObjectInfo,
  type Store,
  type WriteCondition,
  WriteConflictError,
} from './store.ts';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv; charset=utf-8',
  html: 'text/html; charset=utf-8',
  json: 'application/json',
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const CONFLICT_ATTEMPTS = 5;
const CONFLICT_PAUSE_MS = 25;

export const s3Client = (): S3Client =>
  new S3Client({
    // A local server has no host name for each bucket.
    forcePathStyle: Boolean(process.env.AWS_ENDPOINT_URL_S3 ?? process.env.AWS_ENDPOINT_URL),
    // Without a socket timeout, a download that stalls hangs for ever.
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
  });

const statusOf = (error: unknown): number | undefined =>
  error instanceof S3ServiceException && error.name !== 'NoSuchBucket' ? error.$metadata.httpStatusCode : undefined;

const unquoted = (etag: string): string => etag.replaceAll('"', '');

/** An upload holds its chunks until it has enough for a part. */
async function* copiesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

/** A bucket as a store. `prefix` is empty or ends in `/`. */
export function s3Store(bucket: string, prefix = '', client: S3Client = s3Client()): Store {
  const locate = (key: string): string => `s3://${bucket}/${prefix}${key}`;
  const address = (key: string): { Bucket: string; Key: string } => ({ Bucket: bucket, Key: prefix + key });
  const infoOf = (key: string, sizeBytes?: number, etag?: string, modifiedAt?: Date): ObjectInfo => {
    if (sizeBytes === undefined || !etag || !modifiedAt) throw new Error(`S3 did not describe ${locate(key)} in full.`);
    // Listings may give milliseconds where headers give seconds, and one object must have one time.
    return { key, sizeBytes, etag: unquoted(etag), modifiedAt: new Date(Math.floor(+modifiedAt / 1000) * 1000) };
  };

  return {
    locate,
    async stat(key: string, versionId?: string): Promise<ObjectInfo | undefined> {
      try {
        const head = await client.send(new HeadObjectCommand({ ...address(key), VersionId: versionId }));
        return { ...infoOf(key, head.ContentLength, head.ETag, head.LastModified), versionId };
      } catch (error) {
        if (statusOf(error) === 404) return undefined;
        throw error;
      }
    },
    async *read({ key, etag, sizeBytes, versionId }: ObjectInfo): AsyncGenerator<Uint8Array> {
      const response = await client
        .send(new GetObjectCommand({ ...address(key), VersionId: versionId, IfMatch: `"${etag}"` }))
        .catch((error: unknown) => {
          throw statusOf(error) === 404 || statusOf(error) === 412 ? new ObjectChangedError(locate(key)) : error;
        });
      let receivedBytes = 0;
      // Leaving this loop early destroys the body, which frees its socket.
      for await (const chunk of response.Body as AsyncIterable<Uint8Array>) {
        receivedBytes += chunk.length;
        yield chunk;
      }
      if (receivedBytes !== sizeBytes) throw new Error(`The download of ${locate(key)} was cut short.`);
    },
    async write(key: string, body: Body, condition?: WriteCondition): Promise<boolean> {
      const params = {
        ...address(key),
        Body: body instanceof Uint8Array ? body : Readable.from(copiesOf(body), { objectMode: false }),
        ContentType: CONTENT_TYPES[key.slice(key.lastIndexOf('.') + 1)],
        ...(condition && ('ifEtag' in condition ? { IfMatch: `"${condition.ifEtag}"` } : { IfNoneMatch: '*' })),
      };
      for (let attempt = 1; ; attempt++) {
        try {
          await new Upload({ client, params, queueSize: 2 }).done();
          return true;
        } catch (error) {
          if (condition && statusOf(error) === 412) return false;
          if (!condition || statusOf(error) !== 409) throw error;
          // A 409 is no answer, since the write that it collided with may yet fail.
          await setTimeout(Math.random() * CONFLICT_PAUSE_MS * 2 ** attempt);
          if (attempt === CONFLICT_ATTEMPTS || !(body instanceof Uint8Array)) throw new WriteConflictError(locate(key));
        }
      }
    },
    async remove(key: string): Promise<void> {
      await client.send(new DeleteObjectCommand(address(key)));
    },
    async *list(folder, options): AsyncGenerator<ObjectInfo> {
      const request = { Bucket: bucket, Prefix: prefix + folder, Delimiter: options?.shallow ? '/' : undefined };
      for await (const page of paginateListObjectsV2({ client }, request)) {
        for (const { Key = '', Size, ETag, LastModified } of page.Contents ?? []) {
          yield infoOf(Key.slice(prefix.length), Size, ETag, LastModified);
        }
      }
    },
  };
}
