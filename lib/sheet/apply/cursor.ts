/** The cells of the row being read, with the problems, notes and doubts that reading them gives rise to. */
import type { NoteCode } from '../../rules/notes.ts';
import type { Doubt, Place, RowDoubt, Worsening } from '../doubts/index.ts';
import {
  type CellContext,
  type Convention,
  clip,
  type Figure,
  isBlank,
  isDate,
  isFormulaError,
  isUnitOnly,
  Refusal,
  readCell,
  type Unit,
  unitWithSymbol,
} from '../lexicon/index.ts';
import {
  addressOf,
  type Claim,
  type ColumnReading,
  has,
  isLabel,
  isRead,
  positionOf,
  quantityOf,
  type Role,
  readAs,
} from '../reading/index.ts';
import type { InputCell, Mismatch, Problem } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import type { Entry } from './entries.ts';

/** A column, as far as finding its cell and naming it goes. */
export type Column = Omit<ColumnReading, 'units'>;

export interface Measure extends Column, CellContext {
  readonly hasUnitBeside: boolean;
}

/** A tolerance may be headed in dBm. */
export function unitsOf({ role, units }: ColumnReading): Unit[] {
  const quantity = quantityOf(role);
  return units.flatMap(
    (symbol) => (quantity && (unitWithSymbol(quantity, symbol) ?? unitWithSymbol('power', symbol))) ?? [],
  );
}

export const measuresOf = ({ columns, table }: PartContext, roles: readonly Role[]): Measure[] =>
  columns.flatMap((column) => {
    const { index, cell, heading, role, confidence, traits, rule } = column;
    const quantity = roles.includes(role) ? quantityOf(role) : undefined;
    if (!quantity) return [];
    // Spelt out, so that all measures have one shape, which keeps the row loop fast.
    const [units, convention, hasUnitBeside] = [unitsOf(column), table.decimalMark, has(column, 'unit-beside')];
    return [{ index, cell, heading, role, confidence, traits, rule, units, quantity, convention, hasUnitBeside }];
  });

export const FORMULA_ERROR = new Refusal(
  'formula-error',
  'The cell holds an error, or a formula that was never calculated. Mend it, recalculate and save the sheet again.',
);
const DATE = new Refusal(
  'date',
  'The spreadsheet has turned this value into a date, as it does with 1/8 or 2.4. Format the column as text and type the value again.',
);

const isPrinting = (code: number): boolean => code > 0x20 && code < 0x7f;

export const NONE: readonly never[] = [];

export class RowCells {
  problems: readonly Problem[] = NONE;
  doubts: readonly RowDoubt[] = NONE;
  mismatches: readonly Mismatch[] = NONE;
  readonly notes: NoteCode[] = [];
  /** All that the reading says of this row, beyond its columns. */
  claims: readonly Claim[] = NONE;
  /** Its product's other rows say more than can be weighed. */
  isCrowded = false;
  readonly entry: Entry;
  readonly #context: PartContext;

  constructor(entry: Entry, context: PartContext) {
    this.entry = entry;
    this.#context = context;
  }

  raw(column: Column | undefined): string {
    const cell = column && this.entry.cells[column.index];
    if (!cell) return '';
    return isPrinting(cell.charCodeAt(0)) && isPrinting(cell.charCodeAt(cell.length - 1)) ? cell : cell.trim();
  }

  /** Empty for `N/A` and the like. */
  text(column: Column | undefined): string {
    const text = this.raw(column);
    const first = text.charCodeAt(0);
    return text === '' || (first >= 0x30 && first <= 0x39) || !isBlank(text) ? text : '';
  }

  conventionOf(column: Pick<Measure, 'index' | 'convention'>): Convention {
    return this.entry.numeric?.[column.index] ? 'point' : column.convention;
  }

  /** Undefined if the cell is blank. A refusal is returned, and not recorded. */
  tryRead(column: Measure, notes: NoteCode[] = []): Figure | Refusal | undefined {
    const text = column.hasUnitBeside ? this.#withUnitBeside(column) : this.text(column);
    if (!text) return undefined;
    const convention = this.conventionOf(column);
    return readCell(text, convention === column.convention ? column : { ...column, convention }, notes);
  }

  /** Undefined if the cell is blank, or has been refused. */
  read(column: Measure): Figure | undefined {
    const reading = this.tryRead(column, this.notes);
    if (!(reading instanceof Refusal)) return reading;
    this.refuse(column, reading);
    return undefined;
  }

  refuse(column: Pick<Column, 'index' | 'heading'> | undefined, refusal: Refusal): void {
    const value = column ? (this.entry.cells[column.index]?.trim() ?? '') : '';
    const { code, message } = isFormulaError(value) ? FORMULA_ERROR : isDate(value) ? DATE : refusal;
    const cell = column ? addressOf(this.entry, column.index) : '';
    this.problems = [...this.problems, { column: clip(column?.heading ?? ''), cell, value, code, message }];
  }

  placeOf(column: Column): Place {
    const [address, { tab }] = [addressOf(this.entry, column.index), this.#context.table];
    const place = address.includes('!') ? positionOf(address, tab) : { tab, cell: address };
    return { tab: place.tab, cell: place.cell, value: this.raw(column) };
  }

  doubt(doubt: Doubt, place: Place, worsening: Worsening): void {
    if (this.doubts === NONE) this.doubts = [];
    (this.doubts as RowDoubt[]).push({ doubt, place, worsening });
  }

  #withUnitBeside(column: Column): string {
    const [text, unit = ''] = [this.text(column), this.entry.cells[column.index + 1]?.trim()];
    return /\d$/.test(text) && isUnitOnly(unit) ? `${text} ${unit}` : text;
  }

  inputCells(): InputCell[] {
    return this.#context.columns
      .filter((column) => isRead(column.role) && (!isLabel(column.role) || column.role === 'band') && this.text(column))
      .map((column) => {
        const cell = addressOf(this.entry, column.index) || 'settings';
        return { cell, heading: column.heading, value: this.raw(column), readAs: readAs(column) };
      });
  }
}
