/** Units, and how each converts to its quantity's own: MHz, dBm, dBi, dB, percent, cm and dBµV/m. */
import { DIPOLE_GAIN_DBI, toDb } from '../../rules/physics.ts';
import { dictionaryOf } from './languages/index.ts';
import { oneOf } from './patterns.ts';

export const QUANTITIES = ['frequency', 'power', 'gain', 'decibels', 'duty', 'length', 'field'] as const;
export type Quantity = (typeof QUANTITIES)[number];

export interface Unit {
  readonly symbol: string;
  /** A multiple, not a level in decibels. */
  readonly linear: boolean;
  /** Values run to thousands, so `2,412` has two readings. */
  readonly large: boolean;
  readonly convert: (value: number) => number;
}

/** Without the rounding, 0.035 m would be 3.5000000000000004 cm, and other values a hair under a table's column. */
const scaled = (symbol: string, factor: number, large: boolean): Unit => ({
  symbol,
  linear: true,
  large,
  convert: factor === 1 ? (value) => value : (value) => Number((value * factor).toPrecision(14)),
});
const level = (symbol: string, offsetDb: number): Unit => ({
  symbol,
  linear: false,
  large: false,
  convert: (value) => value + offsetDb,
});
const multiple = (symbol: string, offsetDb: number, large = true): Unit => ({
  symbol,
  linear: true,
  large,
  convert: (value) => toDb(value) + offsetDb,
});

export const MHZ = scaled('MHz', 1, true);
export const CM = scaled('cm', 1, true);
export const DB = level('dB', 0);
export const DBI = level('dBi', 0);
export const PERCENT = scaled('%', 1, false);
export const FRACTION = scaled('fraction', 100, false);
const NUMERIC = multiple('numeric', 0);

const UNITS: Record<Quantity, Readonly<Record<string, Unit>>> = {
  frequency: {
    hz: scaled('Hz', 1e-6, true),
    khz: scaled('kHz', 1e-3, true),
    mhz: MHZ,
    ghz: scaled('GHz', 1000, false),
  },
  power: {
    dbm: level('dBm', 0),
    dbw: level('dBW', 30),
    mw: multiple('mW', 0),
    w: multiple('W', 30),
    uw: multiple('µW', -30),
    kw: multiple('kW', 60, false),
  },
  gain: { dbi: DBI, db: DBI, dbd: level('dBd', DIPOLE_GAIN_DBI), numeric: NUMERIC },
  decibels: {
    db: DB,
    dbm: DB,
    '%': {
      symbol: '%',
      linear: true,
      large: false,
      convert: (value) => Math.sign(value) * toDb(1 + Math.abs(value) / 100),
    },
  },
  duty: { '%': PERCENT, numeric: FRACTION },
  length: {
    mm: scaled('mm', 0.1, true),
    cm: CM,
    m: scaled('m', 100, false),
    km: scaled('km', 1e5, false),
    in: scaled('in', 2.54, false),
    ft: scaled('ft', 30.48, false),
  },
  field: { dbuvm: level('dBµV/m', 0), uvm: { ...multiple('µV/m', 0), convert: (value) => 2 * toDb(value) } },
};

const SPELLINGS = dictionaryOf('units');

const NAMES = new Set(Object.values(UNITS).flatMap((units) => Object.keys(units)));

/** The usual name of the unit that a lower-case word spells, if it spells one. */
export const unitName = (word: string): string | undefined => (NAMES.has(word) ? word : SPELLINGS.get(word));

/** Takes a name from `unitName`. */
export const unitOf = (quantity: Quantity, name: string): Unit | undefined => UNITS[quantity][name];

export const unitsOf = (quantity: Quantity): Unit[] => Object.values(UNITS[quantity]);

/** Undefined for a symbol that no unit of the quantity has. */
export const unitWithSymbol = (quantity: Quantity, symbol: string): Unit | undefined =>
  unitsOf(quantity).find((unit) => unit.symbol === symbol);

/** Matches every spelling of these quantities' units. A plain ratio has no sign of its own, and is left out. */
export function unitPattern(...quantities: readonly Quantity[]): RegExp {
  const isWanted = (name = ''): boolean => name !== 'numeric' && quantities.some((quantity) => unitOf(quantity, name));
  return oneOf([...NAMES, ...SPELLINGS.keys()].filter((spelling) => isWanted(unitName(spelling))));
}

/** No tune-up tolerance is larger, so a larger figure with no unit is the level itself. */
export const LARGEST_TOLERANCE_DB = 6;
/** A figure with no unit that is further than this above every level of its row is no level. */
export const MOST_ABOVE_OWN_DB = 15;
/** In running text or in a list, a higher figure is an index or a count. */
export const HIGHEST_LIKELY_DBM = 39;
/** Under a heading that speaks of power, a higher figure is in milliwatts. */
export const HIGHEST_POSSIBLE_DBM = 60;

/** Takes normalised text, and leaves one way of writing ±, EIRP, ERP, per cent, dBµV/m and µV/m. */
export const withOneSpelling = (text: string): string =>
  text
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/e\. ?i\. ?r\. ?p\b\.?/g, 'eirp')
    .replace(/e\. ?r\. ?p\b\.?/g, 'erp')
    .replace(/\bper cent\b/g, 'percent')
    .replace(/(db ?\(?)?uv ?[/_ ]? ?m(?![a-z])/g, (_, db) => (db ? ' dbuvm' : ' uvm'));
