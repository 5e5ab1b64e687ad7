/** From the locations that a user names to the job that evaluates a sheet. */
import { stat } from 'node:fs/promises';
import { evaluateSheet, OUTPUT_FILES, type SheetJob, type SheetResult, WORKBOOK_FILE } from './evaluate-sheet.ts';
import { openFolder, splitLocation } from '../storage/open.ts';
import { type Choices, DEFAULT_SETTINGS } from '../evaluation/settings.ts';
import { outerSettingsFiles } from './outer-settings.ts';
import { settingsFinder } from './settings-files.ts';
import { UsageError } from './usage-error.ts';

/** Equal for two spellings of one file, through links and on file systems that ignore case. */
async function identityOf(location: string): Promise<string> {
  if (location.startsWith('s3://')) return location;
  const stats = await stat(location, { bigint: true }).catch(() => undefined);
  return stats ? `${String(stats.dev)}:${String(stats.ino)}` : location;
}

export async function runEvaluate(
  sheet: string,
  out: string,
  flags: Choices,
  options: Pick<SheetJob, 'assessments' | 'onProgress'> = {},
): Promise<SheetResult> {
  const { folder, key } = splitLocation(sheet);
  const store = await openFolder(folder);
  const object = key === '' ? undefined : await store.stat(key);
  if (!object) throw new UsageError(`${sheet} is not a file. Name a CSV file or a workbook; for a folder, use sweep.`);

  const output = await openFolder(out);
  const input = await identityOf(store.locate(key));
  for (const name of OUTPUT_FILES) {
    if ((await identityOf(output.locate(name))) === input) {
      throw new UsageError(`The results would overwrite ${sheet}. Rename it, or choose another output folder.`);
    }
  }
  const sources = { settings: DEFAULT_SETTINGS, flags, outerFiles: await outerSettingsFiles(folder) };
  return evaluateSheet({
    ...options,
    ...(await settingsFinder(store, sources)(key)),
    source: { store, object },
    output: { store: output, prefix: '' },
    withoutWorkbook: (await identityOf(output.locate(WORKBOOK_FILE))) === input,
    date: new Date(),
  });
}
