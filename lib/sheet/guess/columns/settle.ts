/** Settles which of a table's columns are read, where several could be the same thing. */
import { clip, columnLetter, holdsValue, readCell, Refusal } from '../../lexicon/index.ts';
import { SheetRejectedError } from '../../rejection.ts';
import type { ValuesOf } from './by-values.ts';
import { unitsFor } from './match.ts';
import {
  type Column,
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isLabel,
  isMeasure,
  isRead,
  LEVEL_ROLES,
  POWER_ROLES,
  quantityOf,
  type Role,
  says,
} from './roles.ts';

const SPLITS_DEVICES: readonly Role[] = ['product', 'variant', 'radio', 'simultaneous', 'band'];

/** The distances at which emissions are measured. */
const TEST_SITE_METRES = /^(?:1|3|10|30)(?:[.,]0+)? ?m?$/;

const as = (column: Column, role: Role): Column => ({ ...column, role, units: unitsFor(role, column.heading) });

/** What becomes of a column whose place another has taken. A quantity still counts at worst. */
function displaced(column: Column): Column {
  const { role } = column;
  if (LEVEL_ROLES.includes(role) && role !== 'field-strength') return as(column, 'doubtful-power');
  if (GAIN_ROLES.includes(role)) return as(column, 'doubtful-gain');
  if (FREQUENCY_ROLES.includes(role)) return as(column, 'doubtful-frequency');
  if (role === 'tolerance') return as(column, 'doubtful-decibels');
  return as(column, role === 'distance' || role === 'loss' || role === 'duty' ? 'ignored' : 'unknown');
}

const wordsOf = ({ terms }: Column): string => [...terms].filter((term) => !term.startsWith(':')).join();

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

function settledDistance(column: Column, columns: readonly Column[], valuesOf: ValuesOf): Column {
  const measuresField = hasRole(columns, ['field-strength']);
  if (column.role === 'field-distance' && !measuresField) return { ...column, role: 'doubtful-distance' };
  if (column.role === 'doubtful-distance' && column.confidence === 'loose' && hasRole(columns, ['distance'])) {
    return as(column, 'unrelated');
  }
  const bare = column.role === 'distance' && column.confidence !== 'certain' && wordsOf(column) === 'distance';
  const inMetres = (text: string): boolean => TEST_SITE_METRES.test(text) && (says(column, ':m') || text.endsWith('m'));
  if (bare && measuresField && valuesOf(column.index).every(inMetres)) return { ...column, role: 'field-distance' };
  return column;
}

function competing(one: Column, other: Column): SheetRejectedError {
  const name = ({ index, heading }: Column): string => `${columnLetter(index)} ("${clip(heading)}")`;
  return new SheetRejectedError(
    'competing-columns',
    `Columns ${name(one)} and ${name(other)} both give the ${one.role}. Rename or remove one.`,
  );
}

function settledRival(column: Column, columns: readonly Column[]): Column {
  const { role } = column;
  if (!isRead(role)) return column;
  const rivals = columns.filter((other) => other.role === role);
  // Quantities that compete are all read and cross-checked, unless the user has named one.
  if (rivals.some(({ rank }) => rank < column.rank)) {
    return column.confidence === 'loose' && role === 'power' ? as(column, 'ignored') : displaced(column);
  }
  if (givesWay(column, columns)) return displaced(column);

  const twin = isLabel(role)
    ? rivals.find(({ rank, index }) => rank === column.rank && index < column.index)
    : undefined;
  if (twin && SPLITS_DEVICES.includes(role) && column.confidence !== 'loose') throw competing(twin, column);
  return twin ? displaced(column) : column;
}

const MAY_HIDE_VALUE = /^(?:tb[dca]|#|\?)|\d ?(?:db|mw)/i;

/** `Power` over `Battery`, beside the column that has the transmitter's. */
function holdsOnlyWords(column: Column, columns: readonly Column[], valuesOf: ValuesOf): boolean {
  const quantity = isMeasure(column.role) && column.units.length === 0 ? quantityOf(column.role) : undefined;
  if (
    !quantity ||
    !columns.some((other) => other !== column && isMeasure(other.role) && quantityOf(other.role) === quantity)
  )
    return false;
  const values = valuesOf(column.index);
  return values.length > 0 && !values.some((text) => holdsValue(text) || MAY_HIDE_VALUE.test(text));
}

/** `Power setting` over `40`, or `Power` over `12 VDC`, beside a power that has its unit. */
function isPowerInNoUnit(column: Column, columns: readonly Column[], valuesOf: ValuesOf): boolean {
  if (column.role !== 'power' || column.units.length > 0 || column.confidence === 'certain') return false;
  const values = valuesOf(column.index);
  return (
    columns.some(({ role, units }) => POWER_ROLES.includes(role) && units.length > 0) &&
    values.length > 0 &&
    values.every((text) => /^-?[\d.,]+(?: ?v(?: ?[ad]c)?(?:[ /,@]+[\d.,]+ ?m?a)?)?$/i.test(text))
  );
}

/** No two statements of one radio's power are further apart. */
const OTHER_POWER_DB = 15;

function highestDbm({ index, units }: Column, valuesOf: ValuesOf): number {
  const readings = valuesOf(index).map((text) => readCell(text, { quantity: 'power', units, convention: 'point' }, []));
  return Math.max(...readings.map((reading) => (reading instanceof Refusal ? -Infinity : reading.value)));
}

/** `Output power` over `10 W`, beside a radio's few milliwatts, may be a speaker's or a charger's. */
function isWattsOfSomethingElse(column: Column, columns: readonly Column[], valuesOf: ValuesOf): boolean {
  if (
    column.role !== 'power' ||
    column.confidence !== 'plain' ||
    says(column, 'tx', 'rf', 'conducted', 'antenna', 'peak')
  )
    return false;
  const inWatts = says(column, ':w', ':kw') || valuesOf(column.index).some((text) => /\d ?k?w$/i.test(text));
  const others = columns.filter((other) => other !== column && POWER_ROLES.includes(other.role));
  const theirsDbm = inWatts ? Math.max(...others.map((other) => highestDbm(other, valuesOf))) : -Infinity;
  return theirsDbm > -Infinity && highestDbm(column, valuesOf) > theirsDbm + OTHER_POWER_DB;
}

export function settleColumns(found: readonly Column[], valuesOf: ValuesOf): Column[] {
  const columns = found.map((column): Column => {
    if (holdsOnlyWords(column, found, valuesOf)) return as(column, 'unknown');
    if (isPowerInNoUnit(column, found, valuesOf)) return as(column, 'doubtful-power');
    if (isWattsOfSomethingElse(column, found, valuesOf))
      return { ...as(column, 'doubtful-power'), confidence: 'loose' };
    // It is worked out from the power and the gain.
    if (
      says(column, 'greater', 'higher') &&
      column.role === 'doubtful-power' &&
      hasRole(found, POWER_ROLES) &&
      hasRole(found, GAIN_ROLES)
    )
      return as(column, 'result');
    // The only power in a table is its power, whatever else the heading says.
    const onlyPower = column.role === 'doubtful-power' && says(column, ':dbm') && !hasRole(found, LEVEL_ROLES);
    if (onlyPower) return as(column, says(column, 'erp') ? 'erp' : says(column, 'eirp') ? 'eirp' : 'power');
    return settledDistance(column, found, valuesOf);
  });
  return columns.map((column) => settledRival(column, columns));
}
