/** What a column is by its cells, where its heading does not say. */
import { memoised } from '../../../memo.ts';
import {
  holdsValue,
  isChannelPair,
  isPlaceholder,
  readFrequencies,
  numberIn,
  Refusal,
  unitIn,
  unitOf,
} from '../../lexicon/index.ts';
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isMeasure,
  LEVEL_ROLES,
  POWER_ROLES,
  type Role,
  textIn,
} from '../../reading/index.ts';
import type { Evidence } from '../evidence.ts';
import { type Column, says } from './column.ts';
import type { Among, ColumnRule } from './column-rule.ts';
import { meaningOf } from './match.ts';
import { REPEAT_RULES, SAME_LEVEL_DB } from './repeats.ts';

const isFigure = (text: string): boolean => holdsValue(text) || isPlaceholder(text);

/** The units that decide most come first, so that a column with several is read the same way in any order of rows. */
const UNITS = [
  'dbuv/m',
  'uv/m',
  'dbm',
  'dbw',
  'mw',
  'uw',
  'w',
  'kw',
  'dbi',
  'dbd',
  'db',
  'mhz',
  'ghz',
  'khz',
  'hz',
  'mm',
  'cm',
  'm',
  'in',
  'ft',
  'km',
  '%',
];

/** Several questions are asked of each figure of a long file. */
const unitOfFigure = memoised(unitIn);
const unitOfCell = (text: string): string | undefined => (holdsValue(text) ? unitOfFigure(text) : undefined);

/** The unit that a column's cells carry. Unless the heading is then plain, all of them must be figures. */
function unitOfCells(column: Column, evidence: Evidence): string | undefined {
  if (!evidence.any(column, (text) => unitOfCell(text) !== undefined)) return undefined;
  const unit = UNITS.find((one) => evidence.any(column, (text) => unitOfCell(text) === one));
  const { role, confidence } = meaningOf(`${column.heading} (${unit ?? ''})`);
  return (column.heading !== '' && isMeasure(role) && confidence === 'plain') || evidence.all(column, isFigure)
    ? unit
    : undefined;
}

/** Lower numbers under `Channel` are the channels' own. */
const LEAST_CHANNEL_MHZ = 300;
const HIGHEST_CHANNEL_MHZ = 7125;

function isFrequency(text: string): boolean {
  const read = readFrequencies(text, undefined, 'unknown');
  const ranges = read instanceof Refusal ? [] : read.ranges;
  return (
    isChannelPair(text) ||
    (ranges.length > 0 && ranges.every(({ lowMhz }) => lowMhz >= LEAST_CHANNEL_MHZ && lowMhz <= HIGHEST_CHANNEL_MHZ))
  );
}

const SPANNING_ROLES: readonly Role[] = [...LEVEL_ROLES, ...GAIN_ROLES, 'frequency'];

/** A merged heading saved as CSV stands over its first column only. In a workbook it is repeated. */
function spanningOver(column: Column, { columns }: Among): Column | undefined {
  const first = columns.findLast(
    ({ index, heading }) => index < column.index && heading !== '' && heading !== column.heading,
  );
  const namesake = columns.find(({ heading }) => heading === column.heading);
  const isRepeated = column.heading !== '' && namesake !== column && (namesake?.index ?? 0) > (first?.index ?? -1);
  const over =
    isRepeated && FREQUENCY_ROLES.includes(column.role) ? namesake : column.heading === '' ? first : undefined;
  return over && (SPANNING_ROLES.includes(over.role) || over.role === 'low-frequency') ? over : undefined;
}

const hasFigures = (column: Column, { evidence }: Among): boolean =>
  evidence.any(column, (text) => /^[-−+<]?[.,]?\d/.test(text));

