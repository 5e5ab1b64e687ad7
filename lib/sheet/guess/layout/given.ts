/** Values that the user gives, where a sheet lacks them or has them only in prose. */
import { holdsValue, isBlank } from '../../lexicon/index.ts';
import {
  type CorrectionOf,
  cellFinder,
  type Given,
  type Grids,
  positionOf,
  recordCompleter,
  rowRangeOf,
} from '../../reading/index.ts';
import { type Column, columnsOf } from '../columns/index.ts';
import type { Declarations } from '../declarations.ts';
import { Evidence } from '../evidence.ts';
import { firstRowOf, lastRowOf, type Table, tableOf } from './table.ts';

/** Where a value refers to a cell, that cell's text and address. */
function resolved(value: string | number, tab: string, grids: Grids): Pick<Given, 'text' | 'cell'> {
  const [, cell = '', unit = ''] = /^=((?:.*!)?[A-Z]+\d+)( .+)?$/i.exec(String(value)) ?? [];
  if (!cell) return { text: String(value).trim(), cell };
  const text = cellFinder(grids)(cell, tab).text.trim();
  return { text: /\d$/.test(text) ? text + unit : text, cell };
}

const ownColumn = (name: string, index: number): Column => ({
  ...(columnsOf([name])[0] as Column),
  index,
  rule: 'correction',
});

function isAbout(table: Table, { rows }: CorrectionOf<'give'>): boolean {
  const [first, last] = rows ? rowRangeOf(rows) : [0, Infinity];
  return last >= firstRowOf(table) && (first <= lastRowOf(table) || table.continuedBy !== undefined);
}

/** A value goes into the table's column for it, and where there is none, into a column of its own. */
export function withGiven(table: Table, tab: string, declarations: Declarations, grids: Grids): Table {
  const columns = [...table.columns];
  const given = declarations.gives
    .filter((correction) => isAbout(table, correction))
    .flatMap((correction) =>
      Object.entries(declarations.use(correction).give).flatMap(([name, value = '']): Given[] => {
        const own = ownColumn(name, columns.length);
        const { text, cell } = resolved(value, tab, grids);
        const [unit] = own.units;
        const namesakes = columns.filter(({ role }) => role === own.role);
        if (namesakes.length === 0) columns.push(own);
        const withUnit = unit && holdsValue(text) && /\d$/.test(text) ? `${text} ${unit.symbol}` : text;
        const rows = correction.rows ? rowRangeOf(correction.rows) : undefined;
        return (namesakes.length > 0 ? namesakes : [own]).map(({ index }) => ({ index, text: withUnit, cell, rows }));
      }),
    )
    .filter(({ text }) => !isBlank(text));
  if (given.length === 0) return table;

  const added = columns.slice(table.columns.length);
  const records = table.records.map(
    recordCompleter({ ...table, tab, width: table.columns.length, lookups: [], given }, grids),
  );
  return {
    ...table,
    columns,
    parts: table.parts.map((part) => ({ ...part, columns: [...part.columns, ...added] })),
    headingCells: [...table.headingCells, ...added.map(() => '')],
    given,
    records,
    evidence: table.continuedBy ? table.evidence : new Evidence(records),
  };
}

/** A transmitter that the user spells out. It is numbered as the first row that it refers to, or else 0. */
export function givenTable({ transmitter, textDigest }: CorrectionOf<'transmitter'>, tab: string, grids: Grids): Table {
  const entries = Object.entries(transmitter);
  const values = entries.map(([, value = '']) => resolved(value, tab, grids));
  const record = {
    number: positionOf(values.find(({ cell }) => cell)?.cell ?? '', tab).row,
    cells: values.map(({ text }) => text),
    addresses: values.map(({ cell }) => cell),
  };
  const columns = entries.map(([name], index) => ownColumn(name, index));
  return tableOf({
    layout: 'given',
    rules: ['correction'],
    declared: true,
    textDigest,
    columns,
    headingCells: columns.map(() => ''),
    records: [record],
    source: [],
  });
}
