/** What has been found, as the plain data of a reading. */
import { clip, familiesIn, numberedRadioIn } from '../lexicon/index.ts';
import { cellFinder, extend, type RowRange, type SetAside, type TableReading, textOf } from '../reading/index.ts';
import type { Subject } from './claims/index.ts';
import { firstRowOf, type RowSetAside, type Tab, type Table } from './layout/index.ts';
import { readingOfColumns } from './parts.ts';

export function rangesOf(rows: readonly { readonly number: number }[]): RowRange[] {
  const ranges: RowRange[] = [];
  for (const { number } of rows) if (number !== ranges.at(-1)?.[1]) extend(ranges, number);
  return ranges;
}

/** A text that the user has set aside is known by all of it, so little is cut. */
const LONGEST_TEXT = 1000;

export function readingOfRow(
  { row, as, rule, likeTransmitter, declared, asides }: RowSetAside,
  { name, declarations }: Tab,
): SetAside {
  const text = textOf(row);
  const isIgnored =
    as === 'note' && declarations.ignores(text) && (asides ?? []).every((aside) => declarations.ignores(aside.text));
  const said = isIgnored ? ({ as: 'nothing', rule: 'ignore', declared: true } as const) : { as, rule, declared };
  return {
    tab: name,
    row: row.number,
    text: clip(text, LONGEST_TEXT),
    ...said,
    ...(likeTransmitter && { likeTransmitter }),
  };
}

/** Each cell by its address, and by its text too where only a part of the cell is read. */
function recordsByAddress({ records, width }: Table, { name, rows }: Tab): TableReading['records'] {
  const cellAt = cellFinder(new Map([[name, rows]]));
  return records.map(({ number, cells, addresses = [] }) => {
    const own = addresses.slice(0, width);
    const texts = own.flatMap((address, index) =>
      cellAt(address, name).text.trim() === cells[index]?.trim() ? [] : [[index, cells[index] ?? ''] as const],
    );
    return { row: number, cells: own, ...(texts.length > 0 && { texts: Object.fromEntries(texts) }) };
  });
}

/** `parts` are all of one table. `names` are its captions and its tab, nearest first. */
export function readingOfTable(
  parts: readonly Subject[],
  names: readonly string[],
  product: TableReading['product'],
): TableReading {
  const { tab, table, decimalMark, columns } = parts[0] as Subject;
  const { layout, rules, declared, headerRows, strip, width, records, banners, lookups, given } = table;
  const isOfRows = layout === 'rows' || layout === 'side-by-side' || layout === 'stray';
  const ofModes = columns.filter(({ rule }) => rule === 'heading-names-modes').map(({ heading }) => heading);
  return {
    tab: tab.name,
    layout,
    rules: [...rules],
    declared,
    textDigest: table.textDigest,
    firstRow: firstRowOf(table),
    headerRows: headerRows.map(({ number }) => number),
    strip,
    width,
    rows: isOfRows ? rangesOf(records) : [],
    records: isOfRows ? undefined : recordsByAddress(table, tab),
    banners: [...banners],
    lookups: [...lookups],
    given: [...given],
    parts: parts.map((part, at) => ({
      name: table.parts[at]?.name ?? '',
      columns: readingOfColumns(part.columns, table),
    })),
    product,
    radio: [...ofModes, ...names]
      .find((text) => familiesIn(text).length === 1 || numberedRadioIn(text))
      ?.replace(/:$/, ''),
    decimalMark,
  };
}
