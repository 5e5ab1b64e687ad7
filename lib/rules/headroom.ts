/** How far one of a row's inputs may go, or must go, for the row to comply. */
import type { Headroom, RegimeAssessment } from './assessment.ts';
import type { AveragePowers, Exemption } from './exemption.ts';
import { toDb } from './physics.ts';
import { ratioAt20Cm } from './portable.ts';
import { isPortable, MOBILE_DISTANCE_CM, type Transmitter } from './transmitter.ts';

/** The level at which an excess is just gone. */
export const allowedDb = (level: number | undefined, excess: number): number | undefined =>
  level === undefined || excess === Infinity ? undefined : level - toDb(excess);

/** The least distance from which the row passes or is exempt at every greater one. */
function compliesFromCm(
  { bodyPart }: Transmitter,
  average: AveragePowers,
  counted: readonly RegimeAssessment[],
): number | undefined {
  if (bodyPart === 'implant') return counted.every(({ exemption }) => exemption) ? 0 : undefined;

  let passesFromCm = 0;
  for (const regime of counted) {
    passesFromCm = Math.max(passesFromCm, regime.validFromCm, regime.minDistanceCm ?? 0);
  }
  if (passesFromCm === Infinity) return undefined;
  if (passesFromCm > MOBILE_DISTANCE_CM) return passesFromCm;

  // The FCC's, which comes first, is nearly always the least, so that it then takes one look.
  let fromMm = 0;
  for (let at = counted.length - 1; at >= 0; at--) fromMm = counted[at]?.band.ladder.exemptFromMm(average, fromMm) ?? 0;
  return fromMm / 10;
}

/** A measured value holds at its own distance and beyond, and says nothing of any closer. */
function withMeasuredFromCm(
  transmitter: Transmitter,
  average: AveragePowers,
  counted: readonly RegimeAssessment[],
): number | undefined {
  const calculated = counted.filter(({ measured }) => !measured);
  const fromCm = Math.max(
    compliesFromCm(transmitter, average, calculated) ?? Infinity,
    ...counted.flatMap(({ measured, validFromCm }) => (measured ? [validFromCm] : [])),
  );
  return fromCm === Infinity ? undefined : fromCm;
}

/** Where only a radiated power is known: a higher gain means less conducted power, so there is a least gain. */
function minGainDbi(lossDb: number, average: AveragePowers, counted: readonly RegimeAssessment[]): number | undefined {
  const neededDbi = ({ basis, thresholdMw }: Exemption): number => {
    if (average.eirpMw * basis.eirpWeight > thresholdMw) return Infinity;
    return basis.conducted ? toDb(average.eirpMw / thresholdMw) + lossDb : -Infinity;
  };
  if (counted.some((regime) => regime.measured ?? ratioAt20Cm(regime) > 1)) return undefined;
  const leastDbi = Math.max(...counted.map(({ exemptions }) => Math.min(...exemptions.map(neededDbi))));
  return Number.isFinite(leastDbi) ? leastDbi : undefined;
}

/** `counted` are the regimes of the transmitter's markets. */
export function headroomOf(
  transmitter: Transmitter,
  average: AveragePowers,
  counted: readonly RegimeAssessment[],
): Headroom {
  const { powerDbm, eirpDbm, gainDbi, lossDb, dutyCyclePercent } = transmitter;
  let powerExcess = 0;
  let gainExcess = 0;
  let dutyExcess = 0;
  for (const regime of counted) {
    powerExcess = Math.max(powerExcess, regime.powerExcess);
    gainExcess = Math.max(gainExcess, regime.gainExcess);
    dutyExcess = Math.max(dutyExcess, regime.dutyExcess);
  }
  const marginDb = allowedDb(0, powerExcess);
  return {
    marginDb,
    maxPowerDbm: powerDbm === undefined || marginDb === undefined ? undefined : powerDbm + marginDb,
    maxEirpDbm: powerDbm === undefined ? allowedDb(eirpDbm, powerExcess) : undefined,
    maxGainDbi: allowedDb(gainDbi, gainExcess),
    minGainDbi: powerDbm === undefined && isPortable(transmitter) ? minGainDbi(lossDb, average, counted) : undefined,
    maxDutyPercent: dutyExcess === Infinity ? undefined : Math.min(100, dutyCyclePercent / dutyExcess),
    compliesFromCm: (transmitter.measurement ? withMeasuredFromCm : compliesFromCm)(transmitter, average, counted),
  };
}
