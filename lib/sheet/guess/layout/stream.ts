/** The rows of a long text file that come after its head. They stream, so what they hold may come too late. */
import type { HeadingMap } from '../columns/index.ts';
import type { Grid, GridRow } from '../../file/index.ts';
import { SheetRejectedError } from '../../rejection.ts';
import { factsIn } from '../prose/index.ts';
import { captionsHeader } from './headed-rows.ts';
import { headerAt } from './header.ts';
import { type Sorter, type TableRecord, textOf, trimmedCells } from './table.ts';

/** Rows past the head that bear on how the rest is read: notes, and every row from a second table on. */
export interface Foreknowledge {
  readonly rows: readonly GridRow[];
}

/** The rows so far were read without something that came later. Read the sheet again, knowing it. */
export class ReadAgainError extends Error {
  override readonly name = 'ReadAgainError';
  readonly known: Foreknowledge;

  constructor(known: Foreknowledge) {
    super('The sheet must be read again.');
    this.known = known;
  }
}

const MOST_HELD_ROWS = 50_000;

const tooMuchToHold = (row: number): SheetRejectedError =>
  new SheetRejectedError(
    'second-table',
    `From row ${row} on, the file has more than ${MOST_HELD_ROWS.toLocaleString('en-US')} rows of notes or of other tables. Move them to a file of their own.`,
  );

/** Each batch less its last row, which comes with it as the row after. That tells a banner from a last row. */
async function* withNextRow(rest: Grid['rest']): AsyncGenerator<[readonly GridRow[], GridRow | undefined]> {
  let held: GridRow[] = [];
  for await (const batch of rest) {
    const rows = held.concat(batch);
    held = rows.splice(-1);
    yield [rows, held[0]];
  }
  yield [held, undefined];
}

export interface Continuation {
  readonly sorter: Sorter;
  readonly map: HeadingMap;
  readonly known: Foreknowledge | undefined;
  readonly pass: (row: GridRow) => void;
}

export async function* laterRecords(
  rest: Grid['rest'],
  { sorter, map, known, pass }: Continuation,
): AsyncGenerator<TableRecord[]> {
  const laidOut = new Set(known?.rows.map(({ number }) => number));
  const held: GridRow[] = [];
  const heldTexts = new Set<string>();
  let tableEnded = false as boolean;

  function hold(row: GridRow): void {
    if (held.push(row) > MOST_HELD_ROWS) throw tooMuchToHold(held[0]?.number ?? 0);
  }

  /** Whether the row is a transmitter of the table. */
  function isData(row: GridRow, next: GridRow | undefined): boolean {
    if (!sorter.repeatsHeader(row)) {
      const rows = next ? [row, next] : [row];
      const isCaption = next !== undefined && !sorter.repeatsHeader(next) && captionsHeader(rows, 0, map);
      tableEnded = isCaption || headerAt(rows, 0, map, sorter.followsData(row.number)) !== undefined;
      if (tableEnded) return false;
    }
    const kind = sorter.sort(row, next);
    if (kind === 'data' || kind === 'empty') return kind === 'data';
    const text = textOf(row);
    const matters =
      kind === 'aside' && !heldTexts.has(text) && (trimmedCells(row).filter(Boolean).length > 1 || factsIn(text));
    if (matters && !known) {
      heldTexts.add(text);
      hold(row);
    } else pass(row);
    return false;
  }

  for await (const [batch, following] of withNextRow(rest)) {
    const records: TableRecord[] = [];
    for (let at = 0; at < batch.length; at++) {
      const row = batch[at] as GridRow;
      if (known && laidOut.has(row.number)) continue;
      if (!tableEnded && (sorter.takePlainData(row) || isData(row, batch[at + 1] ?? following)))
        records.push(sorter.recordOf(row));
      else if (tableEnded) hold(row);
    }
    yield records;
  }
  if (held.length > 0) throw new ReadAgainError({ rows: held });
}

/** Where no table runs to the end of the head, the rest is only gathered, to be laid out in a second reading. */
export async function gatherRest(rest: Grid['rest'], known: Foreknowledge | undefined): Promise<void> {
  const rows: GridRow[] = [];
  for await (const batch of rest) {
    if (!known && rows.push(...batch) > MOST_HELD_ROWS) throw tooMuchToHold(rows[0]?.number ?? 0);
  }
  if (!known) throw new ReadAgainError({ rows });
}
