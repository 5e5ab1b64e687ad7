/** The rows of a long text file that come after its head. They stream, so what they hold may come too late. */
import type { Grid, GridRow } from '../file/index.ts';
import {
  type Banner,
  type Instalment,
  type SetAside,
  textOf,
  tickedOnly,
  trimmedCells,
  withinStrip,
} from '../reading/index.ts';
import { SheetRejectedError } from '../rejection.ts';
import { rowClaimsFinder, type Subject } from './claims/index.ts';
import { bannerOf, captionsHeader, headerAt, type RowSorter } from './layout/index.ts';
import { saysAnything } from './prose/index.ts';
import { rangesOf, readingOfRow } from './to-data.ts';

const MOST_HELD_ROWS = 50_000;

/** Rows past the head that bear on how the whole file is read. They are at hand the next time that it is guessed at. */
export class Foreknowledge {
  /** Notes, and every row from a second table on. */
  readonly rows: GridRow[] = [];
  /** Transmitters that overturned a guess about their table. */
  readonly witnesses: GridRow[] = [];

  get size(): number {
    return this.rows.length + this.witnesses.length;
  }

  hold(row: GridRow): void {
    if (this.rows.push(row) <= MOST_HELD_ROWS) return;
    throw new SheetRejectedError(
      'second-table',
      `From row ${this.rows[0]?.number ?? 0} on, the file has more than ${MOST_HELD_ROWS.toLocaleString('en-US')} rows of notes or of other tables. Move them to a file of their own.`,
    );
  }
}

interface LaterRows {
  readonly rows: readonly GridRow[];
  readonly instalment: Instalment;
}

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

/** `parts` are those of the table that runs past the head. Whatever comes too late is added to `known`. */
export async function* instalmentsOf(
  parts: readonly Subject[],
  sorter: RowSorter,
  known: Foreknowledge,
): AsyncGenerator<LaterRows> {
  const { tab, table, about } = parts[0] as Subject;
  const { map } = tab.declarations;
  const finders = parts.map(rowClaimsFinder);
  const laidOut = new Set(known.rows.map(({ number }) => number));
  const heldTexts = new Set(known.rows.map(textOf));
  let hasEnded = false;

  function endsTable(row: GridRow, next: GridRow | undefined): boolean {
    if (table.declared || sorter.repeatsHeader(row) || tab.declarations.kindOf(row)) return false;
    const rows = next ? [row, next] : [row];
    const isCaption = next !== undefined && !sorter.repeatsHeader(next) && captionsHeader(rows, 0, map);
    return isCaption || headerAt(rows, 0, map, sorter.followsTransmitter(row.number)) !== undefined;
  }

  function isTransmitter(row: GridRow, next: GridRow | undefined, setAside: SetAside[], banners: Banner[]): boolean {
    if (!hasEnded && sorter.takePlainTransmitter(row)) return true;
    hasEnded ||= endsTable(row, next);
    if (hasEnded) {
      known.hold(row);
      return false;
    }
    const { kind, ...reason } = sorter.sort(row, next);
    if (kind === 'transmitter' || kind === 'empty') return kind === 'transmitter';
    const text = textOf(row);
    const mayMatter =
      kind === 'aside' && !heldTexts.has(text) && (trimmedCells(row).filter(Boolean).length > 1 || saysAnything(text));
    if (mayMatter) {
      heldTexts.add(text);
      known.hold(row);
    } else setAside.push(readingOfRow({ row, as: kind === 'aside' ? 'note' : kind, ...reason }, tab));
    if (kind === 'banner') banners.push(bannerOf(row));
    return false;
  }

  /** What stands beside a table that the user has marked out is no part of it, and is held to be searched. */
  function inTable(row: GridRow): GridRow {
    const { strip } = table;
    if (
      strip &&
      !laidOut.has(row.number) &&
      row.cells.some((cell, index) => cell && (index < strip[0] || index > strip[1]))
    ) {
      known.hold({ ...row, cells: [...row.cells].fill('', strip[0], strip[1] + 1) });
    }
    return strip ? withinStrip(row, strip) : row;
  }

  for await (const [batch, following] of withNextRow(tab.grid.rest)) {
    const [rows, setAside, banners]: [GridRow[], SetAside[], Banner[]] = [[], [], []];
    for (let at = 0; at < batch.length; at++) {
      const found = batch[at] as GridRow;
      const row = inTable(tab.hasTicks ? tickedOnly(found) : found);
      const isLaidOut = laidOut.has(row.number) && (!table.strip || heldTexts.has(textOf(row)));
      if (isLaidOut || !isTransmitter(row, batch[at + 1] ?? following, setAside, banners)) continue;
      rows.push(row);
      if (table.evidence.isOverturnedBy(row)) known.witnesses.push(row);
    }
    const claims = finders.flatMap((claimsOf) => claimsOf(rows, banners));
    yield { rows, instalment: { table: about.table ?? 0, rows: rangesOf(rows), banners, setAside, claims } };
  }
}

/** Where no table runs to the end of the head, the rest is only gathered, to be laid out the next time. */
export async function gather(rest: Grid['rest'], known: Foreknowledge): Promise<void> {
  const laidOut = new Set(known.rows.map(({ number }) => number));
  for await (const batch of rest) for (const row of batch) if (!laidOut.has(row.number)) known.hold(row);
}
