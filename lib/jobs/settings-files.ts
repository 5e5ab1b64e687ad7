/** Finds the `rf-exposure.json` files that apply to a sheet, and works out its settings from them. */
import {
  type Choices,
  overridden,
  type Settings,
  type SettingsFile,
  SettingsFileSchema,
} from '../evaluation/settings.ts';
import { memoised } from '../memo.ts';
import { NO_TEAM, SETTINGS_FILE } from '../names.ts';
import { readBytes } from '../storage/json.ts';
import type { Store } from '../storage/store.ts';
import { teamOf } from './notice.ts';
import { faultForTeam, schemaFault, type SettingsFault, sizeFault, syntaxFault } from './settings-fault.ts';

const MAX_FILE_BYTES = 1 << 20;

/** A file as found. It has content or a fault, never both. */
export interface FoundFile {
  readonly location: string;
  readonly content?: SettingsFile;
  readonly fault?: SettingsFault;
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
  /** Why the sheet must be rejected. */
  readonly fault?: string | undefined;
}

function parsed(location: string, bytes: Uint8Array): FoundFile {
  let json: unknown;
  try {
    // Windows editors write a byte-order mark, and PowerShell writes UTF-16. The decoder drops the mark.
    json = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    return { location, fault: syntaxFault(location, error as Error) };
  }
  const { data, error } = SettingsFileSchema.safeParse(json);
  return data ? { location, content: data } : { location, fault: schemaFault(location, error) };
}

/** Undefined where the folder has none. A fault of storage is thrown. */
export async function readSettingsFile(store: Store, folder: string): Promise<FoundFile | undefined> {
  const object = await store.stat(folder + SETTINGS_FILE);
  if (!object) return undefined;
  const location = store.locate(object.key);
  if (object.sizeBytes > MAX_FILE_BYTES) return { location, fault: sizeFault(location) };
  return parsed(location, await readBytes(store, object));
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

/** Each folder's file is read once, so make a new finder for each upload, batch or sweep. */
export function settingsFinder(store: Store, sources: SettingsSources): (key: string) => Promise<SheetSettings> {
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
    const faulty = applying.find(({ file }) => file.fault);
    return {
      settings: overridden(settings, sources.flags ?? {}),
      files: applying.map(({ file }) => file.location),
      fault: faulty && faultOf(faulty, key, sources.teams ?? []),
    };
  };
}
