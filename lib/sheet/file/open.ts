/** A file, whatever its name, to grids of cells. */
import type { GridFile, GridRow, SheetSource } from './grid.ts';
import { SheetRejectedError } from '../rejection.ts';
import { decode, utf16Of } from './decode.ts';
import { MAX_ROWS, MAX_TEXT_BYTES, MAX_WORKBOOK_BYTES, MIB, tooLarge, tooManyRows } from './limits.ts';
import { textGrid } from './text-grid.ts';
import { asBuffer } from './bytes.ts';

export interface OpenOptions {
  readonly encoding?: string | undefined;
  /** How well some rows begin a table. It picks the separator. */
  readonly headerScore: (rows: readonly GridRow[]) => number;
}

const SNIFF_BYTES = 1024;

/** Matched against the first bytes, as Latin-1. */
const NOT_SHEETS: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, 'a PDF'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|table|\?xml)/i, 'an HTML or XML document'],
  [/^(?:\xef\xbb\xbf)?\s*(?:\{\s*"|\[\s*[{[])/, 'JSON'],
];

function refuseNonSheets(start: Buffer): void {
  const text = start.toString('latin1');
  let kind = NOT_SHEETS.find(([pattern]) => pattern.test(text))?.[1];
  if (start[0] === 0x1f && start[1] === 0x8b) kind = 'a gzip archive';
  if (start.includes(0) && !utf16Of(start)) kind ??= 'binary data';
  if (kind)
    throw new SheetRejectedError(
      'not-a-sheet',
      `The file is ${kind}, not a spreadsheet. Save the table as CSV or .xlsx.`,
    );
}

async function openBytes(
  source: SheetSource,
): Promise<{ start: Buffer; chunks: AsyncGenerator<Buffer>; close: () => Promise<void> }> {
  const iterator = source.open()[Symbol.asyncIterator]();
  let first = Buffer.alloc(0);
  while (first.length < SNIFF_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    first = Buffer.concat([first, next.value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield first;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield asBuffer(next.value);
  }
  const close = async (): Promise<void> => {
    await iterator.return?.();
  };
  return { start: first.subarray(0, SNIFF_BYTES), chunks: chunks(), close };
}

const isWorkbook = (start: Buffer): boolean => ['504b0304', 'd0cf11e0'].includes(start.toString('hex', 0, 4));

async function gridsOf(source: SheetSource, options: OpenOptions): Promise<GridFile> {
  const { start, chunks, close } = await openBytes(source);
  try {
    if (isWorkbook(start)) {
      if (source.sizeBytes > MAX_WORKBOOK_BYTES) throw tooLarge('The workbook', MAX_WORKBOOK_BYTES);
      const parts: Buffer[] = [];
      for await (const chunk of chunks) parts.push(chunk);
      const { workbookGrids } = await import('./workbook.ts');
      return { format: 'workbook', grids: workbookGrids(Buffer.concat(parts)), encoding: () => undefined, close };
    }
    refuseNonSheets(start);
    const { text, encoding } = decode(chunks, start, options.encoding);
    const { grid, separator } = await textGrid(text, options.headerScore);
    return { format: 'text', grids: [grid], separator, encoding: () => encoding, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Room for titles, header rows and footnotes. The main pass counts data rows exactly. */
const SPARE_ROWS = 100;

function occurrences(bytes: Buffer, byte: number): number {
  let count = 0;
  for (let at = bytes.indexOf(byte); at >= 0; at = bytes.indexOf(byte, at + 1)) count++;
  return count;
}

/** Judged by the length of its first rows. Where they mislead, the refusal only comes later. */
function mayHaveTooManyRows({ sizeBytes }: SheetSource, { grids }: GridFile): boolean {
  if (sizeBytes <= 8 * MIB) return false;
  const head = grids[0]?.head ?? [];
  const headLength = head.reduce((length, { cells }) => length + cells.join().length + 1, 0);
  return (head.length * sizeBytes) / headLength > 0.6 * MAX_ROWS;
}

/** Counting is far quicker than evaluating two million rows only to refuse the next one. */
async function refuseTooManyRows(source: SheetSource, file: GridFile): Promise<void> {
  let [feeds, returns] = [0, 0];
  for await (const chunk of source.skim?.() ?? source.open()) {
    const bytes = asBuffer(chunk);
    feeds += occurrences(bytes, 0x0a);
    returns += occurrences(bytes, 0x0d);
  }
  if (Math.max(feeds, returns) <= MAX_ROWS) return;
  let rows = 0;
  let rowsOfFigures = 0;
  const count = (batch: readonly GridRow[]): void => {
    rows += batch.length;
    rowsOfFigures += batch.filter(({ cells }) => cells.filter((cell) => /^-?\d/.test(cell)).length > 1).length;
    if (rowsOfFigures > MAX_ROWS || rows > MAX_ROWS + SPARE_ROWS) throw tooManyRows();
  };
  for (const grid of file.grids) {
    count(grid.head);
    for await (const batch of grid.rest) count(batch);
  }
}

export async function openGrids(source: SheetSource, options: OpenOptions): Promise<GridFile> {
  if (source.sizeBytes > MAX_TEXT_BYTES) throw tooLarge('The file', MAX_TEXT_BYTES);
  const file = await gridsOf(source, options);
  if (file.format === 'workbook' || !mayHaveTooManyRows(source, file)) return file;
  try {
    await refuseTooManyRows(source, file);
  } finally {
    await file.close();
  }
  return gridsOf(source, options);
}
