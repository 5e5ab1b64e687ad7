import { expect, it } from 'vitest';
import { NumberTable } from '../../../lib/evaluation/ledger/number-table.ts';

it('keeps each row apart from its neighbours, over several pages, and a copy apart from its original', () => {
  const table = new NumberTable({ wholes: 2, figures: 3 });
  const ids = Array.from({ length: 5000 }, () => table.add());
  for (const id of ids) {
    table.row(id).setWhole(1, -id);
    table.row(id).setFigure(2, id / 7);
  }
  const copy = table.row(table.addCopyOf(2048));
  expect([copy.raise(2, 1), copy.raise(2, 1000), copy.whole(1), copy.figure(2)]).toEqual([false, true, -2048, 1000]);

  const rows = ids.map((id) => table.row(id));
  expect(rows.map((row) => [row.whole(0), row.whole(1), row.figure(0), row.figure(2)])).toEqual(
    ids.map((id) => [0, -id, 0, id / 7]),
  );
});
