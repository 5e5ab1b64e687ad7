import { REFLECTION_FACTORS, toDb } from '../../rules/physics.ts';
import type { Measurement, Transmitter } from '../../rules/transmitter.ts';
import type { Worsening } from './doubt.ts';

/** Less than this is the noise of rounding, and no doubt. */
const NEGLIGIBLE_DB = 1e-6;

type Figure = { [Key in keyof Worsening]-?: Worsening[Key] extends number | undefined ? Key : never }[keyof Worsening];

function highest(worsenings: readonly Worsening[], figure: Figure, own: number): number {
  let most = own;
  for (const worsening of worsenings) most = Math.max(most, worsening[figure] ?? own);
  return most;
}

function total(worsenings: readonly Worsening[], figure: Figure): number {
  let sum = 0;
  for (const worsening of worsenings) sum += Math.max(0, worsening[figure] ?? 0);
  return sum;
}

/** Figures that overflow can cancel to what is not a number, and every comparison would find that harmless. */
const orInfinite = (dbm: number): number => (Number.isNaN(dbm) ? Infinity : dbm);

/** Rivals replace the row's own figures, and then every amount is added. What was unknown stays unknown. */
function worstLevels(own: Transmitter, worsenings: readonly Worsening[]): Pick<Transmitter, 'powerDbm' | 'eirpDbm'> {
  const rivalPowerDbm = highest(worsenings, 'powerDbm', own.powerDbm ?? -Infinity);
  // A power beside an EIRP implies a gain. With neither, 0 dBi stands in.
  const impliedDbi =
    own.eirpDbm === undefined || own.powerDbm === undefined ? 0 : own.eirpDbm - own.powerDbm + own.lossDb;
  const ownGainDbi = own.gainDbi ?? impliedDbi;
  const gainDbi = highest(worsenings, 'gainDbi', ownGainDbi);

  const rivalEirpDbm = highest(worsenings, 'eirpDbm', own.eirpDbm ?? -Infinity);
  const eirpDbm = Math.max(rivalEirpDbm, rivalPowerDbm - own.lossDb + gainDbi);
  // Where a rival EIRP is the higher, it may be the power that is too low, and exemptions turn on that.
  const powerDbm = own.eirpDbm === undefined ? rivalPowerDbm : Math.max(rivalPowerDbm, eirpDbm - gainDbi + own.lossDb);

  const addedDb = total(worsenings, 'addedDb') + toDb(highest(worsenings, 'powerChains', 1));
  const addedGainDb = total(worsenings, 'addedGainDb') + toDb(highest(worsenings, 'gainChains', 1));
  return {
    powerDbm: own.powerDbm === undefined ? undefined : orInfinite(powerDbm + addedDb),
    eirpDbm: own.eirpDbm === undefined ? undefined : orInfinite(eirpDbm + addedDb + addedGainDb),
  };
}

/** The same object where no doubt is about it. */
function worstMeasurement({ measurement }: Transmitter, worsenings: readonly Worsening[]): Measurement | undefined {
  if (!measurement) return undefined;
  const { at } = measurement;
  const lowerDb = highest(worsenings, 'measuredLowerDb', 0);
  const distanceCm = highest(worsenings, 'measuredAtCm', at.distanceCm);
  const dutyCyclePercent = Math.min(
    at.dutyCyclePercent,
    ...worsenings.flatMap((one) => one.measuredAtDutyPercent ?? []),
  );
  if (lowerDb === 0 && distanceCm === at.distanceCm && dutyCyclePercent === at.dutyCyclePercent) return measurement;
  const [powerDbm, eirpDbm] = [at.powerDbm, at.eirpDbm].map((dbm) => (dbm === undefined ? dbm : dbm - lowerDb));
  return { ...measurement, at: { ...at, powerDbm, eirpDbm, distanceCm, dutyCyclePercent } };
}

const rises = (from: number | undefined, to: number | undefined): boolean => (to ?? 0) - (from ?? 0) > NEGLIGIBLE_DB;

/** The transmitter under all these worst readings at once, or undefined if they make it no worse. */
export function worstReading(own: Transmitter, worsenings: readonly Worsening[]): Transmitter | undefined {
  let { ranges, distanceCm, population, licensed, reflection, bodyPart } = own;
  for (const worsening of worsenings) {
    if (worsening.ranges) ranges = [...ranges, ...worsening.ranges];
    distanceCm = Math.min(distanceCm, worsening.distanceCm ?? distanceCm);
    population = worsening.population ?? population;
    licensed = worsening.licensed ?? licensed;
    if (REFLECTION_FACTORS[worsening.reflection ?? 'none'] > REFLECTION_FACTORS[reflection]) {
      reflection = worsening.reflection ?? reflection;
    }
    if (bodyPart !== 'implant') bodyPart = worsening.bodyPart ?? bodyPart;
  }
  const { powerDbm, eirpDbm } = worstLevels(own, worsenings);
  const dutyCyclePercent = highest(worsenings, 'dutyCyclePercent', own.dutyCyclePercent);
  const measurement = worstMeasurement(own, worsenings);

  const worse =
    measurement !== own.measurement ||
    rises(own.powerDbm, powerDbm) ||
    rises(own.eirpDbm, eirpDbm) ||
    dutyCyclePercent > own.dutyCyclePercent ||
    distanceCm < own.distanceCm ||
    ranges !== own.ranges ||
    population !== own.population ||
    licensed !== own.licensed ||
    reflection !== own.reflection ||
    bodyPart !== own.bodyPart;
  if (!worse) return undefined;
  return {
    ...own,
    ranges,
    powerDbm,
    eirpDbm,
    dutyCyclePercent,
    distanceCm,
    population,
    licensed,
    reflection,
    bodyPart,
    measurement,
  };
}