export const VALUE_RULES: readonly ColumnRule[] = [
  {
    name: 'unit-in-cells',
    examples: ['Frequency (MHz),RF out,Gain (dBi)\n915,30 dBm,2', 'Frequency (MHz),Tune-up,Gain (dBi)\n915,20 dBm,2'],
    counterExamples: ['Frequency (MHz),EIRP (dBm),Option\n915,20,5 W\n868,14,Basic'],
    revise(column, { columns, evidence }) {
      // With no power to add to, `Tune-up` is the power itself.
      const isVague =
        ['unknown', 'doubtful-power'].includes(column.role) ||
        (column.role === 'tolerance' && !hasRole(columns, LEVEL_ROLES));
      const unit = (isVague || column.role === 'power') && column.units.length === 0 && unitOfCells(column, evidence);
      if (!unit) return undefined;
      const { role, confidence, terms } = meaningOf(`${column.heading} (${unit})`);
      if (!isVague) return role === column.role && confidence !== column.confidence ? { confidence } : undefined;
      return role === 'printed-ratio' ? undefined : { role, confidence, terms };
    },
  },
  {
    name: 'other-unit-in-cells',
    examples: ['Frequency (MHz),Power (dBm),Gain (dBi),Tolerance\n460,30,0,2.5 ppm'],
    counterExamples: ['Frequency (MHz),Power (dBm),Gain (dBi),Tolerance\n460,30,0,2.5 dB'],
    revise(column, { evidence }) {
      // Only a heading as general as this can be of another quantity: a frequency has a tolerance too.
      if (column.role !== 'tolerance' || column.units.length > 0 || says(column, 'power', 'tuneup')) return undefined;
      const isOfFrequency = (text: string): boolean =>
        /\d ?ppm$/i.test(text) || unitOf('frequency', unitIn(text) ?? '') !== undefined;
      return evidence.all(column, isOfFrequency) ? { role: 'unrelated' } : undefined;
    },
  },
  {
    name: 'under-a-merged-heading',
    examples: ['Frequency (MHz),Power (dBm),,Gain (dBi)\n2437,20,22,3', 'Frequency (MHz),,,EIRP (dBm)\n2402,~,2480,9'],
    counterExamples: ['Frequency (MHz),Power (dBm),,Gain (dBi)\n2437,20,dBm,3'],
    revise(column, among) {
      const over = spanningOver(column, among);
      if (over && hasFigures(column, among)) {
        return { ...over, index: column.index, role: over.role === 'frequency' ? 'high-frequency' : over.role };
      }
      if (over) return column.heading === '' ? undefined : { role: 'unrelated' };
      const startsRange = among.columns.some(
        (other) => spanningOver(other, among) === column && hasFigures(other, among),
      );
      return column.role === 'frequency' && startsRange ? { role: 'low-frequency' } : undefined;
    },
  },
  {
    name: 'channel-in-megahertz',
    examples: ['Channel,Power (dBm),Gain (dBi)\n2437,20,3'],
    counterExamples: ['Band,Channel,Power (dBm),Gain (dBi)\nBLE,39,4,1'],
    revise: (column, { columns, evidence }) =>
      column.role === 'unknown' &&
      says(column, 'channel') &&
      !hasRole(columns, FREQUENCY_ROLES) &&
      evidence.all(column, isFrequency)
        ? { role: 'frequency' }
        : undefined,
  },
  {
    name: 'unit-of-its-neighbour',
    evenIfDeclared: true,
    examples: ['Frequency (MHz),Measured power (dBm),Max tune-up power,Gain (dBi)\n2437,17.2,18,3'],
    counterExamples: ['Frequency (MHz),Power (dBm),Power setting,Gain (dBi)\n2437,17.2,64,3'],
    revise(column, { columns, evidence }) {
      if (!POWER_ROLES.includes(column.role) || column.units.length > 0) return undefined;
      const lender = columns.find(({ role, units }) => POWER_ROLES.includes(role) && units[0]?.symbol === 'dBm');
      if (!lender || !evidence.isFilled(column)) return undefined;
      const isFar = evidence.anyRow((record) => {
        const [bare = ''] = textIn(record, column).split(/±|\+\/?-/);
        return (
          holdsValue(bare) &&
          (Number.isNaN(numberIn(bare)) || Math.abs(numberIn(bare) - numberIn(textIn(record, lender))) > SAME_LEVEL_DB)
        );
      });
      return isFar || !evidence.any(column, holdsValue)
        ? undefined
        : { units: lender.units.slice(0, 1), traits: ['borrowed-unit'] };
    },
  },
  ...REPEAT_RULES,
  {
    // Anywhere else it counts stock.
    name: 'quantity-of-radios',
    examples: ['Radio,Qty,Frequency (MHz),EIRP (dBm)\nWi-Fi,2,2437,20'],
    counterExamples: ['Product,Qty,Frequency (MHz),EIRP (dBm)\nHub,200,2437,20'],
    revise(column, { columns }) {
      const before = columns.find(({ index }) => index === column.index - 1);
      const counts = column.role === 'unknown' && /^(?:qty|quantity|count)\.?$/i.test(column.heading);
      return counts && (before?.role === 'radio' || before?.role === 'technology')
        ? { role: 'doubtful-count', terms: new Set([...column.terms, 'radios']) }
        : undefined;
    },
  },
];
