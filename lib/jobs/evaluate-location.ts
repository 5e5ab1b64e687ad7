/** From the locations that a user names to the job that evaluates a sheet. */
import { stat } from 'node:fs/promises';
import { evaluateSheet, OUTPUT_FILES, type SheetJob, type SheetResult, WORKBOOK_FILE } from './evaluate-sheet.ts';
import { openFolder, splitLocation } from '../storage/open.ts';
import { type Choices, DEFAULT_SETTINGS } from '../evaluation/settings.ts';
import { outerSettingsFiles } from './outer-settings.ts';
import { type FoundSettings, settingsFinder } from './settings-files.ts';
import { UsageError } from './usage-error.ts';

/** Equal for two spellings of one file, through links and on file systems that ignore case. */
export async function identityOf(location: string): Promise<string> {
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

export async function runEvaluate(
  sheet: string,
  out: string,
  flags: Choices,
  options: Pick<SheetJob, 'assessments' | 'onProgress'> = {},
): Promise<SheetResult> {
  const { source, found } = await locateSheet(sheet, flags);
  const output = await openFolder(out);
  const input = await identityOf(source.store.locate(source.object.key));
  for (const name of OUTPUT_FILES) {
    if ((await identityOf(output.locate(name))) === input) {
      throw new UsageError(`The results would overwrite ${sheet}. Rename it, or choose another output folder.`);
    }
  }
  return evaluateSheet({
    ...options,
    ...found,
    source,
    output: { store: output, prefix: '' },
    withoutWorkbook: (await identityOf(output.locate(WORKBOOK_FILE))) === input,
    date: new Date(),
  });
}
