/** A transmitter used within 20 cm of people (47 CFR 2.1093): it is exempt, or a lab must evaluate it. */
import type { Addend, RegimeAssessment } from './assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio, firstThatHolds, gainRatio } from './exemption.ts';
import { ratiosAt1Cm, reachCm } from './far-field.ts';
import { validFromCm } from './mobile.ts';
import type { NearField } from './near-field.ts';
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';
import type { BandUnder } from './rule-set.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';

/** Any one exemption is enough, so each figure is that of the most lenient. */
export function lowestRatios(
  exemptions: readonly Exemption[],
  average: AveragePowers,
): Pick<RegimeAssessment, 'share' | 'powerExcess' | 'gainExcess'> {
  let share = Infinity;
  let powerExcess = Infinity;
  let gainExcess = Infinity;
  for (const exemption of exemptions) {
    const ratio = exemptionRatio(exemption, average);
    powerExcess = Math.min(powerExcess, ratio);
    gainExcess = Math.min(gainExcess, gainRatio(exemption, average));
    if (exemption.sumWeight !== undefined) share = Math.min(share, exemption.sumWeight * ratio);
  }
  return { share: share < Infinity ? share : undefined, powerExcess, gainExcess };
}

/** The ratio that the row would have at 20 cm. 0 where the regime has no limit for it. */
export const ratioAt20Cm = ({ minDistanceCm = 0 }: Pick<RegimeAssessment, 'minDistanceCm'>): number =>
  ratioOf(minDistanceCm ** 2, MOBILE_DISTANCE_CM ** 2);

/** An estimate is for a row that is exempt. One that is not adds its whole share, so that no total looks comfortable. */
function addendOf(
  exemptions: readonly Exemption[],
  share: number,
  at20Cm: number,
  exempt: boolean,
): Addend | undefined {
  const estimate = exemptions[0]?.estimate;
  if (!estimate) return undefined;
  const scalingShare = Math.max(estimate.partOfShare * share, at20Cm);
  return {
    share: Math.max(estimate.leastShare, scalingShare, exempt ? 0 : share),
    scalingShare,
    leastShare: estimate.leastShare,
    instantFieldRatio: 0,
    instantReachCm: 0,
    publicReachCm2: 0,
    publicInstantReachCm: 0,
  };
}

/**
 * An exemption waives only the evaluation and not the limit (47 CFR 1.1307(b)(2)). Some take no account of gain or
 * reflection, so a row that would be over the limit at 20 cm is not exempt closer in, and adds no less to a sum.
 */
export function assessPortable(
  transmitter: Transmitter,
  average: AveragePowers,
  band: BandUnder,
  nearField: NearField,
): RegimeAssessment {
  const population = band.populationOf(transmitter);
  const ceiling = band.ceilings[population];
  const at1Cm = ratiosAt1Cm(transmitter, average.eirpMw, ceiling);
  const minDistanceCm = at1Cm && reachCm(at1Cm);
  const at20Cm = ratioAt20Cm({ minDistanceCm });
  const pulseAt20Cm = (at1Cm?.pulse ?? 0) / MOBILE_DISTANCE_CM ** 2;

  const exemptions = band.exemptionsAt(transmitter.distanceCm);
  const exemption = at20Cm <= 1 ? firstThatHolds(exemptions, average) : undefined;
  const { share, powerExcess, gainExcess } = lowestRatios(exemptions, average);
  return {
    regime: band.regime,
    band,
    verdict: exemption ? 'exempt' : 'needs-evaluation',
    covered: ceiling.covered,
    population,
    limitMwCm2: ceiling.limitMwCm2,
    ratio: undefined,
    minDistanceCm,
    validFromCm: validFromCm(band, average, nearField),
    exemption,
    exemptions,
    measured: undefined,
    share: share === undefined ? undefined : Math.max(share, at20Cm),
    addend: share === undefined ? undefined : addendOf(exemptions, share, at20Cm, exemption !== undefined),
    powerExcess: Math.max(powerExcess, at20Cm),
    gainExcess: Math.max(gainExcess, at20Cm),
    dutyExcess: pulseAt20Cm > 1 ? Infinity : Math.max(powerExcess, at20Cm),
    caveats: exemptions.flatMap(({ caveats }) => caveats),
  };
}

export function portableNotes(
  { powerDbm, distanceCm, bodyPart }: Transmitter,
  average: AveragePowers,
  found: readonly RegimeAssessment[],
): NoteCode[] {
  const notExempt = found.filter(({ exemption }) => !exemption);
  const notes: NoteCode[] = notExempt.map(({ band }) => band.codes.notExempt);
  if (notExempt.length === 0) notes.push('portable-exempt');
  if (notExempt.some((regime) => ratioAt20Cm(regime) > 1 && firstThatHolds(regime.exemptions, average))) {
    notes.push('over-limit-at-20cm');
  }
  if (powerDbm === undefined) notes.push('conducted-power-unknown');
  if (bodyPart === 'implant') notes.push('implant');
  for (const { band } of found) notes.push(...band.notes.portable);
  for (const { exemptions } of found) for (const exemption of exemptions) notes.push(...exemption.notes);
  for (const regime of notExempt) {
    const { otherMethod } = regime.band;
    const wouldHold = otherMethod && firstThatHolds(otherMethod.exemptionsAt(distanceCm), average);
    if (wouldHold && ratioAt20Cm(regime) <= 1) notes.push(otherMethod.note);
  }
  return notes;
}
