/** The marks that a table gives to cells by their place in it, whatever its layout. */
import {
  type ColumnReading,
  columnsIn,
  has,
  isWithin,
  type Lookup,
  positionOf,
  type RowRange,
  type TableReading,
} from '../../sheet/reading/index.ts';
import { givenMark, headingMark, type Mark, valueMark } from './mark.ts';

/** Rows in which a cell's column says what it is. They stay ranges, so that a long table costs no more than a short. */
export interface Area {
  readonly tab: string;
  /** In order. */
  readonly rows: readonly RowRange[];
  markOf(index: number): Mark | undefined;
}

export interface MarkedCell {
  readonly tab: string;
  readonly row: number;
  readonly index: number;
  readonly mark: Mark;
}

export interface TableMarks {
  /** A later one wins. */
  readonly cells: readonly MarkedCell[];
  readonly areas: readonly Area[];
  /** For what lies among the table's cells, and has no mark from anywhere else. */
  readonly margins: readonly Area[];
}

export function covers({ rows }: Area, row: number): boolean {
  let [low, high] = [0, rows.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const [first, last] = rows[middle] ?? [0, 0];
    if (row < first) high = middle - 1;
    else if (row > last) low = middle + 1;
    else return true;
  }
  return false;
}

const rangesOf = (rows: readonly number[]): RowRange[] =>
  [...new Set(rows)].sort((a, b) => a - b).map((row) => [row, row]);

const KEY_OF_ROW = 'The key to a line of a list.';

const ruleOf = ({ rules }: TableReading): string => rules.at(-1) ?? '';

/** Only within the table's own strip, since another table or a list may lie beside it. */
const areaOf = ({ tab, strip }: TableReading, rows: readonly RowRange[], markOf: Area['markOf']): Area => ({
  tab,
  rows,
  markOf: (index) => (!strip || isWithin(index, strip) ? markOf(index) : undefined),
});

function rowArea(table: TableReading, columns: readonly ColumnReading[]): Area {
  if (table.layout === 'stray') {
    const sentence = 'It looks like a transmitter, and has no headings to be read by.';
    const stray: Mark = { kind: 'may-be-input', sentence, rule: ruleOf(table) };
    return areaOf(table, table.rows, () => stray);
  }
  // Columns past the width come from lists or from the user, and are not those of the grid.
  const own = new Map(columns.filter(({ index }) => index < table.width).map((one) => [one.index, valueMark(one)]));
  for (const { by, rule } of table.lookups) {
    const key: Mark = { kind: 'name', sentence: KEY_OF_ROW, rule, routine: true };
    if (own.get(by)?.kind === 'carried') own.set(by, key);
  }
  return areaOf(table, table.rows, (index) => own.get(index));
}

function listAreas({ tab, headerRow, rows, key, columns, rule }: Lookup, byIndex: Map<number, ColumnReading>): Area[] {
  const keyMark: Mark = { kind: 'name', sentence: 'The key of each line.', rule };
  const marks = new Map<number, Mark>([[key, { ...keyMark, routine: true }]]);
  for (const { from, index } of columns) {
    const column = byIndex.get(index);
    if (column) marks.set(from, valueMark(column));
  }
  const keyHeading: Mark = { ...keyMark, kind: 'heading' };
  return [
    { tab, rows: [rows], markOf: (index) => marks.get(index) },
    { tab, rows: [[headerRow, headerRow]], markOf: (index) => (index === key ? keyHeading : undefined) },
  ];
}

/** In a form, one label may head several figures, such as a power in dBm and in mW. */
function headingOf(column: ColumnReading, table: TableReading, all: Iterable<ColumnReading>): Mark {
  const marks = [...all].filter(({ cell }) => cell === column.cell).map((one) => headingMark(one).sentence);
  const keys = table.lookups.some(({ by }) => by === column.index) ? [KEY_OF_ROW] : [];
  return { ...headingMark(column), sentence: [...new Set([...marks, ...keys])].join(' ') };
}

function* cellsOf(table: TableReading, byIndex: Map<number, ColumnReading>): Generator<MarkedCell> {
  const at = (address: string, mark: Mark): MarkedCell => ({ ...positionOf(address, table.tab), mark });
  const values = new Map([...byIndex].map(([index, column]) => [index, valueMark(column)]));

  for (const column of byIndex.values()) {
    const value = values.get(column.index);
    const isAmongValues = table.rows.some((range) => isWithin(positionOf(column.cell, table.tab).row, range));
    if (value && column.heading === '' && isAmongValues) yield at(column.cell, { ...value, routine: false });
    else if (!has(column, 'empty')) yield at(column.cell, headingOf(column, table, byIndex.values()));
  }
  for (const { cells } of table.records ?? []) {
    for (const [index, address] of cells.entries()) {
      const [column, value] = [byIndex.get(index), values.get(index)];
      if (!column || !value) continue;
      if (table.layout === 'given') yield at(address, givenMark(column));
      // In a line such as "Gain = 9 dBi", the value is its own heading.
      else yield at(address, address === column.cell ? { ...value, routine: false } : value);
    }
  }
  for (const { index, cell } of table.given) {
    const column = byIndex.get(index);
    if (column) yield at(cell, givenMark(column));
  }
}

function marginsOf(table: TableReading, cells: readonly MarkedCell[]): Area[] {
  const rule = ruleOf(table);
  const heading: Mark = { kind: 'heading', sentence: 'Part of a heading.', rule, routine: true };
  const beside: Mark = {
    kind: 'carried',
    sentence: 'It stands beside a label or a value, as a unit does.',
    rule,
    routine: true,
  };
  const recordRows = table.records && table.layout !== 'given' ? cells.filter(({ tab }) => tab === table.tab) : [];
  return [
    areaOf(table, rangesOf(table.headerRows), () => heading),
    areaOf(table, rangesOf(recordRows.map(({ row }) => row)), () => beside),
  ];
}

export function marksOfTable(table: TableReading): TableMarks {
  const columns = columnsIn(table);
  const byIndex = new Map(columns.map((column) => [column.index, column]));
  // A value of the user's has no address, and so no row.
  const cells = [...cellsOf(table, byIndex)].filter(({ row }) => row > 0);
  return {
    cells,
    areas: [rowArea(table, columns), ...table.lookups.flatMap((lookup) => listAreas(lookup, byIndex))],
    margins: marginsOf(table, cells),
  };
}
