/** A transmitter with no antenna gain: what needs none is decided, and the rest waits for it. */
import type { Assessment, RegimeAssessment } from './assessment.ts';
import { type AveragePowers, firstThatHolds } from './exemption.ts';
import { allowedDb } from './headroom.ts';
import { measuredNotes } from './measurement.ts';
import type { NoteCode } from './notes.ts';
import { lowestRatios, portableNotes, ratioAt20Cm } from './portable.ts';
import { among, under } from './regimes.ts';
import type { Transmitter } from './transmitter.ts';
import { complies, worstVerdictOf } from './verdict.ts';

function regimeWithoutGain(at0Dbi: RegimeAssessment, average: AveragePowers, portable: boolean): RegimeAssessment {
  if (at0Dbi.measured) return { ...at0Dbi, minDistanceCm: undefined };
  const needNoGain = at0Dbi.exemptions.filter(({ basis }) => basis.eirpWeight === 0);
  const { share, powerExcess } = lowestRatios(needNoGain, average);
  // What is over the limit even at 0 dBi is not exempt.
  const excess = Math.max(powerExcess, ratioAt20Cm(at0Dbi));
  const exemption = excess <= 1 ? firstThatHolds(needNoGain, average) : undefined;
  // A share that some gain could still raise is no term for a sum. One that is over 1 already says how far off the row is.
  const { share: leastShare = 0 } = lowestRatios(at0Dbi.exemptions, { ...average, eirpMw: 0 });
  return {
    ...at0Dbi,
    verdict: exemption ? 'exempt' : 'needs-evaluation',
    ratio: undefined,
    minDistanceCm: undefined,
    validFromCm: Infinity,
    exemption,
    share: share ?? (leastShare > 1 ? leastShare : undefined),
    addend: portable ? at0Dbi.addend : undefined,
    powerExcess: excess,
    dutyExcess: excess,
  };
}

/** Takes the assessment at 0 dBi, and keeps only what holds at any gain, with the most gain that would comply. */
export function withoutGain(transmitter: Transmitter, at0Dbi: Assessment): Assessment {
  const { portable } = at0Dbi;
  const { markets, powerDbm, dutyCyclePercent } = transmitter;
  const average = { conductedMw: at0Dbi.average.conductedMw, eirpMw: Infinity };
  const byRegime = at0Dbi.byRegime.map((found) => regimeWithoutGain(found, at0Dbi.average, portable));
  const counted = among(markets.regimes, byRegime);
  const verdict = worstVerdictOf(counted);
  const excess = Math.max(...counted.map(({ powerExcess }) => powerExcess));
  const dutyExcess = Math.max(...counted.map((found) => found.dutyExcess));

  // "Not exempt" is said only of a regime in which no gain would do.
  const premature: NoteCode[] = byRegime
    .filter(({ gainExcess }) => gainExcess < Infinity)
    .map(({ band }) => band.codes.notExempt);
  const granted = among(markets.noted, at0Dbi.byRegime).map((found) => ({
    ...found,
    exemption: under(found.regime, byRegime).exemption,
  }));
  const notesOf = (found: readonly RegimeAssessment[]): NoteCode[] =>
    portable ? portableNotes(transmitter, at0Dbi.average, found).filter((note) => !premature.includes(note)) : [];
  const notes = transmitter.measurement ? measuredNotes(granted, counted, notesOf) : notesOf(granted);
  const needsGain = counted.some(({ measured }) => !measured);
  if (needsGain && complies(verdict)) notes.push('other-market', 'gain-assumed-low');
  else if (needsGain) notes.push('gain-unknown');
  if (complies(verdict) && dutyCyclePercent < 100) notes.push('duty-cycle-applied');

  return {
    ...at0Dbi,
    verdict,
    eirpMw: undefined,
    average,
    densityMwCm2: undefined,
    byRegime,
    headroom: {
      marginDb: allowedDb(0, excess),
      maxPowerDbm: allowedDb(powerDbm, excess),
      maxEirpDbm: undefined,
      maxGainDbi: at0Dbi.headroom.maxGainDbi,
      minGainDbi: undefined,
      maxDutyPercent: dutyExcess === Infinity ? undefined : Math.min(100, dutyCyclePercent / dutyExcess),
      compliesFromCm: undefined,
    },
    notes,
  };
}
