/** A sweep's `sheets.csv`: every object in the catalog, and what became of it. */
import { type Counts, noCounts } from '../../evaluation/summary.ts';
import type { Store } from '../../storage/store.ts';
import { readRunSummary } from '../run.ts';
import { READS_AT_ONCE } from './catalog.ts';
import type { Origin } from './changes.ts';
import { prefetch } from './prefetch.ts';
import type { Outcome } from './sheet.ts';
import { readTable, unguarded, writeTable } from './tables.ts';

const COLUMNS = ['sheet', 'status', 'run', 'sha256', 'message'] as const;

export interface SheetLine extends Origin {
  readonly status: 'evaluated' | 'rejected' | 'unread' | 'skipped';
  readonly message: string;
  readonly reused: boolean;
  readonly rows: Counts;
}

async function describe(results: Store, outcome: Outcome): Promise<SheetLine> {
  const blank = { run: '', sha256: '', message: '', reused: false, rows: noCounts() };
  if (outcome.status !== 'finished') return { ...blank, ...outcome };
  const summary = await readRunSummary(results, outcome.run);
  if (!summary) throw new Error(`The run in ${results.locate(outcome.run)} was removed during the sweep.`);
  const message = summary.status === 'rejected' ? summary.error.message : '';
  return { ...outcome, status: summary.status, sha256: summary.source.sha256 ?? '', message, rows: summary.rows };
}

/** In key order, whatever order the batches finished in. Folder markers are left out. */
export async function describeSheets(results: Store, outcomes: AsyncIterable<Outcome>): Promise<SheetLine[]> {
  const lines: SheetLine[] = [];
  for await (const line of prefetch(outcomes, READS_AT_ONCE, (outcome) => describe(results, outcome))) {
    if (/[^/]$/.test(line.sheet)) lines.push(line);
  }
  return lines.sort((a, b) => (a.sheet < b.sheet ? -1 : 1));
}

export const writeSheets = (results: Store, folder: string, lines: readonly SheetLine[]): Promise<void> =>
  writeTable(results, `${folder}sheets.csv`, COLUMNS, [lines], (csv, line) => {
    for (const column of COLUMNS) csv.text(line[column]);
  });

/** By run folder. */
export async function readOrigins(results: Store, folder: string): Promise<Map<string, Origin>> {
  const origins = new Map<string, Origin>();
  for await (const batch of readTable(results, `${folder}sheets.csv`)) {
    for (const [sheet = '', , run = '', sha256 = ''] of batch)
      origins.set(run, { sheet: unguarded(sheet), run, sha256 });
  }
  return origins;
}
