import { OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../names.ts';
import { ObjectChangedError, type ObjectInfo } from '../storage/store.ts';
import { advanceNewestRun, isCurrent, type Latest } from './newest-run.ts';
import type { Notifier } from './notice.ts';
import { isProse } from './prose.ts';
import { ensureRun, finishedRun, type Pipeline, type Run } from './run.ts';
import { isSheet } from './run-folder.ts';
import { readOwnSettingsFile, readSettingsFile } from './settings-files.ts';
import { ownSettingsNotice, settingsNotice } from './settings-notice.ts';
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
  return Date.parse(next.eventTime) > Date.parse(current.eventTime);
}

/** A sweep has no sequencer, and knows an object's time only to the second. So the bucket is asked, not the clock. */
async function replacesSweep(pipeline: Pipeline, object: ObjectInfo, next: Latest, swept: Latest): Promise<boolean> {
  // The sweep got to this object before its event did.
  if (swept.run === next.run) return true;
  if (!(await isCurrent(pipeline.source, object))) return false;
  // The settings may have changed since this run began, and then the sweep's is the newer.
  return (await finishedRun(pipeline, object))?.folder !== swept.run;
}

async function publish(
  pipeline: Pipeline,
  upload: Upload,
  object: ObjectInfo,
  run: Run,
  notifier: Notifier | undefined,
): Promise<void> {
  const { key: sheet, versionId, eventTime, sequencer } = upload;
  const { status, verdict } = run.summary;
  const latest: Latest = { sheet, run: run.folder, status, verdict, versionId, eventTime, sequencer };
  let told: Promise<void> | undefined;

  async function successorOf(current: Latest | undefined): Promise<Latest | undefined> {
    if (current) {
      const replaces = current.bySweep
        ? await replacesSweep(pipeline, object, latest, current)
        : isNewer(latest, current);
      if (!replaces) return undefined;
    }
    // Before the pointer moves: a message may then come twice, but is never lost.
    await (told ??= notifier?.send(uploadNotice(sheet, run, notifier)));
    return latest;
  }
  await advanceNewestRun(pipeline, { sheet, successorOf });
}

/** One that has been replaced since has an event of its own. */
async function checkSettings(
  { source }: Pipeline,
  { key, etag }: Upload,
  notifier: Notifier | undefined,
): Promise<'settings' | 'gone'> {
  if ((await source.stat(key))?.etag !== etag) return 'gone';
  const file = await readSettingsFile(source, key.slice(0, -SETTINGS_FILE.length));
  if (!file) return 'gone';
  await notifier?.send(settingsNotice(key, file, notifier));
  return 'settings';
}

async function checkOwnSettings(
  { source }: Pipeline,
  { key, etag }: Upload,
  notifier: Notifier | undefined,
): Promise<'settings' | 'gone'> {
  const sheet = key.slice(0, -OWN_SETTINGS_SUFFIX.length);
  if ((await source.stat(key))?.etag !== etag) return 'gone';
  const file = await readOwnSettingsFile(source, sheet);
  if (!file) return 'gone';
  const hasSheet = isSheet(sheet) && (await source.stat(sheet)) !== undefined;
  await notifier?.send(ownSettingsNotice(sheet, file, hasSheet, notifier));
  return 'settings';
}

/** Evaluates the object that an event names. Safe to repeat, to run late and to run twice at once. */
export async function evaluateUpload(
  pipeline: Pipeline,
  upload: Upload,
  notifier?: Notifier,
): Promise<Run | 'settings' | 'not-a-sheet' | 'gone'> {
  const { key, versionId } = upload;
  if (`/${key}`.endsWith(`/${SETTINGS_FILE}`)) return checkSettings(pipeline, upload, notifier);
  if (key.endsWith(OWN_SETTINGS_SUFFIX)) return checkOwnSettings(pipeline, upload, notifier);
  if (!isSheet(key)) return 'not-a-sheet';
  const object = await pipeline.source.stat(key, versionId);
  if (!object || (versionId === undefined && object.etag !== upload.etag)) return 'gone';
  let run: Run;
  try {
    run = await ensureRun(pipeline, object);
    if (await isProse(pipeline, object, run)) return 'not-a-sheet';
  } catch (error) {
    // No retry brings the object back, and whatever replaced it has an event of its own.
    if (error instanceof ObjectChangedError) {
      if ((await pipeline.source.stat(key, versionId))?.etag !== object.etag) return 'gone';
    }
    throw error;
  }
  await publish(pipeline, upload, object, run, notifier);
  return run;
}
