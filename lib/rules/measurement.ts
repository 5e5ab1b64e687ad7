/** A lab's reported SAR or power density. It stands in for the calculation, as far as it reaches. */
import type { Addend, MeasuredResult, RegimeAssessment } from './assessment.ts';
import { FIELDS_DECIDE_UP_TO_MHZ, PLANE_WAVE_EQUIVALENT_BELOW_MHZ } from './near-field.ts';
import type { NoteCode } from './notes.ts';
import { fromDb, ratioOf } from './physics.ts';
import type { BandUnder } from './rule-set.ts';
import { highestMhz, isPortable, lowestMhz, type Measurement, type Transmitter } from './transmitter.ts';

export interface Reported extends Pick<Measurement, 'sarWKg' | 'isOverTenGrams' | 'densityMwCm2'> {
  /** The conducted power at which it was measured, if not the transmitter's own. */
  readonly atPowerDbm: number | undefined;
}

/** Undefined where there is no value. */
export function measurementOf(
  { sarWKg, isOverTenGrams, densityMwCm2, atPowerDbm }: Reported,
  own: Transmitter,
): Measurement | undefined {
  if (sarWKg === undefined && densityMwCm2 === undefined) return undefined;
  const { ranges, dutyCyclePercent, distanceCm, bodyPart } = own;
  const lowerDb = atPowerDbm === undefined || own.powerDbm === undefined ? 0 : own.powerDbm - atPowerDbm;
  const [powerDbm, eirpDbm] = [own.powerDbm, own.eirpDbm].map((dbm) => (dbm === undefined ? dbm : dbm - lowerDb));
  return {
    sarWKg,
    isOverTenGrams,
    densityMwCm2,
    at: { ranges, powerDbm, eirpDbm, dutyCyclePercent, distanceCm, bodyPart },
  };
}

/** How a transmitter differs from what was measured, whether by its own figures, a doubt or a figure that is tried. */
export interface Departure {
  /** Under 1 where its power is lower. */
  readonly powerFactor: number;
  readonly dutyFactor: number;
}

/** Undefined where nothing was measured, or it says nothing of this: closer, in another band, on another part of the body. */
export function departureOf(transmitter: Transmitter): Departure | undefined {
  const at = transmitter.measurement?.at;
  if (!at || transmitter.distanceCm < at.distanceCm) return undefined;
  if (transmitter.ranges !== at.ranges || transmitter.bodyPart !== at.bodyPart) return undefined;
  const riseDb = (level: 'powerDbm' | 'eirpDbm'): number => (transmitter[level] ?? -Infinity) - (at[level] ?? Infinity);
  return {
    powerFactor: fromDb(Math.max(riseDb('powerDbm'), riseDb('eirpDbm'))),
    dutyFactor: Math.max(1, transmitter.dutyCyclePercent / at.dutyCyclePercent),
  };
}

type Comparison = Omit<MeasuredResult, 'scale'>;

/** Part of a band, and how much of it one kind of value answers for. */
type Reach = 'none' | 'part' | 'whole';

/**
 * Near the body SAR decides, up to the regime's edge. From 20 cm out the peak in a gram says nothing of the whole body,
 * and up to 10 MHz nothing of nerve stimulation, so there it can only show a failure.
 */
function reachOfSar(transmitter: Transmitter, upToMhz: number): Reach {
  const [lowMhz, highMhz] = [lowestMhz(transmitter.ranges), highestMhz(transmitter.ranges)];
  if (lowMhz > upToMhz) return 'none';
  return isPortable(transmitter) && lowMhz > FIELDS_DECIDE_UP_TO_MHZ && highMhz <= upToMhz ? 'whole' : 'part';
}

/** Near the body a density decides only above SAR's edge. Below 30 MHz it does not stand for both fields. */
function reachOfDensity(transmitter: Transmitter, sarUpToMhz: number): Reach {
  const [lowMhz, highMhz] = [lowestMhz(transmitter.ranges), highestMhz(transmitter.ranges)];
  if (!isPortable(transmitter)) return lowMhz >= PLANE_WAVE_EQUIVALENT_BELOW_MHZ ? 'whole' : 'part';
  if (highMhz <= sarUpToMhz) return 'none';
  return lowMhz >= sarUpToMhz ? 'whole' : 'part';
}

