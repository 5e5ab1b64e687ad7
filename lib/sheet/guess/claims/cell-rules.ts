/** What a cell says that is not an input, by the kind of column that it stands in. */
import { memoised } from '../../../memo.ts';
import { countIn, holdsValue, normalise, rangesOfBand, saysNo, saysYes } from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import {
  bears,
  FREQUENCY_ROLES,
  hasRole,
  isDoubtful,
  type Meaning,
  quantityOf,
  type Role,
} from '../../reading/index.ts';
import { type Column, holdsIdentifiers, says } from '../columns/index.ts';
import { meaningOfFigure } from '../figures.ts';
import { asksIfKeptAway, type Statement, statementsIn } from '../prose/index.ts';
import { type CellRule, saying } from './cell-rule.ts';
import { SAR_COLUMN, SCALING_COLUMN } from './lab-columns.ts';
import { isOneOf } from './placed.ts';
import { PRINTED_FAILURE } from './printed-verdicts.ts';
import { VALUE_THEN_WORDS_RULE } from './value-then-words.ts';

const termsOf = memoised((heading: string) => wordsIn(heading).words);
const underHeading = (text: string, { heading }: Column): readonly Statement[] =>
  statementsIn(text, { heading: termsOf(heading) });

const NEAR: Meaning = { is: 'near-body', how: 'stated', byFigure: true };

/** A column that was found to hold results is held to what it was first taken for, wherever it differs from ours. */
export const doubtfulAs = (column: Column): Column | undefined =>
  column.formerly ?? (isDoubtful(column.role) ? column : undefined);

const MAY_BE_AN_INPUT: CellRule = {
  name: 'may-be-an-input',
  examples: ['Boost (dB)\n3', 'Clearance (mm)\ncontact', 'Maximum allowed power (dBm)\n30 in the US'],
  counterExamples: ['Clearance (mm)\nsee drawing', 'Price\n3'],
  isFor: ({ column }) => quantityOf(doubtfulAs(column)?.role ?? 'unknown') !== undefined,
  read(text, { column: found, decimalMark }) {
    const column = doubtfulAs(found) ?? found;
    const quantity = quantityOf(column.role);
    const meaning = meaningOfFigure(column, text, decimalMark);
    if (meaning && says(column, 'or-power')) {
      const asPower = meaningOfFigure({ ...column, role: 'doubtful-power', units: [] }, text, decimalMark);
      return [...saying(MAY_BE_AN_INPUT, meaning), ...saying(MAY_BE_AN_INPUT, asPower)];
    }
    if (meaning || quantity === 'frequency') return saying(MAY_BE_AN_INPUT, meaning);
    if (quantity === 'length' && saysNo(text) && asksIfKeptAway(normalise(column.heading)))
      return saying(MAY_BE_AN_INPUT, NEAR);
    if (quantity === 'length' && column.confidence !== 'loose' && /^(?:[<≤]|contact|touch|none|direct)/i.test(text))
      return saying(MAY_BE_AN_INPUT, NEAR);
    const unit = quantity === 'power' || quantity === 'gain' ? column.units[0]?.symbol.toLowerCase() : undefined;
    return statementsIn(text, { heading: [...column.terms, ...(quantity === 'power' ? ['tx'] : [])], unit });
  },
};

const COUNTS_RADIOS = ['radios', 'radio', 'transmitters', 'transmitter', 'modules', 'sectors', 'carriers'];

const MAY_BE_A_COUNT: CellRule = {
  name: 'may-be-a-count',
  examples: ['Number of radios\n2', 'Beamforming\nYes', 'Chains\nMIMO with CDD'],
  counterExamples: ['Number of radios\n1', 'Chains\n2'],
  isFor: ({ column: { role } }) => role === 'doubtful-count' || role === 'streams' || role === 'chains',
  read(text, { column }) {
    if (column.role === 'chains' && countIn(text) !== undefined) return [];
    const count = countIn(text) ?? (saysYes(text) || /^(?:on|enabled)$/i.test(text) ? 2 : undefined);
    if (count === undefined) return statementsIn(text);
    return saying(
      MAY_BE_A_COUNT,
      count > 1 ? { is: 'chains', count, ...(says(column, ...COUNTS_RADIOS) && { eachHasPower: true }) } : undefined,
    );
  },
};

const NAME_ROLES: readonly Role[] = ['product', 'variant', 'host'];
const holdsNames = (column: Column): boolean =>
  NAME_ROLES.includes(column.role) || (column.role === 'unknown' && holdsIdentifiers(column));

/** All but a count of chains, such as `4x4`. */
const withoutFigures = (name: string): string =>
  name.replace(/\b(\d[xt]\dr?)\b|[\d.,]{0,30}\d(?: ?(?:m?w|db[mid]?|[cm]?m|[kmg]hz)\b)?/gi, ' $1').trim();

