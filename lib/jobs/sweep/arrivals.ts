/** The products that are new in their sheets. In a first sweep that is all of them, so they are kept packed. */
import { deviceKey } from '../../evaluation/device-key.ts';
import { NumberTable } from '../../evaluation/ledger/number-table.ts';
import { type Markets, marketsWith } from '../../rules/markets.ts';
import { levelOf, rankOf, verdictOfRank } from '../../rules/verdict.ts';
import { type Origin, ratioOf, type Standing } from './standing.ts';
import { TextStore } from './text-store.ts';

/** Columns of whole numbers, and the one figure. */
const [RANK, MARKET_BITS, IS_MEASURED, ORIGIN, FIRST_RATIO] = [0, 1, 2, 3, 4];
const HIGHEST_RATIO = 0;

export class Arrivals {
  readonly #table = new NumberTable({ wholes: FIRST_RATIO + 1, figures: 1 });
  /** A product has one for each of its regimes. NaN where it has none. */
  readonly #ratios = new NumberTable({ wholes: 0, figures: 1 });
  /** Product and variant in turn. */
  readonly #names = new TextStore();
  readonly #origins: Origin[] = [];

  add(standing: Standing): void {
    const { product, variant, verdict, markets, ratios, isMeasured, origin } = standing;
    const row = this.#table.row(this.#table.add());
    if (this.#origins.at(-1) !== origin) this.#origins.push(origin);
    this.#names.push(product);
    this.#names.push(variant);
    row.setWhole(RANK, rankOf(verdict));
    row.setWhole(MARKET_BITS, markets.bits);
    row.setWhole(IS_MEASURED, Number(isMeasured));
    row.setWhole(ORIGIN, this.#origins.length - 1);
    row.setWhole(FIRST_RATIO, this.#ratios.size + 1);
    row.setFigure(HIGHEST_RATIO, ratioOf(standing));
    for (const ratio of ratios) this.#ratios.row(this.#ratios.add()).setFigure(0, ratio ?? NaN);
  }

  /** In order of arrival. */
  ids(): Uint32Array {
    return new Uint32Array(this.#table.size).map((_, at) => at + 1);
  }

  /** Sorts in place, as `tightestFirst` would sort their standings. */
  tightestFirst(ids: Uint32Array): Uint32Array {
    const level = (id: number): number => levelOf(verdictOfRank(this.#table.row(id).whole(RANK)));
    const ratio = (id: number): number => this.#table.row(id).figure(HIGHEST_RATIO);
    return ids.sort((a, b) => level(a) - level(b) || ratio(b) - ratio(a) || a - b);
  }

  /** Those of all these products. */
  marketsOf(ids: Uint32Array): Markets {
    return marketsWith(ids.reduce((bits, id) => bits | this.#table.row(id).whole(MARKET_BITS), 0));
  }

  standingOf(id: number): Standing {
    const [product, variant] = [this.#names.at(2 * id - 2), this.#names.at(2 * id - 1)];
    const row = this.#table.row(id);
    const markets = marketsWith(row.whole(MARKET_BITS));
    const ratioAt = (at: number): number | undefined => {
      const ratio = this.#ratios.row(row.whole(FIRST_RATIO) + at).figure(0);
      return Number.isNaN(ratio) ? undefined : ratio;
    };
    return {
      key: deviceKey(product, variant),
      product,
      variant,
      verdict: verdictOfRank(row.whole(RANK)),
      markets,
      ratios: markets.regimes.map((_, at) => ratioAt(at)),
      isMeasured: row.whole(IS_MEASURED) === 1,
      origin: this.#origins[row.whole(ORIGIN)] as Origin,
    };
  }
}
