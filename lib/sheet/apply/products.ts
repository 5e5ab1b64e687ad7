/**
 * What each product's rows come to together. A note is held against its product's own rows and never another's, so that
 * no result turns on what else the file lists.
 */
import { memoised } from '../../memo.ts';
import type { Regime } from '../../rules/regimes.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn, mayBeKind, overlap } from '../lexicon/index.ts';
import type { Claim } from '../reading/index.ts';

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

const kindsIn = memoised(familiesIn);

export class Product {
  readonly listed: Listed[] = [];
  shared: SharedClaim[] | undefined;
  /** For each transmitter that has a row for each chain, their names. */
  chains: Map<string, Set<string>> | undefined;
  /** Its first row's. */
  radio: string | undefined;

  /** Each row is held to all of these, so like claims are kept only twice: once for the row that made the first. */
  share(one: SharedClaim): void {
    const keyOf = ({ claim, variant }: SharedClaim): string => JSON.stringify([claim.meaning, claim.kinds, variant]);
    const shared = (this.shared ??= []);
    const key = keyOf(one);
    if (shared.filter((other) => other.claim.meaning.is === one.claim.meaning.is && keyOf(other) === key).length < 2)
      shared.push(one);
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
