/** A cell that holds a power, gain, loss, tolerance, duty cycle, distance or field strength. */
import { memoised } from '../../memo.ts';
import type { NoteCode } from '../../rules/notes.ts';
import { toDb } from '../../rules/physics.ts';
import { type Convention, type Numeral, Refusal, readNumeral, UNREADABLE } from './numbers.ts';
import { type Amount, tokenise } from './tokens.ts';
import {
  CM,
  DB,
  FRACTION,
  PERCENT,
  type Quantity,
  type Unit,
  unitName,
  unitOf,
  unitsOf,
  unitWithSymbol,
} from './units.ts';

export interface Figure {
  /** In the quantity's own unit, without the tolerance. */
  readonly value: number;
  readonly unit: Unit;
  /** How far the printed digits leave the value open, in the same unit. */
  readonly rounding: number;
  readonly toleranceDb?: number | undefined;
  /** The `@ 3 m` of a field strength. */
  readonly atCm?: number | undefined;
  /** The cell says that its power is radiated. */
  readonly radiated?: 'eirp' | 'erp' | undefined;
  /** Of a list such as `2.66; 2.76`, every value. */
  readonly list?: readonly number[] | undefined;
}

export interface CellContext {
  readonly quantity: Quantity;
  /** The heading's. A cell's own wins. */
  readonly units: readonly Unit[];
  readonly convention: Convention;
}

const NO_UNIT = new Refusal(
  'no-unit',
  'Neither the cell nor its heading gives a unit. Add one to either, such as dBm, mW, dBi or cm.',
);
const WRONG_UNIT = new Refusal(
  'wrong-unit',
  'The unit does not fit this column. Correct the unit, or move the value to its own column.',
);
const NOT_POSITIVE = new Refusal(
  'out-of-range',
  'A linear power or numeric gain must be above 0. If the value is in decibels, say so: dBm or dBi.',
);
const OPEN_ENDED = new Refusal(
  'open-ended',
  'A bound on this side leaves the exposure open. Give the worst-case value.',
);

const REMARKS = new Set(
  'max maximum peak pk conducted avg average rms typ typical nominal approx about tolerance gain numeric linear remark'.split(
    ' ',
  ),
);
/** A gain may go on to describe its antenna, but not in words that could change the value. */
const MULTIPLIERS = /^(?:x|per|each|plus|times|min|minimum|least|above|over|more|mimo|beamforming|db[a-z]+)$/;

/** Two statements of one quantity agree within 0.1 dB, or within their printed rounding. */
export function agree(
  quantity: Quantity,
  a: Pick<Figure, 'value' | 'rounding'>,
  b: Pick<Figure, 'value' | 'rounding'>,
): boolean {
  const tenthDb = quantity === 'length' || quantity === 'duty' ? 0.0116 * Math.max(a.value, b.value) : 0.1;
  return Math.abs(a.value - b.value) <= Math.max(tenthDb, a.rounding, b.rounding) + 1e-9;
}

const unitNamed = memoised((written: string) =>
  /^ ?[a-z%]+$/i.test(written) ? unitName(written.trim().toLowerCase()) : undefined,
);

/** `text` is only digits, a point, a sign and perhaps a unit, and cannot be misread: nearly every cell of a catalog. */
function plainReading(text: string, { quantity, units, convention }: CellContext): Figure | undefined {
  if (text.length > 15) return undefined;
  const negative = text.charCodeAt(0) === 0x2d;
  let whole = 0;
  let scale = 0;
  let digits = 0;
  let index = negative ? 1 : 0;
  for (; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      scale *= 10;
      digits++;
    } else if (digit === -2 && scale === 0) scale = 1;
    else break;
  }
  if (digits === 0) return undefined;

  const headingUnit = units.length === 1 ? units[0] : undefined;
  const unit = index === text.length ? headingUnit : unitOf(quantity, unitNamed(text.slice(index)) ?? '');
  if (!unit || (scale === 1000 && unit.large && (convention === 'comma' || convention === 'mixed'))) return undefined;
  const reading = inUnit(quantity, unit, (negative ? -whole : whole) / (scale || 1), 0.5 / (scale || 1));
  return reading instanceof Refusal ? undefined : reading;
}

