/** From the locations that a user names to the job that evaluates a sheet. */
import { stat } from 'node:fs/promises';
import { evaluateSheet, OUTPUT_FILES, type SheetJob, type SheetResult, WORKBOOK_FILE } from './evaluate-sheet.ts';
import { openFolder, splitLocation } from '../storage/open.ts';
import type { Store } from '../storage/store.ts';
import { type Choices, DEFAULT_SETTINGS } from '../evaluation/settings.ts';
import { outerSettingsFiles } from './outer-settings.ts';
import { type FoundSettings, settingsFinder } from './settings-files.ts';
import { UsageError } from './usage-error.ts';

/** Equal for two spellings of one file, through links and on file systems that ignore case. */
async function identityOf(location: string): Promise<string> {
  if (location.startsWith('s3://')) return location;
  const stats = await stat(location, { bigint: true }).catch(() => undefined);
  return stats ? `${String(stats.dev)}:${String(stats.ino)}` : location;
}

export interface LocatedSheet {
  readonly source: SheetJob['source'];
  readonly found: FoundSettings;
}

/** The sheet that a user names, with the settings that apply to it. */
export async function locateSheet(sheet: string, flags: Choices): Promise<LocatedSheet> {
  const { folder, key } = splitLocation(sheet);
  const store = await openFolder(folder);
  const object = key === '' ? undefined : await store.stat(key);
  if (!object) throw new UsageError(`${sheet} is not a file. Name a CSV file or a workbook; for a folder, use sweep.`);
  const sources = { settings: DEFAULT_SETTINGS, flags, outerFiles: await outerSettingsFiles(folder) };
  return { source: { store, object }, found: await settingsFinder(store, sources)(key) };
}

const isSource = async ({ store, object }: SheetJob['source'], location: string): Promise<boolean> =>
  (await identityOf(location)) === (await identityOf(store.locate(object.key)));

/** The folder `out`, once it is sure that none of these files in it is the sheet itself. */
export async function openOutput(out: string, names: readonly string[], source: SheetJob['source']): Promise<Store> {
  const output = await openFolder(out);
  for (const location of names.map((name) => output.locate(name))) {
    if (await isSource(source, location)) {
      throw new UsageError(`The results would overwrite ${location}. Rename it, or choose another output folder.`);
    }
  }
  return output;
}

export async function runEvaluate(
  sheet: string,
  out: string,
  flags: Choices,
  options: Pick<SheetJob, 'assessments' | 'onProgress'> = {},
): Promise<SheetResult> {
  const { source, found } = await locateSheet(sheet, flags);
  const output = await openOutput(out, OUTPUT_FILES, source);
  return evaluateSheet({
    ...options,
    ...found,
    source,
    output: { store: output, prefix: '' },
    withoutWorkbook: await isSource(source, output.locate(WORKBOOK_FILE)),
    date: new Date(),
  });
}
