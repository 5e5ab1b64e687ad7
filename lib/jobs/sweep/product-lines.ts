/** The catalog's products as lines of `products.csv`, streamed. */
import { deviceKey } from '../../evaluation/device-key.ts';
import { detached } from '../../memo.ts';
import { productHeadings } from '../../report/csv/products.ts';
import { marketsIn } from '../../sheet/index.ts';
import type { NoteCode } from '../../rules/notes.ts';
import { REGIMES } from '../../rules/regimes.ts';
import { VERDICTS } from '../../rules/verdict.ts';
import type { Store } from '../../storage/store.ts';
import type { Baseline } from './baseline.ts';
import type { Origin, Standing } from './standing.ts';
import { prefetch } from './prefetch.ts';
import { readTable, unguarded } from './tables.ts';

export const READS_AT_ONCE = 16;
export const IN_SEVERAL_SHEETS: NoteCode = 'in-several-sheets';

/** Every line is read as if it had these, though earlier releases wrote fewer, and a run has only its own regimes'. */
export const LINE_COLUMNS = productHeadings(REGIMES);
const VERDICT = LINE_COLUMNS.indexOf('verdict');
const MARKET_NAMES = LINE_COLUMNS.indexOf('markets');
export const NOTES = LINE_COLUMNS.indexOf('notes');
const RATIOS = new Map(REGIMES.map((regime) => [regime, LINE_COLUMNS.indexOf(`${regime}_total_ratio`)]));
/** A line of a sweep's table has its run after them. */
const RUN = LINE_COLUMNS.length;

export interface Lines {
  readonly origin: Origin;
  readonly lines: readonly string[][];
}

export const keyOf = ([product = '', variant = '']: readonly string[]): string =>
  deviceKey(unguarded(product), unguarded(variant));

const HAS_MEASURED_NOTE = /(?:^|;)measured(?:;|$)/;

const numberOf = (cell?: string): number | undefined => (cell ? Number(cell) : undefined);

export function standingOf(cells: readonly string[], origin: Origin): Standing {
  const verdict = VERDICTS.find((name) => name === cells[VERDICT]);
  if (!verdict) throw new Error(`The products of ${origin.run} are damaged: one has no verdict.`);
  const [product, variant] = [detached(unguarded(cells[0] ?? '')), detached(unguarded(cells[1] ?? ''))];
  // The first release had no markets, and counted the home ones.
  const markets = marketsIn(cells[MARKET_NAMES] ?? '');
  const ratios = markets.regimes.map((regime) => numberOf(cells[RATIOS.get(regime) ?? -1]));
  const isMeasured = HAS_MEASURED_NOTE.test(cells[NOTES] ?? '');
  return { key: deviceKey(product, variant), product, variant, verdict, markets, ratios, isMeasured, origin };
}

export async function readStandings(results: Store, origin: Origin | undefined): Promise<Standing[]> {
  const standings: Standing[] = [];
  if (!origin) return standings;
  for await (const batch of readTable(results, `${origin.run}products.csv`, LINE_COLUMNS)) {
    for (const cells of batch) standings.push(standingOf(cells, origin));
  }
  return standings;
}

/** A line of a sweep's table as its run wrote it. */
function asInRun(cells: readonly string[]): string[] {
  const own = cells.slice(0, RUN);
  const notes = own[NOTES] ?? '';
  if (notes.endsWith(IN_SEVERAL_SHEETS)) own[NOTES] = notes.slice(0, -IN_SEVERAL_SHEETS.length - 1);
  return own;
}

/** Reads the last sweep's table once, from top to bottom. Runs must be asked for in its order, which is by sheet. */
class TableCursor {
  readonly #batches: AsyncGenerator<string[][]>;
  #batch: string[][] = [];

  constructor(batches: AsyncGenerator<string[][]>) {
    this.#batches = batches;
  }

  async *linesOf(run: string): AsyncGenerator<string[][]> {
    let found = false;
    for (;;) {
      const start = found ? 0 : this.#batch.findIndex((cells) => cells[RUN] === run);
      if (start >= 0) {
        found = true;
        const end = this.#batch.findIndex((cells, at) => at >= start && cells[RUN] !== run);
        yield this.#batch.slice(start, end < 0 ? undefined : end).map(asInRun);
        this.#batch = end < 0 ? [] : this.#batch.slice(end);
        if (end >= 0) return;
      }
      const next = await this.#batches.next();
      if (next.done && found) return;
      if (next.done) throw new Error(`The last sweep is damaged: its products.csv lacks the run ${run}.`);
      this.#batch = next.value;
    }
  }
}

/**
 * A run that the last sweep listed comes from that sweep's table, so requests go by the sheets that changed. Of the
 * others only the first batch is fetched ahead, so that a few huge sheets cannot fill the memory.
 */
export async function* productLines(
  results: Store,
  origins: readonly Origin[],
  baseline: Baseline,
): AsyncGenerator<Lines> {
  const tableKey = `${baseline.folder ?? ''}products.csv`;
  const hasTable = baseline.listedRuns.size > 0 && (await results.stat(tableKey)) !== undefined;
  const table = readTable(results, tableKey, [...LINE_COLUMNS, 'run']);
  const cursor = new TableCursor(table);
  const opened = new Set([table]);

  const files = prefetch(origins, READS_AT_ONCE, async (origin) => {
    if (hasTable && baseline.listedRuns.has(origin.run)) return { origin, first: [], rest: cursor.linesOf(origin.run) };
    const rest = readTable(results, `${origin.run}products.csv`, LINE_COLUMNS);
    opened.add(rest);
    const first = await rest.next();
    return { origin, first: first.done ? [] : first.value, rest };
  });
  try {
    for await (const { origin, first, rest } of files) {
      yield { origin, lines: first };
      for await (const lines of rest) yield { origin, lines };
      opened.delete(rest);
    }
  } finally {
    await Promise.allSettled([...opened].map((file) => file.return(undefined)));
  }
}
