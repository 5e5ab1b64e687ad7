/** The verdict of one transmitter under both regimes, with its reasons and its headroom. */
import type { BandRules, RegimeRules } from './band-rules.ts';
import { type AveragePowers, type Exemption, exemptionRatio, gainRatio } from './exemption.ts';
import { type FccExemptionName, SAR_NEAREST_CM } from './fcc/exemptions.ts';
import { type IsedExemptionName, NERVE_STIMULATION_BELOW_MHZ } from './ised/exemptions.ts';
import type { NoteCode } from './notes.ts';
import { densityMwCm2, fromDb, REFLECTION_FACTORS, ratioOf, toDb } from './physics.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';
import { type Verdict, worseOf } from './verdict.ts';

/** Below this, the far-field formula says nothing about a point inside λ/2π. */
const NEAR_FIELD_DECIDES_BELOW_MHZ = 10;

export interface RegimeAssessment<Name extends string = string> {
  readonly verdict: Verdict;
  readonly covered: boolean;
  readonly limitMwCm2: number | undefined;
  /** Exposure over the limit. A portable has none: a far-field density says nothing about it. */
  readonly ratio: number | undefined;
  readonly minDistanceCm: number | undefined;
  /** The first exemption that holds. */
  readonly exemption: Name | undefined;
  /** Every exemption in scope, whether or not it holds. */
  readonly exemptions: readonly Exemption<Name>[];
  /** What the row adds to a sum over radios: its ratio or, for a portable, its lowest power over threshold. */
  readonly share: number | undefined;
  /** The factor by which the power, or the gain, is over the most that complies. Infinite where none would. */
  readonly powerExcess: number;
  readonly gainExcess: number;
}

export interface Assessment {
  readonly verdict: Verdict;
  readonly portable: boolean;
  readonly eirpMw: number;
  readonly average: AveragePowers;
  readonly densityMwCm2: number | undefined;
  /** No separation under this can pass, whatever the power. */
  readonly nearestValidCm: number;
  readonly fcc: RegimeAssessment<FccExemptionName>;
  readonly ised: RegimeAssessment<IsedExemptionName>;
  readonly marginDb: number | undefined;
  readonly maxPowerDbm: number | undefined;
  readonly maxGainDbi: number | undefined;
  readonly notes: readonly NoteCode[];
}

function assessRegime<Name extends string>(
  transmitter: Transmitter,
  rules: RegimeRules<Name>,
  average: AveragePowers,
  nearestValidCm: number,
): RegimeAssessment<Name> {
  const { distanceCm } = transmitter;
  const ceiling = rules[transmitter.population];
  const averageAt1Cm = densityMwCm2(REFLECTION_FACTORS[transmitter.reflection] * average.eirpMw, 1);
  const instantAt1Cm = (averageAt1Cm * 100) / transmitter.dutyCyclePercent;
  // The ratio falls with the square of the distance, so its value at 1 cm is the minimum distance, squared.
  const ratioAt1Cm = Math.max(averageAt1Cm / ceiling.averageMwCm2, instantAt1Cm / ceiling.instantMwCm2);
  const limited = ceiling.averageMwCm2 < Infinity || ceiling.instantMwCm2 < Infinity;
  const exemptions = rules.exemptionsAt(distanceCm);
  const exemption = exemptions.find((candidate) => exemptionRatio(candidate, average) <= 1)?.name;

  let verdict: Verdict;
  let ratio: number | undefined;
  let share = Infinity;
  let powerExcess = Infinity;
  let gainExcess = Infinity;
  if (distanceCm < MOBILE_DISTANCE_CM) {
    verdict = exemption ? 'exempt' : 'needs-evaluation';
    for (const candidate of exemptions) {
      const candidateRatio = exemptionRatio(candidate, average);
      powerExcess = Math.min(powerExcess, candidateRatio);
      gainExcess = Math.min(gainExcess, gainRatio(candidate, average));
      // The FCC's 1 mW rule, the one that ignores gain, has no term in the sum of 1.1307(b)(3)(ii)(B).
      if (candidate.eirpWeight > 0) share = Math.min(share, candidateRatio);
    }
  } else {
    if (limited) share = ratio = ratioOf(ratioAt1Cm, distanceCm * distanceCm);
    const inScope = ceiling.covered && distanceCm >= nearestValidCm;
    if (inScope) powerExcess = gainExcess = share;
    if (limited && share > 1) verdict = 'fail';
    else verdict = inScope && share <= 1 ? 'pass' : 'needs-evaluation';
  }

  return {
    verdict,
    covered: ceiling.covered,
    limitMwCm2: ceiling.limitMwCm2,
    ratio,
    minDistanceCm: limited ? Math.sqrt(ratioAt1Cm) : undefined,
    exemption,
    exemptions,
    share: share < Infinity ? share : undefined,
    powerExcess,
    gainExcess,
  };
}

