/** The reading of a long file, as its instalments come. All of each is applied, and only so much of it is kept. */
import type { RowRange } from './claim.ts';
import type { Instalment, Reading } from './reading.ts';

const MOST_LISTED = 10_000;

/** Returns how many did not fit. */
function addTo<Item>(list: Item[], items: readonly Item[]): number {
  const kept = items.slice(0, Math.max(0, MOST_LISTED - list.length));
  list.push(...kept);
  return items.length - kept.length;
}

export class Listing {
  readonly #reading: Reading;
  readonly #leftOut = { claims: 0, setAside: 0, ranges: 0 };

  constructor(first: Reading) {
    const tables = first.tables.map((table) => ({
      ...table,
      rows: table.rows.map((range): RowRange => [...range]),
      banners: [...table.banners],
    }));
    this.#reading = { ...first, tables, claims: [...first.claims], setAside: [...first.setAside] };
  }

  add({ table, rows, banners, claims, setAside }: Instalment): void {
    const { rows: ranges = [], banners: listed = [] } = this.#reading.tables[table] ?? {};
    const [last, next] = [ranges.at(-1), rows[0]];
    const continues = last && next && last[1] + 1 === next[0];
    if (continues) last[1] = next[1];
    this.#leftOut.ranges += addTo(
      ranges,
      rows.slice(continues ? 1 : 0).map((range): RowRange => [...range]),
    );
    this.#leftOut.claims += addTo(this.#reading.claims, claims);
    this.#leftOut.setAside += addTo(this.#reading.setAside, setAside);
    addTo(listed, banners);
  }

  reading(): Reading {
    return Object.values(this.#leftOut).some(Boolean) ? { ...this.#reading, leftOut: this.#leftOut } : this.#reading;
  }
}
