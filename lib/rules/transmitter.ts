import type { Reflection } from './physics.ts';

export const POPULATIONS = ['general', 'occupational'] as const;
export type Population = (typeof POPULATIONS)[number];

/** From here out a device is mobile (47 CFR 2.1091(b)); closer, it is portable (2.1093(b)). */
export const MOBILE_DISTANCE_CM = 20;

/** A single frequency has `lowMhz === highMhz`. */
export interface FrequencyRange {
  readonly lowMhz: number;
  readonly highMhz: number;
}

/** One transmitter in one mode. Powers include tune-up tolerance and come before the duty cycle. */
export interface Transmitter {
  readonly ranges: readonly FrequencyRange[];
  /** Unknown when only a radiated power was declared. */
  readonly powerDbm: number | undefined;
  readonly gainDbi: number | undefined;
  readonly eirpDbm: number;
  readonly dutyCyclePercent: number;
  readonly distanceCm: number;
  readonly population: Population;
  readonly reflection: Reflection;
}

export const lowestMhz = (ranges: readonly FrequencyRange[]): number => Math.min(...ranges.map((r) => r.lowMhz));
export const highestMhz = (ranges: readonly FrequencyRange[]): number => Math.max(...ranges.map((r) => r.highMhz));
