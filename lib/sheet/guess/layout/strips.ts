/** Whole tables next to each other, with an empty column between them. */
import { hasRole, lackedBy } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { byNumber, type Findings, type Layout, type Table } from './table.ts';

/** Cells keep their columns, so that they keep their addresses. */
function stripsOf(rows: readonly GridRow[]): GridRow[][] {
  const filled: boolean[] = [];
  for (const { cells } of rows) for (const [index, cell] of cells.entries()) if (cell) filled[index] = true;
  const starts = [...filled.keys()].filter((index) => filled[index] && !filled[index - 1]);
  if (starts.length < 2) return [];
  return starts.map((start, at) =>
    rows.flatMap((row) => {
      const cells = row.cells.slice(0, starts[at + 1]).fill('', 0, start);
      while (cells.at(-1) === '') cells.pop();
      return cells.length > 0 ? [{ ...row, cells, comments: at === 0 ? row.comments : undefined }] : [];
    }),
  );
}

const isWhole = ({ columns }: Table): boolean => lackedBy(columns).every((need) => need === 'gain');

/** Applies a layout to each strip, if that gives whole tables in all of them, and otherwise to the rows as they are. */
export const inStrips =
  (layout: Layout): Layout =>
  (found, context) => {
    const strips = context.headEnd === undefined ? stripsOf(found.loose) : [];
    const each = strips.map((loose): Findings => layout({ tables: [], loose, passed: [] }, context));
    const tables = each.flatMap((findings) => findings.tables);
    // Where only one names the product, they are one table, with the radios of each product in a row.
    const naming = new Set(tables.map(({ columns }) => hasRole(columns, ['product'])));
    if (each.length === 0 || naming.size > 1 || !each.every((findings) => findings.tables.some(isWhole))) {
      return layout(found, context);
    }
    return {
      tables: [...found.tables, ...tables],
      loose: each.flatMap(({ loose }) => loose).sort(byNumber),
      passed: [...found.passed, ...each.flatMap(({ passed }) => passed)],
    };
  };
