/** The first half of a sweep: what became of each object in the catalog. */
import * as z from 'zod';
import { ObjectChangedError, type ObjectInfo } from '../../storage/store.ts';
import { ensureRun, type Pipeline, readRunSummary, runFolderOf, settingsOf } from '../run.ts';
import { isSheet } from '../run-folder.ts';

const MAX_ATTEMPTS = 3;

export const OutcomeSchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('finished'), sheet: z.string(), run: z.string(), reused: z.boolean() }),
  z.object({ status: z.literal('unread'), sheet: z.string(), message: z.string() }),
  z.object({ status: z.literal('skipped'), sheet: z.string() }),
]);
export type Outcome = z.infer<typeof OutcomeSchema>;

/** A sheet replaced since the listing is evaluated as it now is. Faults of storage are thrown. */
export async function sweepSheet(pipeline: Pipeline, listed: ObjectInfo): Promise<Outcome> {
  const sheet = listed.key;
  if (!isSheet(sheet)) return { status: 'skipped', sheet };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    // The listing may be minutes old, and a finished run of a sheet since replaced would be false comfort.
    const object = await pipeline.source.stat(sheet);
    if (!object) return { status: 'unread', sheet, message: 'It was deleted during the sweep, or is a broken link.' };
    try {
      const { folder, reused } = await ensureRun(pipeline, object);
      return { status: 'finished', sheet, run: folder, reused };
    } catch (error) {
      if (!(error instanceof ObjectChangedError)) throw error;
    }
  }
  return { status: 'unread', sheet, message: 'It kept changing while it was being read.' };
}

/** For a sheet whose batch failed: one bad neighbour does not undo a run that was finished. */
export async function recoverSheet(pipeline: Pipeline, listed: ObjectInfo, message: string): Promise<Outcome> {
  const sheet = listed.key;
  if (!isSheet(sheet)) return { status: 'skipped', sheet };
  const run = runFolderOf(pipeline, listed, await settingsOf(pipeline, listed));
  return (await readRunSummary(pipeline.results, run))
    ? { status: 'finished', sheet, run, reused: true }
    : { status: 'unread', sheet, message };
}
