/** A row's conducted power, gain and EIRP, from however many columns state them. The most exposure counts. */
import { DIPOLE_GAIN_DBI, eirpDbmFromField } from '../../rules/physics.ts';
import { agree, parseDistanceCm, type Reading } from '../cells/quantity.ts';
import { type Convention, Refusal } from '../cells/numbers.ts';
import { type Column, GAIN_ROLES, POWER_ROLES, RADIATED_ROLES, type Role } from '../columns/roles.ts';
import { type Measure, measuresOf, type RowCells } from './cursor.ts';
import { DB } from '../units.ts';

export interface Powers {
  readonly powerDbm: number | undefined;
  readonly gainDbi: number | undefined;
  readonly lossDb: number;
  readonly eirpDbm: number;
}

type Level = Pick<Reading, 'value' | 'rounding'>;

interface Stated {
  readonly role: Role;
  readonly reading: Reading;
}

const NO_POWER = new Refusal('missing', 'The power is blank. Give the conducted power and the gain, or the EIRP.');
const NO_GAIN = new Refusal('missing', 'The gain is blank. Give it (0 dBi if there is none), or give the EIRP.');
const NO_FIELD_DISTANCE = new Refusal(
  'missing',
  'A field strength needs the distance, above 0, at which it was measured. Write it as "96.7 dBµV/m @ 3 m", or add a field_distance_m column.',
);

/** No tune-up tolerance is larger, so a larger "tolerance" in dBm is the level itself. */
const LARGEST_TOLERANCE_DB = 6;

function higher(row: RowCells, a: Level | undefined, b: Level): Level {
  if (a && !agree('power', a, b)) row.notes.push('inconsistent-inputs');
  return a && a.value >= b.value ? a : b;
}

/** Returns the tolerance to add. A level found in a tolerance column joins `stated`. */
function readTolerance(row: RowCells, columns: readonly Measure[], stated: Stated[]): number {
  let toleranceDb = 0;
  for (const column of columns) {
    const text = row.text(column);
    const inDbm = column.units[0]?.symbol === 'dBm';
    const isLevel = /[\dmw] ?(?:±|\+\/?-)|w$/i.test(text) || (!inDbm && /^[^±+]*dbm/i.test(text));
    const reading = row.read(
      isLevel
        ? { ...column, quantity: 'power', units: inDbm ? column.units : [] }
        : inDbm
          ? { ...column, units: [DB] }
          : column,
    );
    if (!reading) continue;
    const ambiguous = inDbm && !isLevel && /^[-−\d.,]+(?: ?dbm)?$/i.test(text);
    if (isLevel || ambiguous) stated.push({ role: isLevel ? 'nominal-power' : 'tune-up-power', reading });
    if (isLevel || (ambiguous && Math.abs(reading.value) > LARGEST_TOLERANCE_DB)) continue;
    if (ambiguous) row.notes.push('tolerance-or-level');
    else if (reading.value < 0) row.notes.push('sign-ignored');
    toleranceDb = Math.max(toleranceDb, Math.abs(reading.value));
  }
  return toleranceDb;
}

/** Some tables give one power in dBm before its tolerance, and in mW after it. */
const isAfterTolerance = (linear: Reading, level: Reading, toleranceDb: number): boolean =>
  linear.unit.linear &&
  !level.unit.linear &&
  toleranceDb > 0.2 &&
  Math.abs(linear.value - level.value - toleranceDb) < 0.05;

function conductedPower(row: RowCells, stated: readonly Stated[], columnToleranceDb: number): Level | undefined {
  let highest: Level | undefined;
  for (const { role, reading } of stated) {
    let toleranceDb = Math.max(reading.toleranceDb ?? 0, columnToleranceDb);
    if (role === 'tune-up-power') toleranceDb = reading.toleranceDb ?? 0;
    for (const other of stated) {
      if (other.reading === reading) continue;
      // Tolerance belongs to the nominal power; a measured power already lies within it.
      if (role === 'measured-power' && (other.role === 'nominal-power' || other.role === 'tune-up-power'))
        toleranceDb = reading.toleranceDb ?? 0;
      if (other.role !== role) continue;
      if (isAfterTolerance(reading, other.reading, columnToleranceDb)) toleranceDb = 0;
      else if (
        !agree('power', reading, other.reading) &&
        !isAfterTolerance(other.reading, reading, columnToleranceDb)
      ) {
        row.notes.push('inconsistent-inputs');
      }
    }
    const value = reading.value + toleranceDb;
    if (!highest || value > highest.value) highest = { value, rounding: reading.rounding };
  }
  return highest;
}

