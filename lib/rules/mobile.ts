/** A transmitter kept 20 cm or more from people (47 CFR 2.1091): its far-field density is held against the limit. */
import type { RegimeAssessment } from './assessment.ts';
import { type AveragePowers, firstThatHolds } from './exemption.ts';
import { ratiosAt1Cm } from './far-field.ts';
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';
import type { Band, BandUnder } from './rule-set.ts';
import type { Transmitter } from './transmitter.ts';
import type { Verdict } from './verdict.ts';

/** Outside the method's scope a row can still fail, but it cannot pass. */
function verdictOf(ratio: number | undefined, inScope: boolean): Verdict {
  if (ratio === undefined) return 'needs-evaluation';
  if (ratio > 1) return 'fail';
  return inScope ? 'pass' : 'needs-evaluation';
}

export function assessMobile<Name extends string>(
  transmitter: Transmitter,
  average: AveragePowers,
  regime: BandUnder<Name>,
  { nearestValidCm }: Band,
): RegimeAssessment<Name> {
  const { distanceCm, population } = transmitter;
  const ceiling = regime.ceilings[population];
  const ratios = ratiosAt1Cm(transmitter, average.eirpMw, ceiling);
  const at1Cm = ratios && Math.max(ratios.average, ratios.instant);
  const squareCm2 = distanceCm * distanceCm;
  const ratio = at1Cm && ratioOf(at1Cm, squareCm2);
  const inScope = ceiling.covered && distanceCm >= nearestValidCm;
  const excess = inScope ? (ratio ?? Infinity) : Infinity;
  // An exemption is reported, but waives only the evaluation and not the limit (47 CFR 1.1307(b)(2)).
  const exemptions = regime.exemptionsAt(distanceCm);
  return {
    band: regime,
    verdict: verdictOf(ratio, inScope),
    covered: ceiling.covered,
    limitMwCm2: ceiling.limitMwCm2,
    ratio,
    minDistanceCm: at1Cm && Math.sqrt(at1Cm),
    exemption: firstThatHolds(exemptions, average),
    exemptions,
    share: ratio,
    powerExcess: excess,
    gainExcess: excess,
    // No duty cycle helps against a limit that holds at every instant.
    dutyExcess: ratios && inScope && ratios.instant <= squareCm2 ? ratioOf(ratios.average, squareCm2) : Infinity,
    caveats: regime.limitCaveats,
  };
}

export function mobileNotes({ distanceCm }: Transmitter, band: Band, found: readonly RegimeAssessment[]): NoteCode[] {
  const notes: NoteCode[] = [];
  for (const regime of found) if (regime.verdict === 'fail') notes.push(regime.band.codes.overLimit);
  for (const regime of found) if (!regime.covered) notes.push(regime.band.codes.outsideTable);
  if (distanceCm < band.nearestValidCm) notes.push('near-field');
  else if (distanceCm < band.nearFieldEdgeCm) notes.push('close-to-antenna');
  for (const regime of found) for (const note of regime.band.notes.mobile) notes.push(note);
  return notes;
}
