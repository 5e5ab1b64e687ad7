/** A lab's figures outside the declared columns. They never settle a row, but they can put its verdict in doubt. */
import { NUMERAL, numberIn } from '../../lexicon/index.ts';
import { everywhere, pattern } from '../../lexicon/language.ts';
import type { Meaning } from '../../reading/index.ts';
import type { PhraseRule } from './statement.ts';

/** 47 CFR 1.1310(c), over one gram and, for the extremities, over ten. */
const SAR_LIMITS_W_KG = { body: 1.6, extremity: 4 };

const OF_EXTREMITY = /extremit|\b(?:limb|wrist|ankle)s?\b|(?<![\d.,])10[ _-]?g/;
const OF_BODY = /\b(?:head|body|trunk|torso)\b|(?<![\d.,])1[ _-]?g/;

/** `words` are those that say which SAR it is, normalised. Where they name both kinds, the lower limit holds. */
export function isSarOverLimit(wKg: number, words: string): boolean {
  const isOfExtremity = OF_EXTREMITY.test(words) && !OF_BODY.test(words);
  return wKg > SAR_LIMITS_W_KG[isOfExtremity ? 'extremity' : 'body'];
}

export const SAR_UNIT = /w ?\/ ?kg|mw ?\/ ?g\b/;
const SAR_FIGURE = everywhere(pattern`(?<![\d.,])(?<bound>[<≤]=? ?)?(?<figure>${NUMERAL}) ?${SAR_UNIT}`);

/** Reports recite these: the higher limits of any regime, for the public and for workers. */
const RECITED_W_KG = [2, 4, 8, 10, 20];
const isSaidToBeFound = (clause: string): boolean =>
  /\b(?:measured|reported|highest)\b/.test(clause) && !/limit|exceed/.test(clause);

/** Above this it is more likely a battery's or a motor's. */
const HIGHEST_LIKELY_W_KG = 20;

/** Each figure of a list goes by the words of its own item. */
const BETWEEN_ITEMS = /, | and /;

function statesSarOverLimit(item: string, clause: string): boolean {
  return [...item.matchAll(SAR_FIGURE)].some(({ groups: { bound, figure = '' } = {} }) => {
    const wKg = numberIn(figure);
    if (bound || (RECITED_W_KG.includes(wKg) && !isSaidToBeFound(clause))) return false;
    return (wKg <= HIGHEST_LIKELY_W_KG || /\bsar\b/.test(clause)) && isSarOverLimit(wKg, item);
  });
}

const SCALING_FACTOR = /\bscal(?:e|ing) factor(?: of| is| was| ?[:=])? ?(\d+(?:[.,]\d+)?)(?![\d.,]?\d| ?db)/;

/** A factor of 1 or less raises nothing. */
export const scalingBy = (factor: number): Meaning | undefined => (factor > 1 ? { is: 'scaling', factor } : undefined);

export const LAB_VALUE_RULES: readonly PhraseRule[] = [
  {
    name: 'sar-over-limit',
    examples: ['Hotspot SAR 1.9 W/kg', 'Measured at the wrist: 4,2 W/kg', 'The highest SAR is 2.0 mW/g'],
    counterExamples: ['SAR 1.2 W/kg', 'Extremity SAR 1.9 W/kg', 'The SAR limit is 2.0 W/kg', 'Cells of 250 W/kg'],
    read: (clause) =>
      clause.split(BETWEEN_ITEMS).some((item) => statesSarOverLimit(item, clause)) ? { is: 'fails' } : undefined,
  },
  {
    name: 'scaling-factor',
    examples: ['Scaling factor: 1.3'],
    counterExamples: ['Scaling factor 1.00', 'Spreading factor 7'],
    read: (clause) => scalingBy(numberIn(SCALING_FACTOR.exec(clause)?.[1] ?? '1')),
  },
];