function inUnit(quantity: Quantity, unit: Unit, written: number, halfStep: number): Figure | Refusal {
  const value = unit.convert(written);
  if (!Number.isFinite(value)) return NOT_POSITIVE;
  if (!unit.linear) return { value, unit, rounding: halfStep };
  const asIs = quantity === 'length' || quantity === 'duty';
  return { value, unit, rounding: asIs ? unit.convert(halfStep) : toDb(1 + halfStep / Math.max(halfStep, written)) };
}

function numeralOf(amount: Amount, large: boolean, context: CellContext, notes: NoteCode[]): Numeral | Refusal {
  const numeral = readNumeral(amount.digits, context.convention, large);
  if (numeral instanceof Refusal) return numeral;
  if (numeral.byConvention) notes.push('number-convention');
  return amount.sign === '-' ? { ...numeral, value: -numeral.value } : numeral;
}

function readAmount(
  amount: Amount,
  fallback: Unit | undefined,
  context: CellContext,
  notes: NoteCode[],
): Figure | Refusal {
  const { quantity } = context;
  // Under a heading in dBm, "20 dB" is a slip for the same.
  const sloppy = quantity === 'power' && amount.unit === 'db' && context.units[0]?.linear === false;
  let unit = amount.unit && !sloppy ? unitOf(quantity, amount.unit) : fallback;
  if (amount.unit && !unit) return WRONG_UNIT;
  const numeral = numeralOf(amount, unit?.large ?? false, context, notes);
  if (numeral instanceof Refusal) return numeral;
  if (!unit && quantity === 'decibels') unit = DB;
  if (!unit && quantity === 'duty') {
    unit = numeral.value <= 1 ? FRACTION : PERCENT;
    if (unit === FRACTION) notes.push('duty-as-fraction');
  }
  if (!unit) return NO_UNIT;
  const reading = inUnit(quantity, unit, numeral.value, numeral.halfStep);
  if (reading instanceof Refusal || !amount.bound) return reading;
  // "Under 5 mm" is safe, since every rule treats all that is closer alike.
  const safe = quantity === 'length' ? amount.bound === 'lower' || reading.value <= 0.5 : amount.bound === 'upper';
  return safe ? reading : OPEN_ENDED;
}

/** A bare number beside another may say the same in a unit that it does not name: `50.0 (17 dBi)`. */
function restatement(amount: Amount, other: Figure, context: CellContext): Figure | undefined {
  // No one gives two gains in dBi in this way, so the bare one is a ratio even if it is a little off.
  const slackDb = context.quantity === 'gain' && !other.unit.linear ? 1 : 0;
  for (const unit of unitsOf(context.quantity)) {
    const reading = unit.symbol !== other.unit.symbol && unit.symbol !== 'dBd' && readAmount(amount, unit, context, []);
    if (!reading || reading instanceof Refusal) continue;
    if (agree(context.quantity, reading, { ...other, rounding: Math.max(other.rounding, slackDb) })) return reading;
  }
  return undefined;
}

