/** Cells that hold one positive figure, of a quantity that no guessing rule looks for: a time, a SAR or a density. */
import { type Convention, NUMERAL, Refusal, readNumeral, UNREADABLE } from './numbers.ts';
import { normalise } from './text.ts';

export interface Scalar {
  /** Each spelling, with how many of the column's own unit it is. */
  readonly units: Readonly<Record<string, number>>;
  /** Values run to thousands, so `3,600` has two readings. */
  readonly large: boolean;
  /** The side on which a bound, such as `<0.01`, gives the worst case. */
  readonly bound: '<' | '>';
  readonly notPositive: Refusal;
}

const spelt = (spellings: string, factor: number): Record<string, number> =>
  Object.fromEntries(spellings.split(' ').map((spelling) => [spelling, factor]));

const SECONDS = {
  ...spelt('us', 1e-6),
  ...spelt('ms msec', 1e-3),
  ...spelt('s sec second seconds', 1),
  ...spelt('min minute minutes', 60),
  ...spelt('h hr hour hours', 3600),
  ...spelt('d day days', 86_400),
};
const NO_TIME = new Refusal('out-of-range', 'A time must be above 0. Correct it, or leave it blank.');
const NO_VALUE = new Refusal(
  'out-of-range',
  "A measured value must be above 0. If it was too low to measure, give the lab's floor, such as <0.01.",
);

export const ON_TIME: Scalar = { units: SECONDS, large: true, bound: '<', notPositive: NO_TIME };
export const PERIOD: Scalar = { ...ON_TIME, bound: '>' };
export const SAR: Scalar = { units: spelt('w/kg mw/g', 1), large: false, bound: '<', notPositive: NO_VALUE };
export const DENSITY: Scalar = { ...SAR, units: { 'mw/cm2': 1, 'w/m2': 0.1, 'uw/cm2': 1e-3 } };

/** `ms`, `(min)` or `W/m²`, as this quantity's table spells it. Undefined for anything else. */
export function scalarUnitIn(text: string, { units }: Scalar): string | undefined {
  const unit = normalise(text.slice(0, 30)).replace(/[()[\]^ ]/g, '');
  return Object.hasOwn(units, unit) ? unit : undefined;
}

export const isScalarUnit = (text: string): boolean =>
  [ON_TIME, SAR, DENSITY].some((scalar) => scalarUnitIn(text, scalar));

const CELL = new RegExp(`^([<>≤≥]?)=? ?(-?)(${NUMERAL.source}) ?([a-z/^2]*)$`);

/** Takes trimmed text that is not blank. `headingUnit` is for a cell that has none of its own. */
export function readScalar(text: string, scalar: Scalar, convention: Convention, headingUnit = ''): number | Refusal {
  const [, bound, minus, digits, cellUnit = ''] = (text.length < 60 && CELL.exec(normalise(text))) || [];
  const unit = cellUnit || headingUnit;
  const factor = unit === '' ? 1 : scalar.units[scalarUnitIn(unit, scalar) ?? ''];
  if (digits === undefined || factor === undefined) return UNREADABLE;
  if (bound && bound.replace('≤', '<').replace('≥', '>') !== scalar.bound) return UNREADABLE;

  const numeral = readNumeral(digits, convention, scalar.large);
  if (numeral instanceof Refusal) return numeral;
  return minus || numeral.value === 0 ? scalar.notPositive : numeral.value * factor;
}
