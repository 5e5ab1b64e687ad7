/** The rows and tables that the user has pointed at. They are taken out before any layout sees the grid. */
import type { GridRow } from '../../file/index.ts';
import { type CorrectionOf, columnIndex, trimmedCells, withinStrip } from '../../reading/index.ts';
import { stacked } from './header.ts';
import { OpenTable, type Others } from './open-table.ts';
import { asideOf, byNumber, type Findings, type LayoutContext, type RowSetAside } from './table.ts';

function withoutDeclaredRows(found: Findings, { declarations }: LayoutContext): Findings {
  const setAside: RowSetAside[] = [];
  const loose = found.loose.filter((row) => {
    const kind = declarations.kindOf(row);
    const said = { row, rule: 'correction', declared: true };
    if (kind === 'ignore') setAside.push({ ...said, as: 'nothing' });
    if (kind === 'note') setAside.push({ ...said, as: 'note', asides: [asideOf(row)] });
    return kind !== 'ignore' && kind !== 'note';
  });
  return { ...found, loose, setAside: [...found.setAside, ...setAside] };
}

function withTable(found: Findings, correction: CorrectionOf<'table'>, context: LayoutContext): Findings {
  const [, left = '', top = '', right = '', bottom = ''] = /^(\D+)(\d+):(\D+)(\d*)$/.exec(correction.table) ?? [];
  const strip: [number, number] = [columnIndex(left), columnIndex(right)];
  const [first, last] = [Number(top), bottom ? Number(bottom) : Infinity];
  const isInRange = ({ number }: GridRow): boolean => number >= first && number <= last;
  const rows = found.loose
    .filter(isInRange)
    .map((row) => withinStrip(row, strip))
    .filter(({ cells }) => cells.length > 0);
  if (rows.length === 0) return found;
  context.declarations.use(correction);

  const headerRows = rows.filter(({ number }) => number < first + (correction.headerRows ?? 1));
  const headings = headerRows
    .map(trimmedCells)
    .reduce((upper, lower) => stacked(upper, lower, context.declarations.map), []);
  const body = rows.slice(headerRows.length);
  const open = new OpenTable(
    Array.from({ length: strip[1] + 1 }, (_, index) => headings[index] ?? ''),
    headerRows,
    body,
    context,
  );
  const others: Others = { loose: [], turned: new Map(found.turned), setAside: [...found.setAside] };
  for (const [at, row] of body.entries()) if (!open.takePlainTransmitter(row)) open.take(row, body[at + 1], others);

  // What stands beside the table, or outside its rows, is still to be accounted for.
  const around = found.loose
    .map((row) => (isInRange(row) ? { ...row, cells: [...row.cells].fill('', strip[0], strip[1] + 1) } : row))
    .filter(({ cells }) => cells.some(Boolean));
  const table = open.close('correction', context.headEnd !== undefined && last === Infinity);
  return {
    ...others,
    tables: [...found.tables, { ...table, strip, declared: true }],
    loose: [...around, ...others.loose].sort(byNumber),
  };
}

export const withDeclared = (found: Findings, context: LayoutContext): Findings =>
  context.declarations.tables.reduce(
    (soFar, table) => withTable(soFar, table, context),
    withoutDeclaredRows(found, context),
  );
