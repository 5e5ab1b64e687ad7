/** The verdict of one transmitter under both regimes, with its reasons and its headroom. */
import type { Assessment } from './assessment.ts';
import { densityMwCm2 } from './far-field.ts';
import { headroomOf } from './headroom.ts';
import { assessMobile, mobileNotes } from './mobile.ts';
import { fromDb } from './physics.ts';
import { assessPortable, portableNotes } from './portable.ts';
import type { Band } from './rule-set.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';
import { worseOf } from './verdict.ts';

/** `band` is `bandOf(rules, transmitter.ranges)`. */
export function assess(transmitter: Transmitter, band: Band): Assessment {
  const { distanceCm, powerDbm } = transmitter;
  const duty = transmitter.dutyCyclePercent / 100;
  const eirpMw = fromDb(transmitter.eirpDbm);
  const average = { conductedMw: powerDbm === undefined ? undefined : fromDb(powerDbm) * duty, eirpMw: eirpMw * duty };

  const portable = distanceCm < MOBILE_DISTANCE_CM;
  const assessUnder = portable ? assessPortable : assessMobile;
  const fcc = assessUnder(transmitter, average, band.fcc, band);
  const ised = assessUnder(transmitter, average, band.ised, band);
  const { marginDb, maxPowerDbm, maxGainDbi } = headroomOf(transmitter, [fcc, ised]);

  return {
    verdict: worseOf(fcc.verdict, ised.verdict),
    portable,
    eirpMw,
    average,
    densityMwCm2: portable ? undefined : densityMwCm2(transmitter, average.eirpMw, distanceCm),
    nearestValidCm: band.nearestValidCm,
    fcc,
    ised,
    marginDb,
    maxPowerDbm,
    maxGainDbi,
    notes: (portable ? portableNotes : mobileNotes)(transmitter, band, { fcc, ised }),
  };
}
