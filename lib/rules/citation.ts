/** What a report prints of a rule, as data. In any text, an exponent is written `^{0.6834}`. */
import { lawText, spanText, type ThresholdRow } from './table.ts';
import type { Transmitter } from './transmitter.ts';

export interface PrintedTable {
  /** Each is a heading and its part of the width. */
  readonly columns: readonly (readonly [heading: string, weight: number])[];
  readonly rows: readonly (readonly string[])[];
}

/** A paragraph, a table, or a remark in small print. */
export type Passage = string | PrintedTable | { readonly aside: string };

/** Prints a figure, rounded away from the comfortable side. */
export type Shown = (value: number, rounding: 'up' | 'down') => string;

export interface Citation {
  /** The name and the clause: `SAR-based exemption, 47 CFR 1.1307(b)(3)(i)(B)`. */
  readonly title: string;
  /** The rule in general. */
  readonly passages: readonly Passage[];
  /** How the threshold comes about for one transmitter, up to where its figure follows. */
  readonly derivation?: (transmitter: Transmitter, shown: Shown) => string;
}

export const thresholdTable = (name: string, rows: readonly ThresholdRow[]): PrintedTable => ({
  columns: [
    ['Frequency f (MHz)', 1],
    [name, 4],
  ],
  rows: rows.map((row) => [spanText(row), lawText(row.watts)]),
});
