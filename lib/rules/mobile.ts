/** A transmitter kept 20 cm or more from people (47 CFR 2.1091): its far-field density is held against the limit. */
import type { Addend, RegimeAssessment } from './assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio, firstThatHolds } from './exemption.ts';
import { type RatiosAt1Cm, ratiosAt1Cm, reachCm } from './far-field.ts';
import type { NearField } from './near-field.ts';
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';
import type { BandUnder } from './rule-set.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';
import type { Verdict } from './verdict.ts';

/** The factor by which the EIRP is over the most for which the far-field formula can give a pass inside λ/2π. */
const nearFieldExcess = ({ mostEirpMw }: NearField, average: AveragePowers): number =>
  mostEirpMw === Infinity ? 0 : ratioOf(average.eirpMw, mostEirpMw);

/** Power over threshold, for an exemption that needs no far field. Infinite where the regime has none. */
export function waiverExcess(exemptions: readonly Exemption[], average: AveragePowers): number {
  for (const exemption of exemptions) if (exemption.needsNoFarField) return exemptionRatio(exemption, average);
  return Infinity;
}

/** From 20 cm out, no separation under this can comply at this power, whatever its ratio. Infinite where none can. */
export function validFromCm(band: BandUnder, average: AveragePowers, nearField: NearField): number {
  const { covered } = band.ceilings.general;
  if (covered && nearFieldExcess(nearField, average) <= 1) return 0;
  if (waiverExcess(band.exemptionsAt(MOBILE_DISTANCE_CM), average) <= 1) return 0;
  return covered ? nearField.edgeCm : Infinity;
}

/**
 * Outside the formula's scope a row can still fail, but it cannot pass. An exemption waives only the evaluation and not
 * the limit (47 CFR 1.1307(b)(2)), so it decides only there.
 */
function verdictOf(ratio: number, scopeExcess: number, waived: boolean): Verdict {
  if (ratio > 1) return 'fail';
  if (scopeExcess <= 1) return 'pass';
  return waived ? 'exempt' : 'needs-evaluation';
}

function addendOf(share: number, own: RatiosAt1Cm, ofPublic: RatiosAt1Cm, distanceCm: number): Addend {
  const instantReachCm = Math.sqrt(own.instant);
  return {
    share,
    scalingShare: share,
    leastShare: 0,
    instantFieldRatio: instantReachCm / distanceCm,
    instantReachCm,
    publicReachCm2: reachCm(ofPublic) ** 2,
    publicInstantReachCm: Math.sqrt(ofPublic.instant),
  };
}

export function assessMobile(
  transmitter: Transmitter,
  average: AveragePowers,
  band: BandUnder,
  nearField: NearField,
): RegimeAssessment {
  const { distanceCm } = transmitter;
  const population = band.populationOf(transmitter);
  const ceiling = band.ceilings[population];
  const at1Cm = ratiosAt1Cm(transmitter, average.eirpMw, ceiling);
  const averageRatio = ratioOf(at1Cm?.average ?? 0, distanceCm * distanceCm);
  const instantRatio = ratioOf(at1Cm?.instant ?? 0, distanceCm * distanceCm);
  const peakRatio = Math.max(instantRatio, ratioOf(at1Cm?.pulse ?? 0, distanceCm * distanceCm));
  const ratio = Math.max(averageRatio, peakRatio);

  const insideEdgeExcess = distanceCm < nearField.edgeCm ? nearFieldExcess(nearField, average) : 0;
  const scopeExcess = ceiling.covered ? insideEdgeExcess : Infinity;
  const exemptions = band.exemptionsAt(distanceCm);
  const waiver = waiverExcess(exemptions, average);
  const waived = waiver <= 1;
  const admissionExcess = Math.min(scopeExcess, waiver);

  const addsOnlyItsShare = population === 'general' && instantRatio === 0;
  const ofPublic = addsOnlyItsShare ? undefined : ratiosAt1Cm(transmitter, average.eirpMw, band.ceilings.general);
  return {
    regime: band.regime,
    band,
    verdict: verdictOf(ratio, scopeExcess, waived),
    covered: ceiling.covered,
    population,
    limitMwCm2: ceiling.limitMwCm2,
    ratio: at1Cm && ratio,
    minDistanceCm: at1Cm && reachCm(at1Cm),
    validFromCm: validFromCm(band, average, nearField),
    exemption: firstThatHolds(exemptions, average),
    exemptions,
    measured: undefined,
    share: at1Cm && ratio,
    addend: at1Cm && ofPublic && addendOf(ratio, at1Cm, ofPublic, distanceCm),
    powerExcess: Math.max(ratio, admissionExcess),
    // The waiver goes by conducted power, so it holds at any gain or at none.
    gainExcess: Math.max(ratio, waived ? 0 : scopeExcess),
    // No duty cycle helps against a limit on the peak.
    dutyExcess: peakRatio > 1 ? Infinity : Math.max(averageRatio, admissionExcess),
    caveats: band.limitCaveats,
  };
}

export function mobileNotes(
  { distanceCm }: Transmitter,
  average: AveragePowers,
  nearField: NearField,
  found: readonly RegimeAssessment[],
): NoteCode[] {
  const notes: NoteCode[] = [];
  for (const regime of found) if (regime.verdict === 'fail') notes.push(regime.band.codes.overLimit);
  for (const regime of found) if (!regime.covered) notes.push(regime.band.codes.outsideTable);
  if (distanceCm < nearField.edgeCm)
    notes.push(nearFieldExcess(nearField, average) > 1 ? 'near-field' : 'close-to-antenna');
  for (const regime of found) if (regime.verdict === 'exempt') notes.push('exempt-at-any-distance');
  for (const regime of found) for (const note of regime.band.notes.mobile) notes.push(note);
  return notes;
}
