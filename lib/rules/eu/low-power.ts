/** The low-power exclusion of EN 62479, clauses 4.1 and 4.2. Distance plays no part in it. */
import type { Citation } from '../citation.ts';
import type { Exemption } from '../exemption.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import { type BodyPart, type FrequencyRange, highestMhz, lowestMhz } from '../transmitter.ts';
import { EU_UNCONFIRMED, LOW_POWER_MW, LOW_POWER_UP_TO_MHZ } from './tables.ts';

const CONFIRMED_UP_TO_MHZ = 6000;

/** Its level comes from the SAR limit for a source outside the body, so an implant does not get it. */
export function lowPowerExclusion(ranges: readonly FrequencyRange[], bodyPart: BodyPart): Exemption[] {
  const isInScope = lowestMhz(ranges) > FIELDS_DECIDE_UP_TO_MHZ && highestMhz(ranges) <= LOW_POWER_UP_TO_MHZ;
  if (!isInScope || bodyPart === 'implant') return [];
  const isHigh = highestMhz(ranges) > CONFIRMED_UP_TO_MHZ;
  return [
    {
      name: 'low-power',
      thresholdMw: LOW_POWER_MW,
      atMhz: undefined,
      basis: { conducted: true, eirpWeight: 1 },
      sumWeight: 1,
      notes: isHigh ? ['eu-low-power-above-6ghz'] : [],
      caveats: [EU_UNCONFIRMED.lowPowerBasis, ...(isHigh ? [EU_UNCONFIRMED.lowPowerAbove6Ghz] : [])],
    },
  ];
}

export const LOW_POWER_CITATION: Citation = {
  title: 'Low-power exclusion, EN 62479:2010, clauses 4.1 and 4.2',
  passages: [
    `Above 10 MHz and at any distance, the greater of conducted power and EIRP, time-averaged, is at most ${LOW_POWER_MW} mW. That is the level for the public's head and trunk; no higher one was used for limbs or workers.`,
  ],
};
