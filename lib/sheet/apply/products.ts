/**
 * What each product's rows come to together. A note is held against its product's own rows and never another's, so that
 * no result turns on what else the file lists.
 */
import { memoised } from '../../memo.ts';
import type { Regime } from '../../rules/regimes.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn, mayBeKind, overlap } from '../lexicon/index.ts';
import type { ReadOptions } from '../options.ts';
import type { Claim } from '../reading/index.ts';
import { weighable } from './crowded-claims.ts';

/** One row, as far as the others need to know it. Like rows share one. */
export interface Listed {
  readonly label: string;
  readonly ranges: readonly FrequencyRange[];
}

/** What one row's note says of the rest of its product. */
export interface SharedClaim {
  readonly claim: Claim;
  readonly row: number;
  readonly variant: string;
}

interface SharedClaims {
  readonly shared: readonly SharedClaim[];
  readonly isCrowded: boolean;
}

const kindsIn = memoised(familiesIn);

export class Product {
  readonly listed: Listed[] = [];
  /** For each transmitter that has a row for each chain, their names. */
  chains: Map<string, Set<string>> | undefined;
  /** Its first row's. */
  radio: string | undefined;

  #shared: Map<string, SharedClaim[]> | undefined;
  #weighable: Map<string, SharedClaims> | undefined;

  /** Each row is held to all of these, so like claims are kept only twice: once for the row that made the first. */
  share(one: SharedClaim): void {
    const key = JSON.stringify([one.claim.meaning, one.claim.kinds, one.variant]);
    const alike = (this.#shared ??= new Map<string, SharedClaim[]>()).get(key) ?? [];
    if (alike.length < 2) this.#shared.set(key, [...alike, one]);
  }

  /** What its rows' notes say of one variant's rows, in the sheet's order. Ask only once the survey is complete. */
  sharedWith(variant: string, options: ReadOptions): SharedClaims | undefined {
    if (!this.#shared) return undefined;
    let found = (this.#weighable ??= new Map<string, SharedClaims>()).get(variant);
    if (!found) {
      const all = [...this.#shared.values()].flat().filter((one) => !one.variant || one.variant === variant);
      const { claims, isCrowded } = weighable(
        all.map(({ claim }) => claim),
        options,
      );
      const kept = new Set(claims);
      found = { shared: all.filter(({ claim }) => kept.has(claim)).sort((a, b) => a.row - b.row), isCrowded };
      this.#weighable.set(variant, found);
    }
    return found;
  }

  /** Those that its rows name. */
  get kinds(): ReadonlySet<string> {
    return new Set(this.listed.flatMap(({ label }) => kindsIn(label)));
  }

  mayHave(kind: string): boolean {
    return this.listed.some(({ label, ranges }) => mayBeKind(kind, label, ranges));
  }

  transmitsIn(range: FrequencyRange): boolean {
    return this.listed.some(({ ranges }) => overlap(ranges, [range]));
  }
}

export class Survey {
  readonly #products = new Map<string, Product>();
  /** Some product has several radios, so the file's names are not those of modules. */
  hasSeveralRadios = false;
  sharesClaims = false;
  /** Those that count for some row. */
  readonly regimes = new Set<Regime>();

  of(name: string): Product {
    let product = this.#products.get(name);
    if (!product) this.#products.set(name, (product = new Product()));
    return product;
  }
}

/** Few files need a survey, so it is made only when a row asks for it. */
export interface Products {
  survey(): Survey;
  /** Some row's note is about the rest of its product, so every row must ask. */
  readonly shareClaims: boolean;
}

/** For reading rows each by itself. */
export const NO_PRODUCTS: Products = { survey: () => new Survey(), shareClaims: false };
