/** A row's powers as its cells state them: conducted and radiated, with their tolerance. The most exposure counts. */
import { DIPOLE_GAIN_DBI, eirpDbmFromField } from '../../rules/physics.ts';
import { agree, DB, type Figure, LARGEST_TOLERANCE_DB, Refusal } from '../lexicon/index.ts';
import {
  claimsOf,
  LEVEL_ROLES,
  type Meaning,
  type MeaningOf,
  RADIATED_ROLES,
  type Role,
  has,
} from '../reading/index.ts';
import type { PartContext } from './context.ts';
import { type Measure, measuresOf, type RowCells } from './cursor.ts';

export type Level = Pick<Figure, 'value' | 'rounding'>;

export interface Stated {
  readonly column: Measure;
  readonly role: Role;
  /** A radiated one is EIRP, whatever its column. */
  readonly reading: Figure;
}

export interface Levels {
  readonly conducted: readonly Stated[];
  readonly radiated: readonly Stated[];
  /** From a column of its own, or from a note. */
  readonly toleranceDb: number;
}

const NO_FIELD_DISTANCE = new Refusal(
  'missing',
  'A field strength needs the distance, above 0, at which it was measured. Write it as "96.7 dBµV/m @ 3 m", or add a field_distance_m column.',
);

const TEST_SITES_CM = [300, 1000];

export function higher(row: RowCells, a: Level | undefined, b: Level): Level {
  if (a && !agree('power', a, b)) row.notes.push('inconsistent-inputs');
  return a && a.value >= b.value ? a : b;
}

/** Returns the tolerance to add, if a column gives one. A level found in a tolerance column joins `conducted`. */
function readTolerance(row: RowCells, columns: readonly Measure[], conducted: Stated[]): number | undefined {
  let toleranceDb: number | undefined;
  for (const column of columns) {
    const text = row.text(column);
    // With no unit, a figure too large for a tolerance is the level, in dBm.
    const isBareLevel =
      column.units.length === 0 && /^[\d.,]+$/.test(text) && Number.parseFloat(text) > LARGEST_TOLERANCE_DB;
    const inDbm = isBareLevel || column.units[0]?.symbol === 'dBm';
    const isLevel =
      /[\dmw] ?(?:±|\+\/?-)|w$/i.test(text) ||
      (!inDbm && /^[^±+]*dbm/i.test(text)) ||
      (inDbm && /\d ?(?:~|to|-) ?-?\d/.test(text));
    const asLevel = {
      ...column,
      quantity: 'power' as const,
      units: inDbm || text.includes('±') ? column.units.filter((unit) => unit !== DB) : [],
    };
    const reading = row.read(isLevel ? asLevel : inDbm ? { ...column, units: [DB] } : column);
    if (!reading) continue;
    const ambiguous = inDbm && !isLevel && /^[-−\d.,]+(?: ?dbm)?$/i.test(text);
    if (isLevel || ambiguous) conducted.push({ column, role: isLevel ? 'nominal-power' : 'tune-up-power', reading });
    if (isLevel || (ambiguous && Math.abs(reading.value) > LARGEST_TOLERANCE_DB)) continue;
    if (ambiguous) row.notes.push('tolerance-or-level');
    else if (reading.value < 0) row.notes.push('sign-ignored');
    toleranceDb = Math.max(toleranceDb ?? 0, Math.abs(reading.value));
  }
  return toleranceDb;
}

/** The highest figure of one kind that a heading or note supplies. */
export function supplied<Name extends Meaning['is']>(
  row: RowCells,
  name: Name,
  figureOf: (meaning: MeaningOf<Name>) => number | undefined,
): number | undefined {
  const figures = claimsOf(row.claims, name).flatMap(({ meaning, supplies }) =>
    supplies ? (figureOf(meaning) ?? []) : [],
  );
  return figures.length > 0 ? Math.max(...figures) : undefined;
}

/** Whether the row's highest power is declared to have its tolerance in it. */
export const includesTolerance = ({ conducted, radiated }: Pick<Levels, 'conducted' | 'radiated'>): boolean =>
  conducted.some(({ role, reading }) => role === 'tune-up-power' || reading.toleranceDb !== undefined) ||
  (conducted.length === 0 &&
    radiated.some(({ column, reading }) => has(column, 'with-tolerance') || reading.toleranceDb !== undefined));

