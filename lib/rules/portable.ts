/** A transmitter used within 20 cm of people (47 CFR 2.1093): it is exempt, or a lab must evaluate it. */
import type { RegimeAssessment } from './assessment.ts';
import { type AveragePowers, exemptionRatio, firstThatHolds, gainRatio } from './exemption.ts';
import { ratioAt1Cm } from './far-field.ts';
import type { NoteCode } from './notes.ts';
import type { RegimeBand } from './regime.ts';
import type { Band } from './rule-set.ts';
import type { Transmitter } from './transmitter.ts';
import { REGIMES, type Regime } from './verdict.ts';

export function assessPortable<Name extends string>(
  transmitter: Transmitter,
  average: AveragePowers,
  regime: RegimeBand<Name>,
): RegimeAssessment<Name> {
  const ceiling = regime.ceilings[transmitter.population];
  const at1Cm = ratioAt1Cm(transmitter, average.eirpMw, ceiling);
  const exemptions = regime.exemptionsAt(transmitter.distanceCm);
  const exemption = firstThatHolds(exemptions, average);

  // Any one exemption is enough, so each figure is that of the most lenient.
  let share = Infinity;
  let powerExcess = Infinity;
  let gainExcess = Infinity;
  for (const candidate of exemptions) {
    const ratio = exemptionRatio(candidate, average);
    powerExcess = Math.min(powerExcess, ratio);
    gainExcess = Math.min(gainExcess, gainRatio(candidate, average));
    if (candidate.sumWeight !== undefined) share = Math.min(share, candidate.sumWeight * ratio);
  }

  return {
    verdict: exemption ? 'exempt' : 'needs-evaluation',
    covered: ceiling.covered,
    limitMwCm2: ceiling.limitMwCm2,
    ratio: undefined,
    minDistanceCm: at1Cm && Math.sqrt(at1Cm),
    exemption,
    exemptions,
    share: share < Infinity ? share : undefined,
    powerExcess,
    gainExcess,
  };
}

export function portableNotes(
  { powerDbm }: Transmitter,
  band: Band,
  found: Readonly<Record<Regime, RegimeAssessment>>,
): NoteCode[] {
  const notExempt = REGIMES.filter((regime) => !found[regime].exemption);
  const notes = notExempt.map((regime) => band.rules[regime].notes.notExempt);
  if (notExempt.length === 0) notes.push('portable-exempt');
  if (powerDbm === undefined) notes.push('conducted-power-unknown');
  for (const regime of REGIMES) notes.push(...band[regime].notes.portable);
  for (const regime of REGIMES) for (const exemption of found[regime].exemptions) notes.push(...exemption.notes);
  return notes;
}
