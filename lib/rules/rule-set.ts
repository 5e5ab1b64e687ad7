/** The two regimes, in the editions that were asked for. */
import { DEFAULT_FCC_METHOD, type FccMethod, type IsedIssue } from '../choices.ts';
import { memoised } from '../memo.ts';
import type { FccExemptionName } from './fcc/exemptions.ts';
import { fccRules } from './fcc/index.ts';
import { ISED_EDITIONS } from './ised/editions.ts';
import type { IsedExemptionName } from './ised/exemptions.ts';
import { isedRules } from './ised/index.ts';
import type { Levels } from './levels.ts';
import { nearFieldEdgeCm } from './physics.ts';
import type { RegimeBand, RegimeRules } from './regime.ts';
import { type FrequencyRange, lowestMhz, type Population, type Transmitter } from './transmitter.ts';
import { perRegime, type Regime } from './verdict.ts';

/** Below this, the far-field formula says nothing about a point inside λ/2π. */
const NEAR_FIELD_DECIDES_BELOW_MHZ = 10;

export interface RuleChoices {
  readonly isedIssue: IsedIssue;
  readonly fccMethod?: FccMethod | undefined;
}

export interface RuleSet {
  readonly fcc: RegimeRules<FccExemptionName>;
  readonly ised: RegimeRules<IsedExemptionName>;
}

export const ruleSetOf = ({ isedIssue, fccMethod = DEFAULT_FCC_METHOD }: RuleChoices): RuleSet => ({
  fcc: fccRules(fccMethod),
  ised: isedRules(ISED_EDITIONS[isedIssue]),
});

interface RememberedBand<Name extends string> extends RegimeBand<Name> {
  /** For searching: takes whole millimetres. */
  readonly exemptionsAtMm: RegimeBand<Name>['exemptionsAt'];
}

/** All that the rules say about a band, apart from any power: worked out once, since catalogs repeat their bands. */
export interface Band {
  readonly rules: RuleSet;
  readonly fcc: RememberedBand<FccExemptionName>;
  readonly ised: RememberedBand<IsedExemptionName>;
  readonly nearFieldEdgeCm: number;
  /** No separation under this can pass, whatever the power. */
  readonly nearestValidCm: number;
}

/** A band's rows share a few distances, too. */
const MOST_DISTANCES = 256;

function remembering<Name extends string>(band: RegimeBand<Name>): RememberedBand<Name> {
  const { exemptionsAt, otherMethod } = band;
  const byMm: (ReturnType<typeof exemptionsAt> | undefined)[] = [];
  return {
    ...band,
    exemptionsAt: memoised(exemptionsAt, MOST_DISTANCES),
    exemptionsAtMm: (distanceMm) => (byMm[distanceMm] ??= exemptionsAt(distanceMm / 10)),
    otherMethod: otherMethod && { ...otherMethod, exemptionsAt: memoised(otherMethod.exemptionsAt, MOST_DISTANCES) },
  };
}

export function bandOf(rules: RuleSet, { ranges, bodyPart }: Pick<Transmitter, 'ranges' | 'bodyPart'>): Band {
  const edgeCm = nearFieldEdgeCm(lowestMhz(ranges));
  return {
    rules,
    fcc: remembering(rules.fcc.bandOf(ranges, bodyPart)),
    ised: remembering(rules.ised.bandOf(ranges, bodyPart)),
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
