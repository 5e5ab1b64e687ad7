/** The verdict of one transmitter under each regime, with its reasons and its headroom. */
import { memoised } from '../memo.ts';
import type { Assessment, RegimeAssessment } from './assessment.ts';
import { densityMwCm2 } from './far-field.ts';
import { headroomOf } from './headroom.ts';
import { assessMobile, mobileNotes } from './mobile.ts';
import type { NoteCode } from './notes.ts';
import { fromDb } from './physics.ts';
import { assessPortable, portableNotes } from './portable.ts';
import { among } from './regimes.ts';
import { type Band, bandOf, type RuleSet } from './rule-set.ts';
import { type BodyPart, type FrequencyRange, isPortable, type Transmitter } from './transmitter.ts';
import { withoutGain } from './unknown-gain.ts';
import { complies, worstVerdictOf } from './verdict.ts';

function occupationalNotes(counted: readonly RegimeAssessment[]): NoteCode[] {
  const notes: NoteCode[] = [];
  if (counted.some(({ population }) => population === 'general')) notes.push('general-limits-apply');
  if (counted.some(({ population }) => population === 'occupational')) notes.push('occupational-claim');
  return notes;
}

function assessAt(transmitter: Transmitter, eirpDbm: number, band: Band): Assessment {
  const { distanceCm, powerDbm, markets } = transmitter;
  const duty = transmitter.dutyCyclePercent / 100;
  const eirpMw = fromDb(eirpDbm);
  const average = { conductedMw: powerDbm === undefined ? undefined : fromDb(powerDbm) * duty, eirpMw: eirpMw * duty };

  const portable = isPortable(transmitter);
  const assessUnder = portable ? assessPortable : assessMobile;
  const byRegime = band.byRegime.map((one) => assessUnder(transmitter, average, one, band.nearField));
  const [counted, noted] = [among(markets.regimes, byRegime), among(markets.noted, byRegime)];
  const verdict = worstVerdictOf(counted);
  const headroom = headroomOf(transmitter, average, counted);

  const notes = portable
    ? portableNotes(transmitter, average, noted)
    : mobileNotes(transmitter, average, band.nearField, noted);
  if (transmitter.population === 'occupational') notes.push(...occupationalNotes(counted));
  if (complies(verdict) && !complies(worstVerdictOf(noted))) notes.push('other-market');
  if (complies(verdict) && duty < 1) notes.push('duty-cycle-applied');

  return {
    verdict,
    portable,
    eirpMw,
    average,
    densityMwCm2: portable ? undefined : densityMwCm2(transmitter, average.eirpMw, distanceCm),
    byRegime,
    headroom,
    notes,
  };
}

function assess(transmitter: Transmitter, band: Band): Assessment {
  const { eirpDbm, powerDbm = Infinity, lossDb } = transmitter;
  if (eirpDbm !== undefined) return assessAt(transmitter, eirpDbm, band);
  return withoutGain(transmitter, assessAt({ ...transmitter, gainDbi: 0 }, powerDbm - lossDb, band));
}

/** A sheet has few bands, and a catalog not many more. */
const MOST_BANDS = 512;

type BandsOfRanges = Partial<Record<BodyPart, Band>>;

/** A band is worked out once. It is found fastest for transmitters that share one `ranges` array. */
export const assessor = memoised((rules: RuleSet): ((transmitter: Transmitter) => Assessment) => {
  const byValue = memoised<string, BandsOfRanges>(() => ({}), MOST_BANDS);
  const byIdentity = new WeakMap<readonly FrequencyRange[], BandsOfRanges>();
  return (transmitter) => {
    const { ranges, bodyPart } = transmitter;
    let bands = byIdentity.get(ranges);
    if (!bands) byIdentity.set(ranges, (bands = byValue(JSON.stringify(ranges))));
    return assess(transmitter, (bands[bodyPart] ??= bandOf(rules, transmitter)));
  };
});
