/** Grids to tables, and to the rows around them. */
import type { Grid, GridRow } from '../../file/index.ts';
import { hasTick } from '../../lexicon/index.ts';
import { type CorrectionOf, type Grids, lackedBy, tickedOnly } from '../../reading/index.ts';
import type { HeadingMap } from '../columns/index.ts';
import type { Declarations } from '../declarations.ts';
import { withCaptionedPowers } from './captioned-powers.ts';
import { commentsOn } from './comments.ts';
import { withDeclared } from './declared.ts';
import { givenTable, withGiven } from './given.ts';
import { HEADED_ROWS } from './headed-rows.ts';
import { bestHeaderScore } from './header.ts';
import { JOINED } from './joined.ts';
import { LABELLED_ROWS } from './labelled-rows.ts';
import { sortLeftovers } from './leftovers.ts';
import { type KeyedList, keyedListsIn, rowsOfList, withList } from './lookups.ts';
import { withPowersAbove } from './powers-above.ts';
import { isLimitTable, whyOther } from './relevance.ts';
import { SIDE_BY_SIDE } from './side-by-side.ts';
import { inStrips } from './strips.ts';
import {
  type Aside,
  asideOf,
  byNumber,
  type Findings,
  type Layout,
  nothingFoundIn,
  type RowSetAside,
  type Table,
  type Turned,
  tableOf,
} from './table.ts';
import { THRESHOLD_TABLES } from './threshold-tables.ts';
import { UNCERTAINTY_TABLES } from './uncertainty-tables.ts';

export { captionsHeader } from './headed-rows.ts';
export { headerAt } from './header.ts';
export { bannerOf, type RowSorter } from './row-sorter.ts';
export { type Aside, byNumber, firstRowOf, lastRowOf, type Part, type RowSetAside, type Table } from './table.ts';
export { hasFootnoteMark } from './texts.ts';

export const LAYOUTS: readonly Layout[] = [
  THRESHOLD_TABLES,
  UNCERTAINTY_TABLES,
  HEADED_ROWS,
  LABELLED_ROWS,
  SIDE_BY_SIDE,
  JOINED,
];

const everyLayout = inStrips((found, context) =>
  LAYOUTS.reduce<Findings>((soFar, layout) => layout.find(soFar, context), {
    ...found,
    loose: withCaptionedPowers(found.loose, context.declarations.map),
  }),
);

/** A tab, with all of its rows that are at hand. */
export interface TabToLayOut {
  readonly grid: Grid;
  readonly rows: readonly GridRow[];
  readonly witnesses: readonly GridRow[];
  readonly declarations: Declarations;
  readonly transmitters: readonly CorrectionOf<'transmitter'>[];
}

export interface Tab extends TabToLayOut {
  readonly name: string;
  readonly hasTicks: boolean;
  /** The tables of transmitters, in order. */
  readonly tables: readonly Table[];
  /** Those that turned out to be something else. Their rows are among those set aside. */
  readonly otherTables: readonly Table[];
  /** Every row that holds something and is no transmitter, nor the header of one. In order. */
  readonly setAside: readonly RowSetAside[];
  /** What stands in no row of its own: the comments on cells, and the radios that a caption and a list make together. */
  readonly otherAsides: readonly Aside[];
}

/** A tab whose tables are found, and whose other rows are still to be sorted. */
type Found = Omit<Tab, 'tables' | 'otherTables' | 'setAside' | 'otherAsides'> & Findings & Pick<Tab, 'otherTables'>;

function withTablesFound(tab: TabToLayOut): Found {
  const { grid, declarations, witnesses } = tab;
  // Where no box is ticked, the empty ones are bullets or the form was not filled in, and all of the text counts.
  const hasTicks = tab.rows.some(({ cells }) => cells.some(hasTick));
  const rows = hasTicks ? tab.rows.map(tickedOnly) : tab.rows;
  const context = { declarations, witnesses, headEnd: grid.streams ? grid.head.at(-1)?.number : undefined };
  const unticked = tab.rows.filter((_, at) => !rows[at]?.cells.some(Boolean) && hasTicks);
  const start: Findings = {
    ...nothingFoundIn(hasTicks ? rows.filter(({ cells }) => cells.some(Boolean)) : rows),
    setAside: unticked.map((row) => ({ row, as: 'nothing', rule: 'tick-boxes' })),
  };
  return {
    ...tab,
    name: grid.tab,
    rows,
    hasTicks,
    otherTables: [],
    ...everyLayout(withDeclared(start, context), context),
  };
}

