/** A limit table read over a band: the levels as it prints them, and the densities at which a ratio is 1. */
import { type DensityUnit, MICROTESLA_PER_A_M, planeWaveMwCm2, W_M2_PER_MW_CM2 } from './physics.ts';
import { covers, type Law, type LimitRow, lowestOver } from './table.ts';
import type { FrequencyRange } from './transmitter.ts';

/** Each figure is the lowest over the frequencies asked for, and undefined where the table gives none. */
export interface Levels {
  /** False if any of the frequencies is outside the regime's table. */
  readonly covered: boolean;
  readonly eVM: number | undefined;
  readonly hAM: number | undefined;
  readonly sMwCm2: number | undefined;
  readonly sWM2: number | undefined;
  readonly averagingMinutes: number | undefined;
  /** The nerve-stimulation levels up to 10 MHz, which hold at every instant. */
  readonly instantEVM: number | undefined;
  readonly instantHAM: number | undefined;
}

/** The densities at which a regime's ratio is 1. Infinite where it sets no such limit. */
export interface Ceiling {
  readonly covered: boolean;
  /** The limits on the density and the electric field, as the table prints them. */
  readonly limitMwCm2: number | undefined;
  readonly limitVM: number | undefined;
  readonly averageMwCm2: number;
  readonly instantMwCm2: number;
  /** The most during a pulse, however rare. Unlike the instantaneous limit, it adds over radios as a power. */
  readonly pulseMwCm2: number;
}

const magneticLawOf = ({ h, b }: LimitRow): Law | undefined => h ?? (b && [b[0] / MICROTESLA_PER_A_M, b[1]]);

export function levelsOver(
  rows: readonly LimitRow[],
  ranges: readonly FrequencyRange[],
  { perMwCm2 }: DensityUnit,
): Levels {
  const s = lowestOver(rows, ranges, (row) => row.s);
  return {
    covered: covers(rows, ranges),
    eVM: lowestOver(rows, ranges, (row) => row.minutes && row.e),
    hAM: lowestOver(rows, ranges, (row) => row.minutes && magneticLawOf(row)),
    sMwCm2: s && s / perMwCm2,
    sWM2: s && s * (W_M2_PER_MW_CM2 / perMwCm2),
    averagingMinutes: lowestOver(rows, ranges, (row) => row.minutes),
    instantEVM: lowestOver(rows, ranges, (row) => (row.minutes ? undefined : row.e)),
    instantHAM: lowestOver(rows, ranges, (row) => (row.minutes ? undefined : magneticLawOf(row))),
  };
}

/** `fields`: the levels over the part of the band where the fields are limits in their own right. */
export function ceilingOf(levels: Levels, fields?: Levels): Ceiling {
  return {
    covered: levels.covered,
    limitMwCm2: levels.sMwCm2,
    limitVM: levels.eVM,
    averageMwCm2: Math.min(levels.sMwCm2 ?? Infinity, planeWaveMwCm2(fields?.eVM, fields?.hAM)),
    instantMwCm2: planeWaveMwCm2(levels.instantEVM, levels.instantHAM),
    pulseMwCm2: Infinity,
  };
}
