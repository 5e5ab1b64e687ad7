/** Band names, and the ranges on which a device (not a base station) transmits in them, in MHz. */
import type { FrequencyRange } from './transmitter.ts';

type Plan = Readonly<Record<string, readonly [lowMhz: number, highMhz: number]>>;

/** 3GPP TS 36.104, Table 5.5-1: the uplink. */
const LTE: Plan = {
  2: [1850, 1910],
  4: [1710, 1755],
  5: [824, 849],
  7: [2500, 2570],
  12: [699, 716],
  13: [777, 787],
  14: [788, 798],
  17: [704, 716],
  25: [1850, 1915],
  26: [814, 849],
  30: [2305, 2315],
  38: [2570, 2620],
  40: [2300, 2400],
  41: [2496, 2690],
  42: [3400, 3600],
  43: [3600, 3800],
  48: [3550, 3700],
  66: [1710, 1780],
  71: [663, 698],
  85: [698, 716],
};

const sameAsLte = (...bands: number[]): Plan =>
  Object.fromEntries(Object.entries(LTE).filter(([band]) => bands.includes(Number(band))));

/** 3GPP TS 38.104, Tables 5.2-1 and 5.2-2. */
const NR: Plan = {
  ...sameAsLte(2, 5, 7, 12, 14, 25, 26, 30, 38, 41, 48, 66, 71),
  70: [1695, 1710],
  77: [3300, 4200],
  78: [3300, 3800],
  258: [24_250, 27_500],
  260: [37_000, 40_000],
  261: [27_500, 28_350],
};

/** 47 CFR 15.407. */
const UNII: Plan = {
  1: [5150, 5250],
  '2a': [5250, 5350],
  '2c': [5470, 5725],
  3: [5725, 5850],
  4: [5850, 5895],
  5: [5925, 6425],
  6: [6425, 6525],
  7: [6525, 6875],
  8: [6875, 7125],
};

const PLANS = {
  lte: LTE,
  nr: NR,
  wcdma: sameAsLte(2, 4, 5),
  unii: UNII,
  gsm: { 850: [824, 849], 1900: [1850, 1910] },
  other: { ism2400: [2400, 2483.5], ble: [2402, 2480], us915: [902, 928], eu868: [863, 870] },
} satisfies Record<string, Plan>;

export type BandPlan = keyof typeof PLANS;

export function bandRange(plan: BandPlan, band: string): FrequencyRange | undefined {
  const bands: Plan = PLANS[plan];
  const range = Object.hasOwn(bands, band) ? bands[band] : undefined;
  return range && { lowMhz: range[0], highMhz: range[1] };
}