function mobileNotes(distanceCm: number, band: BandRules, fcc: RegimeAssessment, ised: RegimeAssessment): NoteCode[] {
  const notes: NoteCode[] = [];
  if (fcc.verdict === 'fail') notes.push('over-fcc-limit');
  if (ised.verdict === 'fail') notes.push('over-ised-limit');
  if (!fcc.covered) notes.push('outside-fcc-table');
  if (!ised.covered) notes.push('outside-ised-table');
  if (distanceCm < band.nearFieldEdgeCm) {
    notes.push(band.lowestMhz < NEAR_FIELD_DECIDES_BELOW_MHZ ? 'near-field' : 'close-to-antenna');
  }
  if (band.lowestMhz < NERVE_STIMULATION_BELOW_MHZ) {
    notes.push('field-limits');
    if (!band.isedLevelsConfirmed) notes.push('unconfirmed-levels');
  }
  return notes;
}

function portableNotes(
  transmitter: Transmitter,
  band: BandRules,
  fcc: RegimeAssessment<FccExemptionName>,
  ised: RegimeAssessment,
): NoteCode[] {
  const notes: NoteCode[] = [];
  if (fcc.exemption && ised.exemption) notes.push('portable-exempt');
  if (!fcc.exemption) notes.push('fcc-not-exempt');
  if (!ised.exemption) notes.push('ised-not-exempt');
  if (transmitter.powerDbm === undefined) notes.push('conducted-power-unknown');
  if (band.lowestMhz < NERVE_STIMULATION_BELOW_MHZ) notes.push('nerve-stimulation');
  if (transmitter.distanceCm < SAR_NEAREST_CM && fcc.exemptions.some(({ name }) => name === 'sar-based')) {
    notes.push('computed-at-5mm');
  }
  if (ised.exemptions.some((exemption) => exemption.unverified)) notes.push('unverified-table');
  if (ised.exemptions.some((exemption) => exemption.lastRowHeld)) notes.push('sar-row-held');
  return notes;
}

/** How far `level` may rise, or must fall, to remove an excess. */
const allowedDb = (level: number | undefined, excess: number): number | undefined =>
  level === undefined || excess === Infinity ? undefined : level - toDb(excess);

/** `band` is `bandRules(transmitter.ranges, edition)`. */
export function assess(transmitter: Transmitter, band: BandRules): Assessment {
  const { distanceCm, powerDbm } = transmitter;
  const duty = transmitter.dutyCyclePercent / 100;
  const eirpMw = fromDb(transmitter.eirpDbm);
  const average = { conductedMw: powerDbm === undefined ? undefined : fromDb(powerDbm) * duty, eirpMw: eirpMw * duty };
  const portable = distanceCm < MOBILE_DISTANCE_CM;
  const nearestValidCm = band.lowestMhz < NEAR_FIELD_DECIDES_BELOW_MHZ ? band.nearFieldEdgeCm : 0;
  const fcc = assessRegime(transmitter, band.fcc, average, nearestValidCm);
  const ised = assessRegime(transmitter, band.ised, average, nearestValidCm);
  const marginDb = allowedDb(0, Math.max(fcc.powerExcess, ised.powerExcess));
  return {
    verdict: worseOf(fcc.verdict, ised.verdict),
    portable,
    eirpMw,
    average,
    densityMwCm2: portable
      ? undefined
      : densityMwCm2(REFLECTION_FACTORS[transmitter.reflection] * average.eirpMw, distanceCm),
    nearestValidCm,
    fcc,
    ised,
    marginDb,
    maxPowerDbm: powerDbm === undefined || marginDb === undefined ? undefined : powerDbm + marginDb,
    maxGainDbi: allowedDb(transmitter.gainDbi, Math.max(fcc.gainExcess, ised.gainExcess)),
    notes: portable ? portableNotes(transmitter, band, fcc, ised) : mobileNotes(distanceCm, band, fcc, ised),
  };
}