/** A loss with a minus sign is taken at its word, as a gain: of its two readings that has more exposure. */
function readLoss(row: RowCells, columns: readonly Measure[]): number {
  let lossDb: number | undefined;
  for (const column of columns) {
    // A list of losses has no safe reading among those that a cell offers, which keeps the highest.
    if (/\d[^\d.,]+\d/.test(row.text(column).slice(0, 400)))
      row.refuse(column, new Refusal('unreadable', 'Give one loss in dB: the lowest that can occur.'));
    const value = row.read(column)?.value;
    if (value === undefined) continue;
    if (value < 0) row.notes.push('sign-ignored');
    if (lossDb !== undefined && Math.abs(lossDb - value) > 0.1) row.notes.push('inconsistent-inputs');
    lossDb = Math.min(lossDb ?? value, value);
  }
  return lossDb ?? 0;
}

export function powerReader(columns: readonly Column[], convention: Convention): (row: RowCells) => Powers | undefined {
  const of = (...roles: Role[]) => measuresOf(columns, roles, convention);
  const levels = of(...POWER_ROLES, ...RADIATED_ROLES);
  const [gains, tolerances, losses, fieldDistances] = [
    of(...GAIN_ROLES),
    of('tolerance'),
    of('loss'),
    of('field-distance'),
  ];

  function eirpOf(row: RowCells, column: Measure, reading: Reading): number | undefined {
    if (column.role !== 'field-strength')
      return reading.value + ((reading.radiated ?? column.role) === 'erp' ? DIPOLE_GAIN_DBI : 0);
    const inColumns = fieldDistances.flatMap((distance) => row.read(distance)?.value ?? []);
    const atCm = reading.atCm ?? (inColumns.length > 0 ? Math.max(...inColumns) : parseDistanceCm(column.length ?? ''));
    if (atCm !== undefined && atCm > 0) return eirpDbmFromField(reading.value, atCm / 100);
    row.refuse(column, NO_FIELD_DISTANCE);
    return undefined;
  }

  return (row) => {
    const problemsBefore = row.problems.length;
    const stated: Stated[] = [];
    let radiated: Level | undefined;
    let radiatedToleranceDb = 0;
    for (const column of levels) {
      const reading = row.read(column);
      if (!reading) continue;
      if (reading.radiated || RADIATED_ROLES.includes(column.role)) {
        const eirpDbm = eirpOf(row, column, reading);
        if (eirpDbm !== undefined) radiated = higher(row, radiated, { value: eirpDbm, rounding: reading.rounding });
        radiatedToleranceDb = Math.max(radiatedToleranceDb, reading.toleranceDb ?? 0);
      } else stated.push({ role: column.role, reading });
    }
    const toleranceDb = readTolerance(row, tolerances, stated);
    const power = conductedPower(row, stated, toleranceDb);
    const lossDb = readLoss(row, losses);
    const powerRefused = row.problems.length > problemsBefore;
    if (!power && !radiated && !powerRefused) row.refuse(levels[0], NO_POWER);

    let gain: Level | undefined;
    for (const column of gains) {
      const reading = row.read(column);
      if (!reading) continue;
      const value = reading.value + (reading.toleranceDb ?? 0) + (column.role === 'net-gain' ? Math.max(0, lossDb) : 0);
      gain = higher(row, gain, { value, rounding: reading.rounding });
    }
    if (power && !gain && !radiated && !powerRefused && row.problems.length === problemsBefore)
      row.refuse(gains[0] ?? levels[0], NO_GAIN);
    if (row.problems.length > problemsBefore) return undefined;

    const computed = power &&
      gain && { value: power.value - lossDb + gain.value, rounding: Math.max(power.rounding, gain.rounding) };
    if (!radiated) return computed && { powerDbm: power.value, gainDbi: gain?.value, lossDb, eirpDbm: computed.value };
    // Beside power and gain, a stated EIRP is only a cross-check, and the tolerance is already in the other side.
    const declared = {
      value: radiated.value + Math.max(radiatedToleranceDb, computed ? 0 : toleranceDb),
      rounding: radiated.rounding,
    };
    const eirpDbm = higher(row, computed, declared).value;
    // Where the stated EIRP is the higher, it may be the power that is out of date, and exemptions turn on that.
    const follows = computed && agree('power', computed, declared) ? undefined : gain;
    return {
      powerDbm: follows ? eirpDbm - follows.value + lossDb : power?.value,
      gainDbi: gain?.value,
      lossDb,
      eirpDbm,
    };
  };
}
