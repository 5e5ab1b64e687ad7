/** Whole tables next to each other, with an empty column between them. */
import type { GridRow } from '../../file/index.ts';
import { hasRole, lackedBy, withinStrip } from '../../reading/index.ts';
import { byNumber, type Findings, type Layout, nothingFoundIn, type Table } from './table.ts';

/** The first and the last column of each. */
function stripsOf(rows: readonly GridRow[]): [number, number][] {
  const filled: boolean[] = [];
  for (const { cells } of rows)
    for (let index = 0; index < cells.length; index++) if (cells[index]) filled[index] = true;
  const starts = [...filled.keys()].filter((index) => filled[index] && !filled[index - 1]);
  return starts.length < 2 ? [] : starts.map((start, at) => [start, (starts[at + 1] ?? filled.length) - 1]);
}

const isWhole = ({ columns }: Table): boolean => lackedBy(columns).every((need) => need === 'gain');

/** Lays out each strip, if that gives whole tables in all of them, and otherwise the rows as they are. */
export const inStrips =
  (find: Layout['find']): Layout['find'] =>
  (found, context) => {
    const each = (context.headEnd === undefined ? stripsOf(found.loose) : []).map((strip): Findings => {
      const rows = found.loose.map((row) => withinStrip(row, strip)).filter(({ cells }) => cells.length > 0);
      const findings = find(nothingFoundIn(rows), context);
      return { ...findings, tables: findings.tables.map((table) => ({ ...table, strip })) };
    });
    const tables = each.flatMap((findings) => findings.tables);
    // Where only one names the product, they are one table, with the radios of each product in a row.
    const naming = new Set(tables.map(({ columns }) => hasRole(columns, ['product'])));
    if (each.length === 0 || naming.size > 1 || !each.every((findings) => findings.tables.some(isWhole)))
      return find(found, context);

    const all = [found, ...each];
    return {
      tables: [...found.tables, ...tables],
      loose: each.flatMap(({ loose }) => loose).sort(byNumber),
      turned: new Map(all.flatMap(({ turned }) => [...turned])),
      setAside: all.flatMap(({ setAside }) => setAside),
    };
  };
