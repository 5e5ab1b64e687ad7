/** The exemptions of 47 CFR 1.1307(b)(3), clause by clause. */
import type { Exemption, PowerBasis } from '../exemption.ts';
import { DIPOLE_GAIN_DBI, fromDb, nearFieldEdgeCm } from '../physics.ts';
import { covers, lowestOver, whereLowest } from '../table.ts';
import { type FrequencyRange, lowestMhz } from '../transmitter.ts';
import { FCC_ERP_THRESHOLD_AT_1_M, FCC_SAR_THRESHOLD_AT_20_CM } from './tables.ts';

const ERP_PER_EIRP = fromDb(-DIPOLE_GAIN_DBI);
const CONDUCTED: PowerBasis = { conducted: true, eirpWeight: 0 };
const ERP: PowerBasis = { conducted: false, eirpWeight: ERP_PER_EIRP };
const HIGHER_OF_CONDUCTED_AND_ERP: PowerBasis = { conducted: true, eirpWeight: ERP_PER_EIRP };

/** The formula of (i)(B) stops here. Labs compute a closer device at this distance, and so do we. */
const SAR_NEAREST_CM = 0.5;
const SAR_FARTHEST_CM = 40;

/** (i)(A): at most 1 mW, at any distance. The sum of (ii)(B) has no term for it. */
const ONE_MILLIWATT: Exemption = {
  name: '1mw',
  thresholdMw: 1,
  atMhz: undefined,
  basis: CONDUCTED,
  sumWeight: undefined,
  needsNoFarField: true,
  notes: [],
  caveats: [],
};

/** The range of the FCC's exposure rules as a whole. That its guidance gives the same for (i)(A) is unconfirmed. */
const ONE_MILLIWATT_SPAN = [{ fromMhz: 0.1, toMhz: 100_000 }];

const oneMilliwatt = (ranges: readonly FrequencyRange[]): Exemption | undefined =>
  covers(ONE_MILLIWATT_SPAN, ranges) ? ONE_MILLIWATT : undefined;

/** (i)(B) at one frequency: Pth = ERP₂₀ (d / 20 cm)^x up to 20 cm, and ERP₂₀ beyond. */
export function sarBasedTerms(
  frequencyMhz: number,
  distanceCm: number,
): { erp20Mw: number; exponent: number; computedAtCm: number; thresholdMw: number } {
  const at = [{ lowMhz: frequencyMhz, highMhz: frequencyMhz }];
  const erp20Mw = 1000 * (lowestOver(FCC_SAR_THRESHOLD_AT_20_CM, at, (row) => row.watts) ?? 0);
  const exponent = -Math.log10(60 / (erp20Mw * Math.sqrt(frequencyMhz / 1000)));
  const computedAtCm = Math.min(20, Math.max(distanceCm, SAR_NEAREST_CM));
  return { erp20Mw, exponent, computedAtCm, thresholdMw: erp20Mw * (computedAtCm / 20) ** exponent };
}

/** (i)(B): from 0.3 to 6 GHz, and from 0.5 to 40 cm. */
function sarBased(ranges: readonly FrequencyRange[], distanceCm: number): Exemption | undefined {
  if (!covers(FCC_SAR_THRESHOLD_AT_20_CM, ranges) || distanceCm > SAR_FARTHEST_CM) return undefined;
  // On each side of 1.5 GHz Pth is a power of the frequency, and it has no dip there: it is lowest at a band edge.
  const edgesMhz = ranges.flatMap(({ lowMhz, highMhz }) => [lowMhz, highMhz]);
  const thresholdsMw = edgesMhz.map((mhz) => sarBasedTerms(mhz, distanceCm).thresholdMw);
  const thresholdMw = Math.min(...thresholdsMw);
  return {
    name: 'sar-based',
    thresholdMw,
    atMhz: edgesMhz[thresholdsMw.indexOf(thresholdMw)],
    basis: HIGHER_OF_CONDUCTED_AND_ERP,
    sumWeight: 1,
    notes: distanceCm < SAR_NEAREST_CM ? ['computed-at-5mm'] : [],
    caveats: [],
  };
}

/** (i)(C): the table's ERP times the square of the distance in metres, from λ/2π out. */
function mpeBased(ranges: readonly FrequencyRange[], distanceCm: number): Exemption | undefined {
  if (!covers(FCC_ERP_THRESHOLD_AT_1_M, ranges) || distanceCm < nearFieldEdgeCm(lowestMhz(ranges))) return undefined;
  const { value: erpAt1MetreW = 0, frequencyMhz } =
    whereLowest(FCC_ERP_THRESHOLD_AT_1_M, ranges, (row) => row.watts) ?? {};
  const thresholdMw = 1000 * erpAt1MetreW * (distanceCm / 100) ** 2;
  return { name: 'mpe-based', thresholdMw, atMhz: frequencyMhz, basis: ERP, sumWeight: 1, notes: [], caveats: [] };
}

/** (i): a single source is exempt if it meets any one of (A), (B) and (C). */
export const singleSourceExemptions = (ranges: readonly FrequencyRange[], distanceCm: number): Exemption[] =>
  [oneMilliwatt(ranges), sarBased(ranges, distanceCm), mpeBased(ranges, distanceCm)].filter(
    (found) => found !== undefined,
  );

/** (i)(A): a medical implant may use only this clause and (ii)(A). */
export const implantExemptions = (ranges: readonly FrequencyRange[]): Exemption[] =>
  [oneMilliwatt(ranges)].filter((found) => found !== undefined);

/** (ii)(A) says "less than": a total of exactly 1 mW does not qualify. */
export const EXEMPT_TOGETHER_BELOW_MW = 1;
