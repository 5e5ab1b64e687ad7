/** A product as a sweep knows it. */
import { highestOf } from '../../evaluation/outcomes.ts';
import type { Markets } from '../../rules/markets.ts';
import type { Regime } from '../../rules/regimes.ts';
import { levelOf, type Verdict } from '../../rules/verdict.ts';

/** Shared by all of a sheet's products. */
export interface Origin {
  readonly sheet: string;
  readonly run: string;
  readonly sha256: string;
  /** A digest of the code, the rules and the sheet's settings. */
  readonly recipe: string;
}

export interface Standing {
  readonly key: string;
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  readonly markets: Markets;
  /** Its total ratio under each of their regimes. */
  readonly ratios: readonly (number | undefined)[];
  /** Its verdict rests on a lab's value, so it can stay as it is while the power rises. */
  readonly isMeasured: boolean;
  readonly origin: Origin;
}

export const ratioOf = ({ ratios }: Standing): number => highestOf(ratios, (ratio) => ratio) ?? 0;

/** Undefined under a regime that does not count for it. */
export const ratioUnder = (regime: Regime, { markets, ratios }: Standing): number | undefined =>
  ratios[markets.regimes.indexOf(regime)];

export const tightestFirst = (a: Standing, b: Standing): number =>
  levelOf(a.verdict) - levelOf(b.verdict) || ratioOf(b) - ratioOf(a);
