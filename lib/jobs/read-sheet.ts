/** The job behind `read`: a sheet's reading, and on request the sheet in our own columns. */
import type { Choices, Settings } from '../evaluation/settings.ts';
import { AS_READ_FILE } from '../report/csv/as-read/index.ts';
import { type Reading, type Sheet, SheetRejectedError, type Standing, withSheet } from '../sheet/index.ts';
import { type AsRead, writeAsRead } from './as-read.ts';
import { type LocatedSheet, locateSheet, openOutput } from './evaluate-location.ts';
import { hashedSource } from './evaluate-sheet.ts';
import { UsageError } from './usage-error.ts';

export interface ReadSheet extends Standing {
  readonly name: string;
  readonly reading: Reading;
  readonly warnings: readonly string[];
}

/** With no results to record a rejection in, it is the caller's to mend, as wrong usage is. */
export async function withLocated<Result>(
  { source, found }: LocatedSheet,
  settings: Settings,
  use: (sheet: Sheet) => Promise<Result>,
): Promise<Result> {
  const bytes = hashedSource(source);
  try {
    if (found.fault) throw new SheetRejectedError('bad-settings', found.fault);
    return await withSheet(bytes, settings, use);
  } catch (error) {
    if (!(error instanceof SheetRejectedError)) throw error;
    throw new UsageError(`${bytes.name} was rejected (${error.code}). ${error.message}`, { cause: error });
  }
}

export const readingOf = (located: LocatedSheet, settings: Settings): Promise<ReadSheet> =>
  withLocated(located, settings, async (sheet) => {
    // The reading of a long file is complete only once its rows have gone by.
    const batches = sheet.batches[Symbol.asyncIterator]();
    while (!(await batches.next()).done);
    const { warnings } = sheet.account();
    return { name: located.source.object.key, reading: sheet.reading(), ...sheet.standing(), warnings };
  });

async function asReadIn(out: string, located: LocatedSheet): Promise<AsRead> {
  const { source, found } = located;
  const output = await openOutput(out, [AS_READ_FILE], source);
  return writeAsRead(found.settings, output, (use) => withLocated(located, found.settings, use));
}

export async function runRead(sheet: string, flags: Choices, out?: string): Promise<ReadSheet & { asRead?: AsRead }> {
  const located = await locateSheet(sheet, flags);
  const asRead = out === undefined ? undefined : await asReadIn(out, located);
  return { ...(await readingOf(located, located.found.settings)), ...(asRead && { asRead }) };
}