/** The rows of tables that do not list transmitters are loose again. Those of a table of limits need no more thought. */
function withOnlyTransmitters(tab: Found, all: readonly Table[]): Found {
  const reasons = new Map(tab.tables.map((table) => [table, whyOther(table, tab.name, all)]));
  const otherTables = tab.tables.filter((table) => reasons.get(table));
  const rowsOf = (tables: readonly Table[]): [GridRow, Turned][] =>
    tables.flatMap((table) =>
      table.source.map((row): [GridRow, Turned] => [row, { rule: reasons.get(table) ?? '', statements: [] }]),
    );
  const [limits, others] = [
    rowsOf(otherTables.filter(isLimitTable)),
    rowsOf(otherTables.filter((table) => !isLimitTable(table))),
  ];
  return {
    ...tab,
    tables: tab.tables.filter((table) => !reasons.get(table)),
    otherTables,
    loose: [...tab.loose, ...others.map(([row]) => row)].sort(byNumber),
    turned: new Map([...tab.turned, ...others]),
    setAside: [...tab.setAside, ...limits.map(([row, { rule }]): RowSetAside => ({ row, as: 'nothing', rule }))],
  };
}

/** A list that is joined to every table that could be about it says nothing of any other row. */
function withListsJoined(tabs: readonly Found[], grids: Grids): Found[] {
  const lists = tabs.flatMap(({ loose, name, declarations }) => keyedListsIn(loose, name, declarations.map));
  return lists.reduce(
    (soFar: Found[], list: KeyedList) => {
      const joined = soFar.map(({ tables, name }) => tables.map((table) => withList(table, name, list, grids)));
      if (joined.flat().length === 0 || joined.flat().includes(undefined)) return soFar;
      const rows = new Set([list.header, ...list.lines]);
      const setAside = rowsOfList(list, joined.flat() as Table[]);
      return soFar.map((tab, at) => ({
        ...tab,
        tables: joined[at] as Table[],
        ...(tab.name === list.tab && {
          loose: tab.loose.filter((row) => !rows.has(row)),
          setAside: [...tab.setAside, ...setAside],
        }),
      }));
    },
    [...tabs],
  );
}

/** A row that a table turned away keeps the rule that did so, and what its figures said there. */
function withReason(sorted: RowSetAside, turned: Turned | undefined): RowSetAside {
  if (!turned) return sorted;
  const { statements, ...reason } = turned;
  const ofFigures = statements.length > 0 ? [{ ...asideOf(sorted.row), statements }] : [];
  return { ...sorted, ...reason, asides: [...(sorted.asides ?? []), ...ofFigures] };
}

function finished({ loose, turned, ...tab }: Found, grids: Grids): Tab {
  const { name, rows, declarations, otherTables } = tab;
  const { setAside, strays } = sortLeftovers(loose, name);
  const tables = [
    ...tab.tables.map((table) => withGiven(table, name, declarations, grids)),
    ...tab.transmitters.map((transmitter) => givenTable(declarations.use(transmitter), name, grids)),
    ...(strays.length > 0
      ? [
          tableOf({
            layout: 'stray',
            rules: ['figures-of-a-transmitter'],
            columns: [],
            headingCells: [],
            records: strays,
            source: strays,
          }),
        ]
      : []),
  ];
  return {
    ...tab,
    tables,
    setAside: [...tab.setAside, ...setAside.map((sorted) => withReason(sorted, turned.get(sorted.row)))].sort((a, b) =>
      byNumber(a.row, b.row),
    ),
    otherAsides: [
      ...otherTables.flatMap((table) => withPowersAbove(table, loose)),
      ...rows.flatMap((row) => commentsOn(row, tables)),
    ],
  };
}

export function layOut(tabs: readonly TabToLayOut[]): Tab[] {
  const found = tabs.map(withTablesFound);
  const grids = new Map(found.map(({ name, rows }) => [name, rows]));
  const all = found.flatMap(({ tables }) => tables);
  const ofTransmitters = found.map((tab) => withOnlyTransmitters(tab, all));
  return withListsJoined(ofTransmitters, grids).map((tab) => finished(tab, grids));
}

const SEARCH_ROWS = 100;

/** How well some rows begin a table. It picks a text file's separator. */
export const headerScore = (rows: readonly GridRow[], map: HeadingMap): number =>
  bestHeaderScore(withCaptionedPowers(rows.slice(0, SEARCH_ROWS), map), map);

/** Of all that was found, what comes nearest to a table of transmitters. */
export const nearestTable = (tabs: readonly Tab[]): Table | undefined =>
  tabs
    .flatMap(({ tables, otherTables }) => [...tables, ...otherTables])
    .filter((table) => table.layout !== 'stray' && !isLimitTable(table))
    .sort((a, b) => lackedBy(a.columns).length - lackedBy(b.columns).length)[0];
