/** Evaluates a sheet that has changed, or whose settings have, and makes that its newest run. */
import { ObjectChangedError, type ObjectInfo } from '../../storage/store.ts';
import { advanceNewestRun, isCurrent, type Latest, mendFixedPage, pointerTo } from '../newest-run.ts';
import type { Notifier } from '../notice.ts';
import { isProse } from '../prose.ts';
import { ensureRun, finishedRun, type Pipeline, type Run } from '../run.ts';
import { effectOfSettings } from './effect-of-settings.ts';
import { sheetNotice } from './sheet-notice.ts';

export interface Upload {
  readonly key: string;
  readonly etag: string;
  readonly versionId?: string | undefined;
  readonly eventTime: string;
  readonly sequencer?: string | undefined;
}

type Outcome = Run | 'not-a-sheet' | 'gone';

/** Editions of S3's documentation disagree on how to pad sequencers, so only those of one length are compared. */
function isNewer(next: Latest, current: Latest): boolean {
  const [a = '', b = ''] = [next.sequencer, current.sequencer];
  if (a.length === b.length && a !== b) return a > b;
  return Date.parse(next.eventTime) > Date.parse(current.eventTime);
}

async function replaces(pipeline: Pipeline, object: ObjectInfo, next: Latest, current: Latest): Promise<boolean> {
  const areBothUploads = !current.bySweep && !current.by && !next.by;
  if (areBothUploads) return isNewer(next, current);
  // A sweep that got to this run first has told nobody.
  if (current.run === next.run) return current.bySweep === true;
  // The others have no sequencer, and know an object's time only to the second. So the bucket is asked, not the clock.
  if (!(await isCurrent(pipeline.source, object))) return false;
  // The settings may have changed since this run began, and then the present one may be the newer.
  return (await finishedRun(pipeline, object))?.folder !== current.run;
}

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

/** `origin` is what the pointer says of how the run came about. */
async function evaluate(
  pipeline: Pipeline,
  object: ObjectInfo,
  origin: Partial<Latest>,
  notifier: Notifier | undefined,
): Promise<Outcome> {
  const sheet = object.key;
  // First, since a function that runs out of time or memory can mend nothing afterwards.
  await mendFixedPage(pipeline, sheet);
  const run = await runOf(pipeline, object);
  if (typeof run === 'string') return run;

  let isTold = false;
  await advanceNewestRun(pipeline, {
    sheet,
    async successorOf(current) {
      const next = { ...pointerTo(object, run, current), ...origin };
      if (current && !(await replaces(pipeline, object, next, current))) return undefined;
      // Before the pointer moves: a message may then come twice, but is never lost.
      if (notifier && !isTold) {
        const effect = current && (await effectOfSettings(pipeline.results, current, run));
        await notifier.send(sheetNotice(sheet, run, effect, notifier));
        isTold = true;
      }
      return next;
    },
  });
  return run;
}

/** The object that an event names, unless that has been replaced for good. */
export async function objectOf(
  { source }: Pipeline,
  { key, versionId, etag }: Upload,
): Promise<ObjectInfo | undefined> {
  const object = await source.stat(key, versionId);
  return versionId !== undefined || object?.etag === etag ? object : undefined;
}

export async function evaluateUploadedSheet(pipeline: Pipeline, upload: Upload, notifier?: Notifier): Promise<Outcome> {
  const { versionId, eventTime, sequencer } = upload;
  const object = await objectOf(pipeline, upload);
  return object ? evaluate(pipeline, object, { versionId, eventTime, sequencer }, notifier) : 'gone';
}

/** Evaluates whatever the key now holds. The team is told only if that gives another run. */
export async function recheck(pipeline: Pipeline, sheet: string, notifier?: Notifier): Promise<Outcome> {
  const object = await pipeline.source.stat(sheet);
  return object ? evaluate(pipeline, object, { by: 'recheck' }, notifier) : 'gone';
}
