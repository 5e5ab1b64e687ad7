/** The cells of the row being read, with the problems, notes and doubts that reading them gives rise to. */
import type { NoteCode } from '../../rules/notes.ts';
import {
  type CellContext,
  clip,
  type Convention,
  isBlank,
  isDate,
  isFormulaError,
  isUnitOnly,
  readCell,
  type Reading,
  Refusal,
} from '../lexicon/index.ts';
import { type Column, isLabel, isRead, quantityOf, type Role, readAs, says } from '../guess/columns/index.ts';
import type { Doubt, Place, RowDoubt, Worsening } from '../doubts/index.ts';
import { addressOf, type TableRecord } from '../guess/layout/index.ts';
import type { Remark } from '../guess/prose/index.ts';
import type { InputCell, Mismatch, Problem } from '../sheet-row.ts';
import type { PartContext } from './context.ts';

export interface Measure extends Column, CellContext {
  /** The next column holds only units, one for each row. */
  readonly hasUnitBeside: boolean;
}

function hasUnitBeside({ columns, table }: PartContext, index: number): boolean {
  const next = columns.find((column) => column.index === index + 1);
  if (next?.role !== 'unknown' || !(next.heading === '' || says(next, 'unit', 'units'))) return false;
  return table.records.some(({ cells }) => isUnitOnly(cells[index + 1]?.trim() ?? ''));
}

export const measuresOf = (context: PartContext, roles: readonly Role[]): Measure[] =>
  context.columns.flatMap(({ role, units, confidence, rank, terms, index, heading }) => {
    const quantity = roles.includes(role) ? quantityOf(role) : undefined;
    if (!quantity) return [];
    const { convention } = context;
    // Spelt out, so that all measures have one shape, which keeps the row loop fast.
    return [
      {
        role,
        units,
        confidence,
        rank,
        terms,
        index,
        heading,
        quantity,
        convention,
        hasUnitBeside: hasUnitBeside(context, index),
      },
    ];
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
  /** All that free text says of this row. */
  remarks: readonly Remark[];
  readonly record: TableRecord;
  readonly #context: PartContext;

  constructor(record: TableRecord, context: PartContext) {
    this.record = record;
    this.remarks = context.remarks;
    this.#context = context;
  }

  raw(column: Column | undefined): string {
    const cell = column && this.record.cells[column.index];
    if (!cell) return '';
    return isPrinting(cell.charCodeAt(0)) && isPrinting(cell.charCodeAt(cell.length - 1)) ? cell : cell.trim();
  }

  /** Empty for `N/A` and the like. */
  text(column: Column | undefined): string {
    const text = this.raw(column);
    const first = text.charCodeAt(0);
    return text === '' || (first >= 0x30 && first <= 0x39) || !isBlank(text) ? text : '';
  }

  conventionOf(column: Measure): Convention {
    return this.record.numeric?.[column.index] ? 'point' : column.convention;
  }

  /** Undefined if the cell is blank. A refusal is returned, and not recorded. */
  tryRead(column: Measure, notes: NoteCode[] = []): Reading | Refusal | undefined {
    const text = column.hasUnitBeside ? this.#withUnitBeside(column) : this.text(column);
    if (!text) return undefined;
    const convention = this.conventionOf(column);
    return readCell(text, convention === column.convention ? column : { ...column, convention }, notes);
  }

  /** Undefined if the cell is blank, or has been refused. */
  read(column: Measure): Reading | undefined {
    const reading = this.tryRead(column, this.notes);
    if (!(reading instanceof Refusal)) return reading;
    this.refuse(column, reading);
    return undefined;
  }

  refuse(column: Pick<Column, 'index' | 'heading'> | undefined, refusal: Refusal): void {
    const value = column ? (this.record.cells[column.index]?.trim() ?? '') : '';
    const { code, message } = isFormulaError(value) ? FORMULA_ERROR : isDate(value) ? DATE : refusal;
    const cell = column ? addressOf(this.record, column.index) : '';
    this.problems = [...this.problems, { column: clip(column?.heading ?? ''), cell, value, code, message }];
  }

  placeOf(column: Column): Place {
    return { tab: this.#context.tab, cell: addressOf(this.record, column.index), value: this.raw(column) };
  }

  doubt(doubt: Doubt, place: Place, worsening: Worsening): void {
    this.doubts = [...this.doubts, { doubt, place, worsening }];
  }

  #withUnitBeside(column: Column): string {
    const [text, unit = ''] = [this.text(column), this.record.cells[column.index + 1]?.trim()];
    return /\d$/.test(text) && isUnitOnly(unit) ? `${text} ${unit}` : text;
  }

  inputCells(): InputCell[] {
    return this.#context.columns
      .filter((column) => isRead(column.role) && (!isLabel(column.role) || column.role === 'band') && this.text(column))
      .map((column) => {
        const { cell, value } = this.placeOf(column);
        return { cell, heading: column.heading, value, readAs: readAs(column) };
      });
  }
}
