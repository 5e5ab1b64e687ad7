/** Fetches a table's records from the grids, by the addresses in its reading. */
import { groupedBy } from '../../grouped-by.ts';
import { memoised } from '../../memo.ts';
import type { GridRow } from '../file/index.ts';
import { holdsValue, isLeftOpen, normalise, withTickedOnly } from '../lexicon/index.ts';
import { addressOf, positionOf, type TableRecord, textIn, withinStrip } from './cells.ts';
import { isWithin, type RowRange } from './claim.ts';
import type { Lookup, Reading, TableReading } from './reading.ts';

/** The rows of a file that are at hand, in order, for each tab by its name. */
export type Grids = ReadonlyMap<string, readonly GridRow[]>;

export const tickedOnly = (row: GridRow): GridRow => ({ ...row, cells: row.cells.map(withTickedOnly) });

/** As the reading has them: of tick boxes, perhaps only the ticked. */
export const gridsUnder = ({ tabs }: Reading, grids: Grids): Grids =>
  new Map(
    tabs.map(({ name, tickedOnly: ticked }) => {
      const rows = grids.get(name) ?? [];
      return [name, ticked ? rows.map(tickedOnly) : rows];
    }),
  );

/** Both are in order. */
export function rowsIn(rows: readonly GridRow[], ranges: readonly RowRange[]): GridRow[] {
  let at = 0;
  return rows.filter(({ number }) => {
    while (number > (ranges[at]?.[1] ?? Infinity)) at++;
    return number >= (ranges[at]?.[0] ?? Infinity);
  });
}

export function cellFinder(grids: Grids): (address: string, tab: string) => { text: string; numeric: boolean } {
  const rowsOn = memoised((tab: string) => new Map(grids.get(tab)?.map((row) => [row.number, row])));
  return (address, ownTab) => {
    const { tab, row, index } = positionOf(address, ownTab);
    const found = rowsOn(tab).get(row);
    return { text: found?.cells[index] ?? '', numeric: found?.numeric?.[index] ?? false };
  };
}

export function recordsOf(table: TableReading, grids: Grids): TableRecord[] {
  if (!table.records) return rowsIn(grids.get(table.tab) ?? [], table.rows);
  const cellAt = cellFinder(grids);
  return table.records.map(({ row, cells: addresses, texts }) => {
    const found = addresses.map((address) => cellAt(address, table.tab));
    const cells = found.map(({ text }, index) => texts?.[index] ?? text);
    return { number: row, cells, numeric: found.map(({ numeric }) => numeric), addresses };
  });
}

const linesByKey = ({ tab, rows, key }: Lookup, grids: Grids): Map<string, GridRow[]> =>
  groupedBy(rowsIn(grids.get(tab) ?? [], [rows]), (row) => normalise(textIn(row, { index: key })));

/** Where a key has several lines, their figures make a list, of which the worst counts. One that is missing is unknown. */
function listOf(texts: readonly string[]): string {
  const filled = [...new Set(texts)].filter(Boolean);
  return [...filled, ...(texts.includes('') && filled.some(holdsValue) ? ['?'] : [])].join('; ');
}

/** Takes a table's records in order, and gives each with the cells that it takes from lists and from the user. */
export function recordCompleter(
  { tab, strip, width, lookups, given }: Pick<TableReading, 'tab' | 'strip' | 'width' | 'lookups' | 'given'>,
  grids: Grids,
): (record: TableRecord) => TableRecord {
  if (lookups.length + given.length === 0)
    return (record) => (strip && !record.addresses ? withinStrip(record, strip) : record);
  const added = [...lookups.flatMap(({ columns }) => columns), ...given];
  const fullWidth = Math.max(width, ...added.map(({ index }) => index + 1));
  const lists = lookups.map((lookup) => ({ lookup, lines: linesByKey(lookup, grids), key: '' }));

  return (source) => {
    const record = strip && !source.addresses ? withinStrip(source, strip) : source;
    // A row with too many cells must stay as it is, to be refused.
    if (record.cells.length > width) return { ...record, overflows: true };
    const cells = Array.from({ length: fullWidth }, (_, index) => record.cells[index] ?? '');
    const addresses = cells.map((_, index) => addressOf(record, index));
    const numeric = cells.map((_, index) => record.numeric?.[index] ?? false);

    for (const list of lists) {
      const { by, continues, columns, tab: listTab } = list.lookup;
      list.key = normalise(cells[by] ?? '') || (continues ? list.key : '');
      const lines = list.lines.get(list.key) ?? [];
      const [line] = lines;
      for (const { from, index } of columns) {
        cells[index] = listOf(lines.map((one) => textIn(one, { index: from })));
        // With no line, it is the key that is at fault.
        addresses[index] = line
          ? (listTab === tab ? '' : `${listTab}!`) + addressOf(line, from)
          : addressOf(record, by);
        numeric[index] = lines.every((one) => one.numeric?.[from]);
      }
    }
    // What the sheet comes to have is never overruled by an older one of the user's.
    const used = given.filter(
      ({ index, rows }) => (!rows || isWithin(record.number, rows)) && isLeftOpen(textIn(record, { index })),
    );
    for (const { index, text, cell } of used) [cells[index], addresses[index], numeric[index]] = [text, cell, false];
    return { ...record, cells, addresses, numeric, overflows: false, hasGiven: used.length > 0 };
  };
}
