/** A sweep's `sheets.csv`, which is also the next sweep's baseline: it names the last good run of every sheet. */
import { type SweepSummary, SweepSummarySchema } from '../../evaluation/sweep-summary.ts';
import { LATEST_FILE } from '../../names.ts';
import { readJson } from '../../storage/json.ts';
import type { Store } from '../../storage/store.ts';
import type { Origin } from './standing.ts';
import type { Outcome } from './sheet.ts';
import { readTable, unguarded, writeTable } from './tables.ts';

const COLUMNS = ['sheet', 'status', 'run', 'sha256', 'message', 'known_run', 'known_sha256', 'known_recipe'];

export interface Baseline {
  /** The sweep's. Undefined before the first. */
  readonly folder: string | undefined;
  /** By sheet: what was last known of it, however many nights ago. */
  readonly known: ReadonlyMap<string, Origin>;
  /** The runs whose products the sweep's own `products.csv` has. */
  readonly listedRuns: ReadonlySet<string>;
}

export const readSweep = (results: Store, key: string): Promise<SweepSummary | undefined> =>
  readJson(results, key, SweepSummarySchema);

const baselineOf = (results: Store, { baseline }: SweepSummary): Promise<SweepSummary | undefined> =>
  baseline === undefined ? Promise.resolve(undefined) : readSweep(results, `${baseline}summary.json`);

async function baselineFrom(results: Store, sweep: SweepSummary | undefined): Promise<Baseline> {
  const known = new Map<string, Origin>();
  const listedRuns = new Set<string>();
  if (!sweep) return { folder: undefined, known, listedRuns };

  // The first release carried nothing forward, so what it knew of a lost sheet is in its own baseline.
  let earlier: Baseline | undefined;
  for await (const batch of readTable(results, `${sweep.folder}sheets.csv`)) {
    for (const [name = '', status, run = '', sha256 = '', , knownRun, knownSha256 = '', recipe = ''] of batch) {
      const sheet = unguarded(name);
      if (status === 'evaluated') {
        known.set(sheet, { sheet, run, sha256, recipe });
        listedRuns.add(run);
      } else if (knownRun) known.set(sheet, { sheet, run: knownRun, sha256: knownSha256, recipe });
      else if (knownRun === undefined && status !== 'skipped') {
        earlier ??= await baselineFrom(results, await baselineOf(results, sweep));
        const origin = earlier.known.get(sheet);
        if (origin) known.set(sheet, origin);
      }
    }
  }
  return { folder: sweep.folder, known, listedRuns };
}

/** The newest sweep, unless that one compared nothing. */
export async function readBaseline(results: Store): Promise<Baseline> {
  const latest = await readSweep(results, LATEST_FILE);
  return baselineFrom(results, latest?.error ? await baselineOf(results, latest) : latest);
}

export const writeSheets = (
  results: Store,
  folder: string,
  outcomes: readonly Outcome[],
  { known }: Baseline,
): Promise<void> =>
  writeTable<Outcome>(results, `${folder}sheets.csv`, COLUMNS, [outcomes], (csv, outcome) => {
    const { sheet, status, run, sha256, message } = { run: '', sha256: '', message: '', ...outcome };
    const last = outcome.status === 'evaluated' ? outcome : status === 'skipped' ? undefined : known.get(sheet);
    for (const cell of [sheet, status, run, sha256, message, last?.run, last?.sha256, last?.recipe])
      csv.text(cell ?? '');
  });
