/** Which rows a figure in a note is for, as in `BT: 1.2 dBi; 5 GHz Wi-Fi: 4 dBi`. */
import type { FrequencyRange } from '../../../rules/transmitter.ts';
import { familiesIn, overlap } from '../../lexicon/index.ts';

/** An empty list rules out nothing. */
export interface Scope {
  readonly kinds: readonly string[];
  readonly ranges: readonly FrequencyRange[];
}

export const EVERY_ROW: Scope = { kinds: [], ranges: [] };

const REGIONS: readonly (readonly [RegExp, FrequencyRange])[] = [
  [/\b2[.,]4 ?g/, { lowMhz: 2400, highMhz: 2500 }],
  // Antennas that are sold for 5 GHz are used at 6 GHz too.
  [/(?<![\d.,])5(?:[.,]\d)? ?ghz|\b5g:|\b5g (?:gain|wi-?fi|wlan|ant)/, { lowMhz: 4900, highMhz: 7125 }],
];

/** Takes a normalised phrase with one figure in it. A list, an exception or another frequency may widen it. */
export function scopeOf(phrase: string): Scope {
  if (/[/&+,]|\b(?:and|or|all|both|except|not|also|same|to)\b|mhz/.test(phrase)) return EVERY_ROW;
  const regions = REGIONS.filter(([pattern]) => pattern.test(phrase));
  const frequencies = phrase.match(/\d ?g(?:hz)?\b/g)?.length ?? 0;
  if (frequencies > regions.length || /\d ?[-~] ?[\d.]+ ?g/.test(phrase)) return EVERY_ROW;
  const kinds = familiesIn(phrase).filter((kind) => kind !== 'cellular' || regions.length === 0);
  return { kinds, ranges: regions.map(([, range]) => range) };
}

/** `kinds` are those that the row's labels name. */
export const isInScope = (scope: Scope, kinds: readonly string[], ranges: readonly FrequencyRange[]): boolean =>
  (scope.ranges.length === 0 || overlap(scope.ranges, ranges)) &&
  (scope.kinds.length === 0 || kinds.length === 0 || kinds.some((kind) => scope.kinds.includes(kind)));
