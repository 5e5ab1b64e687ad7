/** The regimes that are worked out, in the editions that were asked for. */
import { DEFAULT_FCC_METHOD } from '../choices.ts';
import { memoised } from '../memo.ts';
import { ExemptionLadder } from './exemption-ladder.ts';
import { type Levels, levelsOver } from './levels.ts';
import { type NearField, nearFieldOf } from './near-field.ts';
import { type VerdictNotes, verdictNotesOf } from './notes.ts';
import type { RegimeBand, RegimeRules, RuleChoices } from './regime.ts';
import { DEFINITIONS, type OfRegime, type Regime, withHome } from './regimes.ts';
import type { BodyPart, FrequencyRange, Population, Transmitter } from './transmitter.ts';

export interface RulesUnder extends RegimeRules, OfRegime {}

/** Whatever has an entry for each regime has them in this order. */
export type RuleSet = readonly RulesUnder[];

const RULE_SETS = new Map<string, RuleSet>();

/**
 * The home regimes, and those that are `named`. The same choices give the same object, so that what is worked out for
 * it serves every sheet.
 */
export function ruleSetOf(choices: RuleChoices, named: readonly Regime[]): RuleSet {
  const regimes = withHome(named);
  const key = [choices.isedIssue, choices.fccMethod ?? DEFAULT_FCC_METHOD, ...regimes].join();
  const rules = RULE_SETS.get(key) ?? regimes.map((regime) => ({ regime, ...DEFINITIONS[regime].rulesFor(choices) }));
  RULE_SETS.set(key, rules);
  return rules;
}

/** One regime's part of a band. */
export interface BandUnder extends RegimeBand, OfRegime {
  readonly rules: RegimeRules;
  readonly codes: VerdictNotes;
  readonly ladder: ExemptionLadder;
}

/** All that the rules say about a band, apart from any power: worked out once, since catalogs repeat their bands. */
export interface Band {
  readonly byRegime: readonly BandUnder[];
  readonly nearField: NearField;
}

/** A band's rows share a few distances, too. */
const MOST_DISTANCES = 256;

function bandUnder(rules: RulesUnder, ranges: readonly FrequencyRange[], bodyPart: BodyPart): BandUnder {
  const { ceilings, populationOf, exemptionsAt, otherMethod, limitCaveats, notes } = rules.bandOf(ranges, bodyPart);
  return {
    regime: rules.regime,
    rules,
    ceilings,
    populationOf,
    exemptionsAt: memoised(exemptionsAt, MOST_DISTANCES),
    otherMethod: otherMethod && { ...otherMethod, exemptionsAt: memoised(otherMethod.exemptionsAt, MOST_DISTANCES) },
    limitCaveats,
    notes,
    codes: verdictNotesOf(rules.regime),
    ladder: new ExemptionLadder(exemptionsAt),
  };
}

export const bandOf = (rules: RuleSet, { ranges, bodyPart }: Pick<Transmitter, 'ranges' | 'bodyPart'>): Band => ({
  byRegime: rules.map((one) => bandUnder(one, ranges, bodyPart)),
  nearField: nearFieldOf(ranges),
});

export interface RegimeLimits extends Record<Population, Levels> {
  readonly edition: string;
}

export function limitsOver({ regime, edition, levels }: RulesUnder, ranges: readonly FrequencyRange[]): RegimeLimits {
  const { densityUnit } = DEFINITIONS[regime];
  return {
    edition,
    general: levelsOver(levels.general, ranges, densityUnit),
    occupational: levelsOver(levels.occupational, ranges, densityUnit),
  };
}
