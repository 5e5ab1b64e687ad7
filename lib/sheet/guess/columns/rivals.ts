/** Where two columns claim one role, which is read. */
import { clip, columnLetter } from '../../lexicon/index.ts';
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isLabel,
  isRead,
  LEVEL_ROLES,
  POWER_ROLES,
  type Role,
} from '../../reading/index.ts';
import { SheetRejectedError } from '../../rejection.ts';
import type { Column } from './column.ts';
import { as } from './column-rule.ts';

const SPLITS_DEVICES: readonly Role[] = ['product', 'variant', 'radio', 'simultaneous', 'band'];

/** Its heading without its units. */
export const wordsOf = ({ terms, role, confidence }: Column): string =>
  confidence === 'declared' ? role : [...terms].filter((term) => !term.startsWith(':')).join();

/** What becomes of a column whose place another has taken. A quantity still counts at worst. */
function displacedRole({ role }: Column): Role {
  if (LEVEL_ROLES.includes(role) && role !== 'field-strength') return 'doubtful-power';
  if (GAIN_ROLES.includes(role)) return 'doubtful-gain';
  if (FREQUENCY_ROLES.includes(role)) return 'doubtful-frequency';
  if (role === 'tolerance') return 'doubtful-decibels';
  return role === 'distance' || role === 'loss' || role === 'duty' ? 'ignored' : 'unknown';
}

function displaced(column: Column, role = displacedRole(column)): Column {
  const terms = new Set([...column.terms, column.role]);
  const confidence = column.confidence === 'declared' ? 'plain' : column.confidence;
  return { ...column, ...as(column, role), terms, confidence, traits: undefined, rule: 'gives-way' };
}

/** A column that only may be a power, or a frequency, gives way to one that plainly is. */
function givesWay(column: Column, columns: readonly Column[]): boolean {
  if (column.confidence !== 'loose') return false;
  const surer = columns.filter(({ confidence }) => confidence !== 'loose');
  if (column.role === 'frequency') return hasRole(surer, FREQUENCY_ROLES);
  if (column.role !== 'power') return false;
  // `Power (W)` beside `Power (dBm)` is one quantity in two units.
  const rivals = surer.filter((other) => wordsOf(other) !== wordsOf(column));
  return hasRole(rivals, wordsOf(column) === 'power' ? POWER_ROLES : LEVEL_ROLES);
}

function competing(one: Column, other: Column): SheetRejectedError {
  const name = ({ index, heading }: Column): string => `${columnLetter(index)} ("${clip(heading)}")`;
  return new SheetRejectedError(
    'competing-columns',
    `Columns ${name(one)} and ${name(other)} both give the ${one.role}. Rename or remove one.`,
  );
}

export function amongRivals(column: Column, columns: readonly Column[]): Column {
  const { role } = column;
  if (!isRead(role)) return column;
  const rivals = columns.filter((other) => other.role === role);
  // Quantities that compete are all read and cross-checked, unless the user has named one.
  if (rivals.some(({ rank }) => rank < column.rank)) {
    return column.confidence === 'loose' && role === 'power' ? displaced(column, 'ignored') : displaced(column);
  }
  if (givesWay(column, columns)) return displaced(column);
  const twin = isLabel(role)
    ? rivals.find(({ rank, index }) => rank === column.rank && index < column.index)
    : undefined;
  if (twin && SPLITS_DEVICES.includes(role) && column.confidence !== 'loose') throw competing(twin, column);
  return twin ? displaced(column) : column;
}
