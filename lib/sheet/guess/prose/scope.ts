/** Which rows a figure in a note is for, as in `BT: 1.2 dBi; 5 GHz Wi-Fi: 4 dBi`. */
import type { FrequencyRange } from '../../../rules/transmitter.ts';
import { familiesIn } from '../../lexicon/index.ts';
import type { MeaningOf } from '../../reading/index.ts';

const REGIONS: readonly (readonly [RegExp, FrequencyRange])[] = [
  [/\b2[.,]4 ?g/, { lowMhz: 2400, highMhz: 2500 }],
  // Antennas that are sold for 5 GHz are used at 6 GHz too.
  [/(?<![\d.,])5(?:[.,]\d)? ?ghz|\b5g(?::|$)|\b5g (?:gain|wi-?fi|wlan|ant)/, { lowMhz: 4900, highMhz: 7125 }],
];

/** Takes a normalised phrase with one figure in it. A list, an exception or another frequency makes it for every row. */
export function scopeOf(phrase: string): Pick<MeaningOf<'gain'>, 'kinds' | 'ranges'> {
  if (/[/&+]|,(?!\d)|\b(?:and|or|all|both|except|not|also|same|to)\b|mhz/.test(phrase)) return {};
  const regions = REGIONS.filter(([pattern]) => pattern.test(phrase));
  const frequencies = phrase.match(/\d ?g(?:hz)?\b/g)?.length ?? 0;
  if (frequencies > regions.length || /\d ?[-~] ?[\d.]+ ?g/.test(phrase)) return {};
  const kinds = familiesIn(phrase).filter((kind) => kind !== 'cellular' || regions.length === 0);
  return {
    ...(kinds.length > 0 && { kinds }),
    ...(regions.length > 0 && { ranges: regions.map(([, range]) => range) }),
  };
}
