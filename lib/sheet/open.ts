/** A file to typed rows: the steps in their order. */
import { Account, type SheetReading } from './account.ts';
import { type GridFile, MAX_ROWS, openGrids, type SheetSource, tooManyRows } from './file/index.ts';
import {
  type Foreknowledge,
  gatherRest,
  headerScore,
  laterRecords,
  layOut,
  type Tab,
  type TableRecord,
} from './guess/layout/index.ts';
import type { ReadOptions } from './options.ts';
import { carriedIn, isAbsent, isReadable, partsOf } from './parts.ts';
import { noTransmitters } from './refusals.ts';
import { isIgnored } from './guess/prose/index.ts';
import { type DeviceAbove, type PartContext, rowReader } from './apply/index.ts';
import type { SheetRow } from './sheet-row.ts';

/** Hands over some rows one by one, so that what a row allocates is garbage before the collector has had to move it. */
type Batch = (take: (row: SheetRow) => void) => void;

export interface Sheet {
  readonly carriedHeadings: readonly string[];
  /** Can be read once, and can still end in a rejection or a `ReadAgainError`. */
  readonly batches: AsyncIterable<Batch>;
  /** Complete once the rows have been read. */
  reading(): SheetReading;
  close(): Promise<void>;
}

/** Small enough for the caller to write out what it has between batches. */
const BATCH_RECORDS = 1000;

type BatchReader = (records: readonly TableRecord[]) => Batch;

/** Reads the records of one table, whose parts these are. */
function batchReader(
  parts: readonly PartContext[],
  carriedHeadings: readonly string[],
  above: DeviceAbove,
  count: () => void,
): BatchReader {
  const readers = parts.map((part) => {
    const carried = carriedIn(part);
    const indexes = carriedHeadings.map((heading) => carried.get(heading) ?? -1);
    return { absent: isAbsent(part, parts), read: rowReader(part, above, indexes) };
  });
  return (records) => (take) => {
    for (const record of records) {
      const present = readers.length > 1 ? readers.filter(({ absent }) => !absent(record)) : readers;
      // A row with no radio at all is still reported, as invalid.
      for (const { read } of present.length > 0 ? present : readers.slice(0, 1)) {
        count();
        take(read(record));
      }
    }
  };
}

function sheetOf(file: GridFile, name: string, options: ReadOptions, known: Foreknowledge | undefined): Sheet {
  const map = options.map ?? {};
  const tabs = layOut(
    file.grids.filter(({ tab }) => !isIgnored(tab, options.ignore)),
    map,
    known,
  );
  const parts = partsOf(tabs, name, file.separator, options);
  if (!parts.some(isReadable)) throw noTransmitters(tabs);

  const carriedHeadings = [...new Set(parts.flatMap((part) => [...carriedIn(part).keys()]))];
  const account = new Account();
  let rowCount = 0;
  function count(): void {
    if (++rowCount > MAX_ROWS) throw tooManyRows();
  }

  async function* rowsOn({ grid, tables, skipped }: Tab): AsyncGenerator<Batch> {
    const pass = account.skip.bind(account, grid.tab);
    if (tables.length > 0) for (const row of skipped) pass(row);
    const above = { product: '', variant: '' };
    for (const table of tables) {
      const read = batchReader(
        parts.filter((part) => part.table === table),
        carriedHeadings,
        above,
        count,
      );
      for (let at = 0; at < table.records.length; at += BATCH_RECORDS)
        yield read(table.records.slice(at, at + BATCH_RECORDS));
      if (!table.continuedBy) continue;
      for await (const records of laterRecords(grid.rest, { sorter: table.continuedBy, map, known, pass }))
        yield read(records);
    }
    if (grid.streams && !tables.some(({ continuedBy }) => continuedBy)) {
      await gatherRest(grid.rest, known);
    }
  }

  async function* batches(): AsyncGenerator<Batch> {
    for (const tab of tabs) yield* rowsOn(tab);
    if (rowCount === 0) throw noTransmitters(tabs);
  }

  return {
    carriedHeadings,
    batches: batches(),
    reading: () => account.reading(file, tabs, parts, options),
    close: () => file.close(),
  };
}

/** Throws `SheetRejectedError` if the file holds no table that can be evaluated. */
export async function openSheet(source: SheetSource, options: ReadOptions, known?: Foreknowledge): Promise<Sheet> {
  const file = await openGrids(source, {
    encoding: options.encoding,
    headerScore: (rows) => headerScore(rows, options.map ?? {}),
  });
  try {
    return sheetOf(file, source.name, options, known);
  } catch (error) {
    await file.close();
    throw error;
  }
}
