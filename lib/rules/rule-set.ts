/** The two regimes, in the editions that were asked for. */
import { DEFAULT_FCC_METHOD, type FccMethod, type IsedIssue } from '../choices.ts';
import { memoised } from '../memo.ts';
import { ExemptionLadder } from './exemption-ladder.ts';
import type { FccExemptionName } from './fcc/exemptions.ts';
import { fccRules } from './fcc/index.ts';
import { ISED_EDITIONS } from './ised/editions.ts';
import type { IsedExemptionName } from './ised/exemptions.ts';
import { isedRules } from './ised/index.ts';
import type { Levels } from './levels.ts';
import { type NearField, nearFieldOf } from './near-field.ts';
import type { RegimeBand, RegimeRules } from './regime.ts';
import type { BodyPart, FrequencyRange, Population, Transmitter } from './transmitter.ts';
import { perRegime, type Regime } from './verdict.ts';

export interface RuleChoices {
  readonly isedIssue: IsedIssue;
  readonly fccMethod?: FccMethod | undefined;
}

export interface RuleSet {
  readonly fcc: RegimeRules<FccExemptionName>;
  readonly ised: RegimeRules<IsedExemptionName>;
}

const RULE_SETS = new Map<string, RuleSet>();

/** The same choices give the same object, so that what is worked out for it serves every sheet. */
export function ruleSetOf({ isedIssue, fccMethod = DEFAULT_FCC_METHOD }: RuleChoices): RuleSet {
  const key = `${isedIssue} ${fccMethod}`;
  const rules = RULE_SETS.get(key) ?? { fcc: fccRules(fccMethod), ised: isedRules(ISED_EDITIONS[isedIssue]) };
  RULE_SETS.set(key, rules);
  return rules;
}

/** One regime's part of a band. */
export interface BandUnder<Name extends string = string> extends RegimeBand<Name> {
  readonly codes: RegimeRules['notes'];
  readonly ladder: ExemptionLadder;
}

/** All that the rules say about a band, apart from any power: worked out once, since catalogs repeat their bands. */
export interface Band {
  readonly fcc: BandUnder<FccExemptionName>;
  readonly ised: BandUnder<IsedExemptionName>;
  readonly nearField: NearField;
}

/** A band's rows share a few distances, too. */
const MOST_DISTANCES = 256;

function bandUnder<Name extends string>(
  rules: RegimeRules<Name>,
  ranges: readonly FrequencyRange[],
  bodyPart: BodyPart,
): BandUnder<Name> {
  const { ceilings, populationOf, exemptionsAt, otherMethod, limitCaveats, notes } = rules.bandOf(ranges, bodyPart);
  return {
    ceilings,
    populationOf,
    exemptionsAt: memoised(exemptionsAt, MOST_DISTANCES),
    otherMethod: otherMethod && { ...otherMethod, exemptionsAt: memoised(otherMethod.exemptionsAt, MOST_DISTANCES) },
    limitCaveats,
    notes,
    codes: rules.notes,
    ladder: new ExemptionLadder(exemptionsAt),
  };
}

export function bandOf(rules: RuleSet, { ranges, bodyPart }: Pick<Transmitter, 'ranges' | 'bodyPart'>): Band {
  return {
    fcc: bandUnder(rules.fcc, ranges, bodyPart),
    ised: bandUnder(rules.ised, ranges, bodyPart),
    nearField: nearFieldOf(ranges),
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
