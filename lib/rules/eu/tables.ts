/** The EU's figures, which Great Britain shares. S is in W/m². */
import type { SarLimits } from '../regime.ts';
import type { Law, LimitRow } from '../table.ts';
import type { Population } from '../transmitter.ts';

export const EU_EDITION = 'EN IEC 62311:2020 and EN 62479:2010, with the levels of 1999/519/EC and 2013/35/EU';

export const EU_CLAUSES: Record<Population, string> = {
  general: 'Council Recommendation 1999/519/EC, Annex III, Table 2',
  occupational: 'Directive 2013/35/EU, Annex III, and in Great Britain SI 2016/588',
};

const SIX: Law = [6, 0];
/** 68 / (f in GHz)^1.05, with f in MHz. */
const ABOVE_10_GHZ: Law = [96_052, -1.05];

/**
 * In each, the first row guards against nerve stimulation, holds at every instant, and overlaps those after it. The
 * public's table also prints B, which is its H again in other units and with other rounding. The workers' has no H.
 */
export const EU_LEVELS: Record<Population, readonly LimitRow[]> = {
  general: [
    { fromMhz: 0.003, toMhz: 10, e: [87, 0], h: [5, 0] },
    { fromMhz: 0.1, toMhz: 0.15, e: [87, 0], h: [5, 0], minutes: SIX },
    { fromMhz: 0.15, toMhz: 1, e: [87, 0], h: [0.73, -1], minutes: SIX },
    { fromMhz: 1, toMhz: 10, e: [87, -0.5], h: [0.73, -1], minutes: SIX },
    { fromMhz: 10, toMhz: 400, e: [28, 0], h: [0.073, 0], s: [2, 0], minutes: SIX },
    { fromMhz: 400, toMhz: 2000, e: [1.375, 0.5], h: [0.0037, 0.5], s: [0.005, 1], minutes: SIX },
    { fromMhz: 2000, toMhz: 10_000, e: [61, 0], h: [0.16, 0], s: [10, 0], minutes: SIX },
    { fromMhz: 10_000, toMhz: 300_000, e: [61, 0], h: [0.16, 0], s: [10, 0], minutes: ABOVE_10_GHZ },
  ],
  occupational: [
    { fromMhz: 0.003, toMhz: 10, e: [170, 0], b: [100, 0] },
    { fromMhz: 0.1, toMhz: 1, e: [610, 0], b: [2, -1], minutes: SIX },
    { fromMhz: 1, toMhz: 10, e: [610, -1], b: [2, -1], minutes: SIX },
    { fromMhz: 10, toMhz: 400, e: [61, 0], b: [0.2, 0], minutes: SIX },
    { fromMhz: 400, toMhz: 2000, e: [3, 0.5], b: [0.01, 0.5], minutes: SIX },
    { fromMhz: 2000, toMhz: 6000, e: [140, 0], b: [0.45, 0], minutes: SIX },
    { fromMhz: 6000, toMhz: 10_000, e: [140, 0], b: [0.45, 0], s: [50, 0], minutes: SIX },
    { fromMhz: 10_000, toMhz: 300_000, e: [140, 0], b: [0.45, 0], s: [50, 0], minutes: ABOVE_10_GHZ },
  ],
};

/** Both are over 10 g. A value over 1 g is never the lower, so it may be held against the first. */
export const EU_SAR_LIMITS: SarLimits = {
  bodyWKg: 2,
  bodyGrams: 10,
  extremityWKg: 4,
  upToMhz: 10_000,
  clause: 'Council Recommendation 1999/519/EC, basic restrictions',
};

/** A pulse may reach this many times the density that is allowed on average. */
export const EU_PULSE_FACTOR = 1000;

/** EN 62479, Annex A, for the public's head and trunk. Its higher levels for limbs and workers are unconfirmed. */
export const LOW_POWER_MW = 20;
export const LOW_POWER_UP_TO_MHZ = 300_000;

export const EU_UNCONFIRMED = {
  nerveStimulation:
    "That the public's 87 V/m and 5 A/m hold at every instant up to 10 MHz, and add unsquared, is unconfirmed.",
  lowPowerBasis:
    'Which power EN 62479 compares is unconfirmed, so the higher of conducted power and EIRP was used, time-averaged.',
  lowPowerAbove6Ghz: 'Whether the 20 mW of EN 62479 changes above 6 or 10 GHz is unconfirmed.',
};
