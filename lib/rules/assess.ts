/** The verdict of one transmitter under both regimes, with its reasons and its headroom. */
import type { Assessment } from './assessment.ts';
import { densityMwCm2 } from './far-field.ts';
import { headroomOf } from './headroom.ts';
import { assessMobile, mobileNotes } from './mobile.ts';
import { fromDb } from './physics.ts';
import { assessPortable, portableNotes } from './portable.ts';
import { type Band, bandOf, type RuleSet } from './rule-set.ts';
import { type BodyPart, type FrequencyRange, isPortable, type Transmitter } from './transmitter.ts';
import { withoutGain } from './unknown-gain.ts';
import { complies, verdictIn, worseOf } from './verdict.ts';

function assessAt(transmitter: Transmitter, eirpDbm: number, band: Band): Assessment {
  const { distanceCm, powerDbm } = transmitter;
  const duty = transmitter.dutyCyclePercent / 100;
  const eirpMw = fromDb(eirpDbm);
  const average = { conductedMw: powerDbm === undefined ? undefined : fromDb(powerDbm) * duty, eirpMw: eirpMw * duty };

  const portable = isPortable(transmitter);
  const assessUnder = portable ? assessPortable : assessMobile;
  const fcc = assessUnder(transmitter, average, band.fcc, band);
  const ised = assessUnder(transmitter, average, band.ised, band);
  const found = { fcc, ised };
  const verdict = verdictIn(transmitter.regimes, found);
  const headroom = headroomOf(transmitter, average, band, found, portable);

  const notes = portable ? portableNotes(transmitter, average, band, found) : mobileNotes(transmitter, band, found);
  if (complies(verdict) && !complies(worseOf(fcc.verdict, ised.verdict))) notes.push('other-market');
  if (complies(verdict) && duty < 1) notes.push('duty-cycle-applied');

  return {
    verdict,
    portable,
    eirpMw,
    average,
    densityMwCm2: portable ? undefined : densityMwCm2(transmitter, average.eirpMw, distanceCm),
    nearestValidCm: band.nearestValidCm,
    fcc,
    ised,
    headroom,
    notes,
  };
}

function assess(transmitter: Transmitter, band: Band): Assessment {
  const { eirpDbm, powerDbm = Infinity, lossDb } = transmitter;
  if (eirpDbm !== undefined) return assessAt(transmitter, eirpDbm, band);
  return withoutGain(transmitter, band, assessAt({ ...transmitter, gainDbi: 0 }, powerDbm - lossDb, band));
}

/** A band is worked out once for all transmitters that share one `ranges` array. */
export function assessor(rules: RuleSet): (transmitter: Transmitter) => Assessment {
  const bands = new WeakMap<readonly FrequencyRange[], Partial<Record<BodyPart, Band>>>();
  return (transmitter) => {
    let byPart = bands.get(transmitter.ranges);
    if (!byPart) bands.set(transmitter.ranges, (byPart = {}));
    return assess(transmitter, (byPart[transmitter.bodyPart] ??= bandOf(rules, transmitter)));
  };
}
