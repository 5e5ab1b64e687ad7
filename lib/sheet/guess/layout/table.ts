/** What a layout finds in a grid. */
import type { GridRow } from '../../file/index.ts';
import {
  addressOf,
  type Banner,
  type Given,
  type Lookup,
  type SetAside,
  type TableReading,
  type TableRecord,
  textOf,
  trimmedCells,
} from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import type { Declarations } from '../declarations.ts';
import { Evidence } from '../evidence.ts';
import { type Statement, statementsIn } from '../prose/index.ts';
import type { Rule } from '../rule.ts';
import type { RowSorter } from './row-sorter.ts';

/** A text that is no transmitter's input, with what it says: a title, a note, a cell of a list, or a cell's comment. */
export interface Aside {
  readonly row: number;
  /** Such as `A3`. */
  readonly cell: string;
  readonly lastCell?: string | undefined;
  readonly text: string;
  readonly statements: readonly Statement[];
  /** It is one cell of a list of something else, such as parts or antennas. */
  readonly inList?: boolean | undefined;
}

/** Why a row is no transmitter. */
export type Reason = Pick<SetAside, 'rule' | 'likeTransmitter' | 'declared'>;

export interface RowSetAside extends Reason, Pick<SetAside, 'as'> {
  readonly row: GridRow;
  readonly asides?: readonly Aside[] | undefined;
}

/** The columns of one transmitter. A table has several parts where one radio's columns stand beside another's. */
export interface Part {
  readonly name: string;
  readonly columns: readonly Column[];
}

export interface Table extends Pick<TableReading, 'layout' | 'declared' | 'strip' | 'textDigest'> {
  readonly rules: readonly string[];
  readonly columns: readonly Column[];
  /** How many of them are the table's own, and not from a list or the user. */
  readonly width: number;
  /** Where each column's heading is. */
  readonly headingCells: readonly string[];
  readonly headerRows: readonly GridRow[];
  readonly parts: readonly Part[];
  readonly records: readonly TableRecord[];
  readonly evidence: Evidence;
  readonly banners: readonly Banner[];
  readonly lookups: readonly Lookup[];
  readonly given: readonly Given[];
  /** The rows of the grid that it was made from, in order. */
  readonly source: readonly GridRow[];
  /** Where the table runs on past the grid's head, what sorts the rest of its rows. */
  readonly continuedBy?: RowSorter | undefined;
}

/** A table of one part, with only what is given. */
export function tableOf(
  given: Pick<Table, 'layout' | 'rules' | 'columns' | 'headingCells' | 'records' | 'source'> & Partial<Table>,
): Table {
  const { columns, records, evidence = new Evidence(records) } = given;
  const usual = { width: columns.length, headerRows: [], banners: [], lookups: [], given: [] };
  return { ...usual, parts: [{ name: '', columns }], ...given, evidence };
}

/** A row that stood in a table and was found to be no transmitter. What else it may be is still open. */
export interface Turned extends Reason {
  /** What its figures say by the columns that they stand in. */
  readonly statements: readonly Statement[];
}

export interface Findings {
  /** In order. */
  readonly tables: readonly Table[];
  /** Rows that no table has claimed, in order. */
  readonly loose: readonly GridRow[];
  readonly turned: ReadonlyMap<GridRow, Turned>;
  /** Rows that need no more thought. */
  readonly setAside: readonly RowSetAside[];
}

export const nothingFoundIn = (loose: readonly GridRow[]): Findings => ({
  tables: [],
  loose,
  turned: new Map(),
  setAside: [],
});

export interface LayoutContext {
  readonly declarations: Declarations;
  /** Where the grid streams, the number of the last row of its head. */
  readonly headEnd: number | undefined;
  /** Rows from further on in the table that runs past the head, which have overturned some earlier guess. */
  readonly witnesses: readonly GridRow[];
}

/** One way in which tables lie in a grid. Its examples are small sheets. */
export interface Layout extends Rule {
  /** Takes what has been found so far, and adds to it or rearranges it. */
  find(found: Findings, context: LayoutContext): Findings;
}

/** A whole row as one text. */
export function asideOf(row: GridRow): Aside {
  const cells = trimmedCells(row);
  const [first, last] = [Math.max(0, cells.findIndex(Boolean)), cells.findLastIndex(Boolean)];
  const text = textOf(row);
  const lastCell = last > first ? addressOf(row, last) : undefined;
  return { row: row.number, cell: addressOf(row, first), lastCell, text, statements: statementsIn(text) };
}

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

/** With these loose rows set aside, as having no bearing. */
export function without(found: Findings, rows: ReadonlySet<GridRow>, rule: string): Findings {
  if (rows.size === 0) return found;
  return {
    ...found,
    loose: found.loose.filter((row) => !rows.has(row)),
    setAside: [...found.setAside, ...[...rows].map((row): RowSetAside => ({ row, as: 'nothing', rule }))],
  };
}
