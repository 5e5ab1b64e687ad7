/** Every guessing rule carries its own examples and counter-examples. This runs them. */
import { describe, expect, it } from 'vitest';
import { openGrids } from '../../../lib/sheet/file/index.ts';
import { CELL_RULES } from '../../../lib/sheet/guess/claims/cell-rules.ts';
import { SIDE_LIST } from '../../../lib/sheet/guess/claims/side-lists.ts';
import { COLUMN_RULES, columnsOf, settled, TRAIT_RULES } from '../../../lib/sheet/guess/columns/index.ts';
import { Declarations } from '../../../lib/sheet/guess/declarations.ts';
import { Evidence } from '../../../lib/sheet/guess/evidence.ts';
import { Foreknowledge, guess } from '../../../lib/sheet/guess/index.ts';
import { LAYOUTS } from '../../../lib/sheet/guess/layout/index.ts';
import { LIST_RULES } from '../../../lib/sheet/guess/layout/list-cells.ts';
import { SHARED_KEY } from '../../../lib/sheet/guess/layout/lookups.ts';
import { OTHER_TABLE_RULES } from '../../../lib/sheet/guess/layout/relevance.ts';
import { ROW_RULES } from '../../../lib/sheet/guess/layout/row-rules.ts';
import { RowSorter } from '../../../lib/sheet/guess/layout/row-sorter.ts';
import { allStatementsIn, PROSE_RULES, statementsIn } from '../../../lib/sheet/guess/prose/index.ts';
import { EQUALS_OURS } from '../../../lib/sheet/guess/result-columns.ts';
import { columnsIn, describeMeaning } from '../../../lib/sheet/index.ts';
import { sourceOf } from '../../support/reading.ts';

const WHOLE_TABLE = 'Frequency (MHz),Power (dBm),Gain (dBi)\n2437,20,3';

async function readingOf(csv, options = {}) {
  const file = await openGrids(sourceOf(`sep=,\n${csv}`), { headerScore: () => 0 });
  return guess(file, options, new Foreknowledge()).reading;
}

async function rulesAtWorkIn(csv) {
  const { tables, setAside, claims } = await readingOf(csv);
  const others = [...tables.flatMap(columnsIn), ...setAside, ...claims].map(({ rule }) => rule);
  return [...tables.flatMap(({ rules }) => rules), ...others];
}

/** `rulesThatSpeak` gives the names of the rules that speak of an example. */
function holdToExamples(kind, rules, rulesThatSpeak) {
  describe.each(rules)(`the ${kind} rule $name`, (rule) => {
    const { name, examples, counterExamples } = rule;
    it('has both kinds of example', () => {
      expect(Math.min(examples.length, counterExamples.length)).toBeGreaterThan(0);
    });
    it.each(examples.map((one) => [one]))('speaks of %j', async (example) => {
      expect(await rulesThatSpeak(example, rule)).toContain(name);
    });
    it.each(counterExamples.map((one) => [one]))('says nothing of %j', async (example) => {
      expect(await rulesThatSpeak(example, rule)).not.toContain(name);
    });
  });
}

holdToExamples('layout', [...LAYOUTS, SHARED_KEY, SIDE_LIST], rulesAtWorkIn);
holdToExamples('column', [...COLUMN_RULES, EQUALS_OURS], rulesAtWorkIn);
holdToExamples('table', OTHER_TABLE_RULES, (csv) => rulesAtWorkIn(`${csv}\n\n${WHOLE_TABLE}`));
holdToExamples('list', LIST_RULES, (csv) => rulesAtWorkIn(`${csv}\n\n${WHOLE_TABLE}`));

holdToExamples('row', ROW_RULES, (lines) => {
  const [header, first, row, next] =
    `Product,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Ratio\nHub,Wi-Fi,2437,20,3,0.04\n${lines}`
      .split('\n')
      .map((line, at) => ({ number: at + 1, cells: line.split(',') }))
      .filter(({ cells }) => cells.some(Boolean));
  const sorter = new RowSorter(columnsOf(header.cells), [header], new Declarations({}, ''));
  sorter.sort(first, row);
  return [sorter.sort(row, next).rule];
});

holdToExamples('cell', CELL_RULES, (example, rule) => {
  const [headings, text] = example.split('\n');
  const [heading, ...beside] = headings.split(',');
  const evidence = new Evidence([{ number: 2, cells: [text, '915', '20'] }]);
  const columns = settled(columnsOf([heading, 'Frequency (MHz)', 'EIRP (dBm)', ...beside]), evidence);
  const place = { column: columns[0], columns, decimalMark: 'unknown' };
  return rule.isFor(place) && rule.read(text, place).length > 0 ? [rule.name] : [];
});

const partsOf = (example) =>
  typeof example === 'string' ? [example, '', {}] : [example[0], example[1], example[2] ?? {}];

holdToExamples('prose', PROSE_RULES, (example) => {
  const [text, , context] = partsOf(example);
  return allStatementsIn(text, context).map(({ rule }) => rule);
});

const withMeanings = PROSE_RULES.flatMap(({ examples }) => examples.map(partsOf)).filter(([, means]) => means);

it.each(withMeanings)('%j means %s', (text, means, context) => {
  expect(statementsIn(text, context).map(({ meaning }) => describeMeaning(meaning))).toContain(means);
});

it.each(TRAIT_RULES)('a column is found to be $trait', async ({ trait, example, mappedTo }) => {
  const [headings, ...lines] = example.split('\n');
  const needed = columnsOf(headings.split(',')).some(({ role }) => role === 'frequency')
    ? ['EIRP (dBm)', '20']
    : ['Frequency (MHz)', '915'];
  const hasLevel = /power|e.?rp|reading/i.test(headings) && !/PoE|SAR/.test(headings);
  const others = hasLevel || needed[1] === '20' ? needed : [`${needed[0]},EIRP (dBm)`, `${needed[1]},20`];
  const { tables } = await readingOf(
    [`${headings},${others[0]}`, ...lines.map((line) => `${line},${others[1]}`)].join('\n'),
    mappedTo && { map: { [headings]: mappedTo } },
  );
  expect(columnsIn(tables[0])[0].traits).toContain(trait);
});

it('gives no two rules one name', () => {
  const names = [
    ...LAYOUTS,
    ...COLUMN_RULES,
    ...OTHER_TABLE_RULES,
    ...LIST_RULES,
    ...ROW_RULES,
    ...CELL_RULES,
    ...PROSE_RULES,
  ].map(({ name }) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
