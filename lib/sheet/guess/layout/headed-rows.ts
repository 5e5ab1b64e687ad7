/** The usual layout: a header, and a row for each transmitter under it. Such tables may be stacked. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue } from '../../lexicon/index.ts';
import { trimmedCells } from '../../reading/index.ts';
import type { HeadingMap } from '../columns/index.ts';
import { firstRowsFrom, type Header, headerAt } from './header.ts';
import { OpenTable, type Others } from './open-table.ts';
import { headsOtherList } from './other-lists.ts';
import { byNumber, type Findings, type Layout, type LayoutContext, loneTextOf, type Table } from './table.ts';

const MOST_CAPTION_ROWS = 4;

/** Whether a row is a caption: it and any like it under it stand over a header. */
export function captionsHeader(rows: readonly GridRow[], at: number, map: HeadingMap): boolean {
  let end = at;
  while (end < at + MOST_CAPTION_ROWS && loneTextOf(rows[end]) !== undefined) end++;
  return end > at && headerAt(rows, end, map, false) !== undefined;
}

/** With its caption, if it has one. */
function startsOtherList(rows: readonly GridRow[], at: number, { sorter }: OpenTable): boolean {
  const captionRows = rows.slice(at, at + MOST_CAPTION_ROWS).findIndex((row) => loneTextOf(row) === undefined);
  const header = captionRows < 0 ? undefined : rows[at + captionRows];
  return (
    header !== undefined &&
    (headsOtherList(header) ||
      sorter.headsOtherQuantities(header) ||
      sorter.headsOtherList(header, rows[at + captionRows + 1]))
  );
}

function findTables(found: Findings, context: LayoutContext): Findings {
  const { declarations, headEnd = -1 } = context;
  const rows = found.loose;
  const tables: Table[] = [];
  const others: Others = { loose: [], turned: new Map(found.turned), setAside: [...found.setAside] };
  let open: OpenTable | undefined;
  let isInOtherList = false;
  /** The last row so far of a list whose figures would pass for a transmitter's. It runs to the next gap. */
  let foreignUpTo = 0;
  let isCaptioned = false;

  /** `nextRow` is where the table ends. */
  function close(nextRow: number): void {
    if (!open) return;
    const start = open.headerRows[0]?.number ?? 0;
    const isContinued = start <= headEnd && headEnd < nextRow && !found.tables.some(({ continuedBy }) => continuedBy);
    // What looked like a header may be the first row of a form.
    const headsForm = others.loose.some((row) => row.number > start && trimmedCells(row).some(holdsValue));
    if (open.records.length === 0 && headsForm && !isContinued) others.loose.push(...open.headerRows);
    else tables.push(open.close(HEADED_ROWS.name, isContinued));
  }

  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as GridRow;
    if (open?.takePlainTransmitter(row)) continue;
    const isDeclared = declarations.kindOf(row) !== undefined;
    const repeats: boolean = open?.sorter.repeatsHeader(row) === true && !isCaptioned;
    const amidData: boolean = open?.sorter.followsTransmitter(row.number) ?? false;
    const header: Header | undefined =
      repeats || isDeclared ? undefined : headerAt(rows, at, declarations.map, amidData);
    isCaptioned = !header && !isDeclared && captionsHeader(rows, at, declarations.map);
    if (header) {
      close(row.number);
      open = new OpenTable(
        header.headings,
        rows.slice(at, at + header.depth),
        firstRowsFrom(rows, at + header.depth),
        context,
      );
      [foreignUpTo, isInOtherList] = [0, false];
      at += header.depth - 1;
      continue;
    }
    const startsForeign = !amidData && !isDeclared && open?.sorter.headsOtherQuantities(row) === true;
    if (startsForeign || (foreignUpTo > 0 && row.number === foreignUpTo + 1 && !repeats))
      [foreignUpTo, isInOtherList] = [row.number, true];
    else if (open?.records.length && !amidData && !repeats && startsOtherList(rows, at, open)) isInOtherList = true;
    else if (isInOtherList && (repeats || open?.sorter.resumes(row))) isInOtherList = false;
    if (open && (isDeclared || (!isInOtherList && !isCaptioned))) open.take(row, rows[at + 1], others);
    else others.loose.push(row);
  }
  close(Infinity);
  return { ...others, tables: [...found.tables, ...tables], loose: others.loose.sort(byNumber) };
}

export const HEADED_ROWS: Layout = {
  name: 'header-over-rows',
  examples: ['Frequency (MHz),EIRP (dBm)\n915,20', 'Frequency,EIRP\n(MHz),(dBm)\n915,20'],
  counterExamples: ['Frequency (MHz),915\nEIRP (dBm),20'],
  find: findTables,
};