export function levelsReader(context: PartContext): (row: RowCells) => Levels {
  const columns = measuresOf(context, LEVEL_ROLES).map((column) => ({
    column,
    isRadiated: RADIATED_ROLES.includes(column.role),
  }));
  const tolerances = measuresOf(context, ['tolerance']);
  const fieldDistances = measuresOf(context, ['field-distance']);

  /** Where a power in the same row is the field strength's EIRP at a test site's distance, it was measured there. */
  function impliedDistanceCm(row: RowCells, field: Figure): number | undefined {
    const powers = columns.flatMap(({ column }) => (column.role === 'field-strength' ? [] : (row.read(column) ?? [])));
    return TEST_SITES_CM.find((cm) =>
      powers.some((power) =>
        agree('power', power, { value: eirpDbmFromField(field.value, cm / 100), rounding: field.rounding }),
      ),
    );
  }

  function eirpOf(row: RowCells, column: Measure, reading: Figure): number | undefined {
    if (column.role !== 'field-strength') {
      return reading.value + ((reading.radiated ?? column.role) === 'erp' ? DIPOLE_GAIN_DBI : 0);
    }
    const inColumns = fieldDistances.flatMap((distance) => row.read(distance)?.value ?? []);
    const statedCm = inColumns.length > 0 ? Math.max(...inColumns) : supplied(row, 'measured-at', ({ cm }) => cm);
    const atCm = reading.atCm ?? statedCm ?? impliedDistanceCm(row, reading);
    if (atCm !== undefined && atCm > 0) return eirpDbmFromField(reading.value, atCm / 100);
    row.refuse(column, NO_FIELD_DISTANCE);
    return undefined;
  }

  return (row) => {
    const conducted: Stated[] = [];
    const radiated: Stated[] = [];
    for (const { column, isRadiated } of columns) {
      const reading = row.read(column);
      if (!reading) continue;
      const value = isRadiated || reading.radiated ? eirpOf(row, column, reading) : undefined;
      if (value !== undefined) radiated.push({ column, role: column.role, reading: { ...reading, value } });
      else if (!isRadiated) conducted.push({ column, role: column.role, reading });
    }
    let toleranceDb = readTolerance(row, tolerances, conducted);
    if (toleranceDb === undefined && row.claims.length > 0 && !includesTolerance({ conducted, radiated })) {
      toleranceDb = supplied(row, 'tolerance', ({ db }) => db);
      if (toleranceDb !== undefined) row.notes.push('input-from-text');
    }
    return { conducted, radiated, toleranceDb: toleranceDb ?? 0 };
  };
}

/** Some tables give one power in dBm before its tolerance, and in mW after it. */
const isAfterTolerance = (linear: Figure, level: Figure, toleranceDb: number): boolean =>
  linear.unit.linear &&
  !level.unit.linear &&
  toleranceDb > 0.2 &&
  Math.abs(linear.value - level.value - toleranceDb) < 0.05;

/** Columns with different words, such as two chains or a peak and an average, are not one quantity stated twice. */
const restate = (a: Stated, b: Stated): boolean =>
  a.role === b.role &&
  (['one-chain', 'each-chain', 'all-chains'] as const).every(
    (trait) => has(a.column, trait) === has(b.column, trait),
  ) &&
  !(has(a.column, 'one-chain') && a.reading.unit === b.reading.unit);

/** One of the row's conducted powers, with the tolerance that is due to it. */
export function withTolerance(row: RowCells, stated: Stated, { conducted, toleranceDb: sharedDb }: Levels): Level {
  const { role, reading } = stated;
  const ownDb = reading.toleranceDb ?? 0;
  let toleranceDb = role === 'tune-up-power' ? ownDb : Math.max(ownDb, sharedDb);
  for (const other of conducted) {
    if (other === stated) continue;
    // Tolerance belongs to the nominal power; a measured power already lies within it.
    if (role === 'measured-power' && (other.role === 'nominal-power' || other.role === 'tune-up-power'))
      toleranceDb = ownDb;
    if (!restate(stated, other)) continue;
    if (isAfterTolerance(reading, other.reading, sharedDb)) toleranceDb = 0;
    else if (!agree('power', reading, other.reading) && !isAfterTolerance(other.reading, reading, sharedDb)) {
      row.notes.push('inconsistent-inputs');
    }
  }
  return toleranceDb === 0 ? reading : { value: reading.value + toleranceDb, rounding: reading.rounding };
}
