/** How far one of a row's inputs may go, or must go, for the row to comply. */
import type { Headroom, RegimeAssessment } from './assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio } from './exemption.ts';
import { toDb } from './physics.ts';
import type { Band } from './rule-set.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';
import type { Regime } from './verdict.ts';

type Found = Readonly<Record<Regime, RegimeAssessment>>;

/** The level at which an excess is just gone. */
export const allowedDb = (level: number | undefined, excess: number): number | undefined =>
  level === undefined || excess === Infinity ? undefined : level - toDb(excess);

function anyHolds(exemptions: readonly Exemption[], average: AveragePowers): boolean {
  for (const exemption of exemptions) if (exemptionRatio(exemption, average) <= 1) return true;
  return false;
}

const MOBILE_MM = 10 * MOBILE_DISTANCE_CM;
/** Thresholds rise with distance, except that KDB 447498 D01 v06 steps down just past here, where its rounding ends. */
const STEP_MM = 50;
const JUST_PAST_STEP_CM = 5.000001;

/** The least whole millimetre from which a regime exempts the row all the way out to 20 cm, searched from `fromMm`. */
function exemptFromMm(band: Band[Regime], average: AveragePowers, fromMm: number): number {
  if (!anyHolds(band.exemptionsAtMm(MOBILE_MM - 1), average)) return MOBILE_MM;
  const pastStep = anyHolds(band.exemptionsAt(JUST_PAST_STEP_CM), average);
  let low = Math.max(fromMm, pastStep ? 0 : STEP_MM + 1);
  let high = pastStep ? STEP_MM + 1 : MOBILE_MM - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (anyHolds(band.exemptionsAtMm(middle), average)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The least distance from which the row passes or is exempt at every greater one. */
function compliesFromCm(
  transmitter: Transmitter,
  average: AveragePowers,
  band: Band,
  found: Found,
): number | undefined {
  const { regimes, bodyPart } = transmitter;
  if (bodyPart === 'implant') return regimes.every((regime) => found[regime].exemption) ? 0 : undefined;

  let passesFromCm = band.nearestValidCm;
  for (const regime of regimes) {
    const { covered, minDistanceCm } = found[regime];
    if (!covered || minDistanceCm === undefined) return undefined;
    passesFromCm = Math.max(passesFromCm, minDistanceCm);
  }
  if (passesFromCm > MOBILE_DISTANCE_CM) return passesFromCm;

  let fromMm = 0;
  for (const regime of regimes) if (fromMm < MOBILE_MM) fromMm = exemptFromMm(band[regime], average, fromMm);
  return fromMm / 10;
}

/** Where only a radiated power is known: a higher gain means less conducted power, so there is a least gain. */
function minGainDbi({ regimes, lossDb }: Transmitter, average: AveragePowers, found: Found): number | undefined {
  const neededDbi = ({ basis, thresholdMw }: Exemption): number => {
    if (average.eirpMw * basis.eirpWeight > thresholdMw) return Infinity;
    return basis.conducted ? toDb(average.eirpMw / thresholdMw) + lossDb : -Infinity;
  };
  const leastDbi = Math.max(...regimes.map((regime) => Math.min(...found[regime].exemptions.map(neededDbi))));
  return Number.isFinite(leastDbi) ? leastDbi : undefined;
}

/** Only the regimes of the transmitter's markets count. */
export function headroomOf(
  transmitter: Transmitter,
  average: AveragePowers,
  band: Band,
  found: Found,
  portable: boolean,
): Headroom {
  const { powerDbm, gainDbi, dutyCyclePercent } = transmitter;
  let powerExcess = 0;
  let gainExcess = 0;
  let dutyExcess = 0;
  for (const regime of transmitter.regimes) {
    const assessment = found[regime];
    powerExcess = Math.max(powerExcess, assessment.powerExcess);
    gainExcess = Math.max(gainExcess, assessment.gainExcess);
    dutyExcess = Math.max(dutyExcess, assessment.dutyExcess);
  }
  return {
    marginDb: allowedDb(0, powerExcess),
    maxPowerDbm: allowedDb(powerDbm, powerExcess),
    maxGainDbi: allowedDb(gainDbi, gainExcess),
    minGainDbi: portable && powerDbm === undefined ? minGainDbi(transmitter, average, found) : undefined,
    maxDutyPercent: dutyExcess === Infinity ? undefined : Math.min(100, dutyCyclePercent / dutyExcess),
    compliesFromCm: compliesFromCm(transmitter, average, band, found),
  };
}
