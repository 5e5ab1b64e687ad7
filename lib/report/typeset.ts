/** Formulas, for outputs that can raise an exponent. Only our own text is ever taken as one. */
import type { Law } from '../rules/table.ts';

/** An exponent is written `^{0.6834}`. */
export interface Formula {
  readonly formula: string;
}

export interface Run {
  readonly text: string;
  readonly raised: boolean;
}

export const runsOf = ({ formula }: Formula): Run[] =>
  formula
    .split(/\^\{(.*?)\}/)
    .map((text, index) => ({ text, raised: index % 2 === 1 }))
    .filter(({ text }) => text);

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
