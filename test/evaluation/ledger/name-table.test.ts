import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameTable } from '../../../lib/evaluation/ledger/name-table.ts';

test('numbers names in order of first appearance, as a Map does', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme', maxLength: 3 }), { size: 'large' }), (names) => {
      const table = new NameTable();
      const model = new Map([['', 0]]);
      for (const name of [...names, ...names]) {
        expect(table.find(name)).toBe(model.get(name) ?? 0);
        if (!model.has(name)) model.set(name, model.size);
        expect(table.idOf(name)).toBe(model.get(name));
        expect(table.nameOf(table.idOf(name))).toBe(name);
      }
    }),
    { numRuns: 30 },
  );
});

test('tells apart names that have one hash', () => {
  // Both hash to 1582148253.
  const table = new NameTable();
  expect(['costarring', 'liquid', 'costarring'].map((name) => table.idOf(name))).toEqual([1, 2, 1]);
});
