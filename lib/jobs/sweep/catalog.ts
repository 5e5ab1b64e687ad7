/** The catalog's products: gathered from the runs, written as one table, and read back as the next baseline. */
import { PRODUCT_COLUMNS } from '../../report/csv/products.ts';
import { type Counts, noCounts, VerdictSchema } from '../../evaluation/summary.ts';
import { deviceKey } from '../../evaluation/device-key.ts';
import type { NoteCode } from '../../rules/notes.ts';
import type { Store } from '../../storage/store.ts';
import { sheetFolderOfRun } from '../run-folder.ts';
import { type Origin, type Standing, type Standings, tightestFirst } from './changes.ts';
import { prefetch } from './prefetch.ts';
import { readTable, unguarded, writeTable } from './tables.ts';

export const READS_AT_ONCE = 16;
const IN_SEVERAL_SHEETS: NoteCode = 'in-several-sheets';
const COLUMNS: readonly string[] = [...PRODUCT_COLUMNS, 'sheet', 'run'];
const VERDICT = COLUMNS.indexOf('verdict');
const FCC_RATIO = COLUMNS.indexOf('fcc_total_ratio');
const ISED_RATIO = COLUMNS.indexOf('ised_total_ratio');
const NOTES = COLUMNS.indexOf('notes');

export interface Catalog {
  readonly standings: Standings;
  readonly inSeveralSheets: ReadonlySet<string>;
}

const keyOf = ([product = '', variant = '']: readonly string[]): string =>
  deviceKey(unguarded(product), unguarded(variant));
const numberOf = (cell?: string): number | undefined => (cell ? Number(cell) : undefined);

/** True if the product was already there. */
function enter(standings: Standings, key: string, cells: readonly string[], origin: Origin): boolean {
  const standing: Standing = {
    product: unguarded(cells[0] ?? ''),
    variant: unguarded(cells[1] ?? ''),
    verdict: VerdictSchema.parse(cells[VERDICT]),
    fccTotalRatio: numberOf(cells[FCC_RATIO]),
    isedTotalRatio: numberOf(cells[ISED_RATIO]),
    origin,
  };
  const other = standings.get(key);
  if (!other || tightestFirst(standing, other) < 0) standings.set(key, standing);
  return other !== undefined;
}

/** Only each file's first batch is fetched ahead, so that a few huge sheets cannot fill the memory. */
async function* productLines(results: Store, origins: readonly Origin[]): AsyncGenerator<[string[], Origin][]> {
  const opened = new Set<AsyncGenerator<string[][]>>();
  const files = prefetch(origins, READS_AT_ONCE, async (origin) => {
    const rest = readTable(results, `${origin.run}products.csv`);
    opened.add(rest);
    return { origin, rest, first: await rest.next() };
  });
  try {
    for await (const { origin, rest, first } of files) {
      for (let next = first; !next.done; next = await rest.next()) yield next.value.map((cells) => [cells, origin]);
      opened.delete(rest);
    }
  } finally {
    await Promise.allSettled([...opened].map((file) => file.return(undefined)));
  }
}

export async function gatherCatalog(results: Store, origins: readonly Origin[]): Promise<Catalog> {
  const standings: Standings = new Map();
  const inSeveralSheets = new Set<string>();
  for await (const batch of productLines(results, origins)) {
    for (const [cells, origin] of batch) {
      const key = keyOf(cells);
      if (enter(standings, key, cells, origin)) inSeveralSheets.add(key);
    }
  }
  return { standings, inSeveralSheets };
}

export function countProducts({ standings }: Catalog): Counts {
  const counts = { ...noCounts(), total: standings.size };
  for (const { verdict } of standings.values()) counts[verdict]++;
  return counts;
}

/** Reads the runs a second time, which spares keeping every cell in memory until the duplicates are known. */
export const writeCatalog = (
  results: Store,
  folder: string,
  origins: readonly Origin[],
  { inSeveralSheets }: Catalog,
): Promise<void> =>
  writeTable(results, `${folder}products.csv`, COLUMNS, productLines(results, origins), (csv, [cells, origin]) => {
    if (inSeveralSheets.size > 0 && inSeveralSheets.has(keyOf(cells))) {
      cells[NOTES] = [cells[NOTES], IN_SEVERAL_SHEETS].filter(Boolean).join(';');
    }
    for (const cell of cells) csv.plain(cell);
    csv.text(origin.sheet);
    csv.plain(origin.run);
  });

/** `lostFolders` are the sheet folders of the sheets that the present sweep could not use. */
export async function readBaseline(
  results: Store,
  folder: string,
  origins: ReadonlyMap<string, Origin>,
  lostFolders: ReadonlySet<string>,
): Promise<{ standings: Standings; inDoubt: Set<string> }> {
  const standings: Standings = new Map();
  const inDoubt = new Set<string>();
  for await (const batch of readTable(results, `${folder}products.csv`)) {
    for (const cells of batch) {
      // Earlier releases wrote fewer columns. Those that are compared have kept their places, and the run is last.
      const origin = origins.get(cells.at(-1) ?? '');
      if (!origin) throw new Error(`${results.locate(folder)} is damaged: products.csv and sheets.csv disagree.`);
      const key = keyOf(cells);
      enter(standings, key, cells, origin);
      if (lostFolders.size > 0 && lostFolders.has(sheetFolderOfRun(origin.run))) inDoubt.add(key);
    }
  }
  return { standings, inDoubt };
}
