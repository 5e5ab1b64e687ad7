/** The products that are new in their sheets. In a first sweep that is all of them, so they are kept packed. */
import { deviceKey } from '../../evaluation/device-key.ts';
import { NumberTable } from '../../evaluation/ledger/number-table.ts';
import { marketsWith } from '../../rules/markets.ts';
import { levelOf, rankOf, verdictOfRank } from '../../rules/verdict.ts';
import { type Origin, ratioOf, type Standing } from './standing.ts';
import { TextStore } from './text-store.ts';

/** Columns. */
const [RANK, MARKET_BITS, IS_MEASURED, ORIGIN, FIRST_RATIO] = [0, 1, 2, 3, 4];

export class Arrivals {
  readonly #table = new NumberTable(Int32Array, FIRST_RATIO + 1);
  /** A product's highest ratio, and then one for each of its regimes. NaN where it has none. */
  readonly #ratios = new NumberTable(Float64Array, 1);
  /** Product and variant in turn. */
  readonly #names = new TextStore();
  readonly #origins: Origin[] = [];
  #count = 0;

  add(standing: Standing): void {
    const { product, variant, verdict, markets, ratios, isMeasured, origin } = standing;
    const id = (this.#count = this.#table.add());
    if (this.#origins.at(-1) !== origin) this.#origins.push(origin);
    this.#names.push(product);
    this.#names.push(variant);
    this.#table.set(id, RANK, rankOf(verdict));
    this.#table.set(id, MARKET_BITS, markets.bits);
    this.#table.set(id, IS_MEASURED, Number(isMeasured));
    this.#table.set(id, ORIGIN, this.#origins.length - 1);
    this.#table.set(id, FIRST_RATIO, this.#addRatio(ratioOf(standing)));
    for (const ratio of ratios) this.#addRatio(ratio ?? NaN);
  }

  /** In order of arrival. */
  ids(): Uint32Array {
    return Uint32Array.from({ length: this.#count }, (_, at) => at + 1);
  }

  /** Sorts in place, as `tightestFirst` would sort their standings. */
  tightestFirst(ids: Uint32Array): Uint32Array {
    const level = (id: number): number => levelOf(verdictOfRank(this.#table.get(id, RANK)));
    const ratio = (id: number): number => this.#ratios.get(this.#table.get(id, FIRST_RATIO), 0);
    return ids.sort((a, b) => level(a) - level(b) || ratio(b) - ratio(a) || a - b);
  }

  standingOf(id: number): Standing {
    const [product, variant] = [this.#names.at(2 * id - 2), this.#names.at(2 * id - 1)];
    const markets = marketsWith(this.#table.get(id, MARKET_BITS));
    const first = this.#table.get(id, FIRST_RATIO);
    const ratios = markets.regimes.map((_, at) => this.#ratios.get(first + 1 + at, 0));
    return {
      key: deviceKey(product, variant),
      product,
      variant,
      verdict: verdictOfRank(this.#table.get(id, RANK)),
      markets,
      ratios: ratios.map((ratio) => (Number.isNaN(ratio) ? undefined : ratio)),
      isMeasured: this.#table.get(id, IS_MEASURED) === 1,
      origin: this.#origins[this.#table.get(id, ORIGIN)] as Origin,
    };
  }

  #addRatio(ratio: number): number {
    const row = this.#ratios.add();
    this.#ratios.set(row, 0, ratio);
    return row;
  }
}
