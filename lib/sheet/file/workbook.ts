/** A workbook's tabs as grids. Only loaded when there is a workbook to read. */
import * as XLSX from '@e965/xlsx';
import type { Grid, GridRow } from './grid.ts';
import { SheetRejectedError } from '../rejection.ts';
import { isScalarUnit, unitName } from '../lexicon/index.ts';
import { MAX_COLUMNS, MAX_ROWS, tooManyColumns, tooManyRows } from './limits.ts';
import { type RowMarks, rowMarks } from './marks.ts';
import { checkZip, encrypted } from './zip.ts';

const SSF = XLSX.SSF as { is_date(format: string): boolean; format(format: string, value: number): string };

/** Fifteen digits are all that a spreadsheet keeps; the rest is binary noise. */
const decimal = (value: number): string => String(Number(value.toPrecision(15)));

/** An .ods cell often takes its format from its column, which the library loses. The text as shown still has the unit. */
function withShownUnit(value: number, shown: string): string {
  const unitAt = shown.search(/[^-+−\d.,\s]/);
  const unit = unitAt > 0 ? shown.slice(unitAt).trim() : '';
  if (unit !== '%')
    return unit && (unitName(unit.toLowerCase()) || isScalarUnit(unit)) ? `${decimal(value)} ${unit}` : decimal(value);
  // A percent sign that is only a label leaves the figure as it is stored.
  const figure = Number.parseFloat(shown.replace(',', '.'));
  const isLabel = figure !== 0 && Math.abs(figure - value) < Math.abs(figure - value * 100);
  return `${decimal(isLabel ? value : value * 100)}%`;
}

function numberText(value: number, format: string, shown: string): string {
  if (format === '' || format === 'General') return withShownUnit(value, shown);
  // A duty cycle of 1/8 that the spreadsheet took for a date must not be read as the date's serial number.
  if (SSF.is_date(format)) return SSF.format('yyyy-mm-dd', value) || '#VALUE!';
  const [positive = ''] = format.split(';');
  if (positive.replace(/"[^"]*"|\\./g, '').includes('%')) return `${decimal(value * 100)}%`;
  const literal = [...positive.matchAll(/"([^"]*)"|\\(.)/g)]
    .map(([, quoted, escaped]) => quoted ?? escaped)
    .join('')
    .trim();
  // All of it is kept, so that "dBm per chain" is refused and not read as "dBm".
  return unitName(literal.toLowerCase().split(/[ /@]/)[0] ?? '') || /^db/i.test(literal) || isScalarUnit(literal)
    ? `${decimal(value)} ${literal}`
    : decimal(value);
}

function textOf(cell: XLSX.CellObject | undefined): string {
  if (!cell) return '';
  if (cell.t === 'e') return cell.w ?? '#VALUE!';
  if (cell.t === 'z' || cell.v === undefined) return cell.f ? '#NO VALUE' : '';
  if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 10);
  if (typeof cell.v !== 'number') return String(cell.v);
  return Number.isFinite(cell.v) ? numberText(cell.v, String(cell.z ?? ''), cell.w ?? '') : '#NO VALUE';
}

type Cells = (XLSX.CellObject | undefined)[];

function commentsIn(cells: Cells): GridRow['comments'] {
  if (!cells.some((cell) => cell?.c)) return undefined;
  return cells.flatMap((cell, index) => cell?.c?.map(({ t: text }) => ({ index, text })) ?? []);
}

/** Goes by the cells that exist, never by the declared range, which can be vast and empty. */
function rowsOf(sheet: XLSX.WorkSheet, marks: RowMarks | undefined): GridRow[] {
  const data = (sheet['!data'] ?? []) as (Cells | undefined)[];
  const filled = data.map((cells) => cells?.some((cell) => textOf(cell) !== '' || cell?.c));
  for (const { s, e } of sheet['!merges'] ?? []) {
    const anchor = data[s.r]?.[s.c];
    // A row with nothing of its own is only the lower half of a tall one.
    for (let row = s.r; anchor && row <= Math.min(e.r, data.length - 1); row++) {
      const cells = filled[row] ? data[row] : undefined;
      for (let column = s.c; cells && column <= Math.min(e.c, MAX_COLUMNS - 1); column++) cells[column] = anchor;
    }
  }
  const rows: GridRow[] = [];
  data.forEach((stored, index) => {
    if (!stored || !filled[index]) return;
    const width = stored.findLastIndex(textOf) + 1;
    if (width > MAX_COLUMNS) throw tooManyColumns(index + 1);
    const cells = Array.from(stored.slice(0, width));
    rows.push({
      number: index + 1,
      cells: cells.map(textOf),
      numeric: cells.map((cell) => cell?.t === 'n'),
      mark: marks?.get(index + 1),
      comments: commentsIn(stored),
    });
  });
  if (rows.length > MAX_ROWS) throw tooManyRows();
  return rows;
}

export function workbookGrids(bytes: Buffer): Grid[] {
  try {
    const parts = bytes[0] === 0x50 ? checkZip(bytes) : undefined;
    const workbook = XLSX.read(parts?.checked ?? bytes, {
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellHTML: false,
    });
    return workbook.SheetNames.map((tab, index) => {
      const sheet = workbook.Sheets[tab];
      // The library leaves out a tab that it cannot parse, and its rows must not vanish with it.
      if (!sheet) throw new Error(`the tab "${tab}" is unreadable`);
      const marks = parts?.hasMarks ? rowMarks(parts.textOf, index) : undefined;
      return { tab, head: rowsOf(sheet, marks), streams: false, rest: [] };
    });
  } catch (error) {
    // The bytes are all in memory, so no error here is one of storage.
    if (error instanceof SheetRejectedError) throw error;
    if (/password|encrypt/i.test(String(error))) throw encrypted();
    throw new SheetRejectedError(
      'damaged-workbook',
      'The file is damaged, or is a document and not a workbook. Open it in a spreadsheet program and save it as .xlsx or CSV.',
    );
  }
}
