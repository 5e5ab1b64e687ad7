/** Follows up a settings file that was uploaded or deleted: says what it dropped, and checks its sheets again. */
import { SettingsFileSchema } from '../../evaluation/settings.ts';
import { settingsChanges } from '../../evaluation/settings-changes.ts';
import { OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../../names.ts';
import { jsonBytes, readJson } from '../../storage/json.ts';
import type { Store } from '../../storage/store.ts';
import { fileNameOf, type Notifier } from '../notice.ts';
import type { Pipeline } from '../run.ts';
import { isSheet, sheetFolder } from '../run-folder.ts';
import { readOwnSettingsFile, readSettingsFile } from '../settings-files.ts';
import type { BucketEvent } from './event.ts';
import { settingsNotice } from './settings-notice.ts';
import { recheck } from './sheet.ts';

/** One function checks them, one after another, in the time that it has for an upload. */
const MOST_RECHECKED = 25;

/** Kept with the results, since a bucket need not keep the version that a new file replaces. */
const LAST_VALID_FILE = 'last-valid.json';

export const isSettingsFile = (key: string): boolean =>
  fileNameOf(key) === SETTINGS_FILE || key.endsWith(OWN_SETTINGS_SUFFIX);

/** Undefined for a folder's file. */
export const sheetOwning = (key: string): string | undefined =>
  key.endsWith(OWN_SETTINGS_SUFFIX) ? key.slice(0, -OWN_SETTINGS_SUFFIX.length) : undefined;

/** Undefined if they are too many to check again. */
async function sheetsUnder(source: Store, key: string): Promise<string[] | undefined> {
  const owner = sheetOwning(key);
  if (owner !== undefined) return isSheet(owner) && (await source.stat(owner)) ? [owner] : [];
  const sheets: string[] = [];
  for await (const object of source.list(key.slice(0, -SETTINGS_FILE.length))) {
    if (isSheet(object.key) && sheets.push(object.key) > MOST_RECHECKED) return undefined;
  }
  return sheets;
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
  const { dropped } = settingsChanges(before, after);
  const sheets = await sheetsUnder(source, key);
  await notifier?.send(settingsNotice({ key, owner, file, dropped, sheetCount: sheets?.length }, notifier));
  if (!file?.fault) await results.write(lastValidKey, jsonBytes(after));

  for (const sheet of sheets ?? []) await recheck(pipeline, sheet, notifier);
  return 'settings';
}
