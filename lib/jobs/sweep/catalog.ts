/** The whole catalog: its counts, its tightest products, and its one table. Only a number is kept for each product. */
import { NO_NAME } from '../../evaluation/ledger/device-names.ts';
import { NameTable } from '../../evaluation/ledger/name-table.ts';
import { NumberTable } from '../../evaluation/ledger/number-table.ts';
import { type Counts, noCounts } from '../../evaluation/summary.ts';
import { MAX_LISTED } from '../../evaluation/sweep-summary.ts';
import { furtherProductColumns, PRODUCT_COLUMNS } from '../../report/csv/products.ts';
import { type Markets, marketsWith } from '../../rules/markets.ts';
import { rankOf, verdictOfRank } from '../../rules/verdict.ts';
import type { Store } from '../../storage/store.ts';
import { type Standing, tightestFirst } from './standing.ts';
import { IN_SEVERAL_SHEETS, keyOf, LINE_COLUMNS, type Lines, NOTES, standingOf } from './product-lines.ts';
import { writeTable } from './tables.ts';
import { TextStore } from './text-store.ts';

export class Catalog {
  readonly #keys = new NameTable(new TextStore());
  /** By the id of a key. A product named in several sheets counts once, at its worst. */
  readonly #ranks = new NumberTable({ wholes: 1, figures: 0 });
  readonly inSeveralSheets = new Set<string>();
  #marketBits = 0;
  #tightest: Standing[] = [];
  #bar: Standing | undefined;

  static async of(source: AsyncIterable<Lines> | readonly Lines[]): Promise<Catalog> {
    const catalog = new Catalog();
    for await (const { origin, lines } of source) for (const cells of lines) catalog.#add(standingOf(cells, origin));
    return catalog;
  }

  has(key: string): boolean {
    return this.#keys.find(key || NO_NAME) > 0;
  }

  /** Those of all its products. */
  markets(): Markets {
    return marketsWith(this.#marketBits);
  }

  counts(): Counts {
    const counts = { ...noCounts(), total: this.#ranks.size };
    for (let id = 1; id <= counts.total; id++) counts[verdictOfRank(this.#ranks.row(id).whole(0))]++;
    return counts;
  }

  /** A name that is in several sheets is listed for each, since they may be different products. */
  tightest(): Standing[] {
    return this.#tightest.sort(tightestFirst).slice(0, MAX_LISTED);
  }

  #add(standing: Standing): void {
    this.#marketBits |= standing.markets.bits;
    const id = this.#keys.idOf(standing.key || NO_NAME);
    const isKnown = id <= this.#ranks.size;
    if (isKnown) this.inSeveralSheets.add(standing.key);
    else this.#ranks.add();
    const [kept, rank] = [this.#ranks.row(id), rankOf(standing.verdict)];
    if (!isKnown || rank < kept.whole(0)) kept.setWhole(0, rank);

    if (this.#bar && tightestFirst(standing, this.#bar) >= 0) return;
    if (this.#tightest.push(standing) < 2 * MAX_LISTED) return;
    this.#tightest = this.tightest();
    this.#bar = this.#tightest.at(-1);
  }
}

/** Takes the lines a second time, which spares keeping every cell in memory until the duplicates are known. */
export function writeCatalog(
  results: Store,
  folder: string,
  source: AsyncIterable<Lines> | readonly Lines[],
  catalog: Catalog,
): Promise<void> {
  const { inSeveralSheets } = catalog;
  const further = furtherProductColumns(catalog.markets().regimes);
  const furtherPlaces = further.map((column) => LINE_COLUMNS.indexOf(column));
  async function* batches(): AsyncGenerator<{ cells: string[]; origin: Lines['origin'] }[]> {
    for await (const { origin, lines } of source) yield lines.map((cells) => ({ cells, origin }));
  }
  return writeTable(
    results,
    `${folder}products.csv`,
    [...PRODUCT_COLUMNS, 'sheet', 'run', ...further],
    batches(),
    (csv, { cells, origin }) => {
      if (inSeveralSheets.size > 0 && inSeveralSheets.has(keyOf(cells))) {
        cells[NOTES] = [cells[NOTES], IN_SEVERAL_SHEETS].filter(Boolean).join(';');
      }
      for (let at = 0; at < PRODUCT_COLUMNS.length; at++) csv.plain(cells[at] ?? '');
      csv.text(origin.sheet);
      csv.plain(origin.run);
      for (const place of furtherPlaces) csv.plain(cells[place] ?? '');
    },
  );
}
