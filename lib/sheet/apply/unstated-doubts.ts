/** What a remark speaks of and gives no figure for. */
import { DIPOLE_GAIN_DBI, fromDb, toDb } from '../../rules/physics.ts';
import { UNSTATED, USUAL_RADIOS, type Worsening } from '../doubts/index.ts';
import type { Facts } from '../guess/prose/index.ts';
import type { Doubter, RowReading } from './row-reading.ts';

/** The radios that the product is said to have and the file does not list, on beside this one. */
export function unlistedWorsening(
  kinds: readonly string[],
  { transmitter, contents }: RowReading,
): Worsening | undefined {
  const radios = [...new Set(kinds)].flatMap((kind) => (contents.hasKind(kind) ? [] : (USUAL_RADIOS[kind] ?? [])));
  if (radios.length === 0) return undefined;
  const eirpMw = radios.reduce((sum, { eirpDbm }) => sum + fromDb(eirpDbm), fromDb(transmitter.eirpDbm ?? -Infinity));
  return { eirpDbm: toDb(eirpMw), ranges: radios.map(({ range }) => range) };
}

function doubtPower(facts: Facts, { transmitter: { powerDbm }, powers: { levels } }: RowReading, doubt: Doubter): void {
  const givesFigure = (facts.powerDbm ?? facts.eirpDbm ?? facts.addedDb) !== undefined;
  if (facts.amplified && !givesFigure && powerDbm !== undefined) {
    doubt('may-be-amplified', { powerDbm: Math.max(powerDbm + UNSTATED.amplifierDb, UNSTATED.amplifiedDbm) });
  }
  if (facts.powerReduced && !givesFigure) doubt('power-may-be-higher', { addedDb: UNSTATED.fullPowerDb });

  // Where the table has a power in watts of its own, the remark is about that.
  if (facts.inWatts && [...levels.conducted, ...levels.radiated].every(({ reading }) => !reading.unit.linear)) {
    const figure = Math.max(...levels.conducted.map(({ reading }) => reading.value));
    if (figure > 0) doubt('another-power', { powerDbm: toDb(1000 * figure) });
  }
}

/** No Yagi or dish has less, so a row with more has that antenna already. */
const LEAST_DIRECTIONAL_DBI = 6;

function doubtGain(facts: Facts, { transmitter: { gainDbi }, isOverDipole }: RowReading, doubt: Doubter): void {
  if (facts.overDipole && !isOverDipole) doubt('gain-may-be-higher', { addedGainDb: DIPOLE_GAIN_DBI });
  if (facts.gainDbi !== undefined || gainDbi === undefined) return;
  if (facts.gainInDoubt) doubt('gain-may-be-higher', { addedGainDb: UNSTATED.peakGainDb });
  if (facts.likelyGainDbi && gainDbi < LEAST_DIRECTIONAL_DBI) {
    doubt('gain-may-be-higher', { gainDbi: facts.likelyGainDbi });
  }
}

export function doubtUnstated(facts: Facts, reading: RowReading, doubt: Doubter): void {
  doubtPower(facts, reading, doubt);
  doubtGain(facts, reading, doubt);
}
