/** Which tables list transmitters. The first rule that speaks decides. The others are only searched for what they say. */
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isResult,
  LEVEL_ROLES,
  lackedBy,
  type Need,
} from '../../reading/index.ts';
import { type Column, meaningOf, says } from '../columns/index.ts';
import type { Rule } from '../rule.ts';
import type { Table } from './table.ts';

interface TableInFile extends Table {
  readonly lacked: readonly Need[];
  /** Some other table has all that a transmitter needs. */
  readonly isBesideWhole: boolean;
  readonly isAlone: boolean;
  readonly tab: string;
}

/** Its examples are small sheets, which are tried with a whole table of transmitters under them. */
interface OtherTableRule extends Rule {
  holds(table: TableInFile): boolean;
}

/** The limits of 47 CFR 1.1310, which many reports print first, give frequencies that are no transmitter's. */
export const isLimitTable = ({ columns }: Table): boolean =>
  lackedBy(columns).includes('power') &&
  columns.some(({ role }) => isResult(role)) &&
  (hasRole(columns, ['field-strength']) || columns.some((column) => says(column, 'fieldunit', 'averaging')));

/** Its power may be under a heading that says nothing, or may have been left out. Then its rows are refused. */
function mayLackOnlyPower({ columns, evidence, lacked }: TableInFile): boolean {
  if (hasRole(columns, ['doubtful-power'])) return !lacked.includes('frequency');
  const hasUnreadFigures = columns
    .filter((column) => column.role === 'unknown' && !says(column, 'channel', 'number', 'item', 'antenna'))
    .some((column) => evidence.any(column, (text) => /^-?[\d.,]+$/.test(text)));
  // A list of antennas, or of results, describes transmitters that are given elsewhere.
  const describes = hasRole(columns, GAIN_ROLES) || columns.some(({ role }) => isResult(role));
  return hasRole(columns, FREQUENCY_ROLES) && (hasUnreadFigures || (hasRole(columns, ['product']) && !describes));
}

/** A parts list has watts too. */
const isRadioPower = (column: Column): boolean =>
  LEVEL_ROLES.includes(column.role) && column.confidence !== 'loose' && !says(column, ':w');

export const OTHER_TABLE_RULES: readonly OtherTableRule[] = [
  {
    name: 'table-of-limits',
    examples: ['Frequency range (MHz),Power density (mW/cm2),Averaging time (minutes)\n300-1500,f/1500,30'],
    counterExamples: ['Frequency (MHz),Power (dBm),Power density (mW/cm2),Averaging time (minutes)\n915,20,0.02,30'],
    holds: isLimitTable,
  },
  {
    // A bill of materials or a list of instruments has frequencies and watts, but no antenna and no heading in dBm.
    name: 'list-of-parts',
    examples: ['Designator,Frequency (MHz),Power (W)\nY1,32,0.1'],
    counterExamples: ['Designator,Frequency (MHz),TX power (dBm)\nU1,915,20'],
    holds: ({ columns, isBesideWhole }) =>
      isBesideWhole &&
      columns.some((column) => says(column, 'designator', 'ref', 'instrument', 'cal', 'calibration')) &&
      !columns.some(
        (column) => GAIN_ROLES.includes(column.role) || says(column, ':dbm', ':mw', 'tx', 'rf', 'eirp', 'erp'),
      ),
  },
  {
    name: 'table-with-no-power',
    examples: ['Frequency (MHz),Gain (dBi)\n868,2'],
    counterExamples: ['Product,Frequency (MHz)\nMast,868', 'Frequency (MHz),Gain (dBi),Lvl\n868,2,27'],
    holds: (table) => table.lacked.includes('power') && !mayLackOnlyPower(table),
  },
  {
    // It is worked out from transmitters that are given elsewhere, with their gain.
    name: 'estimated-sar',
    examples: ['Frequency (MHz),Power (mW),Estimated SAR (W/kg)\n2440,2,0.08'],
    counterExamples: ['Frequency (MHz),Power (mW),Gain (dBi),Estimated SAR (W/kg)\n2440,2,0,0.08'],
    holds: ({ columns, lacked, isBesideWhole }) =>
      isBesideWhole &&
      lacked.join() === 'gain' &&
      columns.some((column) => says(column, 'estimated') && says(column, 'sar')),
  },
  {
    name: 'unwanted-emissions',
    examples: ['Harmonic,Frequency (MHz),Level (dBm)\n2nd,4874,-48'],
    counterExamples: ['Frequency (MHz),Power (dBm),Second harmonic (dBc)\n868,20,-48'],
    holds: ({ columns, tab, isBesideWhole }) =>
      isBesideWhole &&
      !hasRole(columns, GAIN_ROLES) &&
      [meaningOf(tab), ...columns].some(
        (named) => says(named, 'spurious', 'harmonic', 'harmonics') && !says(named, ':unit', 'otherunit', 'dbc'),
      ),
  },
  {
    name: 'lines-about-the-equipment',
    examples: ['Frequency (MHz),915\nPower (dBm),20'],
    counterExamples: ['Frequency (MHz),868\nEIRP (dBm),20'],
    holds: ({ layout, lacked, isBesideWhole }) => layout === 'form' && isBesideWhole && lacked.length > 0,
  },
  {
    name: 'targets-by-channel',
    examples: ['Channel,Low,High\nTarget (dBm),17,18\nTolerance (dB),1,1'],
    counterExamples: ['Channel,Low,High\nFrequency (MHz),2412,2462\nTarget (dBm),17,18\nTolerance (dB),1,1'],
    holds: ({ layout, lacked, columns, isBesideWhole }) =>
      layout === 'transposed' && isBesideWhole && lacked.length === 2 && hasRole(columns, ['tolerance']),
  },
  {
    name: 'watts-of-other-things',
    examples: ['Part,Power (W)\nHeater,40'],
    counterExamples: ['Part,Power (dBm)\nModem,23'],
    holds: ({ columns, lacked, isAlone }) =>
      !isAlone && lacked.includes('frequency') && !hasRole(columns, GAIN_ROLES) && !columns.some(isRadioPower),
  },
];

/** The rule by which a table is not meant to list transmitters, if one holds. `all` are the file's tables. */
export function whyOther(table: Table, tab: string, all: readonly Table[]): string | undefined {
  if (table.continuedBy) return undefined;
  if (table.records.length === 0) return 'header-without-rows';
  if (table.declared) return undefined;
  const isBesideWhole = all.some((other) => other !== table && lackedBy(other.columns).length === 0);
  const inFile = { ...table, tab, lacked: lackedBy(table.columns), isBesideWhole, isAlone: all.length === 1 };
  return OTHER_TABLE_RULES.find((rule) => rule.holds(inFile))?.name;
}
