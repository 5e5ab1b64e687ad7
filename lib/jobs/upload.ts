import * as z from 'zod';
import { LATEST_FILE } from '../names.ts';
import { VerdictSchema } from '../evaluation/summary.ts';
import { advanceJson } from '../storage/json.ts';
import { ObjectChangedError } from '../storage/store.ts';
import { ensureRun, type Pipeline, type Run } from './run.ts';
import { isSheet, sheetFolder } from './run-folder.ts';

export interface Upload {
  readonly key: string;
  readonly etag: string;
  readonly versionId?: string | undefined;
  readonly eventTime: string;
  readonly sequencer?: string | undefined;
}

const LatestSchema = z.object({
  sheet: z.string(),
  run: z.string(),
  status: z.enum(['evaluated', 'rejected']),
  verdict: VerdictSchema,
  versionId: z.string().optional(),
  eventTime: z.string(),
  sequencer: z.string().optional(),
});
type Latest = z.infer<typeof LatestSchema>;

/** Editions of S3's documentation disagree on how to pad sequencers, so only those of one length are compared. */
function isNewer(next: Latest, current: Latest): boolean {
  const [a = '', b = ''] = [next.sequencer, current.sequencer];
  if (a.length === b.length && a !== b) return a > b;
  return Date.parse(next.eventTime) > Date.parse(current.eventTime);
}

/** Evaluates the object that an event names. Safe to repeat, to run late and to run twice at once. */
export async function evaluateUpload(pipeline: Pipeline, upload: Upload): Promise<Run | 'not-a-sheet' | 'gone'> {
  const { key, versionId, eventTime, sequencer } = upload;
  if (!isSheet(key)) return 'not-a-sheet';
  const object = await pipeline.source.stat(key, versionId);
  if (!object || (versionId === undefined && object.etag !== upload.etag)) return 'gone';
  let run: Run;
  try {
    run = await ensureRun(pipeline, object);
  } catch (error) {
    // No retry brings the object back, and whatever replaced it has an event of its own.
    if (error instanceof ObjectChangedError) {
      if ((await pipeline.source.stat(key, versionId))?.etag !== object.etag) return 'gone';
    }
    throw error;
  }
  const { status, verdict } = run.summary;
  const latest: Latest = { sheet: key, run: run.folder, status, verdict, versionId, eventTime, sequencer };
  await advanceJson(pipeline.results, sheetFolder(key) + LATEST_FILE, LatestSchema, latest, (current) =>
    isNewer(latest, current),
  );
  return run;
}
