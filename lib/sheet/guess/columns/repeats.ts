/** Columns of bare figures, under headings such as `Max` or `Alt. antenna`, that may give a power or a gain again. */
import { MOST_ABOVE_OWN_DB, numberIn, wordSet } from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import { LEVEL_ROLES, textIn } from '../../reading/index.ts';
import type { Evidence } from '../evidence.ts';
import { type Column, says } from './column.ts';
import type { Among, ColumnRule } from './column-rule.ts';

/** No tune-up range is wider, so a figure this close to a level is a level too. */
export const SAME_LEVEL_DB = 6;

/** Words that only qualify the quantity next to them. */
const UPPER_BOUNDS = wordSet('max peak worst usl ucl');
const ALTERNATIVES = wordSet('alt alternative option optional ext external');
const QUALIFIERS = new Set([
  ...UPPER_BOUNDS,
  ...ALTERNATIVES,
  ...wordSet('measured high mid middle low typical typ target actual'),
]);
/** With these, which need no doubt themselves. */
const ANY_QUALIFIERS = new Set([...QUALIFIERS, ...wordSet('min nom nominal average case')]);

const isOpen = (column: Column): boolean =>
  (column.role === 'unknown' || column.role === 'result') && !says(column, ':unit');

const isQualified = (column: Column): boolean => says(column, ...QUALIFIERS);

const namesAlternative = (column: Column): boolean => says(column, ...ALTERNATIVES);

/** Its heading names no quantity at all, so it is about another column's. */
function onlyQualifies(column: Column): boolean {
  if (!isOpen(column)) return false;
  const { words } = wordsIn(column.heading);
  return words.length > 0 && words.every((word) => ANY_QUALIFIERS.has(word));
}

const isBareBound = (column: Column): boolean => says(column, ...UPPER_BOUNDS) && onlyQualifies(column);

function mayRepeat(column: Column, evidence: Evidence): boolean {
  const isNumbered = /\d/.test(column.heading);
  const countsSomething = says(column, 'channel', 'number') && !isNumbered;
  if (!isOpen(column) || countsSomething || !(isQualified(column) || isNumbered)) return false;
  return evidence.any(column, (text) => !Number.isNaN(numberIn(text)));
}

const neighbourOf = (column: Column, columns: readonly Column[]): Column | undefined =>
  columns.findLast((other) => other.index < column.index && !isOpen(other));

const isLevel = ({ role }: Column): boolean => LEVEL_ROLES.includes(role);

/** A level in decibels that some row's figure is close to, or is at most so far above. */
function levelNear(column: Column, { columns, evidence }: Among, mostAboveDb = SAME_LEVEL_DB): Column | undefined {
  const isNear = (level: Column): boolean =>
    evidence.anyRow((record) => {
      const aboveDb = numberIn(textIn(record, column)) - numberIn(textIn(record, level));
      return aboveDb >= -SAME_LEVEL_DB && aboveDb <= mostAboveDb;
    });
  const candidates = isQualified(column) ? columns : [neighbourOf(column, columns) ?? []].flat();
  return candidates.find((other) => isLevel(other) && other.units[0]?.linear === false && isNear(other));
}

/** The level that its figures may be like. A bare `Max` may lie further above it than others do. */
const likelyLevel = (column: Column, among: Among): Column | undefined =>
  levelNear(column, among) ?? (isBareBound(column) ? levelNear(column, among, MOST_ABOVE_OWN_DB) : undefined);

const termsOf = (level: Column, ...more: string[]): Set<string> => new Set([...level.terms, level.role, ...more]);

const BOUND_OF_A_POWER = 'bound-of-a-power';

/** Its heading points at another antenna or a higher power, so it equals a result of ours only by chance. */
export const isRivalByHeading = (column: Column): boolean =>
  column.rule === BOUND_OF_A_POWER || (column.role === 'doubtful-gain' && namesAlternative(column));

export const REPEAT_RULES: readonly ColumnRule[] = [
  {
    name: BOUND_OF_A_POWER,
    examples: [
      'Frequency (MHz),Target power (dBm),Max,Gain (dBi)\n2437,17,33,3',
      'Frequency (MHz),Power (mW),Min,Max,Gain (dBi)\n2437,50,40,2000,3',
    ],
    counterExamples: [
      'Frequency (MHz),Power (dBm),Clients,Max,Gain (dBi)\n2437,17,100,250,3',
      'Frequency (MHz),Power (dBm),Low,High,Gain (dBi)\n2437,17,2412,2462,3',
    ],
    revise(column, among) {
      if (!isBareBound(column) || !mayRepeat(column, among.evidence)) return undefined;
      const level = among.columns.findLast(
        (other) => other.index < column.index && !onlyQualifies(other) && other.role !== 'tolerance',
      );
      if (!level || !isLevel(level) || level.role === 'field-strength') return undefined;
      // Figures that are like those of another level are left to be doubted as that one.
      if ((likelyLevel(column, among) ?? level) !== level) return undefined;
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
      // Figures that are close to a power are that power, unless the heading speaks of an antenna or an option.
      const namesHardware =
        namesAlternative(column) || (says(column, 'antenna') && !says(column, 'measured', 'target'));
      if (!namesHardware && levelNear(column, among)) return undefined;
      const level = likelyLevel(column, among);
      const terms = level ? termsOf(level, ...column.terms, 'near-own', 'or-power') : column.terms;
      return { role: 'doubtful-gain', units: gain.units, terms };
    },
  },
  {
    name: 'power-again',
    examples: ['Frequency (MHz),Target power (dBm),Gain (dBi),Distance (cm),Max\n2437,17,3,20,25'],
    counterExamples: ['Frequency (MHz),Power (dBm),Max clients,Gain (dBi)\n2437,17,250,3'],
    revise(column, among) {
      const level = mayRepeat(column, among.evidence) ? likelyLevel(column, among) : undefined;
      return level && { role: 'doubtful-power', units: level.units, terms: termsOf(level, 'near-own') };
    },
  },
];
