/** Delimited text as a grid. */
import type { Grid, GridRow } from './grid.ts';
import { SheetRejectedError } from '../rejection.ts';
import { csvSplitter } from './csv.ts';
import { MAX_COLUMNS, MAX_RECORD_BYTES, tooManyColumns } from './limits.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 1 << 17;
/** A piece's rows are alive together, and the collector must move whatever is alive. */
const PIECE_LENGTH = 1 << 13;
const HEAD_ROWS = 2000;
const HEAD_LENGTH = 1 << 22;

function rowMaker(): (records: string[][]) => GridRow[] {
  let number = 0;
  return (records) => {
    const rows: GridRow[] = [];
    for (const cells of records) {
      number++;
      const width = cells.length;
      while (cells.length > 0 && cells[cells.length - 1] === '') cells.pop();
      if (cells.length > MAX_COLUMNS) throw tooManyColumns(number);
      if (cells.length > 0) rows.push({ number, cells, width });
    }
    return rows;
  };
}

function bestSeparator(sample: string, headerScore: (rows: readonly GridRow[]) => number): string {
  const present = SEPARATORS.filter((separator) => sample.includes(separator));
  if (present.length < 2) return present[0] ?? ',';
  const scores = present.map((separator) => {
    try {
      const records = csvSplitter(separator, Infinity)(sample, sample.length < SAMPLE_LENGTH && !sample.includes('"'));
      return headerScore(records.map((cells, index) => ({ number: index + 1, cells: cells.slice(0, MAX_COLUMNS) })));
    } catch (error) {
      if (error instanceof SheetRejectedError) return 0;
      throw error;
    }
  });
  return present[scores.indexOf(Math.max(...scores))] ?? ',';
}

export async function textGrid(
  text: AsyncGenerator<string>,
  headerScore: (rows: readonly GridRow[]) => number,
): Promise<{ grid: Grid; separator: string }> {
  let start = '';
  for (let next = await text.next(); !next.done; next = await text.next()) {
    start += next.value;
    if (start.length >= SAMPLE_LENGTH) break;
  }
  // Excel does not show its sep= line, so that is no row.
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(start);
  const separator = declared?.[1] ?? bestSeparator(start.slice(0, SAMPLE_LENGTH), headerScore);
  const split = csvSplitter(separator, MAX_RECORD_BYTES);
  const rowsOf = rowMaker();

  async function* batches(): AsyncGenerator<GridRow[]> {
    for (
      let next: IteratorResult<string> = { value: start.slice(declared?.[0].length) };
      !next.done;
      next = await text.next()
    ) {
      for (let at = 0; at < next.value.length; at += PIECE_LENGTH)
        yield rowsOf(split(next.value.slice(at, at + PIECE_LENGTH), false));
    }
    yield rowsOf(split('', true));
  }

  const stream = batches();
  const head: GridRow[] = [];
  const spare: GridRow[] = [];
  let length = 0;
  while (spare.length === 0) {
    const next = await stream.next();
    if (next.done) break;
    for (const row of next.value) {
      if (head.length >= HEAD_ROWS || length > HEAD_LENGTH) spare.push(row);
      else {
        head.push(row);
        for (const cell of row.cells) length += cell.length;
      }
    }
  }
  async function* rest(): AsyncGenerator<GridRow[]> {
    yield spare;
    yield* stream;
  }
  return { grid: { tab: '', head, streams: spare.length > 0, rest: rest() }, separator };
}