function readValues(values: readonly Amount[], context: CellContext, notes: NoteCode[]): Figure[] | Refusal {
  const { quantity, units } = context;
  const isList = values.slice(1).every(({ link }) => link === 'list' || link === 'range');
  // In `10-20 dBm` the unit is for both.
  const shared = isList ? values.at(-1)?.unit : undefined;
  const anchorAmount = values.find((amount) => amount.unit) ?? values[0];
  const headingUnit = (index: number) =>
    units.length === 1 || units.length === values.length ? (units[index] ?? units[0]) : undefined;
  const anchor = anchorAmount && readAmount(anchorAmount, headingUnit(0), context, []);
  const readings: Figure[] = [];
  for (const [index, amount] of values.entries()) {
    const reading = readAmount(
      amount,
      (shared ? unitOf(quantity, shared) : undefined) ?? headingUnit(index),
      context,
      notes,
    );
    if (!amount.unit && amount !== anchorAmount && anchor && !(anchor instanceof Refusal)) {
      const agrees = !(reading instanceof Refusal) && agree(quantity, reading, anchor);
      const mayRestate = !isList || (quantity === 'power' && /[.,]\d\d/.test(amount.digits));
      const restated = !agrees && mayRestate ? restatement(amount, anchor, context) : undefined;
      // A gain's ratio is what its author calculated with. A power's second figure is only a courtesy.
      if (restated && quantity === 'gain') readings.push(restated);
      if (restated) continue;
    }
    if (reading instanceof Refusal) return reading;
    readings.push(reading);
  }
  return readings;
}

function readFraction(text: string): Figure | undefined {
  const [, above, below] = /^(\d{1,6}) ?[/:\u2044] ?([1-9]\d{0,5})$/.exec(text.slice(0, 40).normalize('NFKC')) ?? [];
  return below ? { value: (100 * Number(above)) / Number(below), unit: FRACTION, rounding: 0 } : undefined;
}

/** Drops what a cell says that changes nothing: a template's empty unit, the name of a class or mode, or that a distance is the least. */
function withoutWording(text: string, quantity: Quantity): string {
  if (quantity === 'power') {
    return text
      .replace(/^(?:dbm|mw) ?[,/] ?(?=[-−\d.])|[,/] ?(?:dbm|mw)$/i, '')
      .replace(/^(?:power )?class \w{1,3} ?\((.*(?:dbm|w\b).*)\)$/i, '$1')
      .replace(/ ?for 802\.11[a-z]{1,2}\b|\(802\.11[a-z]{1,2}\)/gi, '');
  }
  if (quantity !== 'length') return text;
  return text
    .replace(/^(?:direct )?(?:contact|touch(?:ing)?)$/i, '0 cm')
    .replace(
      /\b(?:min(?:imum|imal)?|at least|or more|mindestens|from (?:the )?(?:body|user)|contact|touch)\b\.?/gi,
      ' ',
    );
}

