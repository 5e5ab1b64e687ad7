/** A SAR outside the declared column. It never settles a row, but over the limit it says that the product fails. */
import { FCC_SAR_LIMITS } from '../../../rules/fcc/tables.ts';
import { pattern } from '../../lexicon/language.ts';
import { labFiguresIn, SAR_AMOUNTS, SAR_UNIT } from './lab-figures.ts';
import type { PhraseRule } from './statement.ts';

const OVER_TEN_GRAMS = /(?<![\d.,])10[ _-]?g/;
const OF_LIMB = /(?<!\b(?:non|not|excluding|than)[ -])\b(?:extremit(?:y|ies)|limbs?|wrist|ankle)\b/;
const OF_BODY = /\b(?:head|face|body|trunk|torso|hotspot)\b|(?<![\d.,])1[ _-]?g/;

/**
 * Takes the normalised words that say which SAR it is. Where they name both kinds, the lower limit holds.
 * `isOfOneValue`: they are not a heading, which may name a limb and yet stand over other positions too.
 */
export function sarLimitFor(words: string, isOfOneValue: boolean): number {
  const isOfExtremity = OVER_TEN_GRAMS.test(words) || (isOfOneValue && OF_LIMB.test(words));
  // No regime's limits are lower than the FCC's.
  return isOfExtremity && !OF_BODY.test(words) ? FCC_SAR_LIMITS.extremityWKg : FCC_SAR_LIMITS.bodyWKg;
}

/** Reports recite these: the higher limits of any regime, for the public and for workers, and KDB 447498's thresholds. */
const RECITED = [2, 3, 4, 7.5, 8, 10, 20];

/** The figures of a normalised text that is known to be in W/kg. */
export const sarsIn = (text: string, mayRecite: boolean): number[] =>
  labFiguresIn(text)
    .filter(({ value, isPercent }) => !isPercent && !(mayRecite && RECITED.includes(value)))
    .map(({ value }) => value);

const SAYS_FOUND = /\b(?:measured|reported|highest|result|fails?|failed)\b/;
const SPEAKS_OF_RULES = /limit|exceed|[<≤]|\b(?:if|when)\b/;

/** With no more words, it is a finding and no condition. */
const ONLY_SAYS_OVER = pattern`^(?:(?!if |when )[a-z]+ )?sar (?:exceeds|>) ?1[.,]60? ?${SAR_UNIT}$`;

/** Each figure of a list goes by the words of its own item. */
const BETWEEN_ITEMS = /, | and /;

/** Above this it is a battery's, a motor's, or that of the dipole with which a lab checks its system. */
const HIGHEST_LIKELY_W_KG = 20;

function statesSarOverLimit(clause: string): boolean {
  if (!SAR_UNIT.test(clause)) return false;
  if (ONLY_SAYS_OVER.test(clause)) return true;
  const mayRecite = !SAYS_FOUND.test(clause) || SPEAKS_OF_RULES.test(clause);
  // A probe's extrapolated peak is not averaged over any mass, and has no limit.
  const items = clause.split(BETWEEN_ITEMS).filter((item) => !item.includes('extrapolated'));
  return items.some((item) => {
    const amounts = item.match(SAR_AMOUNTS)?.join(' ') ?? '';
    return sarsIn(amounts, mayRecite).some((wKg) => wKg > sarLimitFor(item, true) && wKg <= HIGHEST_LIKELY_W_KG);
  });
}

export const SAR_RULE: PhraseRule = {
  name: 'sar-over-limit',
  examples: ['Hotspot SAR 1.9 W/kg', 'At the wrist: 4,2 W/kg', 'The highest SAR is 2.0 mW/g', 'SAR (W/kg): 1.9'],
  counterExamples: ['SAR 1.2 W/kg', 'Extremity SAR 1.9 W/kg', 'The SAR limit is 2.0 W/kg', 'Cells of 250 W/kg'],
  read: (clause) => (statesSarOverLimit(clause) ? { is: 'fails' } : undefined),
};
