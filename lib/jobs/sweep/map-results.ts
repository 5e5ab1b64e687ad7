/** What a Step Functions Distributed Map hands its children, and what its result writer leaves behind. */
import * as z from 'zod';
import { readJson } from '../../storage/json.ts';
import type { ObjectInfo, Store } from '../../storage/store.ts';
import type { Pipeline } from '../run.ts';
import { type Outcome, OutcomeSchema, recoverSheet, sweepSheet } from './sheet.ts';

const ItemSchema = z
  .object({ Key: z.string(), Etag: z.string(), Size: z.number(), LastModified: z.number() })
  .transform(
    (item): ObjectInfo => ({
      key: item.Key,
      etag: item.Etag.replaceAll('"', ''),
      sizeBytes: item.Size,
      modifiedAt: new Date(Math.floor(item.LastModified) * 1000),
    }),
  );
const BatchSchema = z.object({ Items: z.array(ItemSchema) });
const BatchResultSchema = z.object({ sheets: z.array(OutcomeSchema) });
export type BatchResult = z.infer<typeof BatchResultSchema>;

const files = z.array(z.object({ Key: z.string() })).default([]);
const ManifestSchema = z.object({ ResultFiles: z.object({ SUCCEEDED: files, FAILED: files, PENDING: files }) });
const ChildrenSchema = z.array(
  z.object({ Input: z.string(), Output: z.string().nullish(), Error: z.string().nullish() }),
);

/** Every sheet is tried before a fault is thrown, so that one sheet cannot hold back the rest of its batch. */
export async function sweepBatch(pipeline: Pipeline, input: unknown): Promise<BatchResult> {
  const sheets: Outcome[] = [];
  const faults: unknown[] = [];
  for (const object of BatchSchema.parse(input).Items) {
    try {
      sheets.push(await sweepSheet(pipeline, object));
    } catch (error) {
      faults.push(error);
    }
  }
  if (faults.length > 0) throw faults[0];
  return { sheets };
}

async function readRequired<T>(results: Store, key: string, schema: z.ZodType<T>): Promise<T> {
  const value = await readJson(results, key, schema);
  if (value === undefined) throw new Error(`The map's result ${results.locate(key)} is missing.`);
  return value;
}

export async function* mapOutcomes(pipeline: Pipeline, manifestKey: string): AsyncGenerator<Outcome> {
  const { ResultFiles } = await readRequired(pipeline.results, manifestKey, ManifestSchema);
  for (const file of Object.values(ResultFiles).flat()) {
    for (const child of await readRequired(pipeline.results, file.Key, ChildrenSchema)) {
      if (child.Output && ResultFiles.SUCCEEDED.includes(file)) {
        yield* BatchResultSchema.parse(JSON.parse(child.Output)).sheets;
        continue;
      }
      const message = `Its batch did not finish (${child.Error ?? 'never started'}). The sheet itself may be sound.`;
      for (const object of BatchSchema.parse(JSON.parse(child.Input)).Items) {
        yield await recoverSheet(pipeline, object, message);
      }
    }
  }
}
