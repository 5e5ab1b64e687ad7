/** The catalogue of what the reader guesses, from the examples that each rule is tested with. */
import { groupedBy } from '../../lib/grouped-by.ts';
import { CELL_RULES } from '../../lib/sheet/guess/claims/cell-rules.ts';
import { SIDE_LIST } from '../../lib/sheet/guess/claims/side-lists.ts';
import { COLUMN_RULES } from '../../lib/sheet/guess/columns/index.ts';
import { MEANINGS } from '../../lib/sheet/guess/columns/meanings.ts';
import { LAYOUTS } from '../../lib/sheet/guess/layout/index.ts';
import { LIST_RULES } from '../../lib/sheet/guess/layout/list-cells.ts';
import { SHARED_KEY } from '../../lib/sheet/guess/layout/lookups.ts';
import { OTHER_TABLE_RULES } from '../../lib/sheet/guess/layout/relevance.ts';
import { ROW_RULES } from '../../lib/sheet/guess/layout/row-rules.ts';
import { allStatementsIn, PROSE_RULES } from '../../lib/sheet/guess/prose/index.ts';
import type { Example } from '../../lib/sheet/guess/prose/statement.ts';
import { EQUALS_OURS } from '../../lib/sheet/guess/result-columns.ts';
import type { Rule } from '../../lib/sheet/guess/rule.ts';
import { describeMeaning } from '../../lib/sheet/index.ts';
import { GENERATED, table } from './markdown.ts';

const code = (text: string): string => `\`${text}\``;

/** A sheet's lines, one under another, in a cell of a table. */
const lines = (csv: string): string => csv.split('\n').filter(Boolean).map(code).join('<br>');

const sheetRules = (rules: readonly Rule[]): string =>
  table(
    ['Rule', 'Speaks of', 'Says nothing of'],
    rules.map(({ name, examples, counterExamples }) => [
      code(name),
      ...[examples, counterExamples].map((all) => all.map(lines).join('<br><br>')),
    ]),
  );

function headings(): string {
  const byRole = groupedBy(MEANINGS, ({ role }) => role);
  return table(
    ['Taken as', 'Headings'],
    [...byRole].map(([role, meanings]) => [
      code(role),
      meanings.flatMap(({ examples }) => examples.map(code)).join(', '),
    ]),
  );
}

const textOf = (example: Example): string => (typeof example === 'string' ? example : example[0]);

function withMeaning(example: Example, name: string): string {
  const context = (typeof example === 'string' ? undefined : example[2]) ?? {};
  const statement = allStatementsIn(textOf(example), context).find(({ rule }) => rule === name);
  if (!statement) throw new Error(`The rule ${name} says nothing of its own example.`);
  const under = context.heading?.length ? ` under "${context.heading.join(' ')}"` : '';
  return `${code(textOf(example))}${under}: ${describeMeaning(statement.meaning)}`;
}

const proseRules = (): string =>
  table(
    ['Rule', 'Takes', 'Says nothing of'],
    PROSE_RULES.map(({ name, examples, counterExamples }) => [
      code(name),
      examples.map((example) => withMeaning(example, name)).join('<br>'),
      counterExamples.map((example) => code(textOf(example))).join('<br>'),
    ]),
  );

export const guessesPage = (): string =>
  [
    '# What the reader guesses',
    GENERATED,
    'The report and `rf-exposure read` name the rule behind each guess. These are the rules, with the examples that they are tested on. A sheet in [our own columns](input.md#columns) needs none of them, and any guess can be [corrected](reading.md#correcting).',
    '## How tables lie',
    sheetRules([...LAYOUTS, SHARED_KEY, SIDE_LIST]),
    '## Tables and lists of other things',
    sheetRules([...OTHER_TABLE_RULES, ...LIST_RULES]),
    '## Rows',
    'Each example stands under a transmitter, in a table of product, mode, frequency, power, gain and ratio.',
    sheetRules(ROW_RULES),
    '## Headings',
    'A `doubtful-` column is not used, and can [hold a verdict back](questions.md). A `printed-` one is checked against our figure.',
    headings(),
    '## Columns known by their values or their neighbours',
    sheetRules([...COLUMN_RULES, EQUALS_OURS]),
    '## Cells',
    'Each example is a heading over a cell.',
    sheetRules(CELL_RULES),
    '## Titles, notes and labels',
    proseRules(),
  ]
    .map((part) => part.trimEnd())
    .join('\n\n') + '\n';
