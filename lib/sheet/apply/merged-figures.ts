/**
 * A tolerance or a directional gain that was merged down several rows and saved as CSV is in one of them only. The
 * others read well without it, and lower. It is never filled in, but the verdict must hold as if it were.
 */
import type { Transmitter } from '../../rules/transmitter.ts';
import { type Column, GAIN_ROLES, hasOurNames, isDoubtful, LEVEL_ROLES, type Role } from '../guess/columns/index.ts';
import { COLUMN_DOUBTS, worstReading } from '../doubts/index.ts';
import { type TableRecord, textIn } from '../guess/layout/index.ts';
import type { PartContext } from './context.ts';
import { RowCells } from './cursor.ts';

const MAY_BE_MERGED: readonly Role[] = [...LEVEL_ROLES, ...GAIN_ROLES, 'tolerance', 'extra', 'reflection', 'chains'];
const NAMES_A_BLOCK: readonly Role[] = ['radio', 'technology', 'band'];

interface WithMergedFigures {
  readonly cells: readonly string[];
  /** The question points at it. */
  readonly firstBlank: Column;
}

/**
 * Takes a table's records in order, as the file has them. Undefined if no column can hold such a figure: under one of
 * our own names, a blank means what the manual says.
 */
export function mergedFiguresFinder({
  columns,
  table,
}: PartContext): ((record: TableRecord) => WithMergedFigures | undefined) | undefined {
  const inOurColumns = hasOurNames(columns);
  const candidates = columns.filter(
    ({ role, confidence }) =>
      (MAY_BE_MERGED.includes(role) || isDoubtful(role)) &&
      (confidence !== 'certain' || (!inOurColumns && (role === 'reflection' || role === 'chains'))),
  );
  if (candidates.length === 0 || table.layout !== 'rows') return undefined;

  const names = columns.filter(({ role }) => NAMES_A_BLOCK.includes(role));
  const startsBlock = (record: TableRecord): boolean =>
    names.length === 0 || names.some((name) => textIn(record, name));
  const product = columns.find(({ role }) => role === 'product');
  const positions = new Map(table.records.map((record, at) => [record, at]));
  /** For each candidate, its last cell in the block. */
  const inBlock = candidates.map((): string | undefined => undefined);
  let productCell: string | undefined;

  /** A cell that is centred in its block may come after the rows that it is for. */
  function cellBelow(record: TableRecord, column: Column): string | undefined {
    for (let at = (positions.get(record) ?? Infinity) + 1; at < table.records.length; at++) {
      const below = table.records[at] as TableRecord;
      if (startsBlock(below)) break;
      if (textIn(below, column)) return below.cells[column.index];
    }
    return undefined;
  }

  return (record) => {
    const startsProduct =
      product !== undefined && textIn(record, product) !== '' && record.cells[product.index] !== productCell;
    if (startsProduct) productCell = record.cells[product.index];
    const isFirst = startsProduct || startsBlock(record);

    let firstBlank: Column | undefined;
    let cells: string[] | undefined;
    for (const [at, column] of candidates.entries()) {
      if (textIn(record, column)) {
        inBlock[at] = record.cells[column.index];
        continue;
      }
      // One tolerance often serves all of a product's modes.
      if (isFirst && (startsProduct || column.role !== 'tolerance' || !inBlock[at]))
        inBlock[at] = cellBelow(record, column);
      const cell = inBlock[at];
      if (!cell) continue;
      firstBlank ??= column;
      (cells ??= Array.from(table.columns, (_, index) => record.cells[index] ?? ''))[column.index] = cell;
    }
    return cells && firstBlank && { cells, firstBlank };
  };
}

/** Reads the row once more, with those figures in its blanks. What that comes to is its worst reading. */
export function doubtBlanks(
  row: RowCells,
  merged: WithMergedFigures,
  context: PartContext,
  read: (row: RowCells) => Transmitter | undefined,
): void {
  const cells = merged.cells.map((cell, index) => row.record.cells[index]?.trim() || cell);
  const filled = new RowCells({ ...row.record, cells }, context);
  const transmitter = read(filled);
  if (!transmitter) return;

  const known = new Set(row.doubts.map(({ doubt }) => doubt));
  const further = filled.doubts.filter(({ doubt }) => !known.has(doubt)).map(({ worsening }) => worsening);
  const { powerDbm, eirpDbm, distanceCm, reflection } = worstReading(transmitter, further) ?? transmitter;
  const worsening = { powerDbm, eirpDbm, distanceCm, reflection: reflection === 'none' ? undefined : reflection };
  row.doubt(COLUMN_DOUBTS.blank(merged.firstBlank.heading), row.placeOf(merged.firstBlank), worsening);
}
