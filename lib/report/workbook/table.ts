import { decibels, figure, type Rounding, roundDecibels } from '../../evaluation/figures.ts';
import type { Cells } from '../csv/cells.ts';

export type Value = string | number | undefined;

const numberIn = (printed: string): Value => (printed === '' ? undefined : Number(printed));

/** A table's values in memory, rounded as in the CSV files. */
export class ValueTable implements Cells {
  readonly headings: readonly string[];
  readonly lines: Value[][] = [];
  #line: Value[] = [];

  constructor(headings: readonly string[]) {
    this.headings = headings;
  }

  text(text: string): void {
    this.#line.push(text || undefined);
  }

  plain(text: string): void {
    this.text(text);
  }

  /** A single frequency, or the value of KDB 447498, is a number. */
  code(code: string): void {
    this.#line.push(/^\d+(?:\.\d+)?$/.test(code) ? Number(code) : code || undefined);
  }

  codes(codes: readonly string[]): void {
    this.code(codes.join(';'));
  }

  figure(value: number | undefined, rounding: Rounding): void {
    this.#line.push(numberIn(figure(value, rounding)));
  }

  decibels(value: number | undefined, rounding: Rounding): void {
    this.#line.push(numberIn(decibels(value, rounding)));
  }

  level(value: number | undefined): void {
    this.#line.push(value === undefined ? undefined : roundDecibels(value * 1000, 'up') / 1000);
  }

  count(value: number): void {
    this.#line.push(value);
  }

  endLine(): void {
    this.lines.push(this.#line);
    this.#line = [];
  }
}