/** Of several values in a cell, the one with the most exposure. Takes trimmed text that is not blank. */
export function readCell(text: string, context: CellContext, notes: NoteCode[]): Figure | Refusal {
  const { quantity } = context;
  const quick = plainReading(text, context) ?? (quantity === 'duty' ? readFraction(text) : undefined);
  if (quick) return quick;
  // In some number formats, brackets are a minus sign.
  if (/^\( ?[\d.,]+ ?\)$/.test(text)) return UNREADABLE;
  // `1/2 in` and `1/4 W` could be fractions or lists.
  if ((quantity === 'length' || quantity === 'power') && /^[¼-¾]|^[1357] ?\/ ?[248](?![\d.,])/.test(text))
    return UNREADABLE;
  // Of `+1/-2` only the upper side matters.
  const tokens =
    text.length < 400 &&
    tokenise(withoutWording(text, quantity).replace(/\+ ?([\d.,]+ ?(?:dB)?) ?[/,] ?[-−–] ?[\d.,]+/i, '±$1'));
  if (!tokens) return UNREADABLE;
  const { amounts, words } = tokens;
  const radiated = quantity === 'power' ? words.find((word) => word === 'eirp' || word === 'erp') : undefined;
  const describes = quantity === 'gain' && amounts[0]?.unit !== undefined && amounts.length === 1;
  if (!words.every((word) => REMARKS.has(word) || word === radiated || (describes && !MULTIPLIERS.test(word))))
    return UNREADABLE;

  const values: Amount[] = [];
  let toleranceDb: number | undefined;
  let atCm: number | undefined;
  for (const amount of amounts) {
    const previous = values.at(-1);
    // Two ranges in a row are a date.
    if (amount.link === 'range' && previous?.link === 'range') return UNREADABLE;
    if (amount.link === 'at') {
      const at =
        quantity === 'field' ? readAmount(amount, undefined, { ...context, quantity: 'length' }, notes) : UNREADABLE;
      if (at instanceof Refusal) return at;
      atCm = at.value;
    } else if (amount.link === 'tolerance' && previous) {
      if ((quantity !== 'power' && quantity !== 'gain') || toleranceDb !== undefined) return UNREADABLE;
      // In `17±1 dBm` the unit is the level's too.
      if (amount.unit && amount.unit !== 'db' && amount.unit !== '%') previous.unit ??= amount.unit;
      const base = readAmount(previous, context.units[0], context, []);
      if (base instanceof Refusal) return base;
      const inKind = base.unit.linear && (amount.unit === undefined || unitOf(quantity, amount.unit)?.linear === true);
      const inDb = { ...amount, unit: amount.unit === '%' ? '%' : undefined };
      if (!inKind && amount.unit && !/^(?:db|%)/.test(amount.unit)) return WRONG_UNIT;
      const tolerance = inKind
        ? readAmount(amount, base.unit, context, notes)
        : readAmount(inDb, DB, { ...context, quantity: 'decibels' }, notes);
      if (tolerance instanceof Refusal) return tolerance;
      toleranceDb = inKind ? toDb(1 + 10 ** ((tolerance.value - base.value) / 10)) : Math.abs(tolerance.value);
    } else if (
      previous &&
      ((amount.link === 'apart' && !(amount.unit && previous.unit && amount.unit !== previous.unit && !amount.sign)) ||
        (amount.unit === 'db' && quantity !== 'decibels'))
    ) {
      return UNREADABLE;
    } else if (amount.link === 'tolerance' && quantity !== 'decibels') return UNREADABLE;
    else values.push(amount);
  }
  if (quantity === 'duty' && values.length > 1 && text.includes('/')) return UNREADABLE;

  const readings = readValues(values, context, notes);
  if (readings instanceof Refusal) return readings;
  const [first, ...others] = readings;
  if (!first) return UNREADABLE;
  // What follows a level and its tolerance is their sum: `0±1(1)`.
  const top = { ...first, value: first.value + (toleranceDb ?? 0) };
  const isRange = values[1]?.link === 'range';
  const isList = others.length > 0 && values.slice(1).every(({ link }) => link === 'list');
  let worst: Figure = top;
  for (const other of others) {
    if (!isRange && !agree(quantity, top, other)) notes.push('inconsistent-inputs');
    if (quantity === 'length' ? other.value < worst.value : other.value > worst.value) worst = other;
  }
  const list = isList ? readings.map(({ value }) => value) : undefined;
  return { ...worst, value: worst.value - (toleranceDb ?? 0), toleranceDb, atCm, radiated, list };
}

/** For a figure that is typed: a bare number is in the unit with this symbol, as the result is. */
export function parseFigure(text: string, quantity: Quantity, symbol: string): number | undefined {
  const units = [unitWithSymbol(quantity, symbol) ?? []].flat();
  const figure =
    text.trim() === '' ? UNREADABLE : readCell(text.trim(), { quantity, units, convention: 'unknown' }, []);
  return figure instanceof Refusal || figure.radiated ? undefined : figure.value + (figure.toleranceDb ?? 0);
}

/** For an option: a bare number is centimetres. */
export function parseDistanceCm(text: string): number | undefined {
  const reading = readCell(text.trim(), { quantity: 'length', units: [CM], convention: 'unknown' }, []);
  return reading instanceof Refusal || reading.value < 0 ? undefined : reading.value;
}
