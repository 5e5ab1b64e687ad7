/** The verdict of one transmitter under each regime, with its reasons and its headroom. */
import { mapped } from '../mapped.ts';
import { memoised, memoisedByIdentity } from '../memo.ts';
import type { Assessment, RegimeAssessment } from './assessment.ts';
import { worstDutyPercent } from './duty.ts';
import type { AveragePowers } from './exemption.ts';
import { densityMwCm2 } from './far-field.ts';
import { headroomOf } from './headroom.ts';
import { measuredNotes, withMeasurement } from './measurement.ts';
import { assessMobile, mobileNotes } from './mobile.ts';
import type { NearField } from './near-field.ts';
import type { NoteCode } from './notes.ts';
import { fromDb } from './physics.ts';
import { assessPortable, portableNotes } from './portable.ts';
import { among } from './regimes.ts';
import { type Band, type BandUnder, bandOf, type RuleSet } from './rule-set.ts';
import { type BodyPart, type FrequencyRange, isPortable, type Transmitter } from './transmitter.ts';
import { withoutGain } from './unknown-gain.ts';
import { complies, worstVerdictOf } from './verdict.ts';

function occupationalNotes(counted: readonly RegimeAssessment[]): NoteCode[] {
  const notes: NoteCode[] = [];
  if (counted.some(({ population, measured }) => population === 'general' && !measured))
    notes.push('general-limits-apply');
  if (counted.some(({ population }) => population === 'occupational')) notes.push('occupational-claim');
  return notes;
}

function assessUnder(
  transmitter: Transmitter,
  average: AveragePowers,
  band: BandUnder,
  nearField: NearField,
): RegimeAssessment {
  const calculated = (isPortable(transmitter) ? assessPortable : assessMobile)(transmitter, average, band, nearField);
  return transmitter.measurement ? withMeasurement(transmitter, calculated) : calculated;
}

function averageOf({ powerDbm, dutyCyclePercent }: Transmitter, eirpMw: number): AveragePowers {
  const duty = dutyCyclePercent / 100;
  return { conductedMw: powerDbm === undefined ? undefined : fromDb(powerDbm) * duty, eirpMw: eirpMw * duty };
}

/** A regime that only another row names may average over a shorter time than this row's duty cycle allows for. */
function overOwnWindow(transmitter: Transmitter, { regime, rules }: BandUnder): Transmitter {
  const { burst, ranges, markets, dutyCyclePercent } = transmitter;
  if (!burst || markets.noted.includes(regime)) return transmitter;
  return { ...transmitter, dutyCyclePercent: Math.max(dutyCyclePercent, worstDutyPercent(burst, ranges, [rules])) };
}

const calculatedNotes = (
  transmitter: Transmitter,
  average: AveragePowers,
  nearField: NearField,
  found: readonly RegimeAssessment[],
): NoteCode[] =>
  isPortable(transmitter)
    ? portableNotes(transmitter, average, found)
    : mobileNotes(transmitter, average, nearField, found);

function assessAt(transmitter: Transmitter, eirpDbm: number, band: Band): Assessment {
  const { distanceCm, dutyCyclePercent, markets } = transmitter;
  const { nearField } = band;
  const eirpMw = fromDb(eirpDbm);
  const average = averageOf(transmitter, eirpMw);

  const byRegime = mapped(band.byRegime, (one) => {
    const own = overOwnWindow(transmitter, one);
    return assessUnder(own, own === transmitter ? average : averageOf(own, eirpMw), one, nearField);
  });
  const counted = among(markets.regimes, byRegime);
  const noted = markets.noted === markets.regimes ? counted : among(markets.noted, byRegime);
  const verdict = worstVerdictOf(counted);
  const headroom = headroomOf(transmitter, average, counted);

  const portable = isPortable(transmitter);
  const notes = transmitter.measurement
    ? measuredNotes(noted, counted, (calculated) => calculatedNotes(transmitter, average, nearField, calculated))
    : calculatedNotes(transmitter, average, nearField, noted);
  if (transmitter.population === 'occupational') notes.push(...occupationalNotes(counted));
  if (complies(verdict) && !complies(worstVerdictOf(noted))) notes.push('other-market');
  if (complies(verdict) && dutyCyclePercent < 100) notes.push('duty-cycle-applied');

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
  const byIdentity = memoisedByIdentity((ranges: readonly FrequencyRange[]) => byValue(JSON.stringify(ranges)));
  return (transmitter) => {
    const { ranges, bodyPart } = transmitter;
    const bands = byIdentity(ranges);
    return assess(transmitter, (bands[bodyPart] ??= bandOf(rules, transmitter)));
  };
});
