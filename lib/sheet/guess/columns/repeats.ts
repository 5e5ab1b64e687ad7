/** Columns of bare figures, under headings such as `Max` or `Alt. antenna`, that may give a power or a gain again. */
import { MOST_ABOVE_OWN_DB, wordSet } from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import { LEVEL_ROLES, textIn } from '../../reading/index.ts';
import type { Evidence } from '../evidence.ts';
import { type Column, says } from './column.ts';
import type { Among, ColumnRule } from './column-rule.ts';

export const numberIn = (text: string): number => (text ? Number(text.replace('−', '-').replace(',', '.')) : NaN);

/** No tune-up range is wider, so a figure this close to a level is a level too. */
export const SAME_LEVEL_DB = 6;

const ALTERNATIVES = wordSet('alt alternative option optional ext external');

/** Words that only qualify the quantity next to them. */
const QUALIFIERS = new Set([
  ...ALTERNATIVES,
  ...wordSet('max measured high mid middle low typical typ target peak actual usl ucl'),
]);
const LOWER_QUALIFIERS = wordSet('min nominal');

const isOpen = (column: Column): boolean =>
  (column.role === 'unknown' || column.role === 'result') && !says(column, ':unit');

/** It is about other hardware, and so is no result of the row's own figures. */
export const namesAlternative = (column: Column): boolean => says(column, ...ALTERNATIVES);

const isQualified = (column: Column): boolean => says(column, ...QUALIFIERS);

/** Its heading names no quantity at all, so it is about another column's. */
function onlyQualifies(column: Column): boolean {
  const { words } = wordsIn(column.heading);
  return (
    isOpen(column) && words.length > 0 && words.every((word) => QUALIFIERS.has(word) || LOWER_QUALIFIERS.has(word))
  );
}

function mayRepeat(column: Column, evidence: Evidence): boolean {
  const isNumbered = /\d/.test(column.heading);
  const countsSomething = says(column, 'channel', 'number') && !isNumbered;
  if (!isOpen(column) || countsSomething || !(isQualified(column) || isNumbered)) return false;
  return evidence.any(column, (text) => !Number.isNaN(numberIn(text)));
}

const neighbourOf = (column: Column, columns: readonly Column[]): Column | undefined =>
  columns.findLast((other) => other.index < column.index && !isOpen(other));

const isLevel = ({ role }: Column): boolean => LEVEL_ROLES.includes(role);

/** The level that some row's figure is close to. Under a bare qualifier, it may be further above. */
function levelNear(column: Column, { columns, evidence }: Among): Column | undefined {
  const mostAboveDb = onlyQualifies(column) ? MOST_ABOVE_OWN_DB : SAME_LEVEL_DB;
  const isNear = (level: Column): boolean =>
    evidence.anyRow((record) => {
      const aboveDb = numberIn(textIn(record, column)) - numberIn(textIn(record, level));
      return aboveDb >= -SAME_LEVEL_DB && aboveDb <= mostAboveDb;
    });
  const candidates = isQualified(column) ? columns : [neighbourOf(column, columns) ?? []].flat();
  return candidates.find((other) => isLevel(other) && other.units[0]?.linear === false && isNear(other));
}

const termsOf = (level: Column, ...more: string[]): Set<string> => new Set([...level.terms, level.role, ...more]);

export const REPEAT_RULES: readonly ColumnRule[] = [
  {
    name: 'power-continued',
    examples: [
      'Frequency (MHz),Target power (dBm),Max,Gain (dBi)\n2437,17,33,3',
      'Frequency (MHz),Power (mW),Min,Max,Gain (dBi)\n2437,50,40,2000,3',
    ],
    counterExamples: ['Frequency (MHz),Power (dBm),Clients,Max,Gain (dBi)\n2437,17,100,250,3'],
    revise(column, { columns, evidence }) {
      if (!onlyQualifies(column) || !mayRepeat(column, evidence)) return undefined;
      const level = columns.findLast(
        (other) => other.index < column.index && !onlyQualifies(other) && other.role !== 'tolerance',
      );
      if (!level || !isLevel(level) || level.role === 'field-strength') return undefined;
      // With no unit, a figure that is too high for dBm is in milliwatts.
      const units = level.units[0]?.symbol === 'dBm' ? [] : level.units;
      return { role: 'doubtful-power', units, terms: termsOf(level) };
    },
  },
  {
    name: 'gain-again',
    examples: [
      'Frequency (MHz),Power (dBm),Gain (dBi),Alt. antenna\n2437,20,3,9',
      'Frequency (MHz),Power (dBm),Gain (dBi),Alt. antenna\n2437,20,3,19',
    ],
    counterExamples: [
      'Frequency (MHz),Power (dBm),Gain (dBi),Alt. antenna\n2437,20,3,Whip',
      'Frequency (MHz),Power (dBm),Gain (dBi),Measured\n2437,20,3,19',
    ],
    revise(column, among) {
      const { columns, evidence } = among;
      if (!isQualified(column) || !mayRepeat(column, evidence)) return undefined;
      const gain = says(column, 'antenna') ? columns.find(({ role }) => role === 'gain') : neighbourOf(column, columns);
      if (gain?.role !== 'gain') return undefined;
      const level = levelNear(column, among);
      if (!level) return { role: 'doubtful-gain', units: gain.units };
      // These are said of a power. Under any other word, the verdict must survive both readings.
      if (says(column, 'measured', 'target')) return undefined;
      return { role: 'doubtful-gain', units: gain.units, terms: termsOf(level, 'near-own', 'or-power') };
    },
  },
  {
    name: 'power-again',
    examples: ['Frequency (MHz),Target power (dBm),Gain (dBi),Distance (cm),Max\n2437,17,3,20,25'],
    counterExamples: ['Frequency (MHz),Power (dBm),Max clients,Gain (dBi)\n2437,17,250,3'],
    revise(column, among) {
      const level = mayRepeat(column, among.evidence) ? levelNear(column, among) : undefined;
      return level && { role: 'doubtful-power', units: level.units, terms: termsOf(level, 'near-own') };
    },
  },
];
