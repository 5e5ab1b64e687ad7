/** Finds the settings files that apply to a sheet, and works out its settings from them. */
import {
  type Choices,
  overridden,
  type OwnSettings,
  OwnSettingsSchema,
  type Settings,
  type SettingsFile,
  SettingsFileSchema,
} from '../evaluation/settings.ts';
import { settingsChanges, settingsPhrases } from '../evaluation/settings-changes.ts';
import type { Summary } from '../evaluation/summary.ts';
import { memoised } from '../memo.ts';
import { NO_TEAM, OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../names.ts';
import { readBytes } from '../storage/json.ts';
import { MAX_KEY_BYTES, type Store } from '../storage/store.ts';
import { fileNameOf, teamOf } from './notice.ts';
import { faultForTeam, schemaFault, type SettingsFault, sizeFault, syntaxFault } from './settings-fault.ts';

export const MAX_FILE_BYTES = 1 << 20;

/** A file as found. It has content or a fault, never both. */
export interface FoundFile {
  readonly location: string;
  readonly content?: SettingsFile;
  readonly fault?: SettingsFault;
  readonly etag?: string;
}

/** A file above a store's root, with the path from its folder down to that root. */
export interface OuterFile extends FoundFile {
  readonly pathToRoot: string;
}

export interface SettingsSources {
  /** Where nothing else chooses: the defaults, or the stack's options. */
  readonly settings: Settings;
  /** They win over every file. */
  readonly flags?: Choices | undefined;
  /** Farthest first. */
  readonly outerFiles?: readonly OuterFile[] | undefined;
  /** None is shown what a shared file says of another's sheets. */
  readonly teams?: readonly string[] | undefined;
}

export interface SheetSettings {
  readonly settings: Settings;
  /** The files that applied, farthest first. */
  readonly files: readonly string[];
  /** What the sheet's own file holds. */
  readonly own?: OwnSettings | undefined;
  /** Why the sheet must be rejected. */
  readonly fault?: string | undefined;
}

type FileSchema = typeof SettingsFileSchema | typeof OwnSettingsSchema;

function parsed(location: string, bytes: Uint8Array, schema: FileSchema): FoundFile {
  let json: unknown;
  try {
    // Windows editors write a byte-order mark, and PowerShell writes UTF-16. The decoder drops the mark.
    json = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    return { location, fault: syntaxFault(location, error as Error) };
  }
  const { data, error } = schema.safeParse(json);
  return data ? { location, content: data } : { location, fault: schemaFault(location, error) };
}

async function readFile(store: Store, key: string, schema: FileSchema): Promise<FoundFile | undefined> {
  const object = await store.stat(key);
  if (!object) return undefined;
  const location = store.locate(object.key);
  if (object.sizeBytes > MAX_FILE_BYTES) return { location, fault: sizeFault(location) };
  return { ...parsed(location, await readBytes(store, object), schema), etag: object.etag };
}

/** Undefined where the folder has none. A fault of storage is thrown. */
export const readSettingsFile = (store: Store, folder: string): Promise<FoundFile | undefined> =>
  readFile(store, folder + SETTINGS_FILE, SettingsFileSchema);

/** Undefined where the sheet has none, or has so long a name that it can have none. */
export async function readOwnSettingsFile(store: Store, sheet: string): Promise<FoundFile | undefined> {
  const key = sheet + OWN_SETTINGS_SUFFIX;
  if (Buffer.byteLength(key) > MAX_KEY_BYTES) return undefined;
  return readFile(store, key, OwnSettingsSchema).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENAMETOOLONG') throw error;
    return undefined;
  });
}

/** Of `a/b/c.csv`: the root, `a/` and `a/b/`. */
const foldersOf = (key: string): string[] => [
  '',
  ...[...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index + 1)),
];

/** A file, and a sheet's path from that file's folder. */
interface Applying {
  readonly file: FoundFile;
  readonly path: string;
}

function faultOf(
  { file: { location, fault }, path }: Applying,
  key: string,
  teams: readonly string[],
): string | undefined {
  const folder = key.slice(0, -path.length);
  const team = teamOf(key, teams);
  if (!fault || team === NO_TEAM || teamOf(folder, teams) === team) return fault?.message;
  return faultForTeam(location, fault, (sheet) => teamOf(folder + sheet, teams) === team);
}

export interface FoundSettings extends SheetSettings {
  /** What holds without the sheet's own file and the flags. */
  readonly inherited: Settings;
  readonly ownFile: FoundFile | undefined;
}

/** Each folder's file is read once, so make a new finder for each upload, batch or sweep. */
export function settingsFinder(store: Store, sources: SettingsSources): (key: string) => Promise<FoundSettings> {
  const fileIn = memoised((folder: string) => readSettingsFile(store, folder));

  return async (key) => {
    const applying: Applying[] = (sources.outerFiles ?? []).map((file) => ({
      file,
      path: file.pathToRoot + key,
    }));
    for (const folder of foldersOf(key)) {
      const file = await fileIn(folder);
      if (file) applying.push({ file, path: key.slice(folder.length) });
    }

    let { settings } = sources;
    for (const { file, path } of applying) {
      const { sheets = {}, ...forAll } = file.content ?? {};
      settings = overridden(overridden(settings, forAll), (Object.hasOwn(sheets, path) && sheets[path]) || {});
    }
    const ownFile = await readOwnSettingsFile(store, key);
    if (ownFile) applying.push({ file: ownFile, path: fileNameOf(key) });

    const faulty = applying.find(({ file }) => file.fault);
    return {
      settings: overridden(overridden(settings, ownFile?.content ?? {}), sources.flags ?? {}),
      inherited: settings,
      own: ownFile?.content,
      ownFile,
      files: applying.map(({ file }) => file.location),
      fault: faulty && faultOf(faulty, key, sources.teams ?? []),
    };
  };
}

/** Whether a run was made under these settings, or was rejected for a fault in them as it would be now. */
export function restsOn(summary: Summary, { settings, fault }: SheetSettings): boolean {
  const wasFaulty = summary.status === 'rejected' && summary.error.code === 'bad-settings';
  return (
    wasFaulty === (fault !== undefined) && settingsPhrases(settingsChanges(summary.settings, settings)).length === 0
  );
}
