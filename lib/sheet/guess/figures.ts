/** What a figure would mean if it were what its heading says. It is read by the grammar of cells, and not as prose. */
import { DIPOLE_GAIN_DBI } from '../../rules/physics.ts';
import {
  type Convention,
  HIGHEST_POSSIBLE_DBM,
  type Quantity,
  Refusal,
  readCell,
  readFrequencies,
  type Unit,
  unitOf,
} from '../lexicon/index.ts';
import { type Meaning, quantityOf } from '../reading/index.ts';
import { type Heading, says } from './columns/index.ts';
import { harmless, MOST_UNNAMED_DB } from './prose/index.ts';

/** Lower frequencies that are not the transmitter's own are clocks and bandwidths. */
const LOWEST_RIVAL_MHZ = 30;

/** For a figure with no unit anywhere, the unit that makes it worst. */
function worstUnit(quantity: Quantity, text: string): Unit | undefined {
  if (quantity === 'power') return unitOf('power', Number.parseFloat(text) > HIGHEST_POSSIBLE_DBM ? 'mw' : 'dbm');
  if (quantity === 'gain') return unitOf('gain', 'dbi');
  return quantity === 'length' ? unitOf('length', 'mm') : undefined;
}

function frequencyIn(heading: Heading, text: string, convention: Convention): Meaning | undefined {
  const read = readFrequencies(text, heading.units[0], convention);
  if (read instanceof Refusal) return undefined;
  const ranges = read.ranges.filter(({ lowMhz }) => lowMhz >= LOWEST_RIVAL_MHZ);
  return ranges.length > 0 ? { is: 'frequency', ranges } : harmless('a clock or a bandwidth');
}

function decibelsOf(heading: Heading, db: number): Meaning {
  if (heading.role === 'tolerance') return { is: 'tolerance', db: Math.abs(db) };
  if (db > MOST_UNNAMED_DB && !says(heading, 'gain', 'amplifier', 'booster'))
    return harmless('a loudness or a dynamic range');
  const raises = heading.role !== 'loss' && (db > 0 || says(heading, 'tolerance'));
  return raises ? { is: 'amount', db: Math.abs(db) } : harmless('an amount that would only lower the exposure');
}

function powerOf(heading: Heading, dbm: number, unit: Unit): Meaning {
  if (heading.role === 'erp' || says(heading, 'erp'))
    return { is: 'power', dbm: dbm + DIPOLE_GAIN_DBI, radiated: true };
  if (heading.role === 'eirp' || says(heading, 'eirp', 'radiated')) return { is: 'power', dbm, radiated: true };
  const mayBeMains = heading.confidence === 'loose' && says(heading, 'power', 'output') && unit.linear;
  return { is: 'power', dbm, ...(mayBeMains && { mayBeMains }), ...(says(heading, 'near-own') && { nearOwn: true }) };
}

/** Undefined where the heading is of no such quantity, or the text is no figure of it. */
export function meaningOfFigure(
  heading: Heading,
  text: string,
  convention: Convention = 'unknown',
): Meaning | undefined {
  const quantity = quantityOf(heading.role);
  if (!quantity || quantity === 'duty' || quantity === 'field') return undefined;
  if (quantity === 'frequency') return frequencyIn(heading, text, convention);

  const units = heading.units.length > 0 ? heading.units : [worstUnit(quantity, text) ?? []].flat();
  // Where `1,000` has two readings, the larger is the worse.
  const figure = readCell(text, { quantity, units, convention: convention === 'comma' ? convention : 'point' }, []);
  if (figure instanceof Refusal) return undefined;
  const value = figure.value + (figure.toleranceDb ?? 0);
  if (quantity === 'length') return { is: heading.role === 'distance' ? 'separation' : 'length', cm: Math.abs(value) };
  if (quantity === 'gain') return { is: 'gain', dbi: value };
  return quantity === 'decibels' ? decibelsOf(heading, value) : powerOf(heading, value, figure.unit);
}
