import { expect, it } from 'vitest';
import { findChanges, type Standings } from '../../../lib/jobs/sweep/changes.ts';
import type { Verdict } from '../../../lib/rules/verdict.ts';

function one(verdict: Verdict, sha256 = 'a'): Standings {
  const origin = { sheet: `${sha256}.csv`, run: '', sha256 };
  return new Map([['P', { product: 'P', variant: '', verdict, fccTotalRatio: 1, isedTotalRatio: 1, origin }]]);
}

it.each<[Verdict, Verdict, string]>([
  ['pass', 'fail', 'regressed'],
  ['exempt', 'needs-evaluation', 'regressed'],
  ['pass', 'invalid', 'regressed'],
  ['fail', 'pass', 'improved'],
  ['fail', 'invalid', 'moved'],
  ['exempt', 'pass', 'moved'],
  ['pass', 'exempt', 'moved'],
])('%s to %s is %s', (before, after, change) => {
  expect(findChanges(one(before), one(after), new Set(), false)).toMatchObject([{ change }]);
});

it('sees no change in a product that went to another sheet', () => {
  expect(findChanges(one('pass'), one('pass', 'b'), new Set(), false)).toEqual([]);
});

it("reports only bad news of a lost sheet's products", () => {
  const inDoubt = new Set(['P']);
  expect(findChanges(one('fail'), new Map(), inDoubt, false)).toEqual([]);
  expect(findChanges(one('fail'), one('pass'), inDoubt, false)).toEqual([]);
  expect(findChanges(one('pass'), one('fail'), inDoubt, false)).toMatchObject([{ change: 'regressed' }]);
});

it.each([
  ['b', false, 'sheet'],
  ['a', true, 'rules-or-settings'],
  ['b', true, 'both'],
])('names the cause (%#)', (sha256, provenanceChanged, cause) => {
  expect(findChanges(one('pass'), one('fail', sha256), new Set(), provenanceChanged)).toMatchObject([{ cause }]);
});
