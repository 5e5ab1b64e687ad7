/** The single-source exemptions of 47 CFR 1.1307(b)(3)(i). */
import type { Exemption } from '../exemption.ts';
import { FCC_ERP_THRESHOLD_AT_1_M, FCC_SAR_THRESHOLD_AT_20_CM } from './tables.ts';
import { DIPOLE_GAIN_DBI, fromDb, nearFieldEdgeCm } from '../physics.ts';
import { covers, lowestOver } from '../table.ts';
import { type FrequencyRange, lowestMhz } from '../transmitter.ts';

export type FccExemptionName = '1mw' | 'sar-based' | 'mpe-based';

/** The formula of (B) stops here. Labs compute a closer device at this distance, and so do we. */
export const SAR_NEAREST_CM = 0.5;
const SAR_FARTHEST_CM = 40;
const ERP_PER_EIRP = fromDb(-DIPOLE_GAIN_DBI);

/** (A): conducted power alone, at any distance. */
const ONE_MW: Exemption<FccExemptionName> = { name: '1mw', thresholdMw: 1, conducted: true, eirpWeight: 0 };

/** (B) at one frequency: Pth = ERP₂₀ (d / 20 cm)^x up to 20 cm, and ERP₂₀ beyond. */
function sarCurve(frequencyMhz: number): { at20CmMw: number; x: number } {
  const at = [{ lowMhz: frequencyMhz, highMhz: frequencyMhz }];
  const at20CmMw = 1000 * (lowestOver(FCC_SAR_THRESHOLD_AT_20_CM, at, (row) => row.watts) ?? 0);
  return { at20CmMw, x: -Math.log10(60 / (at20CmMw * Math.sqrt(frequencyMhz / 1000))) };
}

/** For a band, the exemptions whose scope takes in all of it at a given distance, in the rule's order. */
export function fccExemptions(
  ranges: readonly FrequencyRange[],
): (distanceCm: number) => Exemption<FccExemptionName>[] {
  // On each side of 1.5 GHz Pth is a power of the frequency, and it has no dip there: it is lowest at a band edge.
  const curves = covers(FCC_SAR_THRESHOLD_AT_20_CM, ranges)
    ? ranges.flatMap((range) => [sarCurve(range.lowMhz), sarCurve(range.highMhz)])
    : [];
  const erpAt1MW = covers(FCC_ERP_THRESHOLD_AT_1_M, ranges)
    ? lowestOver(FCC_ERP_THRESHOLD_AT_1_M, ranges, (row) => row.watts)
    : undefined;
  const erpNearestCm = nearFieldEdgeCm(lowestMhz(ranges));

  return (distanceCm) => {
    const exemptions = [ONE_MW];
    if (curves.length > 0 && distanceCm <= SAR_FARTHEST_CM) {
      const along = Math.min(1, Math.max(distanceCm, SAR_NEAREST_CM) / 20);
      let thresholdMw = Infinity;
      for (const { at20CmMw, x } of curves) thresholdMw = Math.min(thresholdMw, at20CmMw * along ** x);
      exemptions.push({ name: 'sar-based', thresholdMw, conducted: true, eirpWeight: ERP_PER_EIRP });
    }
    if (erpAt1MW !== undefined && distanceCm >= erpNearestCm) {
      const thresholdMw = 1000 * erpAt1MW * (distanceCm / 100) ** 2;
      exemptions.push({ name: 'mpe-based', thresholdMw, conducted: false, eirpWeight: ERP_PER_EIRP });
    }
    return exemptions;
  };
}
