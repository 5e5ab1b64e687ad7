/** Lists that are joined to a table by a shared key, such as a tab of antennas or of products, by part number. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue, isBlank, normalise, sameHeading } from '../../lexicon/index.ts';
import {
  addressOf,
  FREQUENCY_ROLES,
  type Grids,
  hasRole,
  isLabel,
  LEVEL_ROLES,
  type Lookup,
  recordCompleter,
  textIn,
  textOf,
  trimmedCells,
} from '../../reading/index.ts';
import { type Column, columnsOf, type HeadingMap, holdsIdentifiers, says, withValues } from '../columns/index.ts';
import { Evidence } from '../evidence.ts';
import type { Rule } from '../rule.ts';
import { cellsOfList } from './list-cells.ts';
import type { RowSetAside, Table } from './table.ts';

export const SHARED_KEY: Rule = {
  name: 'shared-key',
  examples: ['Antenna PN,Frequency (MHz),Power (dBm)\nA-1,915,20\n\nAntenna PN,Peak gain (dBi)\nA-1,2\nA-2,9'],
  counterExamples: [
    'Antenna PN,Frequency (MHz),Power (dBm)\nA-1,915,20\n\nAntenna PN,Peak gain (dBi)\nA-3,2\nA-2,9',
    'Mode,Frequency (MHz),Power (dBm)\nLoRa,915,20\n\nMode,Peak gain (dBi)\nLoRa,2\nBLE,9',
  ],
};

/** A header and the lines under it, as far as the next empty row. */
export interface KeyedList {
  readonly tab: string;
  readonly header: GridRow;
  readonly lines: readonly GridRow[];
  readonly columns: readonly Column[];
}

/** Names of radios and bands are spelt too freely to be keys. */
const mayBeKey = (column: Column): boolean =>
  column.role === 'product' ||
  (column.role === 'unknown' && (holdsIdentifiers(column) || (says(column, 'antenna') && !says(column, 'type'))));

/** Takes rows that are in no table of transmitters. */
export function keyedListsIn(rows: readonly GridRow[], tab: string, map: HeadingMap): KeyedList[] {
  const lists: KeyedList[] = [];
  for (let at = 0; at < rows.length; at++) {
    const header = rows[at] as GridRow;
    const headings = trimmedCells(header);
    const columns =
      new Set(headings.filter(Boolean)).size > 1 && !headings.some(holdsValue) ? columnsOf(headings, map) : [];
    if (!columns.some(mayBeKey)) continue;
    const lines: GridRow[] = [];
    const continues = (row: GridRow | undefined): row is GridRow =>
      row?.number === header.number + lines.length + 1 &&
      row.cells.length <= headings.length &&
      new Set(row.cells.filter(Boolean)).size > 1;
    for (let next = rows[at + 1]; continues(next); next = rows[++at + 1]) lines.push(next);
    if (lines.length > 0) lists.push({ tab, header, lines, columns: withValues(columns, new Evidence(lines)) });
  }
  return lists;
}

const keysIn = (rows: readonly GridRow[], column: Pick<Column, 'index'>): string[] =>
  rows.map((row) => normalise(textIn(row, column))).filter((key) => !isBlank(key));

/** Two columns are one key if every line of the list has a key, and the table's keys are among them. */
function keyOf(table: Table, list: KeyedList): [own: Column, theirs: Column] | undefined {
  for (const theirs of list.columns.filter(mayBeKey)) {
    const keys = keysIn(list.lines, theirs);
    const known = new Set(keys);
    if (keys.length < list.lines.length) continue;
    const own = table.columns.filter(mayBeKey).find((column) => {
      const wanted = keysIn(table.records, column);
      // Under one heading they are the same thing, and a key that the list lacks is its row's own fault.
      return sameHeading(column.heading, theirs.heading)
        ? wanted.some((key) => known.has(key))
        : wanted.length > 0 && wanted.every((key) => known.has(key) && !holdsValue(key));
    });
    if (own) return [own, theirs];
  }
  return undefined;
}

