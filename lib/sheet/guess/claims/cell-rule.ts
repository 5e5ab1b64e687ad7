/** What a rule for the cells of a table takes and gives. */
import type { Convention } from '../../lexicon/index.ts';
import type { Meaning } from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import type { Statement } from '../prose/index.ts';
import type { Rule } from '../rule.ts';

export interface CellPlace {
  readonly column: Column;
  /** All those of its transmitter. */
  readonly columns: readonly Column[];
  readonly decimalMark: Convention;
}

/**
 * Every rule that is for a column sees each of its filled cells. Its examples are a heading over a cell, with any other
 * headings that the table must have.
 */
export interface CellRule extends Rule {
  isFor(place: CellPlace): boolean;
  read(text: string, place: CellPlace): readonly Statement[];
}

export const saying = (rule: CellRule, meaning: Meaning | undefined): Statement[] =>
  meaning ? [{ meaning, rule: rule.name }] : [];
