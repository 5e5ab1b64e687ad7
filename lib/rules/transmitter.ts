import type { Markets } from './markets.ts';
import type { Reflection } from './physics.ts';

export const POPULATIONS = ['general', 'occupational'] as const;
export type Population = (typeof POPULATIONS)[number];

/** `body` is the head or trunk; `extremity` the hands, wrists, feet, ankles or outer ears. */
export const BODY_PARTS = ['body', 'extremity', 'implant'] as const;
export type BodyPart = (typeof BODY_PARTS)[number];

/** From here out a device is mobile (47 CFR 2.1091(b)); closer, it is portable (2.1093(b)). */
export const MOBILE_DISTANCE_CM = 20;

/** A single frequency has `lowMhz === highMhz`. */
export interface FrequencyRange {
  readonly lowMhz: number;
  readonly highMhz: number;
}

/** It sends for at most `onTimeS` in every `periodS`. */
export interface Burst {
  readonly onTimeS: number;
  readonly periodS: number;
}

/** A lab's reported values. At least one is given. */
export interface Measurement {
  /** Over 1 g, or 10 g in an extremity. */
  readonly sarWKg: number | undefined;
  /** It is said to be over 10 g, wherever that is. */
  readonly isOverTenGrams: boolean;
  readonly densityMwCm2: number | undefined;
  /** The transmitter as it was measured. */
  readonly at: Pick<Transmitter, 'ranges' | 'powerDbm' | 'eirpDbm' | 'dutyCyclePercent' | 'distanceCm' | 'bodyPart'>;
}

/** One transmitter in one mode. Powers include tune-up tolerance and come before the duty cycle. */
export interface Transmitter {
  readonly ranges: readonly FrequencyRange[];
  /** Unknown when only a radiated power was declared. */
  readonly powerDbm: number | undefined;
  /** Of several chains, the directional gain. */
  readonly gainDbi: number | undefined;
  /** Already part of the EIRP. */
  readonly lossDb: number;
  /** Unknown when only a conducted power was declared. */
  readonly eirpDbm: number | undefined;
  readonly dutyCyclePercent: number;
  /** Already part of the duty cycle, over the shortest averaging time of the noted regimes. */
  readonly burst: Burst | undefined;
  readonly distanceCm: number;
  /** As claimed. A regime may overrule it. */
  readonly population: Population;
  /** It is known to be no U-NII or unlicensed PCS device, whatever its band. */
  readonly licensed: boolean;
  readonly reflection: Reflection;
  readonly bodyPart: BodyPart;
  readonly markets: Markets;
  readonly measurement: Measurement | undefined;
}

export const isPortable = ({ distanceCm, bodyPart }: Transmitter): boolean =>
  distanceCm < MOBILE_DISTANCE_CM || bodyPart === 'implant';

export const lowestMhz = (ranges: readonly FrequencyRange[]): number =>
  ranges.reduce((lowest, { lowMhz }) => Math.min(lowest, lowMhz), Infinity);
export const highestMhz = (ranges: readonly FrequencyRange[]): number =>
  ranges.reduce((highest, { highMhz }) => Math.max(highest, highMhz), -Infinity);
