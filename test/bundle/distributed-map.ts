/** A Distributed Map's reader, batcher and result writer, in the shapes that AWS documents. No retries. */
import { paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { CATALOG_PREFIX, WORK_PREFIX } from '../../lib/names.ts';
import type { Invoke } from './deployment.ts';
import { type LocalAws, RESULTS, UPLOADS } from './local-aws.ts';

/** Small, so that a manifest names several files. */
const CHILDREN_PER_FILE = 150;

export interface Batch {
  readonly Items: { Etag: string; Key: string; LastModified: number; Size: number; StorageClass: string }[];
}

const chunks = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

export async function readBatches({ storage }: LocalAws, itemsPerBatch: number): Promise<Batch[]> {
  const items: Batch['Items'] = [];
  for await (const page of paginateListObjectsV2({ client: storage }, { Bucket: UPLOADS, Prefix: CATALOG_PREFIX })) {
    for (const { ETag = '', Key = '', LastModified, Size = 0 } of page.Contents ?? []) {
      const seconds = Math.floor(Number(LastModified) / 1000);
      items.push({ Etag: ETag, Key, LastModified: seconds, Size, StorageClass: 'STANDARD' });
    }
  }
  return chunks(items, itemsPerBatch).map((Items) => ({ Items }));
}

export async function runChild(invoke: Invoke, batch: Batch) {
  const { result, error } = await invoke(batch);
  const common = { Input: JSON.stringify(batch), InputDetails: { Included: true } };
  return error === undefined
    ? { ...common, Status: 'SUCCEEDED', Output: JSON.stringify(result), OutputDetails: { Included: true } }
    : { ...common, Status: 'FAILED', Error: error.split(':')[0], Cause: JSON.stringify({ errorMessage: error }) };
}

export type Child = Awaited<ReturnType<typeof runChild>>;

/** Returns the map state's output. */
export async function writeResults(aws: LocalAws, mapRunId: string, children: Child[]) {
  const MapRunArn = `arn:aws:states:us-east-1:123456789012:mapRun:Sweep/EvaluateCatalog:${mapRunId}`;
  const ResultFiles: Record<string, { Key: string; Size: number }[]> = { FAILED: [], PENDING: [], SUCCEEDED: [] };
  for (const [status, files] of Object.entries(ResultFiles)) {
    const having = children.filter(({ Status }) => Status === status);
    for (const records of chunks(having, CHILDREN_PER_FILE)) {
      const [Key, body] = [`${WORK_PREFIX}${mapRunId}/${status}_${files.length}.json`, JSON.stringify(records)];
      await aws.put(RESULTS, Key, body);
      files.push({ Key, Size: Buffer.byteLength(body) });
    }
  }
  const Key = `${WORK_PREFIX}${mapRunId}/manifest.json`;
  await aws.put(RESULTS, Key, JSON.stringify({ DestinationBucket: RESULTS, MapRunArn, ResultFiles }));
  return { MapRunArn, ResultWriterDetails: { Bucket: RESULTS, Key } };
}
