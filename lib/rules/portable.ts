/** A transmitter used within 20 cm of people (47 CFR 2.1093): it is exempt, or a lab must evaluate it. */
import type { RegimeAssessment } from './assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio, firstThatHolds, gainRatio } from './exemption.ts';
import { ratiosAt1Cm } from './far-field.ts';
import type { NoteCode } from './notes.ts';
import type { BandUnder } from './rule-set.ts';
import type { Transmitter } from './transmitter.ts';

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

export function assessPortable<Name extends string>(
  transmitter: Transmitter,
  average: AveragePowers,
  regime: BandUnder<Name>,
): RegimeAssessment<Name> {
  const ceiling = regime.ceilings[transmitter.population];
  const at1Cm = ratiosAt1Cm(transmitter, average.eirpMw, ceiling);
  const exemptions = regime.exemptionsAt(transmitter.distanceCm);
  const exemption = firstThatHolds(exemptions, average);
  const { share, powerExcess, gainExcess } = lowestRatios(exemptions, average);
  return {
    band: regime,
    verdict: exemption ? 'exempt' : 'needs-evaluation',
    covered: ceiling.covered,
    limitMwCm2: ceiling.limitMwCm2,
    ratio: undefined,
    minDistanceCm: at1Cm && Math.sqrt(Math.max(at1Cm.average, at1Cm.instant)),
    exemption,
    exemptions,
    share,
    powerExcess,
    gainExcess,
    dutyExcess: powerExcess,
    caveats: exemptions.flatMap(({ caveats }) => caveats),
  };
}

export function portableNotes(
  { powerDbm, distanceCm, bodyPart }: Transmitter,
  average: AveragePowers,
  found: readonly RegimeAssessment[],
): NoteCode[] {
  const notExempt = found.filter(({ exemption }) => !exemption);
  const notes = notExempt.map(({ band }) => band.codes.notExempt);
  if (notExempt.length === 0) notes.push('portable-exempt');
  if (powerDbm === undefined) notes.push('conducted-power-unknown');
  if (bodyPart === 'implant') notes.push('implant');
  for (const { band } of found) notes.push(...band.notes.portable);
  for (const { exemptions } of found) for (const exemption of exemptions) notes.push(...exemption.notes);
  for (const { otherMethod } of notExempt.map(({ band }) => band)) {
    if (otherMethod && firstThatHolds(otherMethod.exemptionsAt(distanceCm), average)) notes.push(otherMethod.note);
  }
  return notes;
}
