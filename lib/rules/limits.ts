import { FCC_EDITION, FCC_LIMITS } from './fcc/tables.ts';
import type { IsedEdition } from './ised/editions.ts';
import { W_M2_PER_MW_CM2 } from './physics.ts';
import { covers, type LimitRow, lowestOver } from './table.ts';
import type { FrequencyRange, Population } from './transmitter.ts';

/** Each figure is the lowest over the frequencies asked for, and undefined where the table gives none. */
export interface Levels {
  /** False if any of the frequencies is outside the regime's table. */
  readonly covered: boolean;
  readonly eVM: number | undefined;
  readonly hAM: number | undefined;
  readonly sMwCm2: number | undefined;
  readonly sWM2: number | undefined;
  readonly averagingMinutes: number | undefined;
  /** ISED's nerve-stimulation levels up to 10 MHz, which hold at every instant. */
  readonly instantEVM: number | undefined;
  readonly instantHAM: number | undefined;
}

export interface RegimeLimits extends Record<Population, Levels> {
  readonly edition: string;
}

export interface Limits {
  readonly fcc: RegimeLimits;
  readonly ised: RegimeLimits;
}

function levelsOver(rows: readonly LimitRow[], ranges: readonly FrequencyRange[], unit: 'mW/cm²' | 'W/m²'): Levels {
  const s = lowestOver(rows, ranges, (row) => row.s);
  return {
    covered: covers(rows, ranges),
    eVM: lowestOver(rows, ranges, (row) => row.minutes && row.e),
    hAM: lowestOver(rows, ranges, (row) => row.minutes && row.h),
    sMwCm2: s && (unit === 'mW/cm²' ? s : s / W_M2_PER_MW_CM2),
    sWM2: s && (unit === 'W/m²' ? s : s * W_M2_PER_MW_CM2),
    averagingMinutes: lowestOver(rows, ranges, (row) => row.minutes),
    instantEVM: lowestOver(rows, ranges, (row) => (row.minutes ? undefined : row.e)),
    instantHAM: lowestOver(rows, ranges, (row) => (row.minutes ? undefined : row.h)),
  };
}

export function limitsOver(ranges: readonly FrequencyRange[], ised: IsedEdition): Limits {
  return {
    fcc: {
      edition: FCC_EDITION,
      general: levelsOver(FCC_LIMITS.general, ranges, 'mW/cm²'),
      occupational: levelsOver(FCC_LIMITS.occupational, ranges, 'mW/cm²'),
    },
    ised: {
      edition: ised.name,
      general: levelsOver(ised.levels.general, ranges, 'W/m²'),
      occupational: levelsOver(ised.levels.occupational, ranges, 'W/m²'),
    },
  };
}
