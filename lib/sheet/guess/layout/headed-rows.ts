/** The usual layout: a header, and a row for each transmitter under it. Such tables may be stacked. */
import { holdsValue } from '../../lexicon/index.ts';
import { columnsOf, type HeadingMap, isMeasure, withValues } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { type Header, headerAt } from './header.ts';
import { headsOtherList } from './other-lists.ts';
import { RowSorter } from './row-kinds.ts';
import {
  addressOf,
  byNumber,
  type Layout,
  type LayoutContext,
  loneTextOf,
  type Table,
  type TableRecord,
  trimmedCells,
} from './table.ts';

const SAMPLE_RECORDS = 200;
const MOST_CAPTION_ROWS = 4;

interface OpenTable {
  readonly header: Header;
  readonly headerRows: readonly GridRow[];
  readonly sorter: RowSorter;
  readonly records: TableRecord[];
  /** A list of something else is under way. */
  interrupted?: boolean;
}

/**
 * A spreadsheet pads every row to one width, so there a cell past the last heading is in a column with no heading. In
 * a file typed by hand it is a value that has shifted, and its row is refused.
 */
function headingsToFullWidth({ header, headerRows, records }: OpenTable): readonly string[] {
  const sample = records.slice(0, SAMPLE_RECORDS);
  const padded = sample.every(({ width }) => width === headerRows[0]?.width);
  const width = Math.max(header.headings.length, ...sample.map(({ cells }) => (padded ? cells.length : 0)));
  return Array.from({ length: width }, (_, index) => header.headings[index] ?? '');
}

function closed(open: OpenTable, { map }: LayoutContext, continued: boolean): Table {
  const { header, headerRows, records } = open;
  const sample = records.slice(0, SAMPLE_RECORDS);
  let columns = withValues(columnsOf(headingsToFullWidth(open), map), sample);
  const isText = headerRows[0]?.width !== undefined;
  const shifted = columns.find(
    ({ role, index }) =>
      isText &&
      index >= header.headings.length &&
      !isMeasure(role) &&
      sample.some(({ cells }) => /^-?[\d.]+$/.test(cells[index] ?? '')),
  );
  columns = columns.slice(0, shifted?.index);
  const top = headerRows[0] ?? { number: 0, cells: [] };
  return {
    layout: 'rows',
    columns,
    headingCells: columns.map(({ index }) => addressOf(top, index)),
    parts: [{ name: '', columns }],
    records,
    source: [...headerRows, ...records],
    continuedBy: continued ? open.sorter : undefined,
  };
}

/** Whether a row is a caption: it and any like it under it stand over a header. */
export function captionsHeader(rows: readonly GridRow[], at: number, map: HeadingMap): boolean {
  let end = at;
  while (end < at + MOST_CAPTION_ROWS && loneTextOf(rows[end]) !== undefined) end++;
  return end > at && headerAt(rows, end, map, false) !== undefined;
}

/** With its caption, if it has one. */
function startsOtherList(rows: readonly GridRow[], at: number): boolean {
  const header = rows.slice(at, at + MOST_CAPTION_ROWS).find((row) => loneTextOf(row) === undefined);
  return header !== undefined && headsOtherList(header);
}

export const headedRows: Layout = (found, context) => {
  const rows = found.loose;
  const tables: Table[] = [];
  const [loose, passed]: [GridRow[], GridRow[]] = [[], [...found.passed]];
  let open: OpenTable | undefined;
  let captioned = false;

  /** `nextRow` is where the table ends. */
  function close(nextRow: number): void {
    if (!open) return;
    const start = open.headerRows[0]?.number ?? 0;
    const { headEnd = -1 } = context;
    const continued = start <= headEnd && headEnd < nextRow;
    // What looked like a header may be the first row of a form.
    const headsForm = loose.some((row) => row.number > start && trimmedCells(row).some(holdsValue));
    if (open.records.length === 0 && headsForm && !continued) loose.push(...open.headerRows);
    else tables.push(closed(open, context, continued));
  }

  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as GridRow;
    if (open?.sorter.takePlainData(row)) {
      open.records.push(open.sorter.recordOf(row));
      continue;
    }
    const repeats: boolean = open?.sorter.repeatsHeader(row) === true && !captioned;
    const amidData: boolean = open?.sorter.followsData(row.number) ?? false;
    const header: Header | undefined = repeats ? undefined : headerAt(rows, at, context.map, amidData);
    captioned = !header && captionsHeader(rows, at, context.map);
    if (header) {
      close(row.number);
      const headerRows = rows.slice(at, at + header.depth);
      open = { header, headerRows, sorter: new RowSorter(header.columns, headerRows), records: [] };
      at += header.depth - 1;
      continue;
    }
    if (open?.records.length && !amidData && !repeats && startsOtherList(rows, at)) open.interrupted = true;
    else if (open?.interrupted && (repeats || open.sorter.resumes(row))) open.interrupted = false;
    const kind = open && !open.interrupted && !captioned ? open.sorter.sort(row, rows[at + 1]) : 'aside';
    if (kind === 'data') open?.records.push(open.sorter.recordOf(row));
    else if (kind === 'aside') loose.push(open && !open.interrupted ? open.sorter.explained(row) : row);
    else if (kind !== 'empty') passed.push(row);
  }
  close(Infinity);
  return { tables: [...found.tables, ...tables], loose: loose.sort(byNumber), passed };
};
