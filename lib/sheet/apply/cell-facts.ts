/** What one cell that is not an input says, by the kind of column that it stands in. */
import { DIPOLE_GAIN_DBI } from '../../rules/physics.ts';
import {
  countIn,
  rangesOfBand,
  readCell,
  readFrequencies,
  Refusal,
  saysNo,
  saysYes,
  type Unit,
  unitOf,
} from '../lexicon/index.ts';
import {
  type Column,
  FREQUENCY_ROLES,
  hasRole,
  headingWords,
  isDoubtful,
  quantityOf,
  type Role,
  says,
} from '../guess/columns/index.ts';
import { type Facts, factsIn, MOST_UNNAMED_DB, saysAnything } from '../guess/prose/index.ts';
import type { PartContext } from './context.ts';
import { saysItFails } from './printed-verdicts.ts';

export const SEARCHED_LABELS: readonly Role[] = [
  'product',
  'variant',
  'host',
  'radio',
  'technology',
  'band',
  'description',
];

/** A bare power above this is in milliwatts. */
const HIGHEST_BARE_DBM = 60;
/** Lower frequencies in a second column are clocks and bandwidths. */
const LOWEST_RIVAL_MHZ = 30;

/** For a figure with no unit anywhere, the unit that makes it worst. */
function worstUnit({ role }: Column, text: string): Unit | undefined {
  if (role === 'doubtful-power') return unitOf('power', Number.parseFloat(text) > HIGHEST_BARE_DBM ? 'mw' : 'dbm');
  return role === 'doubtful-gain'
    ? unitOf('gain', 'dbi')
    : role === 'doubtful-distance'
      ? unitOf('length', 'mm')
      : undefined;
}

function countFacts(column: Column, text: string): Facts | undefined {
  const count = countIn(text) ?? (saysYes(text) || /^(?:on|enabled)$/i.test(text) ? 2 : undefined);
  if (count === undefined) return factsIn(text);
  const ofRadios = says(column, 'radios', 'radio', 'transmitters', 'transmitter', 'modules', 'sectors', 'carriers');
  return count > 1 ? { chains: count, ...(ofRadios && { perChain: true }) } : undefined;
}

/** What a cell would mean if its column were what it may be. */
function doubtfulFacts(column: Column, text: string, { convention }: PartContext): Facts | undefined {
  const { role } = column;
  const quantity = quantityOf(role);
  if (!quantity) return countFacts(column, text);
  if (quantity === 'length' && saysNo(text)) return factsIn(`${column.heading} no`);
  if (quantity === 'frequency') {
    const read = readFrequencies(text, column.units[0], convention);
    const ranges = read instanceof Refusal ? [] : read.ranges.filter(({ lowMhz }) => lowMhz >= LOWEST_RIVAL_MHZ);
    return ranges.length > 0 ? { ranges } : undefined;
  }

  const units = column.units.length > 0 ? column.units : [worstUnit(column, text) ?? []].flat();
  // Where `1,000` has two readings, the larger is the worse.
  const reading = readCell(text, { quantity, units, convention: convention === 'comma' ? convention : 'point' }, []);
  if (reading instanceof Refusal) {
    const unit = /\d$/.test(text) ? (units[0]?.symbol ?? '') : '';
    const facts = factsIn(`${text} ${unit}`, [...column.terms, quantity === 'power' ? 'tx' : '']);
    // `<20` or `contact`.
    const isClose =
      quantity === 'length' && column.confidence !== 'loose' && /^(?:[<≤]|contact|touch|none|direct)/i.test(text);
    return isClose ? { nearBody: 'stated' } : facts;
  }
  const value = reading.value + (reading.toleranceDb ?? 0);
  if (quantity === 'length') return { lengthCm: Math.abs(value) };
  if (quantity === 'gain') return { gainDbi: value };
  if (quantity === 'decibels' && value > MOST_UNNAMED_DB && !says(column, 'gain', 'amplifier', 'booster'))
    return undefined;
  if (quantity === 'decibels') return value > 0 || says(column, 'tolerance') ? { addedDb: Math.abs(value) } : undefined;
  if (says(column, 'erp')) return { eirpDbm: value + DIPOLE_GAIN_DBI };
  if (says(column, 'eirp', 'radiated')) return { eirpDbm: value };
  const mayBeMains = column.confidence === 'loose' && says(column, 'power', 'output') && reading.unit.linear;
  return { powerDbm: value, ...(mayBeMains && { mayBeMains }) };
}

/** A name says less than a sentence: a "Portable speaker" may stand on a shelf, and "Radio 5W" may be a model. */
function labelFacts({ role }: Column, text: string, { columns }: PartContext): Facts | undefined {
  const found = factsIn(text);
  if (!found) return undefined;
  const givesFrequency =
    role !== 'product' && role !== 'host' && role !== 'description' && !hasRole(columns, FREQUENCY_ROLES);
  const facts: Facts = {
    ...found,
    ranges: givesFrequency ? found.ranges : undefined,
    nearBody: role === 'product' && found.nearBody && found.nearBody !== 'named' ? 'hinted' : found.nearBody,
    // A product's name says what it is for, as in "LTE modem dock", as often as what it has.
    hasRadios: role === 'description' ? found.hasRadios : undefined,
  };
  return saysAnything(facts) ? facts : undefined;
}

export function cellFacts(column: Column, context: PartContext): (text: string) => Facts | undefined {
  const { role, heading } = column;
  if (isDoubtful(role)) return (text) => doubtfulFacts(column, text, context);
  if (role === 'result') return (text) => (saysItFails(column, text) ? { fails: true } : undefined);
  if (role === 'streams') return (text) => countFacts(column, text);
  if (role === 'chains') return (text) => (countIn(text) === undefined ? countFacts(column, text) : undefined);
  if (SEARCHED_LABELS.includes(role)) return (text) => labelFacts(column, text, context);

  const { words } = headingWords(heading);
  if (role === 'unknown' && says(column, 'band')) {
    return (text) => {
      const furtherRanges = rangesOfBand(text, 'LTE');
      return furtherRanges ? { furtherRanges } : factsIn(text, words);
    };
  }

  const isKeptAwayQuestion = role === 'unknown' && factsIn(`${heading} no`)?.nearBody === 'stated';
  // Under `Wearable` or `Co-located with`, anything but a no says what the heading does.
  const ofHeading = role === 'unknown' ? factsIn(heading) : undefined;
  return (text) => {
    if (role === 'unknown' && saysItFails(column, text)) return { fails: true };
    if (saysNo(text)) return isKeptAwayQuestion ? { nearBody: 'stated' } : undefined;
    const facts = factsIn(text, words);
    return ofHeading ? { ...ofHeading, ...facts } : facts;
  };
}