/** The values that bear on the band, each with its limit for the general population, and whether they answer for all of it. */
function comparisonsOf(
  transmitter: Transmitter,
  { sarWKg, isOverTenGrams, densityMwCm2 }: Measurement,
  { rules: { sar }, ceilings: { general } }: BandUnder,
): { comparisons: Comparison[]; isWhole: boolean } {
  const ofSar = sar && sarWKg !== undefined ? reachOfSar(transmitter, sar.upToMhz) : 'none';
  const ofDensity = densityMwCm2 === undefined ? 'none' : reachOfDensity(transmitter, sar?.upToMhz ?? Infinity);

  const comparisons: Comparison[] = [];
  if (sar && sarWKg !== undefined && ofSar !== 'none') {
    const limit = transmitter.bodyPart === 'extremity' ? sar.extremityWKg : sar.bodyWKg;
    comparisons.push({ quantity: 'sar', reported: sarWKg, limit });
  }
  if (densityMwCm2 !== undefined && general.limitMwCm2 !== undefined && ofDensity !== 'none') {
    const limit = Math.min(general.limitMwCm2, (general.pulseMwCm2 * transmitter.dutyCyclePercent) / 100);
    comparisons.push({ quantity: 'density', reported: densityMwCm2, limit });
  }
  const isAcrossEdge =
    comparisons.length === 2 && isPortable(transmitter) && lowestMhz(transmitter.ranges) > FIELDS_DECIDE_UP_TO_MHZ;
  // The peak in a gram is higher than that in ten, by a factor that is not known.
  const isTooCoarse = isOverTenGrams && sar?.bodyGrams === 1 && transmitter.bodyPart !== 'extremity';
  const isBySar = !isTooCoarse && (ofSar === 'whole' || isAcrossEdge);
  return { comparisons, isWhole: general.covered && (isBySar || ofDensity === 'whole') };
}

/** It rises with the power, and never falls below what was measured. */
const addendOf = (share: number, scalingShare: number, leastShare: number): Addend => ({
  share,
  scalingShare,
  leastShare,
  instantFieldRatio: 0,
  instantReachCm: 0,
  publicReachCm2: 0,
  publicInstantReachCm: 0,
});

/** 47 CFR 1.1307(b)(3)(ii)(B) calls this an evaluated source. A value that answers for only part of the band can only fail. */
export function withMeasurement(transmitter: Transmitter, calculated: RegimeAssessment): RegimeAssessment {
  const { measurement } = transmitter;
  const departure = departureOf(transmitter);
  if (!measurement || !departure) return calculated;
  const { comparisons, isWhole } = comparisonsOf(transmitter, measurement, calculated.band);
  const [worst] = comparisons.sort((a, b) => b.reported / b.limit - a.reported / a.limit);
  if (!worst) return calculated;

  const { powerFactor, dutyFactor } = departure;
  const scale = Math.max(1, powerFactor) * dutyFactor;
  const ratio = ratioOf(worst.reported * scale, worst.limit);
  if (!isWhole && ratio <= 1) return calculated;

  const leastShare = ratioOf(worst.reported * dutyFactor, worst.limit);
  const scalingShare = ratioOf(leastShare * powerFactor, 1);
  return {
    ...calculated,
    verdict: ratio > 1 ? 'fail' : 'pass',
    population: 'general',
    limitMwCm2: calculated.band.ceilings.general.limitMwCm2,
    ratio,
    validFromCm: ratio > 1 ? Infinity : measurement.at.distanceCm,
    exemption: undefined,
    measured: { ...worst, scale },
    share: ratio,
    addend: addendOf(ratio, scalingShare, leastShare),
    // A lower power is not known to lower it, and another antenna or duty cycle needs another measurement.
    powerExcess: isWhole && leastShare <= 1 ? scalingShare : Infinity,
    gainExcess: Infinity,
    dutyExcess: Infinity,
    caveats: [],
  };
}

/** The notes of a row that has a measurement. `notesOf` gives those of the regimes in which it was not used. */
export function measuredNotes(
  noted: readonly RegimeAssessment[],
  counted: readonly RegimeAssessment[],
  notesOf: (calculated: readonly RegimeAssessment[]) => NoteCode[],
): NoteCode[] {
  const used = counted.filter(({ measured }) => measured);
  const calculated = noted.filter(({ measured }) => !measured);
  const notes: NoteCode[] = [];
  if (used.length > 0) notes.push('measured');
  if (used.some(({ measured }) => (measured?.scale ?? 1) > 1)) notes.push('measured-scaled');
  if (used.some(({ verdict }) => verdict === 'fail')) notes.push('measured-over-limit');
  if (counted.some(({ measured }) => !measured)) notes.push('measured-not-used');
  const ofCalculated = calculated.length > 0 ? notesOf(calculated) : [];
  return [...notes, ...ofCalculated.filter((note) => calculated.length === noted.length || note !== 'portable-exempt')];
}
