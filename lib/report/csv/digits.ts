/**
 * Usual numbers as bytes, just as `figures.ts` spells them. Tables stand in for branches, which a processor cannot
 * foresee in figures of every size. Each function returns where its number ends, and may write past that.
 */
import { type Rounding, roundWhole, SIGNIFICANT_DIGITS } from '../../evaluation/figures.ts';

/** The room that any of them needs. */
export const NUMBER_BYTES = 32;

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The least whole number with all the significant digits. */
const LEAST_WHOLE = 10_000;

/** For 0 to 99: its two digits, the first in the lower byte. */
const TWO_DIGITS = Uint16Array.from(
  { length: 100 },
  (_, number) => ZERO + ((number / 10) | 0) + ((ZERO + (number % 10)) << 8),
);

/** The digits of 0 to 9999, as the bytes of one word. */
const fourDigits = (number: number): number =>
  (TWO_DIGITS[(number / 100) | 0] as number) | ((TWO_DIGITS[number % 100] as number) << 16);

/** `0.00` and `0000`. */
const [FRACTION_START, FOUR_ZEROS] = [0x30302e30, 0x30303030];

/** Where the five digits of a figure go, for one number of decimal places. */
interface Layout {
  readonly digitsAt: number;
  /** How many of them come before the point. All, where the point is among the leading zeros. */
  readonly before: number;
  /** By the number of trailing zeros, which are dropped. */
  readonly lengths: readonly number[];
}

function layoutOf(places: number): Layout {
  const isFraction = places >= SIGNIFICANT_DIGITS;
  const pointAt = isFraction ? 1 : SIGNIFICANT_DIGITS - places;
  return {
    digitsAt: isFraction ? 2 + places - SIGNIFICANT_DIGITS : 0,
    before: isFraction ? SIGNIFICANT_DIGITS : pointAt,
    lengths: [0, 1, 2, 3, 4].map((zeros) => (places > zeros ? pointAt + 1 + places - zeros : pointAt)),
  };
}

/** A figure in this span has at most eleven places, and six zeros after its point. */
export const isUsualFigure = (value: number): boolean => value > 1e-7 && value < 99_999;
const LAYOUTS = Array.from({ length: 12 }, (_, places) => layoutOf(places));
const SCALES = Float64Array.from(LAYOUTS, (_, places) => Number(`1e${places}`));

const FLOAT = new Float32Array(1);
const FLOAT_BITS = new Int32Array(FLOAT.buffer);
const EXPONENT_BIAS = 127;

/** By a figure's binary exponent: its number of places, or one fewer. */
const FEWEST_PLACES = Uint8Array.from({ length: 256 }, (_, exponent) =>
  Math.max(0, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(2 ** (exponent - EXPONENT_BIAS + 1)))),
);

function placesOf(value: number): number {
  FLOAT[0] = value;
  const fewest = FEWEST_PLACES[(FLOAT_BITS[0] as number) >> 23] as number;
  return fewest + Number(value * (SCALES[fewest] as number) < LEAST_WHOLE);
}

/** Takes a usual figure. */
export function putFigure(view: DataView, start: number, value: number, rounding: Rounding): number {
  let places = placesOf(value);
  let whole = roundWhole(value * (SCALES[places] as number), rounding) | 0;
  if (whole === 10 * LEAST_WHOLE) {
    whole = LEAST_WHOLE;
    places--;
  }
  const { digitsAt, before, lengths } = LAYOUTS[places] as Layout;
  const word = fourDigits(whole % LEAST_WHOLE);
  const trailingZeros = Math.clz32(word ^ FOUR_ZEROS) >> 3;
  const at = start + digitsAt;

  view.setInt32(start, FRACTION_START, true);
  view.setInt32(start + 4, FOUR_ZEROS, true);
  view.setUint8(at, ZERO + ((whole / LEAST_WHOLE) | 0));
  view.setInt32(at + 1, word, true);
  // The digits after the point are written again, one further on.
  view.setUint8(at + before, POINT);
  view.setInt32(at + before + 1, word >> (8 * (before - 1)), true);
  return start + (lengths[trailingZeros] as number);
}

/** Even when rounded up, it has at most two digits before its point. */
export const isUsualLevel = (db: number): boolean => Math.abs(db) < 99;

/** Takes a usual level, in hundredths. */
export function putHundredths(view: DataView, start: number, hundredths: number): number {
  const size = Math.abs(hundredths);
  const word = fourDigits(size);
  let at = start;
  view.setUint8(at, MINUS);
  at += Number(hundredths < 0);
  view.setUint8(at, word);
  at += Number(size >= 1000);
  view.setUint8(at, word >> 8);
  view.setUint8(at + 1, POINT);
  view.setUint16(at + 2, word >> 16, true);
  return at + 4;
}

/** A whole number from 0 to 2³¹. */
export function putCount(view: DataView, start: number, count: number): number {
  let end = start + 1;
  for (let rest = count; rest >= 10; rest = (rest / 10) | 0) end++;
  for (let rest = count, at = end - 1; at >= start; at--, rest = (rest / 10) | 0) view.setUint8(at, ZERO + (rest % 10));
  return end;
}
