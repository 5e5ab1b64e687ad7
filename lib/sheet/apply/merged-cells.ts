/** A cell merged down several rows, saved as CSV, is filled in its first row only. A power or gain is never filled in. */
import { type Column, FREQUENCY_ROLES, says } from '../guess/columns/index.ts';
import { addressOf, type TableRecord, textIn } from '../guess/layout/index.ts';
import type { PartContext } from './context.ts';

const isEmpty = (record: TableRecord, column: Column): boolean => !textIn(record, column);

export interface Filled {
  readonly record: TableRecord;
  /** The row's frequency comes from above, and not only a label. */
  readonly continuesFrequency: boolean;
}

/** Takes a table's records in order. Undefined for one that continues nothing. */
export function mergedCellsFiller({ columns, table }: PartContext): (record: TableRecord) => Filled | undefined {
  const frequencies = columns.filter(({ role }) => FREQUENCY_ROLES.includes(role));
  const names = columns.filter(({ role }) => ['product', 'variant', 'radio', 'technology', 'band'].includes(role));
  const [first] = table.records;
  const merging = [...names.filter(({ role }) => role === 'technology' || role === 'band'), ...frequencies].filter(
    // Blank in the first row, it is written beside the middle of its block, and its extent is unknown.
    (column) =>
      first &&
      !first.addresses &&
      !isEmpty(first, column) &&
      (column.confidence !== 'certain' || !frequencies.includes(column)),
  );
  if (table.parts.length > 1) merging.length = 0;
  let above: TableRecord | undefined;

  /** A merged cell lies within the blocks of the names to its left. */
  function continues(record: TableRecord, column: Column, previous: TableRecord): boolean {
    const sameAsAbove = (other: Column): boolean =>
      isEmpty(record, other) || record.cells[other.index] === previous.cells[other.index];
    const isFrequency = frequencies.includes(column);
    const within = names.every(
      (name) =>
        name === column ||
        sameAsAbove(name) ||
        (name.index > column.index && name.role !== 'product' && name.role !== 'radio'),
    );
    if (!within || record.banner !== previous.banner) return false;
    if (isFrequency)
      return (
        frequencies.every((other) => isEmpty(record, other)) &&
        (says(column, 'band') || columns.every((other) => other.index >= column.index || isEmpty(record, other)))
      );
    // A band is not carried on to a row that has a frequency of its own.
    return column.role === 'technology' || frequencies.every(sameAsAbove);
  }

  return (record) => {
    const previous = above;
    above = record;
    let cells: string[] | undefined;
    let addresses: string[] | undefined;
    let continuesFrequency = false;
    for (const column of merging) {
      if (record.cells[column.index] || !previous || isEmpty(previous, column) || !continues(record, column, previous))
        continue;
      cells ??= Array.from(
        { length: Math.max(record.cells.length, columns.length) },
        (_, index) => record.cells[index] ?? '',
      );
      addresses ??= cells.map((_, index) => addressOf(record, index));
      cells[column.index] = previous.cells[column.index] ?? '';
      addresses[column.index] = addressOf(previous, column.index);
      continuesFrequency ||= column.role !== 'technology' && frequencies.every((other) => isEmpty(record, other));
    }
    if (!cells) return undefined;
    above = { ...record, cells, addresses };
    return { record: above, continuesFrequency };
  };
}
