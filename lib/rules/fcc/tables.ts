/** The FCC's figures as amended by FCC 19-126, in force since 2021-05-03. */
import type { FccMethod } from '../../choices.ts';
import type { SarLimits } from '../regime.ts';
import type { LimitRow, ThresholdRow } from '../table.ts';
import type { Population } from '../transmitter.ts';

export const FCC_EDITIONS: Record<FccMethod, string> = {
  2021: '47 CFR 1.1310 and 1.1307(b)(3), as amended by FCC 19-126',
  v06: '47 CFR 1.1310, with the SAR test exclusion of KDB 447498 D01 v06',
};

export const FCC_LIMITS_CLAUSE = '47 CFR 1.1310(e)(1), Table 1';

/** S is in mW/cm², and below 30 MHz is the plane-wave equivalent. */
export const FCC_LIMITS: Record<Population, readonly LimitRow[]> = {
  general: [
    { fromMhz: 0.3, toMhz: 1.34, e: [614, 0], h: [1.63, 0], s: [100, 0], minutes: [30, 0] },
    { fromMhz: 1.34, toMhz: 30, e: [824, -1], h: [2.19, -1], s: [180, -2], minutes: [30, 0] },
    { fromMhz: 30, toMhz: 300, e: [27.5, 0], h: [0.073, 0], s: [0.2, 0], minutes: [30, 0] },
    { fromMhz: 300, toMhz: 1500, s: [1 / 1500, 1], minutes: [30, 0] },
    { fromMhz: 1500, toMhz: 100_000, s: [1, 0], minutes: [30, 0] },
  ],
  occupational: [
    { fromMhz: 0.3, toMhz: 3, e: [614, 0], h: [1.63, 0], s: [100, 0], minutes: [6, 0] },
    { fromMhz: 3, toMhz: 30, e: [1842, -1], h: [4.89, -1], s: [900, -2], minutes: [6, 0] },
    { fromMhz: 30, toMhz: 300, e: [61.4, 0], h: [0.163, 0], s: [1, 0], minutes: [6, 0] },
    { fromMhz: 300, toMhz: 1500, s: [1 / 300, 1], minutes: [6, 0] },
    { fromMhz: 1500, toMhz: 100_000, s: [5, 0], minutes: [6, 0] },
  ],
};

/** 47 CFR 1.1307(b)(3)(i)(B): the SAR-based threshold from 20 to 40 cm, ERP₂₀. */
export const FCC_SAR_THRESHOLD_AT_20_CM: readonly ThresholdRow[] = [
  { fromMhz: 300, toMhz: 1500, watts: [0.00204, 1] },
  { fromMhz: 1500, toMhz: 6000, watts: [3.06, 0] },
];

/** 47 CFR 1.1307(b)(3)(i)(C): the MPE-based threshold, as ERP at 1 m. It grows with the square of the distance. */
export const FCC_ERP_THRESHOLD_AT_1_M: readonly ThresholdRow[] = [
  { fromMhz: 0.3, toMhz: 1.34, watts: [1920, 0] },
  { fromMhz: 1.34, toMhz: 30, watts: [3450, -2] },
  { fromMhz: 30, toMhz: 300, watts: [3.83, 0] },
  { fromMhz: 300, toMhz: 1500, watts: [0.0128, 1] },
  { fromMhz: 1500, toMhz: 100_000, watts: [19.2, 0] },
];

/** KDB 447498 D01 v06, section 4.3.1: for 1-g SAR in the head or trunk, and 10-g SAR in an extremity. */
export const V06_NUMERIC_THRESHOLDS = { body: 3, extremity: 7.5 } as const;

/** Over 1 g, and 10 g in an extremity. Above 6 GHz, 1.1310(d) has the density limits in their place. */
export const FCC_SAR_LIMITS: SarLimits = {
  bodyWKg: 1.6,
  bodyGrams: 1,
  extremityWKg: 4,
  upToMhz: 6000,
  clause: '47 CFR 1.1310(c)',
};