/** A name says less than a sentence: a "Portable speaker" may stand on a shelf, and "Radio 5W" is a model. */
const WORDS_OF_A_NAME: CellRule = {
  name: 'words-of-a-name',
  examples: ['Product\nFitness watch', 'Model\nMesh router'],
  counterExamples: ['Product\nAP-20dB', 'Part number\nRF-5W-915', 'Product\nLTE modem dock'],
  isFor: ({ column }) => holdsNames(column),
  read(text, { column }) {
    // A variant is often named for what sets it apart, as in "9 dBi antenna". A code never is.
    const words =
      column.role === 'variant' && column.confidence !== 'declared' && / /.test(text) ? text : withoutFigures(text);
    return statementsIn(words)
      .filter(
        (one) => !isOneOf(one, 'has-radios', 'harmless') && !(isOneOf(one, 'frequency') && column.role !== 'variant'),
      )
      .map((one) =>
        one.meaning.is === 'near-body' && one.meaning.how !== 'named' && column.role === 'product'
          ? { ...one, meaning: { is: 'near-body', how: 'hinted' } }
          : one,
      );
  },
};

const WORDS_OF_A_LABEL: CellRule = {
  name: 'words-of-a-label',
  examples: ['Mode\n802.11n 2x2', 'Description\nGateway with a built-in LTE modem'],
  counterExamples: ['Mode\nLTE modem', 'Mode\n2437 MHz'],
  isFor: ({ column: { role } }) =>
    role === 'radio' || role === 'technology' || role === 'band' || role === 'description',
  read(text, { column, columns }) {
    const givesFrequency = column.role !== 'description' && !hasRole(columns, FREQUENCY_ROLES);
    return statementsIn(text).filter(
      (one) =>
        (givesFrequency || !isOneOf(one, 'frequency')) &&
        (column.role === 'description' || !isOneOf(one, 'has-radios', 'harmless')),
    );
  },
};

const FURTHER_BAND: CellRule = {
  name: 'further-band',
  examples: ['Supported bands\nB12'],
  counterExamples: ['Supported bands\nsee annex'],
  isFor: ({ column }) => column.role === 'unknown' && says(column, 'band'),
  read(text) {
    // A bare number under such a heading may as well be Wi-Fi's.
    const ranges = rangesOfBand(text, /^\d$/.test(text) ? '' : 'LTE');
    return saying(FURTHER_BAND, ranges && { is: 'further-frequency', ranges });
  },
};

const ANSWER_TO_HEADING: CellRule = {
  name: 'answer-to-its-heading',
  examples: ['Wearable\nYes', 'External PA\nFitted', 'Kept 20 cm from people\nNo'],
  counterExamples: ['Wearable\nNo'],
  isFor: ({ column }) =>
    column.role === 'unknown' && statementsIn(column.heading).some(({ meaning }) => bears(meaning)),
  read(text, { column }) {
    if (saysNo(text)) return saying(ANSWER_TO_HEADING, asksIfKeptAway(normalise(column.heading)) ? NEAR : undefined);
    // What the cell says for itself comes first.
    const own = underHeading(text, column).map(({ meaning }) => meaning.is);
    return statementsIn(column.heading).filter((one) => bears(one.meaning) && !isOneOf(one, ...own));
  },
};

const FREE_TEXT: CellRule = {
  name: 'free-text',
  examples: ['Notes\nBoosted to 27 dBm', 'Power supply\nBattery, worn on the belt'],
  counterExamples: ['Notes\nBlue', 'Battery (mAh)\n500'],
  isFor: ({ column }) =>
    !holdsNames(column) && (column.role === 'unknown' || column.role === 'unrelated' || column.role === 'population'),
  read: (text, { column }) =>
    saysNo(text) || (column.role === 'unrelated' && holdsValue(text)) ? [] : underHeading(text, column),
};

const CHAIN_NAME =
  /^(?:(?:ant(?:enna)?|chain|port|path|tx|core|sector|j)[ ._#-]*)?(?:\d|[a-dhv]|main|aux|horizontal|vertical)$|\b(?:ant(?:enna)?|chain)[ ._#-]*\d\b/i;
const HEADS_CHAINS = 'antenna chain port connector path tx core sector pol polarization polarisation'.split(' ');

const NAME_OF_A_CHAIN: CellRule = {
  name: 'name-of-a-chain',
  examples: ['Port\nB', 'Mode\n802.11n Ant 2'],
  counterExamples: ['Revision\nB'],
  // Beside a field strength, these name the antenna that measured it.
  isFor: ({ column: { role }, columns }) =>
    (role === 'unknown' || role === 'technology') && !hasRole(columns, ['field-strength']),
  read(text, { column }) {
    const name = CHAIN_NAME.exec(text)?.[0].toLowerCase();
    const isChain = name !== undefined && (says(column, ...HEADS_CHAINS) || /^(?:ant|chain|tx|sector)/.test(name));
    return saying(NAME_OF_A_CHAIN, isChain ? { is: 'chain-name', name } : undefined);
  },
};

export const CELL_RULES: readonly CellRule[] = [
  VALUE_THEN_WORDS_RULE,
  MAY_BE_AN_INPUT,
  MAY_BE_A_COUNT,
  PRINTED_FAILURE,
  SAR_COLUMN,
  SCALING_COLUMN,
  WORDS_OF_A_NAME,
  WORDS_OF_A_LABEL,
  FURTHER_BAND,
  ANSWER_TO_HEADING,
  FREE_TEXT,
  NAME_OF_A_CHAIN,
];
