/** Follows up a settings file that was uploaded or deleted: says what it dropped, and checks its sheets again. */
import { SettingsFileSchema } from '../../evaluation/settings.ts';
import { settingsChanges } from '../../evaluation/settings-changes.ts';
import { OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../../names.ts';
import { jsonBytes, readJson } from '../../storage/json.ts';
import type { ObjectInfo, Store } from '../../storage/store.ts';
import { fileNameOf, type Notifier } from '../notice.ts';
import type { Pipeline } from '../run.ts';
import { isSheet, sheetFolder } from '../run-folder.ts';
import { readOwnSettingsFile, readSettingsFile } from '../settings-files.ts';
import type { BucketEvent } from './event.ts';
import { markSettingsChanged } from './no-verdict.ts';
import { settingsNotice, sharedSettingsNotices } from './settings-notice.ts';
import { settle } from './sheet.ts';

/** One function checks them, one after another, in the time that it has for an upload. */
const MOST_RECHECKED = 25;

/** Kept with the results, since a bucket need not keep the version that a new file replaces. */
const LAST_VALID_FILE = 'last-valid.json';

export const isSettingsFile = (key: string): boolean =>
  fileNameOf(key) === SETTINGS_FILE || key.endsWith(OWN_SETTINGS_SUFFIX);

/** Undefined for a folder's file. */
const sheetOwning = (key: string): string | undefined =>
  key.endsWith(OWN_SETTINGS_SUFFIX) ? key.slice(0, -OWN_SETTINGS_SUFFIX.length) : undefined;

export async function sheetsUnder(source: Store, key: string): Promise<ObjectInfo[]> {
  const owner = sheetOwning(key);
  const objects: (ObjectInfo | undefined)[] = [];
  if (owner !== undefined) objects.push(owner ? await source.stat(owner) : undefined);
  else for await (const object of source.list(key.slice(0, -SETTINGS_FILE.length))) objects.push(object);
  return objects.filter((object): object is ObjectInfo => object !== undefined && isSheet(object.key));
}

/** Every sheet is tried before a fault is thrown, so that one cannot leave the others with a stale verdict. */
async function checkAgain(pipeline: Pipeline, sheets: readonly ObjectInfo[], notifier?: Notifier): Promise<void> {
  const faults: unknown[] = [];
  for (const { key } of sheets) await settle(pipeline, key, notifier).catch((error: unknown) => faults.push(error));
  if (faults.length > 0) throw faults[0];
}

export async function followSettings(
  pipeline: Pipeline,
  { key, etag, isRemoval }: BucketEvent,
  notifier?: Notifier,
): Promise<'settings' | 'gone'> {
  const { source, results } = pipeline;
  if (!isRemoval && (await source.stat(key))?.etag !== etag) return 'gone';
  const owner = sheetOwning(key);
  const file = await (owner === undefined
    ? readSettingsFile(source, key.slice(0, -SETTINGS_FILE.length))
    : readOwnSettingsFile(source, owner));

  const lastValidKey = sheetFolder(key) + LAST_VALID_FILE;
  const [before = {}, after = {}] = [await readJson(results, lastValidKey, SettingsFileSchema), file?.content];
  const { dropped, set } = settingsChanges(before, after);
  // Otherwise only an old version has gone.
  const isNews = !(isRemoval && file?.content && dropped.length + set.length === 0);

  const sheets = await sheetsUnder(source, key);
  const sheetCount = sheets.length > MOST_RECHECKED ? undefined : sheets.length;
  if (isNews) await notifier?.send(settingsNotice({ key, owner, file, dropped, sheetCount }, notifier));
  if (!file?.fault) await results.write(lastValidKey, jsonBytes(after));

  if (sheetCount !== undefined) await checkAgain(pipeline, sheets, notifier);
  else {
    const waiting = await markSettingsChanged(pipeline, sheets);
    for (const notice of notifier ? sharedSettingsNotices(key, waiting, notifier) : []) await notifier?.send(notice);
  }
  return 'settings';
}
