/** The far-field prediction of OET Bulletin 65: S = reflection × EIRP / 4πR². */
import type { Ceiling } from './levels.ts';
import { ratioOf, REFLECTION_FACTORS } from './physics.ts';
import type { Transmitter } from './transmitter.ts';

export const densityMwCm2 = ({ reflection }: Transmitter, averageEirpMw: number, distanceCm: number): number =>
  (REFLECTION_FACTORS[reflection] * averageEirpMw) / (4 * Math.PI * distanceCm * distanceCm);

/**
 * Exposure over the limit at 1 cm, for the time-averaged limit, the one on a pulse, and the one that holds at every instant. A ratio
 * falls with the square of the distance, so this is also the minimum distance, squared.
 */
export interface RatiosAt1Cm {
  readonly average: number;
  readonly pulse: number;
  readonly instant: number;
}

const over = (density: number, ceiling: number): number => (ceiling === Infinity ? 0 : ratioOf(density, ceiling));

/** Undefined where there is no limit. */
export function ratiosAt1Cm(
  transmitter: Transmitter,
  averageEirpMw: number,
  ceiling: Ceiling,
): RatiosAt1Cm | undefined {
  if (ceiling.averageMwCm2 === Infinity && ceiling.instantMwCm2 === Infinity) return undefined;
  const averageMwCm2 = densityMwCm2(transmitter, averageEirpMw, 1);
  const instantMwCm2 = (averageMwCm2 * 100) / transmitter.dutyCyclePercent;
  return {
    average: over(averageMwCm2, ceiling.averageMwCm2),
    pulse: over(instantMwCm2, ceiling.pulseMwCm2),
    instant: over(instantMwCm2, ceiling.instantMwCm2),
  };
}

/** The least distance at which all the ratios are at most 1. */
export const reachCm = ({ average, pulse, instant }: RatiosAt1Cm): number =>
  Math.sqrt(Math.max(average, pulse, instant));