/** Such a list may have radios that the table lacks, so all of it must be held against every row. */
const describesRadios = ({ columns }: KeyedList): boolean =>
  columns.some(
    ({ role, confidence }) =>
      LEVEL_ROLES.includes(role) || role === 'radio' || (role === 'technology' && confidence !== 'loose'),
  );

/** The range of an antenna is no frequency in use, its maker is not the product's, and the table's own names stand. */
function roleInTable({ role }: Column, table: Table, key: Column): Partial<Column> {
  const rule = SHARED_KEY.name;
  if (FREQUENCY_ROLES.includes(role) || role === 'band')
    return { role: says(key, 'antenna') ? 'unrelated' : 'unknown', units: [], rule };
  return isLabel(role) && (says(key, 'antenna') || role === 'product' || hasRole(table.columns, [role]))
    ? { role: 'unknown', rule }
    : {};
}

export function withList(table: Table, tab: string, list: KeyedList, grids: Grids): Table | undefined {
  const key = table.layout === 'rows' && !table.continuedBy && !describesRadios(list) ? keyOf(table, list) : undefined;
  if (!key) return undefined;
  const [own, theirs] = key;
  const taken = list.columns.filter((column) => column !== theirs && column.heading !== '');
  const added = taken.map(
    (column, at): Column => ({
      ...column,
      ...roleInTable(column, table, own),
      index: table.columns.length + at,
      traits: [...(column.traits ?? []), 'alternatives'],
    }),
  );
  const lookup: Lookup = {
    tab: list.tab,
    headerRow: list.header.number,
    rows: [list.header.number + 1, list.header.number + list.lines.length],
    key: theirs.index,
    by: own.index,
    continues: !says(own, 'antenna'),
    columns: taken.map(({ index: from }, at) => ({ from, index: table.columns.length + at })),
    rule: SHARED_KEY.name,
  };
  const records = table.records.map(
    recordCompleter({ ...table, tab, width: table.columns.length, lookups: [lookup], given: [] }, grids),
  );
  const columns = [...table.columns, ...added];
  const onTab = list.tab === tab ? '' : `${list.tab}!`;
  return {
    ...table,
    columns,
    parts: [{ name: '', columns }],
    headingCells: [...table.headingCells, ...taken.map(({ index }) => onTab + addressOf(list.header, index))],
    lookups: [...table.lookups, lookup],
    records,
    evidence: new Evidence(records),
  };
}

const OF_MORE_THAN_ITS_KEY = /\b(?:all|every|any|optional|alternat\w+)\b/i;

/**
 * A line is about the rows that have its key, and no others. It is still held against them all if it says that it is
 * about more, or if it has no row while some row has no line, since the two may be spelt differently.
 */
export function rowsOfList({ header, lines }: KeyedList, joined: readonly Table[]): RowSetAside[] {
  const found = joined.map(({ records, lookups }) => {
    const { by = 0, key = 0 } = lookups.at(-1) ?? {};
    return { key, wanted: new Set(keysIn(records, { index: by })), known: new Set(keysIn(lines, { index: key })) };
  });
  const lacksLine = found.some(({ wanted, known }) => [...wanted].some((key) => !known.has(key)));
  const hasRow = (line: GridRow): boolean =>
    found.some(({ key, wanted }) => wanted.has(normalise(textIn(line, { index: key }))));
  const list = { headings: trimmedCells(header), bands: [], caption: '' };
  const rule = SHARED_KEY.name;
  return [
    { row: header, as: 'headings', rule },
    ...lines.map((row): RowSetAside => {
      const isOpen = OF_MORE_THAN_ITS_KEY.test(textOf(row)) || (lacksLine && !hasRow(row));
      return { row, as: 'list', rule, asides: isOpen ? cellsOfList(row, list) : undefined };
    }),
  ];
}
