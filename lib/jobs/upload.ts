import { ObjectChangedError } from '../storage/store.ts';
import { advanceNewestRun, type Latest } from './newest-run.ts';
import type { Notifier } from './notice.ts';
import { isProse } from './prose.ts';
import { ensureRun, type Pipeline, type Run } from './run.ts';
import { isSheet } from './run-folder.ts';
import { uploadNotice } from './upload-notice.ts';

export interface Upload {
  readonly key: string;
  readonly etag: string;
  readonly versionId?: string | undefined;
  readonly eventTime: string;
  readonly sequencer?: string | undefined;
}

/** Editions of S3's documentation disagree on how to pad sequencers, so only those of one length are compared. */
function isNewer(next: Latest, current: Latest): boolean {
  const [a = '', b = ''] = [next.sequencer, current.sequencer];
  if (a.length === b.length && a !== b) return a > b;
  // A sweep got to this object before its event did.
  if (current.bySweep && current.run === next.run) return true;
  return Date.parse(next.eventTime) > Date.parse(current.eventTime);
}

async function publish(pipeline: Pipeline, upload: Upload, run: Run, notifier: Notifier | undefined): Promise<void> {
  const { key: sheet, versionId, eventTime, sequencer } = upload;
  const { status, verdict } = run.summary;
  const latest: Latest = { sheet, run: run.folder, status, verdict, versionId, eventTime, sequencer };
  let told: Promise<void> | undefined;

  async function successorOf(current: Latest | undefined): Promise<Latest | undefined> {
    if (current && !isNewer(latest, current)) return undefined;
    // Before the pointer moves: a message may then come twice, but is never lost.
    await (told ??= notifier?.send(uploadNotice(sheet, run, notifier)));
    return latest;
  }
  await advanceNewestRun(pipeline, { sheet, successorOf, repairsPage: true });
}

/** Evaluates the object that an event names. Safe to repeat, to run late and to run twice at once. */
export async function evaluateUpload(
  pipeline: Pipeline,
  upload: Upload,
  notifier?: Notifier,
): Promise<Run | 'not-a-sheet' | 'gone'> {
  const { key, versionId } = upload;
  if (!isSheet(key)) return 'not-a-sheet';
  const object = await pipeline.source.stat(key, versionId);
  if (!object || (versionId === undefined && object.etag !== upload.etag)) return 'gone';
  let run: Run;
  try {
    run = await ensureRun(pipeline, object);
    if (await isProse(pipeline.source, object, run)) return 'not-a-sheet';
  } catch (error) {
    // No retry brings the object back, and whatever replaced it has an event of its own.
    if (error instanceof ObjectChangedError) {
      if ((await pipeline.source.stat(key, versionId))?.etag !== object.etag) return 'gone';
    }
    throw error;
  }
  await publish(pipeline, upload, run, notifier);
  return run;
}
