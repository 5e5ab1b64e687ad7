/** Goes through a table's rows in order, and keeps what the rules for rows need to know of those above. */
import type { GridRow } from '../../file/index.ts';
import { clip, familiesIn, holdsValue, isBlank, isDate, isPlaceholder } from '../../lexicon/index.ts';
import { type Banner, POWER_ROLES, textIn, textOf, trimmedCells } from '../../reading/index.ts';
import { type Column, meaningOf, says } from '../columns/index.ts';
import type { Declarations } from '../declarations.ts';
import { meaningOfFigure } from '../figures.ts';
import { harmless, type Statement } from '../prose/index.ts';
import type { RowInTable, RowKind } from './row-rule.ts';
import { ROW_RULES, TOTAL_RULE } from './row-rules.ts';
import { asideOf, type Turned } from './table.ts';
import { TableShape } from './table-shape.ts';
import { isFormLabel, isLabelWithUnit, namesTotal } from './texts.ts';

export interface Sorted extends Turned {
  /** An `empty` row has only dashes and the like. */
  readonly kind: RowKind | 'headings' | 'empty';
}

const startsWithFigure = (cell: string | undefined): boolean => {
  const code = cell?.charCodeAt(cell.charCodeAt(0) === 0x2d ? 1 : 0) ?? 0;
  return code >= 0x30 && code <= 0x39;
};

export function bannerOf(row: GridRow): Banner {
  const { cell, text } = asideOf(row);
  const names = familiesIn(text).length > 0 ? 'radio' : /\d ?[gm]hz/i.test(text) ? 'band' : 'section';
  return { row: row.number, cell, text: clip(text, 1000), names };
}

const figureIn = (cell: string): number => Number.parseFloat(cell.replace(',', '.'));

/** A spreadsheet's sum is printed to a tenth at worst. */
const SAME_SUM = 0.051;

export class RowSorter {
  readonly #table: TableShape;
  readonly #declarations: Declarations;
  readonly #headerTexts: ReadonlySet<string>;
  /** For each column of powers in decibels, the plain sum of its figures since the last total, and how many they are. */
  readonly #sums: { readonly index: number; sum: number; count: number }[];
  #hasSections = false;
  #previous: { kind: Sorted['kind']; number: number; isLabelled: boolean };

  constructor(columns: readonly Column[], headerRows: readonly GridRow[], declarations: Declarations) {
    this.#table = new TableShape(columns);
    this.#declarations = declarations;
    this.#headerTexts = new Set(headerRows.map(textOf));
    this.#sums = columns
      .filter(({ role, units }) => POWER_ROLES.includes(role) && units[0]?.linear === false)
      .map(({ index }) => ({ index, sum: 0, count: 0 }));
    this.#previous = { kind: 'headings', number: headerRows.at(-1)?.number ?? 0, isLabelled: false };
  }

