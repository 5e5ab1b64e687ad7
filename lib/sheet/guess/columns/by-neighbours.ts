/** Which of one transmitter's columns are read, where several could be the same thing. */
import { holdsValue, isPlaceholder, Refusal, readCell } from '../../lexicon/index.ts';
import {
  GAIN_ROLES,
  hasRole,
  isDeclared,
  isMeasure,
  LEVEL_ROLES,
  POWER_ROLES,
  quantityOf,
  type TableRecord,
  textIn,
} from '../../reading/index.ts';
import { type Column, says } from './column.ts';
import { as, type ColumnRule } from './column-rule.ts';
import { wordsOf } from './rivals.ts';

/** The distances at which emissions are measured. */
const TEST_SITE_METRES = /^(?:1|3|10|30)(?:[.,]0+)? ?m?$/;
/** No two statements of one radio's power are further apart. */
const OTHER_POWER_DB = 15;

function dbmIn(record: TableRecord, column: Column): number | undefined {
  const text = textIn(record, column);
  const figure = text ? readCell(text, { quantity: 'power', units: column.units, convention: 'point' }, []) : undefined;
  return figure instanceof Refusal ? undefined : figure?.value;
}

export const NEIGHBOUR_RULES: readonly ColumnRule[] = [
  {
    name: 'only-words',
    examples: ['Frequency (MHz),EIRP (dBm),Power\n915,20,Battery'],
    counterExamples: ['Frequency (MHz),EIRP (dBm),Power\n915,20,TBD'],
    revise(column, { columns, evidence }) {
      const quantity = isMeasure(column.role) && column.units.length === 0 ? quantityOf(column.role) : undefined;
      const hasRival = columns.some(
        (other) => other !== column && isMeasure(other.role) && quantityOf(other.role) === quantity,
      );
      const isWord = (text: string): boolean =>
        !holdsValue(text) && !isPlaceholder(text) && !/\d ?(?:db|mw)/i.test(text);
      return hasRival && evidence.all(column, isWord) ? as(column, 'unknown') : undefined;
    },
  },
  {
    name: 'power-in-no-unit',
    examples: ['Frequency (MHz),Power (dBm),Power setting,Gain (dBi)\n2437,17,64,3'],
    counterExamples: ['Frequency (MHz),Power (dBm),Power,Gain (dBi)\n2437,17,50 mW,3'],
    revise(column, { columns, evidence }) {
      if (column.role !== 'power' || column.units.length > 0) return undefined;
      const isBareOrVolts = (text: string): boolean =>
        /^-?[\d.,]+(?: ?v(?: ?[ad]c)?(?:[ /,@]{1,9}[\d.,]{1,20} ?m?a)?)?$/i.test(text);
      const hasRival = columns.some(({ role, units }) => POWER_ROLES.includes(role) && units.length > 0);
      return hasRival && evidence.all(column, isBareOrVolts) ? as(column, 'doubtful-power') : undefined;
    },
  },
  {
    // It may be a speaker's or a charger's.
    name: 'watts-of-something-else',
    examples: ['Frequency (MHz),TX power (dBm),Output power (W),Gain (dBi)\n2440,4,10,1'],
    counterExamples: ['Frequency (MHz),TX power (dBm),Output power (W),Gain (dBi)\n460,37,5,1'],
    revise(column, { columns, evidence }) {
      const others = columns.filter((other) => other !== column && POWER_ROLES.includes(other.role));
      const isOfRadio = says(column, 'tx', 'rf', 'conducted', 'antenna', 'peak');
      if (column.role !== 'power' || column.confidence !== 'plain' || isOfRadio || others.length === 0)
        return undefined;
      const isFarAbove = (record: TableRecord): boolean => {
        const theirsDbm = others.flatMap((other) => dbmIn(record, other) ?? []);
        return theirsDbm.length > 0 && (dbmIn(record, column) ?? -Infinity) > Math.max(...theirsDbm) + OTHER_POWER_DB;
      };
      const inWatts = says(column, ':w', ':kw') || evidence.any(column, (text) => /\d ?k?w$/i.test(text));
      return inWatts && evidence.anyRow(isFarAbove)
        ? { ...as(column, 'doubtful-power'), confidence: 'loose' }
        : undefined;
    },
  },
  {
    name: 'worked-out-power',
    examples: ['Frequency (MHz),Power (mW),Gain (dBi),Greater of power and ERP (mW)\n2440,2,0,2'],
    counterExamples: ['Frequency (MHz),EIRP (mW),Greater of power and ERP (mW)\n2440,2,2'],
    revise: (column, { columns }) =>
      column.role === 'doubtful-power' &&
      says(column, 'greater', 'higher') &&
      hasRole(columns, POWER_ROLES) &&
      hasRole(columns, GAIN_ROLES)
        ? as(column, 'result')
        : undefined,
  },
  {
    name: 'only-power',
    examples: ['Frequency (MHz),Maximum allowed power (dBm),Gain (dBi)\n915,27,2'],
    counterExamples: ['Frequency (MHz),Power (dBm),Maximum allowed power (dBm),Gain (dBi)\n915,20,27,2'],
    revise(column, { columns }) {
      if (column.role !== 'doubtful-power' || !says(column, ':dbm') || hasRole(columns, LEVEL_ROLES)) return undefined;
      return as(column, says(column, 'erp') ? 'erp' : says(column, 'eirp') ? 'eirp' : 'power');
    },
  },
  {
    // With nothing to add a tolerance to, it would be dropped.
    name: 'target-beside-tolerance',
    examples: ['Frequency (MHz),Max target power (dBm),Tolerance (dB),Gain (dBi)\n2437,20,2,3'],
    counterExamples: [
      'Frequency (MHz),Target power (dBm),Max target power (dBm),Tolerance (dB),Gain (dBi)\n2437,18,20,2,3',
    ],
    revise(column, { columns }) {
      const isTarget =
        column.role === 'tune-up-power' && says(column, 'target') && !says(column, 'tuneup', 'tolerance', 'limit');
      const isAlone = !hasRole(columns, ['power', 'nominal-power']);
      return isTarget && isAlone && hasRole(columns, ['tolerance']) ? { role: 'nominal-power' } : undefined;
    },
  },
  {
    name: 'no-field-to-measure',
    examples: ['Frequency (MHz),EIRP (dBm),Measurement distance (m)\n915,20,3'],
    counterExamples: ['Frequency (MHz),Field strength (dBuV/m),Measurement distance (m)\n915,94,3'],
    revise: (column, { columns }) =>
      column.role === 'field-distance' && !hasRole(columns, ['field-strength'])
        ? { role: 'doubtful-distance' }
        : undefined,
  },
  {
    name: 'distance-of-the-test-site',
    examples: ['Frequency (MHz),Field strength (dBuV/m),Distance (m)\n915,94,3'],
    counterExamples: ['Frequency (MHz),EIRP (dBm),Distance (m)\n915,20,3'],
    revise(column, { columns, evidence }) {
      const measures =
        hasRole(columns, ['field-strength']) ||
        columns.some((other) => says(other, 'field') && says(other, 'strength'));
      if (column.role !== 'distance' || wordsOf(column) !== 'distance' || !measures) return undefined;
      const inMetres = (text: string): boolean =>
        TEST_SITE_METRES.test(text) && (says(column, ':m') || text.endsWith('m'));
      return evidence.all(column, inMetres) ? { role: 'field-distance' } : undefined;
    },
  },
  {
    name: 'length-beside-the-separation',
    examples: [
      'Frequency (MHz),EIRP (dBm),distance_cm,Odstęp (mm)\n915,20,20,5',
      'Frequency (MHz),EIRP (dBm),Distance (cm),Antenna spacing (cm)\n915,20,20,5',
    ],
    counterExamples: [
      'Frequency (MHz),EIRP (dBm),Distance (cm),Closest approach (mm)\n915,20,20,15',
      'Frequency (MHz),EIRP (dBm),Distance (cm),Antenna separation from user (cm)\n915,20,20,5',
    ],
    revise(column, { columns }) {
      const isSpacing =
        says(column, 'antenna', 'antennas') && /spacing|pitch|between|antenna.to.antenna/i.test(column.heading);
      const isOther =
        (column.confidence === 'loose' && hasRole(columns.filter(isDeclared), ['distance'])) ||
        (isSpacing && !says(column, 'user', 'person', 'body', 'head', 'skin'));
      return column.role === 'doubtful-distance' && isOther && hasRole(columns, ['distance'])
        ? as(column, 'unrelated')
        : undefined;
    },
  },
];
