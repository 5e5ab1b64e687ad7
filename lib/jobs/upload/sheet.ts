/**
 * Evaluates a sheet that has changed, or whose settings have, and makes that its newest run. Events come late, twice and
 * at once, so their order decides nothing: the bucket is asked what it holds now.
 */
import { ObjectChangedError, type ObjectInfo } from '../../storage/store.ts';
import { advanceNewestRun, isCurrent, isPresentRun, type Latest, mendFixedPage, pointerTo } from '../newest-run.ts';
import type { Notifier } from '../notice.ts';
import { isProse } from '../prose.ts';
import { ensureRun, type Pipeline, type Run } from '../run.ts';
import { effectOfSettings } from './effect-of-settings.ts';
import { markDeleted } from './no-verdict.ts';
import { sheetNotice } from './sheet-notice.ts';

export interface Upload {
  readonly key: string;
  readonly etag: string;
  readonly versionId?: string | undefined;
  readonly eventTime: string;
  readonly sequencer?: string | undefined;
}

type Outcome = Run | 'not-a-sheet' | 'gone';

async function runOf(pipeline: Pipeline, object: ObjectInfo): Promise<Outcome> {
  try {
    const run = await ensureRun(pipeline, object);
    return (await isProse(pipeline, object, run)) ? 'not-a-sheet' : run;
  } catch (error) {
    // No retry brings the object back, and whatever replaced it has an event of its own.
    if (error instanceof ObjectChangedError) {
      if ((await pipeline.source.stat(object.key, object.versionId))?.etag !== object.etag) return 'gone';
    }
    throw error;
  }
}

/** `ofEvent` is what the pointer records of the upload, if there was one. */
async function evaluate(
  pipeline: Pipeline,
  object: ObjectInfo,
  ofEvent: Partial<Latest>,
  notifier: Notifier | undefined,
): Promise<Outcome> {
  const sheet = object.key;
  // First, since a function that runs out of time or memory can mend nothing afterwards.
  await mendFixedPage(pipeline, sheet);
  const run = await runOf(pipeline, object);
  if (typeof run === 'string') return run;

  let told: Promise<void> | undefined;
  const tell = async (current: Latest | undefined): Promise<void> => {
    const effect = current && notifier && (await effectOfSettings(pipeline.results, current, run));
    await notifier?.send(sheetNotice(sheet, run, effect, notifier));
  };
  await advanceNewestRun(pipeline, {
    sheet,
    async successorOf(current) {
      // A sweep that got to this run first has told nobody.
      if ((current?.run === run.folder && !current.bySweep) || !(await isPresentRun(pipeline, object, run))) {
        return undefined;
      }
      // Before the pointer moves: a message may then come twice, but is never lost.
      await (told ??= tell(current));
      return { ...pointerTo(object, run, current), ...ofEvent };
    },
  });

  // A change that came meanwhile may have found the pointer as it wanted it, and so left nothing to refuse this write.
  const isOurs = told !== undefined || (await isCurrent(pipeline.source, object));
  if (isOurs && !(await isPresentRun(pipeline, object, run))) await settle(pipeline, sheet, notifier);
  return run;
}

export async function evaluateUploadedSheet(pipeline: Pipeline, upload: Upload, notifier?: Notifier): Promise<Outcome> {
  const { key, etag, versionId, eventTime, sequencer } = upload;
  const object = await pipeline.source.stat(key, versionId);
  if (!object || (versionId === undefined && object.etag !== etag)) return 'gone';
  return evaluate(pipeline, object, { versionId, eventTime, sequencer }, notifier);
}

/** Brings a sheet's results into line with whatever its key now holds. The team is told only if they change. */
export async function settle(pipeline: Pipeline, sheet: string, notifier?: Notifier): Promise<Outcome | 'deleted'> {
  if (!(await pipeline.source.stat(sheet))) await markDeleted(pipeline, sheet, notifier);
  const object = await pipeline.source.stat(sheet);
  return object ? evaluate(pipeline, object, {}, notifier) : 'deleted';
}
