/** A transmitter used within 20 cm of people (47 CFR 2.1093): it is exempt, or a lab must evaluate it. */
import type { RegimeAssessment } from './assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio, firstThatHolds, gainRatio } from './exemption.ts';
import { ratiosAt1Cm } from './far-field.ts';
import type { NoteCode } from './notes.ts';
import type { RegimeBand } from './regime.ts';
import type { Band } from './rule-set.ts';
import type { Transmitter } from './transmitter.ts';
import { REGIMES, type Regime } from './verdict.ts';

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
  regime: RegimeBand<Name>,
): RegimeAssessment<Name> {
  const ceiling = regime.ceilings[transmitter.population];
  const at1Cm = ratiosAt1Cm(transmitter, average.eirpMw, ceiling);
  const exemptions = regime.exemptionsAt(transmitter.distanceCm);
  const exemption = firstThatHolds(exemptions, average);
  const { share, powerExcess, gainExcess } = lowestRatios(exemptions, average);
  return {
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
  band: Band,
  found: Readonly<Record<Regime, RegimeAssessment>>,
): NoteCode[] {
  const notExempt = REGIMES.filter((regime) => !found[regime].exemption);
  const notes = notExempt.map((regime) => band.rules[regime].notes.notExempt);
  if (notExempt.length === 0) notes.push('portable-exempt');
  if (powerDbm === undefined) notes.push('conducted-power-unknown');
  if (bodyPart === 'implant') notes.push('implant');
  for (const regime of REGIMES) notes.push(...band[regime].notes.portable);
  for (const regime of REGIMES) for (const exemption of found[regime].exemptions) notes.push(...exemption.notes);
  for (const regime of notExempt) {
    const { otherMethod } = band[regime];
    if (otherMethod && firstThatHolds(otherMethod.exemptionsAt(distanceCm), average)) notes.push(otherMethod.note);
  }
  return notes;
}
