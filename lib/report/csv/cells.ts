import type { Rounding } from '../../evaluation/figures.ts';

/** Takes a table cell by cell, so that a CSV file and a workbook get the same columns from the same code. */
export interface Cells {
  /** A user's text. */
  text(text: string): void;
  /** A text that no spreadsheet would run as a formula. */
  plain(text: string): void;
  /** One of our own codes, which is plain ASCII and needs no quoting. */
  code(code: string): void;
  /** Any number of them in one cell, joined by semicolons. */
  codes(codes: readonly string[]): void;
  figure(value: number | undefined, rounding: Rounding): void;
  decibels(value: number | undefined, rounding: Rounding): void;
  /** A declared level: two decimals, and a third where it has more, so that rounding up does not distort it. */
  level(value: number | undefined): void;
  count(value: number): void;
  endLine(): void;
}
