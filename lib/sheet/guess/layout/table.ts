/** What a layout finds in a grid. */
import type { Column, HeadingMap } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { columnLetter } from '../../lexicon/index.ts';

/** A text that is no transmitter: a title, a banner, a note or a cell's comment. */
export interface Aside {
  readonly row: number;
  /** Such as `A3`. */
  readonly cell: string;
  readonly text: string;
  /** The text to search, where that has more in it: the unit that a bare figure's place implies. */
  readonly explained?: string | undefined;
  /** It is one cell of a list of something else, such as parts or antennas. */
  readonly inList?: boolean | undefined;
}

/** The cells of one transmitter, or of one for each part of its table, in the order of the table's columns. */
export interface TableRecord extends GridRow {
  /** Where each cell is, if that is not simply its column in this row. */
  readonly addresses?: readonly string[] | undefined;
  /** The nearest banner above it. */
  readonly banner?: Aside | undefined;
  /** The nearest that names no radio or frequency. `Body-worn` still holds under a further banner such as `Wi-Fi`. */
  readonly section?: Aside | undefined;
}

/** The columns of one transmitter. A table has several parts where one radio's columns stand beside another's. */
export interface Part {
  readonly name: string;
  readonly columns: readonly Column[];
}

/** An `aside` is left for other layouts and for the search of its text. A `passed` row needs neither. */
export type RowKind = 'data' | 'empty' | 'banner' | 'aside' | 'passed';

/** Goes through a table's rows in order. */
export interface Sorter {
  /** Sorts nearly every row at little cost. False for one that needs `sort`. */
  takePlainData(row: GridRow): boolean;
  followsData(number: number): boolean;
  repeatsHeader(row: GridRow): boolean;
  /** `next` is the row after it, where the table goes on. */
  sort(row: GridRow, next: GridRow | undefined): RowKind;
  /** Takes a row that was sorted as data. */
  recordOf(row: GridRow): TableRecord;
  /** Takes an aside. The figures of a total get what their columns say of them, since only its text is searched. */
  explained(row: GridRow): GridRow;
}

export interface Table {
  /** `stray` rows look like transmitters, but have no headings to be read by. */
  readonly layout: 'rows' | 'side-by-side' | 'joined' | 'form' | 'transposed' | 'stray';
  readonly columns: readonly Column[];
  /** Where each column's heading is. */
  readonly headingCells: readonly string[];
  readonly parts: readonly Part[];
  readonly records: readonly TableRecord[];
  /** The rows of the grid that it was made from, in order. */
  readonly source: readonly GridRow[];
  /** Where the table runs on past the grid's head, what sorts the rest of its rows. */
  readonly continuedBy?: Sorter | undefined;
}

export interface Findings {
  /** In order. */
  readonly tables: readonly Table[];
  /** Rows that no table has claimed, in order. */
  readonly loose: readonly GridRow[];
  /** Rows that need no more thought: banners, which their records carry, repeated headers and empty formulas. */
  readonly passed: readonly GridRow[];
}

export interface LayoutContext {
  readonly map: HeadingMap;
  /** Where the grid streams, the number of the last row of its head. */
  readonly headEnd: number | undefined;
}

/** One way in which tables lie in a grid. It takes what has been found so far, and adds to it or rearranges it. */
export type Layout = (found: Findings, context: LayoutContext) => Findings;

export const addressOf = (record: TableRecord, index: number): string =>
  record.addresses?.[index] ?? `${columnLetter(index)}${record.number}`;

export const textIn = ({ cells }: TableRecord, { index }: Pick<Column, 'index'>): string => cells[index]?.trim() ?? '';

export const trimmedCells = (row: GridRow | undefined): string[] => row?.cells.map((cell) => cell.trim()) ?? [];

/** A merged cell counts once. */
export const textOf = (row: GridRow): string =>
  trimmedCells(row)
    .filter((cell, index, cells) => cell && cell !== cells[index - 1])
    .join(' ');

export const asideOf = (row: GridRow): Aside => ({
  row: row.number,
  cell: addressOf(row, Math.max(0, trimmedCells(row).findIndex(Boolean))),
  text: textOf(row),
});

export const byNumber = (a: GridRow, b: GridRow): number => a.number - b.number;

export const firstRowOf = (table: Table): number => table.source[0]?.number ?? 0;
export const lastRowOf = (table: Table): number => table.source.at(-1)?.number ?? 0;

/** The text of a row that has only one, such as a caption. */
export function loneTextOf(row: GridRow | undefined): string | undefined {
  let text: string | undefined;
  for (const cell of row?.cells ?? []) {
    const own = cell.trim();
    if (own && text !== undefined && own !== text) return undefined;
    if (own) text = own;
  }
  return text === undefined || /^[\d.,-]+$/.test(text) ? undefined : text;
}

/** With these loose rows among those that need no more thought. */
export function passing(found: Findings, rows: ReadonlySet<GridRow>): Findings {
  if (rows.size === 0) return found;
  return {
    tables: found.tables,
    loose: found.loose.filter((row) => !rows.has(row)),
    passed: [...found.passed, ...rows].sort(byNumber),
  };
}
