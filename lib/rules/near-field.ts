/** Inside λ/2π the far-field formula can miss local peaks. This says where that rules out a pass. */
import { nearFieldEdgeCm } from './physics.ts';
import { type FrequencyRange, lowestMhz } from './transmitter.ts';

/** Up to here ISED's limits are on the E and H fields themselves, which inside λ/2π no density stands for. */
export const FIELDS_DECIDE_UP_TO_MHZ = 10;

/** 47 CFR 1.1310(e)(1) gives only a plane-wave equivalent below this. */
export const PLANE_WAVE_EQUIVALENT_BELOW_MHZ = 30;
/** RSS-102 exempts this much below 20 MHz from 20 cm out, so an NFC reader keeps its pass and a loop antenna does not. */
const WEAK_SOURCE_MW = 1000;

export interface NearField {
  readonly edgeCm: number;
  /** The most time-averaged EIRP that can pass inside the edge. */
  readonly mostEirpMw: number;
}

function mostEirpMwAt(frequencyMhz: number): number {
  if (frequencyMhz <= FIELDS_DECIDE_UP_TO_MHZ) return 0;
  return frequencyMhz < PLANE_WAVE_EQUIVALENT_BELOW_MHZ ? WEAK_SOURCE_MW : Infinity;
}

export const nearFieldOf = (ranges: readonly FrequencyRange[]): NearField => ({
  edgeCm: nearFieldEdgeCm(lowestMhz(ranges)),
  mostEirpMw: mostEirpMwAt(lowestMhz(ranges)),
});
