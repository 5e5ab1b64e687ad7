/** Which keys are sheets, and where their results go. */
import { sha256 } from '../platform/hash.ts';
import { SHEETS_PREFIX } from '../names.ts';
import type { ObjectInfo } from '../storage/store.ts';

/** Leaves room within S3's 1,024 bytes for the run's name and its longest file name. */
const MAX_KEY_BYTES = 600;

export const digestOf = (value: unknown): string => sha256().update(JSON.stringify(value)).digest('hex').slice(0, 16);

export const compactTime = (date: Date): string => date.toISOString().replace(/[-:]|\.\d+/g, '');

/** Every kind of spreadsheet, since one that cannot be read must be rejected by name and not passed over. */
const SHEET_EXTENSION = /\.(?:csv|tsv|tab|txt|xl[st][xmb]?|f?ods|ots|numbers|gsheet|et|dif|slk|wk[134s])$/i;

/** Office's lock files, macOS's resource forks, and settings to which Notepad has added its own extension. */
const ONLY_NAMED_AS_SHEET = /(?:^|\/)(?:~\$|\._)[^/]*$|\.json\.txt$/i;

export const isSheet = (key: string): boolean => SHEET_EXTENSION.test(key) && !ONLY_NAMED_AS_SHEET.test(key);

export function sheetFolder(key: string): string {
  const usable = Buffer.byteLength(key) <= MAX_KEY_BYTES && !/(^|\/)\.{0,2}\//.test(key);
  // A digest has no extension, so it cannot be another sheet's key.
  return `${SHEETS_PREFIX}${usable ? key : `~${digestOf(key)}`}/`;
}

/** The version id is left out because a listing has none, and a sweep must find the run that an upload made. */
export const runFolder = (object: ObjectInfo, recipe: unknown): string =>
  `${sheetFolder(object.key)}${compactTime(object.modifiedAt)}-${digestOf([object.etag, recipe])}/`;
