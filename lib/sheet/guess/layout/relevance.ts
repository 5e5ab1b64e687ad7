/** Which tables list transmitters. The others are only searched for what they say. */
import {
  type Column,
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isResult,
  LEVEL_ROLES,
  lackedBy,
  says,
} from '../columns/index.ts';
import type { Table } from './table.ts';

/** The limits of 47 CFR 1.1310, which many reports print first, give frequencies that are no transmitter's. */
export const isLimitTable = ({ columns }: Table): boolean =>
  lackedBy(columns).includes('power') &&
  columns.some(({ role }) => isResult(role)) &&
  (hasRole(columns, ['field-strength']) || columns.some((column) => says(column, 'fieldunit', 'averaging')));

function hasUnreadFigures({ columns, records }: Table): boolean {
  const unread = columns.filter(
    (column) => column.role === 'unknown' && !says(column, 'channel', 'number', 'item', 'antenna'),
  );
  return unread.some(({ index }) => records.some(({ cells }) => /^-?[\d.,]+$/.test(cells[index] ?? '')));
}

/** A parts list has watts too. */
const isRadioPower = (column: Column): boolean =>
  LEVEL_ROLES.includes(column.role) && column.confidence !== 'loose' && !says(column, ':w');

/** A bill of materials or a list of instruments has frequencies and watts, but no antenna and no heading in dBm. */
const listsParts = ({ columns }: Table): boolean =>
  columns.some((column) => says(column, 'designator', 'ref', 'instrument', 'cal', 'calibration')) &&
  !columns.some((column) => GAIN_ROLES.includes(column.role) || says(column, ':dbm', ':mw', 'tx', 'rf', 'eirp', 'erp'));

/** Whether a table is meant to list transmitters, however little of it can be read. `all` are the file's tables. */
export function listsTransmitters(table: Table, all: readonly Table[]): boolean {
  const { columns, records, layout } = table;
  const lacked = lackedBy(columns);
  if (table.continuedBy) return true;
  if (records.length === 0 || isLimitTable(table)) return false;
  const hasWholeOther = all.some((other) => other !== table && lackedBy(other.columns).length === 0);
  if (hasWholeOther && listsParts(table)) return false;

  if (lacked.includes('power')) {
    if (hasRole(columns, ['doubtful-power'])) return !lacked.includes('frequency');
    // A list of antennas, or of results, describes transmitters that are given elsewhere.
    const describes = hasRole(columns, GAIN_ROLES) || columns.some(({ role }) => isResult(role));
    return (
      hasRole(columns, FREQUENCY_ROLES) && (hasUnreadFigures(table) || (hasRole(columns, ['product']) && !describes))
    );
  }
  // The estimated SAR of transmitters that are given above, with their gain.
  if (hasWholeOther && lacked.includes('gain') && columns.some((one) => says(one, 'estimated') && says(one, 'sar')))
    return false;
  // A few lines about the equipment, over the table that has its transmitters.
  if (layout === 'form' && hasWholeOther && lacked.length > 0) return false;
  // Its targets and tolerances, by channel.
  if (layout === 'transposed' && hasWholeOther && lacked.length === 2 && hasRole(columns, ['tolerance'])) return false;
  return (
    !lacked.includes('frequency') || hasRole(columns, GAIN_ROLES) || columns.some(isRadioPower) || all.length === 1
  );
}