  /** Nearly every row, at little cost: it follows a transmitter, has a frequency, and two of its quantities start with a figure. */
  takePlainTransmitter(row: GridRow): boolean {
    const { cells, number } = row;
    const { frequency, levels, measures } = this.#table;
    if (!this.followsTransmitter(number) || (frequency !== undefined && !cells[frequency])) return false;
    if (!startsWithFigure(cells[frequency ?? -1]) && namesTotal(cells[0] ?? '')) return false;
    if (!startsWithFigure(cells[levels[0] ?? -1]) && this.#table.lacksPower(cells)) return false;
    let figures = 0;
    for (const index of measures) {
      if (startsWithFigure(cells[index]) && (index === 0 || cells[index] !== cells[0]) && ++figures === 2) break;
    }
    if (figures < 2 || this.#declarations.kindOf(row)) return false;
    this.#previous.number = number;
    this.#addToSums(row);
    return true;
  }

  /** After a list of something else, only a row with a transmitter's figures is the table's again. */
  resumes(row: GridRow): boolean {
    const cells = trimmedCells(row);
    const { levels, measures } = this.#table;
    return (
      levels.some((index) => holdsValue(cells[index] ?? '')) &&
      this.#table.hasTransmitterValues(cells) &&
      !measures.some((index) => isDate(cells[index] ?? '')) &&
      !isLabelWithUnit(cells.find(Boolean) ?? '')
    );
  }

  /** A row of words where the table has figures, over a row that has figures and is no transmitter. */
  headsOtherList(row: GridRow, next: GridRow | undefined): boolean {
    const cells = trimmedCells(row);
    const words = this.#table.measures.map((index) => cells[index] ?? '').filter(Boolean);
    const areWords = !words.slice(0, 2).some(holdsValue) && !words.some((word) => isBlank(word) || isPlaceholder(word));
    const areHeadings = new Set(words).size === words.length && (words.length > 1 || words.some(isLabelWithUnit));
    return (
      areWords &&
      areHeadings &&
      next?.number === row.number + 1 &&
      trimmedCells(next).some(holdsValue) &&
      !this.resumes(next)
    );
  }

  /** Where the table has its frequency or a power, the row has a heading in a unit of something else: `Weight (kg)`. */
  headsOtherQuantities(row: GridRow): boolean {
    const cells = trimmedCells(row);
    const isOfOther = (index: number | undefined): boolean => {
      const cell = cells[index ?? -1] ?? '';
      return /[([].{0,200}[)\]]$/.test(cell) && meaningOf(cell).role === 'unrelated';
    };
    return !cells.some(holdsValue) && [this.#table.frequency, ...this.#table.levels].some(isOfOther);
  }

  followsTransmitter(number: number): boolean {
    return this.#previous.kind === 'transmitter' && this.#previous.number === number - 1;
  }

  repeatsHeader(row: GridRow): boolean {
    return this.#headerTexts.has(textOf(row));
  }

  /** `next` is the row after it, where the table goes on. */
  sort(row: GridRow, next: GridRow | undefined): Sorted {
    const inTable = this.#inTable(row, next);
    const { kind, rule, declared } = this.#kindOf(inTable);
    if (kind === 'transmitter') this.#addToSums(row);
    if (kind === 'banner' && this.#previous.kind === 'headings') this.#hasSections = true;
    if (kind !== 'empty')
      this.#previous = { kind, number: row.number, isLabelled: kind === 'aside' && isFormLabel(inTable.first) };
    const likeTransmitter =
      kind !== 'headings' && inTable.filled.length > 1 && this.#table.measures.some((index) => inTable.cells[index]);
    return {
      kind,
      rule,
      declared,
      likeTransmitter,
      statements: rule === TOTAL_RULE.name ? this.#figuresOfTotal(row) : [],
    };
  }

  #inTable(row: GridRow, next: GridRow | undefined): RowInTable {
    const cells = trimmedCells(row).map((cell) => (isBlank(cell) ? '' : cell));
    const filled = [...new Set(cells.filter(Boolean))];
    return {
      row,
      table: this.#table,
      cells,
      filled,
      first: filled[0] ?? '',
      below: trimmedCells(next),
      isOverHeader: next !== undefined && this.repeatsHeader(next),
      followsTransmitter: this.followsTransmitter(row.number),
      followsAside: this.#previous.kind === 'aside',
      followsLabel: this.#previous.isLabelled,
      hasSections: this.#hasSections,
      addsUp: this.#sums.some(({ index }) => this.#isSumAbove(row, index)),
    };
  }

  #kindOf(inTable: RowInTable): Pick<Sorted, 'kind' | 'rule' | 'declared'> {
    const said = this.#declarations.kindOf(inTable.row);
    if (said)
      return {
        kind: ({ transmitter: said, note: 'aside', ignore: 'nothing' } as Record<typeof said, RowKind>)[said],
        rule: 'correction',
        declared: true,
      };
    if (inTable.filled.length === 0) return { kind: 'empty', rule: 'empty' };
    if (this.repeatsHeader(inTable.row)) return { kind: 'headings', rule: 'repeated-header' };
    for (const rule of ROW_RULES) {
      const kind = rule.kindOf(inTable);
      if (kind) return { kind, rule: rule.name };
    }
    // What is in doubt stays a transmitter, and is invalid.
    return { kind: 'transmitter', rule: 'any-other-row' };
  }

  #addToSums({ cells }: GridRow): void {
    for (const column of this.#sums) {
      column.sum += Number(cells[column.index]) || 0;
      column.count++;
    }
  }

  #isSumAbove(row: GridRow, index: number): boolean {
    const above = this.#sums.find((column) => column.index === index);
    return above !== undefined && above.count > 1 && Math.abs(above.sum - figureIn(textIn(row, above))) < SAME_SUM;
  }

  /** A total power may be that of chains, and a total ratio may be over the limit. */
  #figuresOfTotal(row: GridRow): Statement[] {
    const meanings = this.#table.columns.flatMap((column) => {
      const cell = textIn(row, column);
      if (this.#isSumAbove(row, column.index)) return harmless('decibels that a spreadsheet has added up');
      if (POWER_ROLES.includes(column.role) && holdsValue(cell)) return meaningOfFigure(column, cell) ?? [];
      const limit = says(column, ':%') || cell.endsWith('%') ? 100 : 1;
      return (column.role === 'printed-ratio' || column.role === 'printed-sum') && figureIn(cell) > limit
        ? { is: 'fails' as const }
        : [];
    });
    for (const column of this.#sums) [column.sum, column.count] = [0, 0];
    return meanings.map((meaning) => ({ meaning, rule: TOTAL_RULE.name }));
  }
}
