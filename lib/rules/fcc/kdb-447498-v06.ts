/** The SAR test exclusion of KDB 447498 D01 v06, section 4.3.1. It goes by conducted power alone. */
import type { Exemption } from '../exemption.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import { type BodyPart, type FrequencyRange, highestMhz, lowestMhz, MOBILE_DISTANCE_CM } from '../transmitter.ts';
import { V06_NUMERIC_THRESHOLDS } from './tables.ts';

const CASE_A_UP_TO_MM = 50;
const CASE_C_BELOW_MHZ = 100;
const CASE_B1_UP_TO_MHZ = 1500;
const HIGHEST_MHZ = 6000;
const NEAREST_MM = 5;

/**
 * UNCONFIRMED: checked against one filing only. Up to 50 mm an excluded radio is estimated at (P / d) √f / 7.5 W/kg, which
 * at the threshold of 3.0 is 0.4 W/kg. Beyond, it is estimated at 0.4 W/kg outright. That is a quarter of 1.6 W/kg, and
 * the figures for an extremity come to the same quarter of 4 W/kg.
 */
const ESTIMATE_AT_THRESHOLD = 0.25;

const sqrtGhz = (frequencyMhz: number): number => Math.sqrt(frequencyMhz / 1000);

/** The guidance does not say how a tie is rounded. Up is the cautious way, and binary noise must not undo it. */
const roundHalfUp = (value: number): number => Math.floor(value + 0.5 + 1e-9);

/** a) takes P in whole mW, and d in whole mm and at least 5. */
const caseAInputs = (powerMw: number, distanceMm: number): { wholeMw: number; wholeMm: number } => ({
  wholeMw: roundHalfUp(powerMw),
  wholeMm: Math.max(NEAREST_MM, roundHalfUp(distanceMm)),
});

/** a) (P / d) √f, to one decimal. */
function caseAValue(powerMw: number, distanceMm: number, frequencyMhz: number): number {
  const { wholeMw, wholeMm } = caseAInputs(powerMw, distanceMm);
  return roundHalfUp((10 * wholeMw * sqrtGhz(frequencyMhz)) / wholeMm) / 10;
}

/** a) solved for the power, with nothing rounded. */
const caseAThresholdMw = (numeric: number, distanceMm: number, frequencyMhz: number): number =>
  (numeric * Math.max(NEAREST_MM, distanceMm)) / sqrtGhz(frequencyMhz);

/** The most that a) excludes once all is rounded: just short of the half milliwatt that would round up. */
function caseAHighestMw(numeric: number, distanceMm: number, frequencyMhz: number): number {
  let wholeMw = Math.ceil(caseAThresholdMw(numeric + 0.1, distanceMm + 1, frequencyMhz));
  while (caseAValue(wholeMw, distanceMm, frequencyMhz) > numeric) wholeMw--;
  return wholeMw + 0.5 - 1e-8;
}

/** b) The power of a) at 50 mm, and for each further millimetre f/150 mW up to 1500 MHz and 10 mW above. */
const caseBThresholdMw = (numeric: number, distanceMm: number, frequencyMhz: number): number =>
  caseAThresholdMw(numeric, CASE_A_UP_TO_MM, frequencyMhz) +
  ((distanceMm - CASE_A_UP_TO_MM) * Math.min(frequencyMhz, CASE_B1_UP_TO_MHZ)) / 150;

/** The first term of b) falls with frequency and the second rises, so it can be lowest inside a band. */
function caseB(numeric: number, distanceMm: number, { lowMhz, highMhz }: FrequencyRange): Exemption[] {
  const dipMhz = ((75 * CASE_A_UP_TO_MM * Math.sqrt(1000) * numeric) / (distanceMm - CASE_A_UP_TO_MM)) ** (2 / 3);
  const candidatesMhz = [lowMhz, highMhz, Math.min(highMhz, Math.max(lowMhz, dipMhz))];
  return candidatesMhz.map((mhz) => exclusion(caseBThresholdMw(numeric, distanceMm, mhz), mhz));
}

