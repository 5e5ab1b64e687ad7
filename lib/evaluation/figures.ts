/**
 * Numbers for people. The caller says which way is the uncomfortable one: `up` for exposure and required distances,
 * `down` for limits, thresholds and allowances.
 */
import { memoisedByIdentity } from '../memo.ts';
import type { FrequencyRange } from '../rules/transmitter.ts';

export type Rounding = 'up' | 'down';

export const SIGNIFICANT_DIGITS = 5;

/** `scaled` as a whole number. The last bits are noise from binary arithmetic, and must not push 22 up to 22.01. */
export function roundWhole(scaled: number, rounding: Rounding): number {
  const noise = Math.abs(scaled) * 2e-14;
  return rounding === 'up' ? Math.ceil(scaled - noise) : Math.floor(scaled + noise);
}

/** With no trailing zeros. Blank for what does not apply. */
export function figure(value: number | undefined, rounding: Rounding, digits = SIGNIFICANT_DIGITS): string {
  if (value === undefined || !Number.isFinite(value)) return '';
  if (value === 0) return '0';
  const places = Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
  const whole = roundWhole(value * 10 ** places, rounding);
  if (places === 0) return String(whole);
  if (places > 20) return String(Number(`${whole}e-${places}`));
  const rounded = whole / 10 ** places;
  // Under a millionth, `String` would give an exponent.
  return Math.abs(rounded) >= 1e-6 ? String(rounded) : rounded.toFixed(places).replace(/(?<=[1-9])0+$/, '');
}

/** Decibels scaled to a whole number. Their noise is absolute, since they are sums that can come to nearly zero. */
export const roundDecibels = (scaled: number, rounding: Rounding): number =>
  rounding === 'up' ? Math.ceil(scaled - 2e-11) : Math.floor(scaled + 2e-11);

/** Two decimals. Blank for what does not apply. */
export function decibels(value: number | undefined, rounding: Rounding): string {
  if (value === undefined || !Number.isFinite(value)) return '';
  const hundredths = roundDecibels(value * 100, rounding);
  const size = Math.abs(hundredths);
  // `toFixed` takes several times as long, and a page has two on each line.
  return `${hundredths < 0 ? '-' : ''}${Math.floor(size / 100)}.${String(100 + (size % 100)).slice(1)}`;
}

/** `902-928`, or `5150-5250; 5725-5850`. */
export const rangesText = memoisedByIdentity((ranges: readonly FrequencyRange[]): string =>
  ranges.map(({ lowMhz, highMhz }) => (lowMhz === highMhz ? `${lowMhz}` : `${lowMhz}-${highMhz}`)).join('; '),
);

/** A ratio as a summary gives it. */
export const printedRatio = (ratio: number | undefined): number | undefined =>
  ratio === undefined || !Number.isFinite(ratio) ? undefined : Number(figure(ratio, 'up'));
