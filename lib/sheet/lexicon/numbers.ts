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
export const CONVENTIONS = ['point', 'comma', 'mixed', 'unknown'] as const;
export type Convention = (typeof CONVENTIONS)[number];

export interface Numeral {
  readonly value: number;
  /** Half of the last printed place. */
  readonly halfStep: number;
  readonly byConvention: boolean;
}

/** The digits of one number, with its separators: `2 480`, `1,234.5`, `.02`. Cells, headings and prose all go by it. */
export const NUMERAL =
  /[1-9]\d{0,2}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)?|(?:\d|(?<![a-z)])[.,](?=\d))(?:\d|[.,](?=\d))*(?:e[+-]?\d{1,3})?/;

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
  } else if (!/^(?:\d+(?:\.\d*)?|\.\d+)$/.test(decimal)) {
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

/** A bare figure with either decimal mark, or NaN. It is lenient, so it serves guesses and never gives an input. */
export const numberIn = (text: string): number => (text ? Number(text.replace('−', '-').replace(',', '.')) : NaN);

/** Whether a cell has a number such as `2,412`, which only the rest of its sheet can settle. */
export const hasTwoReadings = (text: string): boolean => /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(text);

/** The decimal marks that a cell plainly uses. Where thousands are not plausible, even `2,150` shows one. */
export function decimalMarksIn(text: string, large: boolean): string[] {
  return [...text.slice(0, 200).matchAll(/\d[\d.,]*\d/g)].flatMap(([digits]) => {
    if (large && TWO_READINGS.test(digits)) return [];
    return (
      /^\d+([.,])\d+$/.exec(digits)?.[1] ??
      /^\d+(?:,\d{3})+(\.)\d+$/.exec(digits)?.[1] ??
      /^\d+(?:\.\d{3})+(,)\d+$/.exec(digits)?.[1] ??
      []
    );
  });
}
