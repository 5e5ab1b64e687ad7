/** What the user has said about one tab. It is asked before any rule, and what it answers is not guessed at. */
import type { GridRow } from '../file/index.ts';
import type { ReadOptions } from '../options.ts';
import { sameHeading } from '../lexicon/index.ts';
import {
  type Correction,
  type CorrectionOf,
  columnIndex,
  correctionsOf,
  isIgnored,
  isSameText,
  type RowRange,
  rowRangeOf,
  textOf,
} from '../reading/index.ts';
import { type Column, columnsOf, type HeadingMap, mappedHeading } from './columns/index.ts';

export class Declarations {
  readonly map: HeadingMap;
  readonly tables: readonly CorrectionOf<'table'>[];
  readonly gives: readonly CorrectionOf<'give'>[];
  readonly #columns: readonly CorrectionOf<'column'>[];
  readonly #rows: readonly CorrectionOf<'row'>[];
  readonly #notes: readonly CorrectionOf<'note'>[];
  readonly #ignore: ReadOptions['ignore'];
  /** The corrections that have fitted something, on any tab. */
  readonly #used: Set<Correction>;

  constructor({ map = {}, corrections, ignore }: ReadOptions, tab: string, used = new Set<Correction>()) {
    this.map = map;
    this.tables = correctionsOf('table', corrections, tab);
    this.gives = correctionsOf('give', corrections, tab);
    this.#columns = correctionsOf('column', corrections, tab);
    this.#rows = correctionsOf('row', corrections, tab);
    this.#notes = correctionsOf('note', corrections, tab);
    this.#ignore = ignore;
    this.#used = used;
  }

  use<Found extends Correction | undefined>(correction: Found): Found {
    if (correction) this.#used.add(correction);
    return correction;
  }

  /** Takes the headings of a table of rows. A column that has moved no longer has the heading that was corrected. */
  columnsOf(headings: readonly string[]): Column[] {
    return columnsOf(headings, this.map).map((column) => {
      const { index, heading } = column;
      const said = this.use(
        this.#columns.findLast((one) => columnIndex(one.column) === index && sameHeading(one.heading ?? '', heading)),
      );
      return said ? { ...mappedHeading(heading, said.is, true), index, heading } : column;
    });
  }

  /** How many columns the user's word about them needs a table to have. */
  get leastWidth(): number {
    return Math.max(0, ...this.#columns.map(({ column }) => columnIndex(column) + 1));
  }

  kindOf(row: GridRow): CorrectionOf<'row'>['is'] | undefined {
    if (this.#rows.length === 0) return undefined;
    const text = textOf(row);
    // A transmitter that has changed, however late in its text, is no longer the row that was left out.
    return this.#rows
      .filter((one) => sameHeading(text, one.row))
      .map((one) => this.use(one))
      .at(-1)?.is;
  }

  /** The rows that a title or note is said to be about. */
  rowsOfNote(text: string): RowRange[] {
    return this.#notes.filter(({ note }) => isSameText(text, note)).map((one) => rowRangeOf(this.use(one).rows));
  }

  ignores(text: string): boolean {
    return isIgnored(text, this.#ignore);
  }
}
