/** The cells of the row being read, with the problems and notes that reading them gives rise to. */
import type { NoteCode } from '../../rules/notes.ts';
import { type CellContext, type Reading, readCell } from '../cells/quantity.ts';
import type { GridRow } from '../file/grid.ts';
import { type Convention, Refusal } from '../cells/numbers.ts';
import { type Column, isMeasure, QUANTITY_OF, type Role } from '../columns/roles.ts';
import type { Problem } from '../sheet-row.ts';
import { clip, columnLetter, isBlank } from '../text.ts';

export interface Measure extends Column, CellContext {}

export const measuresOf = (columns: readonly Column[], roles: readonly Role[], convention: Convention): Measure[] =>
  columns.flatMap(({ role, units, rank, length, index, heading }) =>
    roles.includes(role) && isMeasure(role)
      ? [{ role, units, rank, length, index, heading, quantity: QUANTITY_OF[role], convention }]
      : [],
  );

export const FORMULA_ERROR = new Refusal(
  'formula-error',
  'The cell holds an error, or a formula that was never calculated. Mend it, recalculate and save the sheet again.',
);

export const isFormulaError = (text: string): boolean =>
  text.startsWith('#') && /^#(?:n\/a|no value|[a-z/0]+[!?])$/i.test(text);

const isPrinting = (code: number): boolean => code > 0x20 && code < 0x7f;

export class RowCells {
  readonly problems: Problem[] = [];
  readonly notes: NoteCode[] = [];
  readonly #row: GridRow;

  constructor(row: GridRow) {
    this.#row = row;
  }

  raw(column: Column | undefined): string {
    const cell = column && this.#row.cells[column.index];
    if (!cell) return '';
    return isPrinting(cell.charCodeAt(0)) && isPrinting(cell.charCodeAt(cell.length - 1)) ? cell : cell.trim();
  }

  /** Empty for `N/A` and the like. */
  text(column: Column | undefined): string {
    const text = this.raw(column);
    const first = text.charCodeAt(0);
    return (first >= 0x30 && first <= 0x39) || !isBlank(text) ? text : '';
  }

  conventionOf(column: Measure): Convention {
    return this.#row.numeric?.[column.index] ? 'point' : column.convention;
  }

  /** Undefined if the cell is blank, or has been refused. */
  read(column: Measure): Reading | undefined {
    const text = this.text(column);
    if (!text) return undefined;
    const convention = this.conventionOf(column);
    const reading = readCell(text, convention === column.convention ? column : { ...column, convention }, this.notes);
    if (!(reading instanceof Refusal)) return reading;
    this.refuse(column, reading);
    return undefined;
  }

  refuse(column: Column | undefined, refusal: Refusal): void {
    const value = this.raw(column);
    const { code, message } = isFormulaError(value) ? FORMULA_ERROR : refusal;
    const cell = column ? `${columnLetter(column.index)}${this.#row.number}` : '';
    this.problems.push({ column: clip(column?.heading ?? ''), cell, value, code, message });
  }
}
