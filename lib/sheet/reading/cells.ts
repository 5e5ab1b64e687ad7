/** Addresses of cells, and the cells of one transmitter. */
import type { GridRow } from '../file/index.ts';
import { columnLetter } from '../lexicon/index.ts';

/** The cells of one transmitter, or of one for each part of its table, in the order of the table's columns. */
export interface TableRecord extends GridRow {
  /** Where each cell is, if that is not simply its column in this row. One on another tab is `Tab!D3`. */
  readonly addresses?: readonly string[] | undefined;
  /** Where cells from elsewhere follow its own: whether its own were more than the table has columns for. */
  readonly overflows?: boolean | undefined;
  /** Some value of it is the user's, and not the sheet's. */
  readonly hasGiven?: boolean | undefined;
}

export const addressOf = (record: TableRecord, index: number): string =>
  record.addresses?.[index] ?? `${columnLetter(index)}${record.number}`;

export const textIn = ({ cells }: GridRow, { index }: { readonly index: number }): string => cells[index]?.trim() ?? '';

/** `A` is 0. */
export const columnIndex = (letters: string): number =>
  Array.from(letters.toUpperCase()).reduce((index, letter) => 26 * (index + 1) + letter.charCodeAt(0) - 65, -1);

export interface Position {
  readonly tab: string;
  /** Without the tab. */
  readonly cell: string;
  readonly row: number;
  readonly index: number;
}

/** `tab` is that of an address which names none. */
export function positionOf(address: string, tab: string): Position {
  const split = address.lastIndexOf('!');
  const cell = address.slice(split + 1);
  const [, letters = '', row = '0'] = /^([a-z]+)(\d+)$/i.exec(cell) ?? [];
  return { tab: split < 0 ? tab : address.slice(0, split), cell, row: Number(row), index: columnIndex(letters) };
}

export const trimmedCells = (row: GridRow | undefined): string[] => row?.cells.map((cell) => cell.trim()) ?? [];

/** A merged cell counts once. */
export const textOf = (row: GridRow): string =>
  trimmedCells(row)
    .filter((cell, index, cells) => cell && cell !== cells[index - 1])
    .join(' ');

/** The row with only these columns filled. Cells keep their columns, so that they keep their addresses. */
export function withinStrip<Row extends GridRow>(row: Row, [first, last]: readonly [number, number]): Row {
  const cells = row.cells.slice(0, last + 1).fill('', 0, first);
  while (cells.at(-1) === '') cells.pop();
  return { ...row, cells };
}
