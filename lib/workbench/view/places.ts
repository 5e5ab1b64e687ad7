/** Where things are in the user's grid, and what stands at a place. */
import { columnLetter } from '../../sheet/index.ts';
import {
  type ColumnReading,
  columnsIn,
  isWithin,
  positionOf,
  type Reading,
  type TableReading,
} from '../../sheet/reading/index.ts';
import type { RowResult } from '../protocol.ts';

export interface Point {
  readonly row: number;
  /** 0 is column A. */
  readonly index: number;
}

/** `at` is the cell in hand, and `to` the far corner of a range. */
export interface Selection {
  readonly tab: string;
  readonly at: Point;
  readonly to: Point;
}

export const addressOfPoint = ({ row, index }: Point): string => `${columnLetter(index)}${row}`;

export function cornersOf({ at, to }: Selection): [Point, Point] {
  return [
    { row: Math.min(at.row, to.row), index: Math.min(at.index, to.index) },
    { row: Math.max(at.row, to.row), index: Math.max(at.index, to.index) },
  ];
}

/** The cell may name a tab of its own. */
export function selectionOfCell(cell: string, ownTab = ''): Selection {
  const { tab, row, index } = positionOf(cell, ownTab);
  const at = { row, index: Math.max(0, index) };
  return { tab, at, to: at };
}

/** The grid cuts it to its own width. */
const LAST_COLUMN = 255;

export const selectionOfRow = ({ tab, number: row, cell }: Pick<RowResult, 'tab' | 'number' | 'cell'>): Selection =>
  cell ? selectionOfCell(cell, tab) : { tab, at: { row, index: 0 }, to: { row, index: LAST_COLUMN } };

const isAt = (address: string | undefined, ownTab: string, { tab, at }: Selection): boolean => {
  const position = positionOf(address ?? '', ownTab);
  return position.tab === tab && position.row === at.row && position.index === at.index;
};

function indexIn(table: TableReading, selection: Selection): number | undefined {
  const { tab, at } = selection;
  for (const { tab: listTab, rows, columns } of table.lookups) {
    if (listTab === tab && isWithin(at.row, rows)) return columns.find(({ from }) => from === at.index)?.index;
  }
  if (table.records)
    return table.records
      .map(({ cells }) => cells.findIndex((cell) => isAt(cell, table.tab, selection)))
      .find((index) => index >= 0);
  const isInRows = table.headerRows.includes(at.row) || table.rows.some((range) => isWithin(at.row, range));
  return table.tab === tab && isInRows && at.index < table.width && isWithin(at.index, table.strip ?? [0, Infinity])
    ? at.index
    : undefined;
}

export interface InColumn {
  readonly table: TableReading;
  readonly column: ColumnReading;
}

/** The column of which the cell in hand is a heading or a value. */
export function columnAt(reading: Reading | undefined, selection: Selection): InColumn | undefined {
  for (const table of reading?.tables.filter(({ layout }) => layout !== 'given') ?? []) {
    const index = indexIn(table, selection);
    const column = columnsIn(table).find((one) => one.index === index || isAt(one.cell, table.tab, selection));
    if (column) return { table, column };
  }
  return undefined;
}