/** c) b) at 100 MHz, times 1 + log₁₀(100 / f). Up to 50 mm, half of that at 50 mm. */
function caseCThresholdMw(numeric: number, distanceMm: number, frequencyMhz: number): number {
  const at100MhzMw = caseBThresholdMw(numeric, Math.max(distanceMm, CASE_A_UP_TO_MM), CASE_C_BELOW_MHZ);
  const thresholdMw = at100MhzMw * (1 + Math.log10(CASE_C_BELOW_MHZ / frequencyMhz));
  return distanceMm > CASE_A_UP_TO_MM ? thresholdMw : thresholdMw / 2;
}

const exclusion = (thresholdMw: number, atMhz: number): Exemption => ({
  name: 'v06',
  thresholdMw,
  atMhz,
  basis: { conducted: true, eirpWeight: 0 },
  sumWeight: 1,
  notes: [],
  caveats: [],
});

function caseA(numeric: number, distanceMm: number, frequencyMhz: number): Exemption {
  const thresholdMw = caseAHighestMw(numeric, distanceMm, frequencyMhz);
  return {
    ...exclusion(thresholdMw, frequencyMhz),
    // In a share nothing is rounded: it is the power over the unrounded threshold.
    sumWeight: thresholdMw / caseAThresholdMw(numeric, distanceMm, frequencyMhz),
    estimate: { partOfShare: ESTIMATE_AT_THRESHOLD, leastShare: 0 },
    numeric: {
      threshold: numeric,
      roundedAt: (powerMw) => caseAInputs(powerMw, distanceMm),
      valueAt: (powerMw) => caseAValue(powerMw, distanceMm, frequencyMhz),
    },
  };
}

/** The cases that a range falls under, at each frequency that may be the worst. */
function casesOver(numeric: number, distanceMm: number, { lowMhz, highMhz }: FrequencyRange): Exemption[] {
  const cases: Exemption[] = [];
  if (lowMhz < CASE_C_BELOW_MHZ) {
    const atMhz = Math.min(highMhz, CASE_C_BELOW_MHZ);
    cases.push(exclusion(caseCThresholdMw(numeric, distanceMm, atMhz), atMhz));
  }
  if (highMhz >= CASE_C_BELOW_MHZ) {
    const above = { lowMhz: Math.max(lowMhz, CASE_C_BELOW_MHZ), highMhz };
    if (distanceMm <= CASE_A_UP_TO_MM) cases.push(caseA(numeric, distanceMm, highMhz));
    else cases.push(...caseB(numeric, distanceMm, above));
  }
  return cases;
}

/** The estimates of cases b and c are the least certain, so such a row adds its whole share if that is more. */
function withEstimate(strictest: Exemption, distanceMm: number): Exemption {
  const leastShare = distanceMm > CASE_A_UP_TO_MM ? ESTIMATE_AT_THRESHOLD : 0;
  return { estimate: { partOfShare: 1, leastShare }, ...strictest };
}

/**
 * The strictest case, or nothing where the exclusion does not reach: from 20 cm out, and above 6 GHz. Nor is it granted
 * up to 10 MHz, where the sources are coils, such as a wireless charger's, whose power says nothing of their field.
 */
export function sarTestExclusion(
  ranges: readonly FrequencyRange[],
  bodyPart: Exclude<BodyPart, 'implant'>,
  distanceCm: number,
): Exemption[] {
  if (distanceCm >= MOBILE_DISTANCE_CM) return [];
  if (lowestMhz(ranges) <= FIELDS_DECIDE_UP_TO_MHZ || highestMhz(ranges) > HIGHEST_MHZ) return [];
  const distanceMm = 10 * distanceCm;
  const unroundedMw = ({ thresholdMw, sumWeight = 1 }: Exemption): number => thresholdMw / sumWeight;
  return ranges
    .flatMap((range) => casesOver(V06_NUMERIC_THRESHOLDS[bodyPart], distanceMm, range))
    .sort((a, b) => a.thresholdMw - b.thresholdMw || unroundedMw(a) - unroundedMw(b))
    .slice(0, 1)
    .map((strictest) => withEstimate(strictest, distanceMm));
}
