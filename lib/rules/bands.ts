/** Band names, and the ranges on which a device (not a base station) transmits in them, in MHz. */
import type { FrequencyRange } from './transmitter.ts';

type Plan = Readonly<Record<string, readonly [lowMhz: number, highMhz: number]>>;

/**
 * The uplinks of 3GPP TS 36.104 V19.2.0, Table 5.5-1, as the nrarfcn package gives them, and band 47, which only
 * TS 36.101 has. Each but band 111 agrees with a second transcription. Downlink-only bands are left out.
 */
const LTE: Plan = {
  1: [1920, 1980],
  2: [1850, 1910],
  3: [1710, 1785],
  4: [1710, 1755],
  5: [824, 849],
  6: [830, 840],
  7: [2500, 2570],
  8: [880, 915],
  9: [1749.9, 1784.9],
  10: [1710, 1770],
  11: [1427.9, 1447.9],
  12: [699, 716],
  13: [777, 787],
  14: [788, 798],
  17: [704, 716],
  18: [815, 830],
  19: [830, 845],
  20: [832, 862],
  21: [1447.9, 1462.9],
  22: [3410, 3490],
  23: [2000, 2020],
  24: [1626.5, 1660.5],
  25: [1850, 1915],
  26: [814, 849],
  27: [807, 824],
  28: [703, 748],
  30: [2305, 2315],
  31: [452.5, 457.5],
  33: [1900, 1920],
  34: [2010, 2025],
  35: [1850, 1910],
  36: [1930, 1990],
  37: [1910, 1930],
  38: [2570, 2620],
  39: [1880, 1920],
  40: [2300, 2400],
  41: [2496, 2690],
  42: [3400, 3600],
  43: [3600, 3800],
  44: [703, 803],
  45: [1447, 1467],
  46: [5150, 5925],
  47: [5855, 5925],
  48: [3550, 3700],
  49: [3550, 3700],
  50: [1432, 1517],
  51: [1427, 1432],
  52: [3300, 3400],
  53: [2483.5, 2495],
  54: [1670, 1675],
  65: [1920, 2010],
  66: [1710, 1780],
  68: [698, 728],
  70: [1695, 1710],
  71: [663, 698],
  72: [451, 456],
  73: [450, 455],
  74: [1427, 1470],
  85: [698, 716],
  87: [410, 415],
  88: [412, 417],
  103: [787, 788],
  106: [896, 901],
  111: [1800, 1810],
};

const sameAsLte = (...bands: number[]): Plan =>
  Object.fromEntries(Object.entries(LTE).filter(([band]) => bands.includes(Number(band))));

/**
 * The uplinks of 3GPP TS 38.104 V19.4.0, Tables 5.2-1 and 5.2-2, from the same package, and n47. Each but n110 and n263
 * agrees with a second transcription.
 */
const NR: Plan = {
  ...sameAsLte(1, 2, 3, 5, 7, 8, 12, 13, 14, 18, 20, 24, 25, 26, 28, 30, 31, 34, 38, 39, 40, 41, 46, 47, 48),
  ...sameAsLte(50, 51, 53, 54, 65, 66, 68, 70, 71, 72, 74, 85, 87, 88, 106),
  77: [3300, 4200],
  78: [3300, 3800],
  79: [4400, 5000],
  80: [1710, 1785],
  81: [880, 915],
  82: [832, 862],
  83: [703, 748],
  84: [1920, 1980],
  86: [1710, 1780],
  89: [824, 849],
  90: [2496, 2690],
  91: [832, 862],
  92: [832, 862],
  93: [880, 915],
  94: [880, 915],
  95: [2010, 2025],
  96: [5925, 7125],
  97: [2300, 2400],
  98: [1880, 1920],
  99: [1626.5, 1660.5],
  100: [874.4, 880],
  101: [1900, 1910],
  102: [5925, 6425],
  104: [6425, 7125],
  105: [663, 703],
  109: [703, 733],
  110: [1390, 1395],
  257: [26_500, 29_500],
  258: [24_250, 27_500],
  259: [39_500, 43_500],
  260: [37_000, 40_000],
  261: [27_500, 28_350],
  262: [47_200, 48_200],
  263: [57_000, 71_000],
};

/**
 * UTRA FDD. The uplink channels that Android lists from 3GPP TS 25.101 fill the LTE band of the same number. It names
 * band XXVI without its channels.
 */
const WCDMA = sameAsLte(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 19, 20, 21, 22, 25, 26);

/** The bands of 3GPP TS 45.005. GSM 900 is taken as E-GSM, which includes the primary band. */
const GSM: Plan = {
  850: [824, 849],
  900: [880, 915],
  1800: [1710, 1785],
  1900: [1850, 1910],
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
  wcdma: WCDMA,
  unii: UNII,
  gsm: GSM,
  other: { ism2400: [2400, 2483.5], ble: [2402, 2480], us915: [902, 928], eu868: [863, 870] },
} satisfies Record<string, Plan>;

export type BandPlan = keyof typeof PLANS;

export function bandRange(plan: BandPlan, band: string): FrequencyRange | undefined {
  const bands: Plan = PLANS[plan];
  const range = Object.hasOwn(bands, band) ? bands[band] : undefined;
  return range && { lowMhz: range[0], highMhz: range[1] };
}
