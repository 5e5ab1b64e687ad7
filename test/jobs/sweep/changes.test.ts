import { expect, it } from 'vitest';
import { Comparison, mostUrgentFirst } from '../../../lib/jobs/sweep/changes.ts';
import { HOME_MARKETS } from '../../../lib/rules/markets.ts';

function standing(verdict, { sheet = 'a.csv', sha256 = 'a', recipe = 'r', ratio = 1 } = {}) {
  const origin = { sheet, run: '', sha256, recipe };
  return { key: 'P', product: 'P', variant: '', verdict, markets: HOME_MARKETS, ratios: [ratio, ratio], origin };
}

/** Each sheet is its product before and after. */
function changesOf(...sheets) {
  const comparison = new Comparison(['red', 'blue']);
  for (const [before, after] of sheets) comparison.addSheet(before ? [before] : [], after ? [after] : []);
  return [...mostUrgentFirst(comparison.finish(() => sheets.some(([, after]) => after)))];
}

it.each([
  ['pass', 'fail', 'regressed'],
  ['exempt', 'needs-evaluation', 'regressed'],
  ['pass', 'invalid', 'regressed'],
  ['fail', 'pass', 'improved'],
  ['fail', 'invalid', 'moved'],
  ['exempt', 'pass', 'moved'],
  ['pass', 'exempt', 'moved'],
])('%s to %s is %s', (before, after, change) => {
  expect(changesOf([standing(before), standing(after)])).toMatchObject([{ change }]);
});

it('sees no change in a product that went to another sheet, unless it got worse on the way', () => {
  const movedAs = (verdict) => changesOf([standing('pass')], [undefined, standing(verdict, { sheet: 'b.csv' })]);
  expect(movedAs('pass')).toEqual([]);
  expect(movedAs('fail')).toMatchObject([{ change: 'regressed' }]);
});

it('calls a product removed only when no sheet has it', () => {
  expect(changesOf([standing('pass')])).toMatchObject([{ change: 'removed' }]);
  expect(changesOf([standing('pass')], [standing('fail'), standing('fail')])).toEqual([]);
});

it.each([
  [{ sha256: 'b' }, 'sheet'],
  [{ recipe: 's' }, 'rules-or-settings'],
  [{ sha256: 'b', recipe: 's' }, 'both'],
])('with %j names the cause %s', (origin, cause) => {
  expect(changesOf([standing('pass'), standing('fail', origin)])).toMatchObject([{ cause }]);
});

it.each([
  ['red/a.csv', 'catalog/red/b.csv', 'pass', 'fail', 'regressed'],
  ['red/a.csv', 'red/b.csv', 'fail', 'fail', 'moved'],
  ['red/a.csv', 'blue/b.csv', 'pass', 'fail', 'added'],
  ['red/a.csv', 'blue/b.csv', 'fail', 'fail', 'added'],
  ['red/a.csv', 'blue/b.csv', 'fail', 'pass', 'added'],
  ['a.csv', 'blue/b.csv', 'pass', 'fail', 'added'],
  ['a.csv', 'b.csv', 'fail', 'fail', 'added'],
  ['a.csv', 'b.csv', 'fail', 'needs-evaluation', 'added'],
  ['a.csv', 'b.csv', 'fail', 'pass', 'improved'],
])('from %s to %s with other figures, %s to %s is %s', (from, to, before, after, change) => {
  const changes = changesOf([standing(before, { sheet: from })], [undefined, standing(after, { sheet: to, ratio: 2 })]);
  expect(changes).toMatchObject([{ change }]);
});

it.each(['pass', 'fail'])('sees no change in a product that went to another team, and is still a %s', (verdict) => {
  const moved = standing(verdict, { sheet: 'blue/b.csv', sha256: 'b' });
  expect(changesOf([standing(verdict, { sheet: 'red/a.csv' })], [undefined, moved])).toEqual([]);
});

it("does not take two teams' unreadable products for one, unless the file is the same", () => {
  const left = standing('invalid', { sheet: 'red/a.csv', ratio: 0 });
  const arrivedIn = (sha256) =>
    changesOf([left], [undefined, standing('invalid', { sheet: 'blue/b.csv', sha256, ratio: 0 })]);
  expect(arrivedIn('b')).toMatchObject([{ change: 'added' }]);
  expect(arrivedIn('a')).toEqual([]);
});

it('pairs a product that only moved before a namesake that comes earlier', () => {
  const changes = changesOf(
    [undefined, standing('fail', { sheet: 'red/a.csv', ratio: 2 })],
    [standing('fail', { sheet: 'red/b.csv' })],
    [undefined, standing('fail', { sheet: 'red/c.csv' })],
  );
  expect(changes).toMatchObject([{ change: 'added', subject: { origin: { sheet: 'red/a.csv' } } }]);
});
