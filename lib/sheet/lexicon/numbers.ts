/** Digits to a number, strictly: nothing blank, hexadecimal or ambiguous ever becomes one. */

/** A cell cannot be used. It is a value, not an exception: a sheet may have a million of them. */
export class Refusal {
  readonly code: string;
  readonly message: string;

  constructor(code: string, message: string) {
    this.code = code;
    this.message = message;
  }
}

export const UNREADABLE = new Refusal(
  'unreadable',
  'This is not a number with a known unit. Write one value, with nothing else in the cell but its unit.',
);
const AMBIGUOUS = new Refusal(
  'ambiguous-number',
  'The separator could mark decimals or thousands, and the rest of the sheet does not settle it. Write the number without a thousands separator, or add a 0 to its decimals.',
);

/** The decimal mark that a sheet's unambiguous numbers use. */
export type Convention = 'point' | 'comma' | 'mixed' | 'unknown';

export interface Numeral {
  readonly value: number;
  /** Half of the last printed place. */
  readonly halfStep: number;
  readonly byConvention: boolean;
}

const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Takes digits with their separators and exponent, and no sign. `large`: thousands are plausible in its unit. */
export function readNumeral(text: string, convention: Convention, large: boolean): Numeral | Refusal {
  const [digits = '', exponent = '0'] = text.split('e');
  let decimal = digits.replace(',', '.');
  let byConvention = false;
  if (TWO_READINGS.test(digits)) {
    const mark = digits.includes(',') ? 'comma' : 'point';
    if (large && text === digits && (mark === 'comma' || convention === 'comma' || convention === 'mixed')) {
      if (convention === 'mixed' || convention === 'unknown') return AMBIGUOUS;
      if (convention !== mark) decimal = digits.replace(/[.,]/, '');
      byConvention = true;
    }
  } else if (!/^(?:\d+\.?\d*|\.\d+)$/.test(decimal)) {
    const grouped = large ? GROUPED.exec(digits) : null;
    if (!grouped) return UNREADABLE;
    decimal = `${grouped[1]?.replace(/\D/g, '') ?? ''}.${grouped[3] ?? ''}`;
  }
  const value = Number(`${decimal}e${exponent}`);
  const places = decimal.split('.')[1]?.length ?? 0;
  return Number.isFinite(value)
    ? { value, halfStep: 0.5 * 10 ** (Number(exponent) - places), byConvention }
    : UNREADABLE;
}

/** `large` as above: where thousands are not plausible, even `2,150` shows the decimal mark. */
export function conventionOf(cells: Iterable<{ text: string; large: boolean }>, unproven: Convention): Convention {
  const marks = new Set<string>();
  for (const { text, large } of cells) {
    for (const [digits] of text.slice(0, 200).matchAll(/\d[\d.,]*\d/g)) {
      if (large && TWO_READINGS.test(digits)) continue;
      const mark =
        /^\d+([.,])\d+$/.exec(digits)?.[1] ??
        /^\d+(?:,\d{3})+(\.)\d+$/.exec(digits)?.[1] ??
        /^\d+(?:\.\d{3})+(,)\d+$/.exec(digits)?.[1];
      if (mark) marks.add(mark);
    }
  }
  if (marks.size === 2) return 'mixed';
  if (marks.size === 0) return unproven;
  return marks.has(',') ? 'comma' : 'point';
}
