/** A transmitter with no antenna gain: what needs none is decided, and the rest waits for it. */
import type { Assessment, RegimeAssessment } from './assessment.ts';
import { type AveragePowers, firstThatHolds } from './exemption.ts';
import { allowedDb } from './headroom.ts';
import type { NoteCode } from './notes.ts';
import { lowestRatios, portableNotes } from './portable.ts';
import type { Band } from './rule-set.ts';
import type { Transmitter } from './transmitter.ts';
import { complies, verdictIn } from './verdict.ts';

function regimeWithoutGain<Name extends string>(
  at0Dbi: RegimeAssessment<Name>,
  average: AveragePowers,
  portable: boolean,
): RegimeAssessment<Name> {
  const needNoGain = at0Dbi.exemptions.filter(({ basis }) => basis.eirpWeight === 0);
  const exemption = firstThatHolds(needNoGain, average);
  const { share, powerExcess } = lowestRatios(portable ? needNoGain : [], average);
  return {
    ...at0Dbi,
    verdict: portable && exemption ? 'exempt' : 'needs-evaluation',
    ratio: undefined,
    minDistanceCm: undefined,
    exemption,
    share,
    powerExcess,
    dutyExcess: powerExcess,
  };
}

/** Takes the assessment at 0 dBi, and keeps only what holds at any gain, with the most gain that would comply. */
export function withoutGain(transmitter: Transmitter, band: Band, at0Dbi: Assessment): Assessment {
  const { portable } = at0Dbi;
  const { regimes, powerDbm, dutyCyclePercent } = transmitter;
  const average = { conductedMw: at0Dbi.average.conductedMw, eirpMw: Infinity };
  const fcc = regimeWithoutGain(at0Dbi.fcc, at0Dbi.average, portable);
  const ised = regimeWithoutGain(at0Dbi.ised, at0Dbi.average, portable);
  const found = { fcc, ised };
  const verdict = verdictIn(regimes, found);
  const excess = Math.max(...regimes.map((regime) => found[regime].powerExcess));

  // "Not exempt" is said only of a regime in which no gain would do.
  const hopeless = portable ? portableNotes(transmitter, at0Dbi.average, band, found) : [];
  const waiting = (['fcc', 'ised'] as const).filter((regime) => found[regime].gainExcess < Infinity);
  const premature = new Set<NoteCode>(waiting.map((regime) => band.rules[regime].notes.notExempt));
  const notes = hopeless.filter((note) => !premature.has(note));
  notes.push(complies(verdict) ? 'other-market' : 'gain-unknown');
  if (complies(verdict) && dutyCyclePercent < 100) notes.push('duty-cycle-applied');

  return {
    ...at0Dbi,
    verdict,
    eirpMw: undefined,
    average,
    densityMwCm2: undefined,
    fcc,
    ised,
    headroom: {
      marginDb: allowedDb(0, excess),
      maxPowerDbm: allowedDb(powerDbm, excess),
      maxGainDbi: at0Dbi.headroom.maxGainDbi,
      minGainDbi: undefined,
      maxDutyPercent: excess === Infinity ? undefined : Math.min(100, dutyCyclePercent / excess),
      compliesFromCm: undefined,
    },
    notes,
  };
}
