/** An input whose figure is followed by words: `20 dBm at the antenna port`. The figure is read, and the cell is searched. */
import {
  type CellContext,
  Refusal,
  rangesOfBand,
  readCell,
  readFrequencies,
  unitPattern,
  wordSet,
} from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import { isDeclared, isMeasure, type Meaning, quantityOf, RADIATED_ROLES, type Role } from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import { type Statement, statementsIn } from '../prose/index.ts';
import type { CellPlace, CellRule } from './cell-rule.ts';
import { isOneOf } from './placed.ts';

const UNIT = unitPattern('power', 'gain', 'decibels', 'frequency', 'length').source;
const FIGURES = String.raw`[-+−±]?[\d.,]*\d(?: ?(?:[-–~±]|\+/-) ?[\d.,]*\d)?`;
const VALUE_THEN_WORDS = new RegExp(String.raw`^(${FIGURES}(?: ?(?:${UNIT}|%))?)(?: *[,;(:–-] *| +)(\p{L}.*)$`, 'iu');

/**
 * Words may name a thing or a place. These relate the figure to something else, or make it a bound or a guess, so that it
 * is no longer what its heading says. Other languages' words come here as the same terms.
 */
const UNSETTLING =
  wordSet(`per into than or to and up above below over under plus times x k min least more less higher low
  excl after not no if unless only was old tbd tbc tba pending estimate estimated guess approx approximately about unconfirmed provisional
  index step steps setting level code hex amplifier pa booster`);

/** And these do so for one kind of column. */
function unsettlingFor({ role }: Column): ReadonlySet<string> {
  if (RADIATED_ROLES.includes(role)) return wordSet('antenna conducted port connector output input gain');
  if (role === 'distance') return wordSet('max most within typical typ typically usual usually average nominal range');
  return quantityOf(role) === 'power' ? wordSet('gain input') : wordSet('average');
}

function unsettles(words: string, column: Column): boolean {
  const own = unsettlingFor(column);
  return /[?/]/.test(words) || wordsIn(words).words.some((word) => UNSETTLING.has(word) || own.has(word));
}

const LOWERED_BY: Partial<Record<Role, Meaning>> = { duty: { is: 'duty-in-doubt' }, loss: { is: 'loss-in-doubt' } };

function isReadable(text: string, { column, decimalMark: convention }: CellPlace): boolean {
  const quantity = quantityOf(column.role) as CellContext['quantity'];
  if (quantity === 'frequency')
    return (
      rangesOfBand(text, '') !== undefined || !(readFrequencies(text, column.units[0], convention) instanceof Refusal)
    );
  return !(readCell(text, { quantity, units: column.units, convention }, []) instanceof Refusal);
}

function read(text: string, place: CellPlace): Statement[] {
  const [, value = '', words = ''] = (text.length < 200 && VALUE_THEN_WORDS.exec(text)) || [];
  if (!value || isReadable(text, place) || unsettles(words, place.column) || !isReadable(value, place)) return [];
  // With no unit of its own, a short word after it may be one that is not known.
  if (/\d$/.test(value) && /^\S{1,4}(?: |$)/.test(text.slice(value.length).trim()) && !text.includes('(')) return [];
  const { column } = place;
  const said = statementsIn(words, { heading: ['note'] });
  // A further figure that says nothing for itself may be another value.
  if (/(?<![\w.]|\b(?:ch|channel|band|class|note|rev) )\d+(?:[.,]\d+)?(?![\w.])/i.test(words) && said.length === 0)
    return [];
  if (said.some((one) => isOneOf(one, 'frequency')) && quantityOf(column.role) === 'frequency') return [];
  const radiated = /\be\.?i?\.?r\.?p\b|radiated/i.test(words)
    ? [{ is: 'radiated', as: /\be\.?i/i.test(words) ? 'eirp' : 'erp' } as const]
    : [];
  const own: Meaning[] = [{ is: 'value', text: value }, ...radiated, ...[LOWERED_BY[column.role] ?? []].flat()];
  return [...own.map((meaning) => ({ meaning, rule: VALUE_THEN_WORDS_RULE.name })), ...said];
}

export const VALUE_THEN_WORDS_RULE: CellRule = {
  name: 'value-then-words',
  examples: [
    'Power (dBm)\n20 dBm at the antenna port',
    'Distance (cm)\n25 (wall mounted)',
    'Frequency (MHz)\n915 hopping',
  ],
  counterExamples: [
    'Power (dBm)\n20 or more',
    'Power (dBm)\n25 dBm per carrier',
    'Power (dBm)\n25 dBm pro Kanal',
    'Power (dBm)\n20 dBm into the amplifier',
    'EIRP (dBm)\n30 dBm at the antenna port',
    'Distance (cm)\n25 cm at most',
    'Power (dBm)\n20 (TBC)',
    'Power (dBm)\n20 dBx',
    'Power (dBm)\n20 then 27',
    'power_dbm\n20 at the port',
  ],
  isFor: ({ column }) => isMeasure(column.role) && !isDeclared(column) && column.role !== 'field-strength',
  read,
};
