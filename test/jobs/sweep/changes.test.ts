import { expect, it } from 'vitest';
import { Comparison } from '../../../lib/jobs/sweep/changes.ts';

function standing(verdict, { sheet = 'a.csv', sha256 = 'a', recipe = 'r' } = {}) {
  const origin = { sheet, run: '', sha256, recipe };
  return { key: 'P', product: 'P', variant: '', verdict, fccTotalRatio: 1, isedTotalRatio: 1, origin };
}

/** Each sheet is its product before and after. */
function changesOf(...sheets) {
  const comparison = new Comparison();
  for (const [before, after] of sheets) comparison.addSheet(before ? [before] : [], after ? [after] : []);
  return comparison.finish(() => sheets.some(([, after]) => after));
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
