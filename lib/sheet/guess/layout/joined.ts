/** Two halves of one row: a table that gives what its neighbour lacks, for the same transmitters. */
import { normalise } from '../../lexicon/index.ts';
import { addressOf, FREQUENCY_ROLES, isLabel, lackedBy, POWER_ROLES, type TableRecord } from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import { isLimitTable } from './relevance.ts';
import { byNumber, type Layout, type Table, tableOf } from './table.ts';

const isKey = ({ role }: Column): boolean =>
  isLabel(role) || FREQUENCY_ROLES.includes(role) || POWER_ROLES.includes(role);

/** The columns that both have, which must agree. */
const sharedColumns = (main: Table, other: Table): [Column, Column][] =>
  main.columns.filter(isKey).flatMap((own) => {
    const theirs = other.columns.find(({ role, units }) => role === own.role && units[0] === own.units[0]);
    return theirs ? [[own, theirs] as [Column, Column]] : [];
  });

/** For each of the main table's records, its other half. Undefined unless all of both pair up. */
function halvesOf(main: Table, other: Table, keys: readonly [Column, Column][]): TableRecord[] | undefined {
  const keyOf = ({ cells }: TableRecord, side: 0 | 1): string =>
    keys.map((pair) => normalise(cells[pair[side].index] ?? '')).join('\n');
  const [ownKeys, theirKeys] = [
    main.records.map((record) => keyOf(record, 0)),
    other.records.map((record) => keyOf(record, 1)),
  ];
  if (ownKeys.length === theirKeys.length && ownKeys.every((key, at) => key === theirKeys[at]))
    return [...other.records];
  if (keys.length === 0) return undefined;

  const byKey = new Map(other.records.map((record, at) => [theirKeys[at], record]));
  const halves = ownKeys.flatMap((key) => byKey.get(key) ?? []);
  return halves.length === ownKeys.length && new Set(halves).size === other.records.length ? halves : undefined;
}

/** `main` has the power. */
function joinedTable(main: Table, other: Table): Table | undefined {
  const [ownLacks, theirLacks] = [lackedBy(main.columns), lackedBy(other.columns)];
  const keys = sharedColumns(main, other);
  const supplies = ownLacks.some((need) => !theirLacks.includes(need));
  const isSupplement = theirLacks.includes('power');
  // With nothing in common, only a table with no frequency and one with no power can be halves.
  const plausible =
    keys.length > 0 ? supplies || isSupplement : isSupplement && supplies && ownLacks.includes('frequency');
  if (ownLacks.includes('power') || !plausible) return undefined;
  const halves = halvesOf(main, other, keys);
  if (!halves) return undefined;

  const added = other.columns.filter((column) => !keys.some(([, theirs]) => theirs === column));
  const columns = [...main.columns, ...added.map((column, at) => ({ ...column, index: main.columns.length + at }))];
  const records = main.records.map((record, at): TableRecord => {
    const half = halves[at] as TableRecord;
    const sources = [
      ...main.columns.map(({ index }) => [record, index] as const),
      ...added.map(({ index }) => [half, index] as const),
    ];
    return {
      ...record,
      cells: sources.map(([from, index]) => from.cells[index] ?? ''),
      numeric: sources.map(([from, index]) => from.numeric?.[index] ?? false),
      addresses: sources.map(([from, index]) => addressOf(from, index)),
    };
  });
  return tableOf({
    layout: 'joined',
    rules: [...main.rules, JOINED.name],
    columns,
    headingCells: [...main.headingCells, ...added.map(({ index }) => other.headingCells[index] ?? '')],
    headerRows: [...main.headerRows, ...other.headerRows].sort(byNumber),
    records,
    banners: main.banners,
    source: [...main.source, ...other.source].sort(byNumber),
  });
}

const canJoin = (table: Table): boolean =>
  table.parts.length === 1 &&
  !table.continuedBy &&
  !isLimitTable(table) &&
  table.records.length > 0 &&
  // A row with too many cells must stay as it is, to be refused.
  table.records.every(({ cells }) => cells.length <= table.columns.length);

export const JOINED: Layout = {
  name: 'two-halves',
  examples: ['Mode,Frequency (MHz),Power (dBm)\nLoRa,915,20\n\nMode,Frequency (MHz),Gain (dBi)\nLoRa,915,2'],
  counterExamples: ['Mode,Frequency (MHz),Power (dBm)\nLoRa,915,20\n\nMode,Frequency (MHz),Gain (dBi)\nBLE,2440,2'],
  find(found) {
    const tables: Table[] = [];
    for (const table of found.tables) {
      const previous = tables.at(-1);
      const whole =
        previous &&
        canJoin(previous) &&
        canJoin(table) &&
        (joinedTable(previous, table) ?? joinedTable(table, previous));
      if (whole) tables[tables.length - 1] = whole;
      else tables.push(table);
    }
    return { ...found, tables };
  },
};
