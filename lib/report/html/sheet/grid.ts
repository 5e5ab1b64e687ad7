/** The user's own sheet, tab by tab, with each cell marked by what it was taken for. */
import type { Summary } from '../../../evaluation/summary.ts';
import { columnLetter, type GridRow, type Position, positionOf } from '../../../sheet/index.ts';
import { MARK_KINDS, type Marker, type MarkKind, markerOf } from '../../marks/index.ts';
import { counted, grouped } from '../../wording.ts';
import { aside } from '../blocks.ts';
import { clipped, fitting } from '../bounds.ts';
import { type Content, html, type Markup } from '../template.ts';
import { cellsPointedAt, excerptOf, type SheetAsRead, type TabExcerpt } from './excerpt.ts';
import { type GridCell, gridRow } from './grid-row.ts';

const GRID_BYTES = 350_000;

/** Makes `label` a link to a cell, if the page shows that cell. */
export type CellLink = (place: { tab?: string | undefined; cell: string }, label: Content) => Content;

interface DrawnRow {
  readonly number: number;
  readonly cells: readonly GridCell[];
  readonly markup: Markup;
}

interface DrawnTab extends Omit<TabExcerpt, 'rows'> {
  /** In order. */
  readonly rows: readonly DrawnRow[];
}

type Cell = Pick<Position, 'tab' | 'row' | 'index'>;

function drawTab(
  excerpt: TabExcerpt,
  markOf: Marker,
  idOf: (cell: Cell) => string | undefined,
  bytes: number,
): DrawnTab {
  const { tab, columns } = excerpt;
  const drawn: DrawnRow[] = [];
  const { length } = fitting(excerpt.rows, bytes, (row: GridRow) => {
    const cells = columns.map((index) => ({
      index,
      text: row.cells[index]?.trim() ?? '',
      mark: markOf(tab, row, index),
      id: idOf({ tab, row: row.number, index }),
    }));
    const markup = gridRow(row, cells);
    drawn.push({ number: row.number, cells, markup });
    return markup;
  });
  return { ...excerpt, rows: drawn.slice(0, length).sort((a, b) => a.number - b.number) };
}

/** The last row that has anything in it. Of a long text file, only the reading knows. */
function lastRowOf({ grids, reading }: SheetAsRead, tab: string): number {
  const ends = (reading?.tables ?? []).filter((table) => table.tab === tab).map(({ rows }) => rows.at(-1)?.[1] ?? 0);
  return ends.reduce((last, end) => Math.max(last, end), grids.get(tab)?.at(-1)?.number ?? 0);
}

/** A gap is drawn only where filled rows are left out. Empty rows show as a step in the numbers. */
function bodyOf({ tab, rows, columns }: DrawnTab, sheet: SheetAsRead): { lines: Content[]; isWhole: boolean } {
  const all = sheet.grids.get(tab) ?? [];
  const gap = (first: number, last: number): Markup => {
    const which = first === last ? `Row ${grouped(first)} is` : `Rows ${grouped(first)} to ${grouped(last)} are`;
    return html`<tr class="gap"><th>⋮</th><td colspan="${columns.length}">${which} not shown</td></tr>`;
  };
  const lines: Content[] = [];
  let next = 0;
  for (const { number, markup } of rows) {
    const first = all[next]?.number ?? number;
    if (first < number) lines.push(gap(first, number - 1));
    while ((all[next]?.number ?? Infinity) <= number) next++;
    lines.push(markup);
  }
  const [lastShown, last] = [rows.at(-1)?.number ?? 0, lastRowOf(sheet, tab)];
  if (lastShown < last) lines.push(gap(lastShown + 1, last));
  return { lines, isWhole: lines.length === rows.length };
}

function tabBlock(drawn: DrawnTab, sheet: SheetAsRead, summary: Summary): Markup {
  const { tab, rows, columns, width } = drawn;
  const { lines, isWhole } = bodyOf(drawn, sheet);
  const remarks = [
    summary.status === 'evaluated' && summary.input.tabsPassedOver.find((one) => one.tab === tab)?.reason,
    !isWhole && `It is cut to ${counted(rows.length, 'row')}. Those that this page points at are kept first.`,
    columns.length < width && `Only ${columns.length} of ${counted(width, 'column')} are shown.`,
  ].filter(Boolean);
  return html`
    ${tab !== '' && html`<h3>Tab <bdi>${clipped(tab)}</bdi></h3>`}
    ${remarks.length > 0 && aside(remarks.join(' '))}
    <div class="scroll" tabindex="0">
      <table class="cells">
        <thead>
          <tr><th></th>${columns.map((index) => html`<th scope="col">${columnLetter(index)}</th>`)}</tr>
        </thead>
        <tbody>${lines}</tbody>
      </table>
    </div>
  `;
}

/** Of the kinds that occur. */
function legend(cells: readonly GridCell[]): Markup {
  const used = new Set(cells.map(({ mark }) => mark?.kind));
  const entries = (Object.keys(MARK_KINDS) as MarkKind[])
    .filter((kind) => used.has(kind))
    .map(
      (kind) =>
        html`<li class="as-${kind}"><bdi data-sign="${MARK_KINDS[kind].sign}">${MARK_KINDS[kind].name}</bdi></li>`,
    );
  return html`<ul class="legend" aria-label="Legend">${entries}<li><i>In italics: what it was taken for</i></li></ul>`;
}

export function sheetGrid(summary: Summary, sheet: SheetAsRead): { grid: Markup | undefined; linkTo: CellLink } {
  // A tab goes by its number, since its name is the user's text.
  const tabNumbers = new Map([...sheet.grids.keys()].map((tab, at) => [tab, at + 1]));
  const nameOf = ({ tab, row, index }: Cell): string => `cell-${tabNumbers.get(tab)}-${columnLetter(index)}${row}`;
  const pointedAt = summary.status === 'evaluated' ? cellsPointedAt(summary).filter(({ row }) => row > 0) : [];
  const wanted = new Set(pointedAt.map(nameOf));
  const idOf = (cell: Cell): string | undefined =>
    wanted.size > 0 && wanted.has(nameOf(cell)) ? nameOf(cell) : undefined;

  const markOf: Marker = sheet.reading ? markerOf(sheet.reading) : () => undefined;
  const excerpts = excerptOf(sheet, pointedAt);
  const rowCount = excerpts.reduce((count, { rows }) => count + rows.length, 0);
  const tabs = excerpts.map((one) => drawTab(one, markOf, idOf, (GRID_BYTES * one.rows.length) / rowCount));
  const cells: GridCell[] = [];
  for (const { rows } of tabs) for (const row of rows) cells.push(...row.cells);
  const shown = new Set(cells.map(({ id }) => id));
  const tabsLeftOut = [...sheet.grids.values()].filter((rows) => rows.length > 0).length - tabs.length;

  const grid = html`
      ${sheet.reading && legend(cells)}
      ${tabs.map((tab) => tabBlock(tab, sheet, summary))}
      ${tabsLeftOut > 0 && aside(`The file has ${counted(tabsLeftOut, 'more tab')}, not shown here.`)}
    `;
  return {
    grid: tabs.length > 0 ? grid : undefined,
    linkTo({ tab, cell }, label) {
      const position = positionOf(cell, tab ?? '');
      const isShown = position.row > 0 && shown.has(nameOf(position));
      return isShown ? html`<a href="#${nameOf(position)}">${label}</a>` : label;
    },
  };
}
