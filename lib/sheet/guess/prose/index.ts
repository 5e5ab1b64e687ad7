/** Free text to statements: titles, notes, labels, and the cells of columns that are not read. */
import { memoised } from '../../../memo.ts';
import { familiesIn, unitOf } from '../../lexicon/index.ts';
import { bears } from '../../reading/index.ts';
import { type Amount, amountsIn } from './amounts.ts';
import { BODY_RULES } from './body.ts';
import { clausesOf } from './clauses.ts';
import { CONCLUSION_RULES, RESTATEMENT_RULES } from './conclusions.ts';
import { COUNT_RULES } from './counts.ts';
import { DECIBEL_RULES, GAIN_RULES } from './decibels.ts';
import { EQUIPMENT_RULES } from './equipment.ts';
import { FREQUENCY_RULES, LENGTH_RULES } from './lengths.ts';
import { POWER_RULES } from './powers.ts';
import { QUALIFIER_RULES } from './qualifiers.ts';
import { refined } from './refiners.ts';
import { SAR_RULE } from './sar.ts';
import { SCALING_RULE } from './scaling.ts';
import type { Context, PhraseRule, ProseRule, Statement } from './statement.ts';
import { TOGETHER_RULES } from './together.ts';

export { asksIfKeptAway } from './body.ts';
export { MOST_UNNAMED_DB } from './decibels.ts';
export { SAR_AMOUNTS, SAR_UNIT } from './lab-figures.ts';
export { sarLimitFor, sarsIn } from './sar.ts';
export { scalingIn } from './scaling.ts';
export { scopeOf } from './scope.ts';
export { type Context, harmless, type Statement } from './statement.ts';

/** These hold even of a formula or a quotation. */
const OF_EVERY_CLAUSE: readonly PhraseRule[] = [
  ...BODY_RULES,
  ...TOGETHER_RULES,
  ...CONCLUSION_RULES,
  SAR_RULE,
  SCALING_RULE,
];
const OF_OWN_WORDS: readonly PhraseRule[] = [...COUNT_RULES, ...EQUIPMENT_RULES, ...QUALIFIER_RULES];

export const PROSE_RULES: readonly ProseRule<never>[] = [
  ...POWER_RULES,
  ...GAIN_RULES,
  ...DECIBEL_RULES,
  ...LENGTH_RULES,
  ...FREQUENCY_RULES,
  ...OF_EVERY_CLAUSE,
  ...OF_OWN_WORDS,
  ...RESTATEMENT_RULES,
];

function rulesFor({ unit, sign, near }: Amount): readonly ProseRule<Amount>[] {
  const isAmountInDbm = unit === 'dbm' && (sign === '±' || (near('tolerance') && !near('power')));
  if (unit === 'db' || unit === '%' || isAmountInDbm) return DECIBEL_RULES;
  if (unitOf('power', unit)) return POWER_RULES;
  if (unitOf('length', unit)) return LENGTH_RULES;
  return unitOf('frequency', unit) ? FREQUENCY_RULES : GAIN_RULES;
}

function* spoken<Input>(
  rules: readonly ProseRule<Input>[],
  input: Input,
  context: Context,
  span: string,
): Generator<Statement> {
  for (const rule of rules) {
    const meaning = rule.read(input, context);
    if (meaning) yield { meaning, rule: rule.name, span };
  }
}

/** A figure too long to be a number, or a power of 0 W, has no value to go by. */
const hasValue = ({ meaning }: Statement): boolean =>
  Object.values(meaning).every((value) => typeof value !== 'number' || Number.isFinite(value));

function* statementsOfClause(clause: string, context: Context): Generator<Statement> {
  yield* spoken(OF_EVERY_CLAUSE, clause, context, clause);
  const [restatement] = spoken(RESTATEMENT_RULES, clause, context, clause);
  if (restatement) {
    yield restatement;
    return;
  }
  for (const amount of amountsIn(clause, context)) {
    const [first] = spoken(rulesFor(amount), amount, context, amount.text);
    if (first && hasValue(first)) yield first;
  }
  yield* spoken(OF_OWN_WORDS, clause, context, clause);
}

/** Before the refiners have had their say. */
export const allStatementsIn = (text: string, context: Context): Statement[] =>
  [...clausesOf(text)].flatMap((clause) => [...statementsOfClause(clause, context)]);

const NO_STATEMENTS: readonly Statement[] = [];

/** The key is the heading, the unit and the text, a line each. */
const searched = memoised((key: string): readonly Statement[] => {
  const [heading = '', unit = ''] = key.split('\n', 2);
  const text = key.slice(heading.length + unit.length + 2);
  const statements = refined(allStatementsIn(text, { heading: heading ? heading.split(' ') : [], unit }));
  const kinds = statements.length > 0 ? familiesIn(text) : [];
  return kinds.length > 0 ? statements.map((statement) => ({ ...statement, kinds })) : statements;
});

/** Part numbers and plain figures, which are most of what an export holds. The FCC's section on portables is neither. */
const CODE = /^(?!2\.1093$)(?:[A-Z]{0,4}[-_]?[\d.,/:_-]{4,}|[\d.,-]+)$/;

export function statementsIn(text: string, { heading = [], unit = '' }: Context = {}): readonly Statement[] {
  return !unit && CODE.test(text) ? NO_STATEMENTS : searched(`${heading.join(' ')}\n${unit}\n${text}`);
}

/** Whether a text says anything that could bear on the exposure. */
export const saysAnything = (text: string): boolean => statementsIn(text).some(({ meaning }) => bears(meaning));
