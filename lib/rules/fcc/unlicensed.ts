/** 47 CFR 2.1091(d)(1) and 2.1093(d): U-NII and unlicensed PCS devices have the general limits, whoever uses them. */
import type { FrequencyRange, Population, Transmitter } from '../transmitter.ts';

const UNLICENSED_BANDS: readonly FrequencyRange[] = [
  // Part 15, subpart D: unlicensed PCS, which is where DECT is.
  { lowMhz: 1920, highMhz: 1930 },
  // Part 15, subpart E: U-NII.
  { lowMhz: 5150, highMhz: 5350 },
  { lowMhz: 5470, highMhz: 5895 },
  { lowMhz: 5925, highMhz: 7125 },
];

/** A range that only ends where a band begins, as 5895-5925 MHz does twice, is not in it. */
function isIn(range: FrequencyRange, band: FrequencyRange): boolean {
  if (range.lowMhz === range.highMhz) return range.lowMhz >= band.lowMhz && range.lowMhz <= band.highMhz;
  return range.lowMhz < band.highMhz && range.highMhz > band.lowMhz;
}

export const isInUnlicensedBand = (ranges: readonly FrequencyRange[]): boolean =>
  ranges.some((range) => UNLICENSED_BANDS.some((band) => isIn(range, band)));

export const fccPopulationOf = ({ population, licensed, ranges }: Transmitter): Population =>
  population === 'occupational' && (licensed || !isInUnlicensedBand(ranges)) ? 'occupational' : 'general';
