/** Which of a sheet's tabs, rows and columns a page has room for. */
import type { EvaluatedSummary } from '../../../evaluation/summary.ts';
import { type GridRow, type Grids, type Position, positionOf, type Reading } from '../../../sheet/index.ts';

/** A sweep builds a page for every sheet, so these bound its time as well as its size. */
const MOST = { tabs: 20, rows: 240, rowsOfTab: 80, columns: 40 };

/** A sheet as the reader had it. */
export interface SheetAsRead {
  readonly grids: Grids;
  /** A rejected sheet has none. */
  readonly reading?: Reading;
}

export interface TabExcerpt {
  readonly tab: string;
  /** Those that matter most come first. */
  readonly rows: readonly GridRow[];
  readonly columns: readonly number[];
  readonly width: number;
}

/** The cells that the rest of the page speaks of, most weighty first. */
export function cellsPointedAt({ questions, reading, problems, mismatches }: EvaluatedSummary): Position[] {
  return [
    ...questions,
    ...(reading?.guesses.first ?? []),
    ...problems.first.map(({ tab, cell, row }) => ({ tab, cell: cell || `A${row}` })),
    ...mismatches.first,
  ].map(({ tab, cell }) => positionOf(cell, tab ?? ''));
}

/** Rows without which the others cannot be understood, and then those that were not read as transmitters. */
function tellingRows(reading: Reading | undefined, tab: string): { headings: number[]; others: number[] } {
  const { tables = [], setAside = [], claims = [] } = reading ?? {};
  const isHere = (item: { tab: string }): boolean => item.tab === tab;
  const some = <Item>(items: readonly Item[]): Item[] => items.slice(0, MOST.rowsOfTab / 4);
  return {
    headings: some([
      ...tables.filter(isHere).flatMap(({ headerRows, firstRow }) => [...headerRows, firstRow]),
      ...tables.flatMap(({ lookups }) => lookups.filter(isHere).map(({ headerRow }) => headerRow)),
    ]),
    others: [
      ...some(setAside.filter(isHere)).map(({ row }) => row),
      ...some(claims.filter(isHere)).map(({ cell }) => positionOf(cell, tab).row),
    ],
  };
}

function chosenRows(all: readonly GridRow[], wanted: readonly number[], most: number): GridRow[] {
  const numbers = new Set(wanted);
  const found = new Map(all.filter(({ number }) => numbers.has(number)).map((row) => [row.number, row]));
  const first = wanted.flatMap((number) => found.get(number) ?? []);
  return [...new Set([...first, ...all.slice(0, most)])].slice(0, most);
}

function chosenColumns(width: number, pointedAt: readonly Position[]): number[] {
  const leftmost = Array.from({ length: Math.min(width, MOST.columns) }, (_, index) => index);
  const wanted = pointedAt.map(({ index }) => index).filter((index) => index >= 0 && index < width);
  return [...new Set([...wanted, ...leftmost])].slice(0, MOST.columns).sort((a, b) => a - b);
}

/** In the order of the file. */
export function excerptOf({ grids, reading }: SheetAsRead, pointedAt: readonly Position[]): TabExcerpt[] {
  const filled = [...grids.keys()].filter((tab) => grids.get(tab)?.length);
  const byWeight = new Set([
    ...pointedAt.map(({ tab }) => tab),
    ...(reading?.tables ?? []).map(({ tab }) => tab),
    ...filled,
  ]);
  const chosen = [...byWeight].filter((tab) => filled.includes(tab)).slice(0, MOST.tabs);
  const mostRows = Math.min(MOST.rowsOfTab, Math.floor(MOST.rows / chosen.length));

  return filled
    .filter((tab) => chosen.includes(tab))
    .map((tab) => {
      const here = pointedAt.filter((position) => position.tab === tab);
      const { headings, others } = tellingRows(reading, tab);
      const rows = chosenRows(grids.get(tab) ?? [], [...headings, ...here.map(({ row }) => row), ...others], mostRows);
      const width = Math.max(1, ...rows.map(({ cells }) => cells.findLastIndex((cell) => cell.trim() !== '') + 1));
      return { tab, rows, columns: chosenColumns(width, here), width };
    });
}
