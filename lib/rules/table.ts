/** Every limit in every regime is a power of the frequency, row by row. This is that shape, and how to search it. */
import type { FrequencyRange } from './transmitter.ts';

/** `coefficient × f^exponent`, with f in MHz. */
export type Law = readonly [coefficient: number, exponent: number];

/** Both edges belong to the row, so on a breakpoint two rows apply and the lower value holds. */
export interface Span {
  readonly fromMhz: number;
  readonly toMhz: number;
}

export interface LimitRow extends Span {
  /** V/m. */
  readonly e?: Law;
  /** A/m. */
  readonly h?: Law;
  /** µT, for a table that gives it in place of H. */
  readonly b?: Law;
  /** In the regime's own unit of density. */
  readonly s?: Law;
  /** Absent where the limit holds at every instant. */
  readonly minutes?: Law;
}

export interface ThresholdRow extends Span {
  readonly watts: Law;
}

export const valueAt = ([coefficient, exponent]: Law, frequencyMhz: number): number =>
  coefficient * frequencyMhz ** exponent;

export interface Lowest {
  readonly value: number;
  readonly frequencyMhz: number;
  readonly law: Law;
}

/**
 * The lowest value over the part of the ranges that the rows cover, or undefined where they cover none. A law only
 * rises or only falls, so the lowest value is at an end of a row's overlap with a range.
 */
export function whereLowest<Row extends Span>(
  rows: readonly Row[],
  ranges: readonly FrequencyRange[],
  lawOf: (row: Row) => Law | undefined,
): Lowest | undefined {
  let lowest: Lowest | undefined;
  for (const row of rows) {
    const law = lawOf(row);
    if (!law) continue;
    for (const range of ranges) {
      const fromMhz = Math.max(row.fromMhz, range.lowMhz);
      const toMhz = Math.min(row.toMhz, range.highMhz);
      for (const frequencyMhz of fromMhz <= toMhz ? [fromMhz, toMhz] : []) {
        const value = valueAt(law, frequencyMhz);
        if (value < (lowest?.value ?? Infinity)) lowest = { value, frequencyMhz, law };
      }
    }
  }
  return lowest;
}

export const lowestOver = <Row extends Span>(...search: Parameters<typeof whereLowest<Row>>): number | undefined =>
  whereLowest(...search)?.value;

/** Whether a table, whose rows leave no gaps, takes in the whole of the ranges. */
export const covers = (rows: readonly Span[], ranges: readonly FrequencyRange[]): boolean =>
  ranges.every(
    (range) => rows.some((row) => row.fromMhz <= range.lowMhz) && rows.some((row) => row.toMhz >= range.highMhz),
  );

/** A table's law as the table prints it, or with a frequency in the place of `f`. */
export function lawText([coefficient, exponent]: Law, f: number | 'f' = 'f'): string {
  if (exponent === 0) return String(coefficient);
  const size = Math.abs(exponent);
  const power = size === 1 ? `${f}` : `${f}^{${size}}`;
  if (exponent < 0) return `${coefficient} / ${power}`;
  // A coefficient such as 1/1500 has no short decimal form.
  return Number(coefficient.toPrecision(8)) === coefficient
    ? `${coefficient} × ${power}`
    : `${power} / ${Number((1 / coefficient).toPrecision(8))}`;
}

export const spanText = ({ fromMhz, toMhz }: Span): string => `${fromMhz} – ${toMhz}`;
