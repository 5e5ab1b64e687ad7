/** The two regimes, in the editions that were asked for. */
import type { IsedIssue } from '../choices.ts';
import { memoised } from '../memo.ts';
import type { FccExemptionName } from './fcc/exemptions.ts';
import { FCC } from './fcc/index.ts';
import { ISED_EDITIONS } from './ised/editions.ts';
import type { IsedExemptionName } from './ised/exemptions.ts';
import { isedRules } from './ised/index.ts';
import type { Levels } from './levels.ts';
import { nearFieldEdgeCm } from './physics.ts';
import type { RegimeBand, RegimeRules } from './regime.ts';
import { type FrequencyRange, lowestMhz, type Population } from './transmitter.ts';
import { perRegime, type Regime } from './verdict.ts';

/** Below this, the far-field formula says nothing about a point inside λ/2π. */
const NEAR_FIELD_DECIDES_BELOW_MHZ = 10;

export interface RuleChoices {
  readonly isedIssue: IsedIssue;
}

export interface RuleSet {
  readonly fcc: RegimeRules<FccExemptionName>;
  readonly ised: RegimeRules<IsedExemptionName>;
}

export const ruleSetOf = ({ isedIssue }: RuleChoices): RuleSet => ({
  fcc: FCC,
  ised: isedRules(ISED_EDITIONS[isedIssue]),
});

/** All that the rules say about a band, apart from any power: worked out once, since catalogs repeat their bands. */
export interface Band {
  readonly rules: RuleSet;
  readonly fcc: RegimeBand<FccExemptionName>;
  readonly ised: RegimeBand<IsedExemptionName>;
  readonly nearFieldEdgeCm: number;
  /** No separation under this can pass, whatever the power. */
  readonly nearestValidCm: number;
}

/** A band's rows share a few distances, too. */
const MOST_DISTANCES = 256;

const remembering = <Name extends string>(band: RegimeBand<Name>): RegimeBand<Name> => ({
  ...band,
  exemptionsAt: memoised(band.exemptionsAt, MOST_DISTANCES),
});

export function bandOf(rules: RuleSet, ranges: readonly FrequencyRange[]): Band {
  const edgeCm = nearFieldEdgeCm(lowestMhz(ranges));
  return {
    rules,
    fcc: remembering(rules.fcc.bandOf(ranges)),
    ised: remembering(rules.ised.bandOf(ranges)),
    nearFieldEdgeCm: edgeCm,
    nearestValidCm: lowestMhz(ranges) < NEAR_FIELD_DECIDES_BELOW_MHZ ? edgeCm : 0,
  };
}

export interface RegimeLimits extends Record<Population, Levels> {
  readonly edition: string;
}

export type Limits = Readonly<Record<Regime, RegimeLimits>>;

export const limitsOver = (rules: RuleSet, ranges: readonly FrequencyRange[]): Limits =>
  perRegime((regime) => ({
    edition: rules[regime].edition,
    general: rules[regime].levelsOver(ranges, 'general'),
    occupational: rules[regime].levelsOver(ranges, 'occupational'),
  }));
