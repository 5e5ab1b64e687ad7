/** The second step: grids to tables, and to the asides around them. */
import { type HeadingMap, lackedBy } from '../columns/index.ts';
import type { Grid, GridRow } from '../../file/index.ts';
import { captionedPowers } from './captioned-powers.ts';
import { commentsOn } from './comments.ts';
import { headedRows } from './headed-rows.ts';
import { bestHeaderScore } from './header.ts';
import { joined } from './joined.ts';
import { labelledRows } from './labelled-rows.ts';
import { sortLeftovers } from './leftovers.ts';
import { withPowersAbove } from './powers-above.ts';
import { isLimitTable, listsTransmitters } from './relevance.ts';
import { hasFootnoteMark } from './row-kinds.ts';
import { sideBySide } from './side-by-side.ts';
import type { Foreknowledge } from './stream.ts';
import { inStrips } from './strips.ts';
import { type Aside, byNumber, type Findings, firstRowOf, type Layout, lastRowOf, type Table } from './table.ts';
import { thresholdTables } from './threshold-tables.ts';
import { tickBoxes } from './tick-boxes.ts';
import { uncertaintyTables } from './uncertainty-tables.ts';

export { type Foreknowledge, gatherRest, laterRecords, ReadAgainError } from './stream.ts';
export { type Aside, addressOf, type Part, type Table, type TableRecord, textIn, textOf } from './table.ts';

const LAYOUTS: readonly Layout[] = [
  tickBoxes,
  thresholdTables,
  uncertaintyTables,
  captionedPowers,
  headedRows,
  labelledRows,
  sideBySide,
  joined,
];

const everyLayout = inStrips((found, context) => LAYOUTS.reduce((soFar, layout) => layout(soFar, context), found));

export interface PlacedAside extends Aside {
  /** The table that it is a caption or note of. Undefined for one about all the tab's tables. */
  readonly owner: Table | undefined;
}

export interface Tab {
  readonly grid: Grid;
  /** The tables of transmitters, in order. */
  readonly tables: readonly Table[];
  /** Those that turned out to be something else. Their cells are among the asides. */
  readonly otherTables: readonly Table[];
  readonly asides: readonly PlacedAside[];
  /** Every row that holds something and is no transmitter, nor the header of one. */
  readonly skipped: readonly GridRow[];
}

/** A caption belongs to the table below it and a note to the table above. Titles and last notes are about them all. */
function ownerOf(aside: Aside, tables: readonly Table[], filledRows: ReadonlySet<number>): Table | undefined {
  const within = tables.filter((table) => firstRowOf(table) <= aside.row && aside.row <= lastRowOf(table));
  if (within.length > 0) return within.length === 1 ? within[0] : undefined;
  const above = tables.findLast((table) => lastRowOf(table) < aside.row);
  const below = tables.find((table) => firstRowOf(table) > aside.row);
  if (!below) return undefined;
  const touches = (from: number, to: number): boolean => {
    for (let row = from; row < to; row++) if (!filledRows.has(row)) return false;
    return true;
  };
  if (!above) return aside.row === firstRowOf(below) - 1 ? below : undefined;
  const isNote =
    hasFootnoteMark(aside.text) || (touches(lastRowOf(above), aside.row) && !touches(aside.row, firstRowOf(below)));
  return isNote ? above : below;
}

const strayTable = (records: readonly GridRow[]): Table => ({
  layout: 'stray',
  columns: [],
  headingCells: [],
  parts: [{ name: '', columns: [] }],
  records,
  source: records,
});

function tabOf(grid: Grid, rows: readonly GridRow[], found: Findings, allTables: readonly Table[]): Tab {
  const tables = found.tables.filter((table) => listsTransmitters(table, allTables));
  const otherTables = found.tables.filter((table) => !tables.includes(table));
  const limits = otherTables.filter(isLimitTable).flatMap(({ source }) => source);
  const loose = [...found.loose, ...otherTables.flatMap((table) => (isLimitTable(table) ? [] : table.source))].sort(
    byNumber,
  );
  const { asides, strays } = sortLeftovers(loose, grid.tab);
  const captioned = otherTables.flatMap((table) => withPowersAbove(table, found.loose));
  const comments = rows.flatMap((row) => commentsOn(row, tables));

  const filledRows = new Set(tables.length > 1 ? rows.map(({ number }) => number) : []);
  const stray = new Set(strays);
  return {
    grid,
    tables: strays.length > 0 ? [...tables, strayTable(strays)] : tables,
    otherTables,
    asides: [...asides, ...captioned, ...comments].map((aside) => ({
      ...aside,
      owner: ownerOf(aside, tables, filledRows),
    })),
    skipped: [...loose.filter((row) => !stray.has(row)), ...limits, ...found.passed].sort(byNumber),
  };
}

export function layOut(grids: readonly Grid[], map: HeadingMap, known: Foreknowledge | undefined): Tab[] {
  const laidOut = grids.map((grid) => {
    const rows = known ? [...grid.head, ...known.rows] : grid.head;
    const headEnd = grid.streams ? grid.head.at(-1)?.number : undefined;
    return { grid, rows, found: everyLayout({ tables: [], loose: rows, passed: [] }, { map, headEnd }) };
  });
  const allTables = laidOut.flatMap(({ found }) => found.tables);
  return laidOut.map(({ grid, rows, found }) => tabOf(grid, rows, found, allTables));
}

const SEARCH_ROWS = 100;

/** How well some rows begin a table. It picks a text file's separator. */
export function headerScore(rows: readonly GridRow[], map: HeadingMap): number {
  const first: Findings = { tables: [], loose: rows.slice(0, SEARCH_ROWS), passed: [] };
  return bestHeaderScore(captionedPowers(first, { map, headEnd: undefined }).loose, map);
}

/** Of all that was found, what comes nearest to a table of transmitters. */
export const nearestTable = (tabs: readonly Tab[]): Table | undefined =>
  tabs
    .flatMap(({ tables, otherTables }) => [...tables, ...otherTables])
    .filter((table) => table.layout !== 'stray' && !isLimitTable(table))
    .sort((a, b) => lackedBy(a.columns).length - lackedBy(b.columns).length)[0];
