/** One row of the user's sheet, with its marks. */
import { memoisedByIdentity } from '../../../memo.ts';
import type { GridRow } from '../../../sheet/index.ts';
import { MARK_KINDS, type Mark } from '../../marks/index.ts';
import { clipped } from '../bounds.ts';
import { type Content, html, type Markup } from '../template.ts';

/** From this length, a text flows over the empty cells after it, as it does in a spreadsheet. */
const LONG_TEXT = 20;

export interface GridCell {
  readonly index: number;
  readonly text: string;
  readonly mark: Mark | undefined;
  /** Where something on the page links to it. */
  readonly id: string | undefined;
}

type Run = [GridCell, ...GridCell[]];

/** A workbook repeats a merged cell's text in each of its columns. */
function joins([first]: Run, next: GridCell): boolean {
  if (!first.mark) return false;
  if (next.text === '') return !next.mark && first.mark.kind !== 'heading' && flows(first);
  const saysNoMore = next.mark?.kind === 'set-aside' || next.mark?.sentence === first.mark.sentence;
  return next.text === first.text && (next.mark?.kind === 'banner' || (first.text.length >= LONG_TEXT && saysNoMore));
}

const flows = ({ text, mark }: GridCell): boolean => Math.max(text.length, mark?.sentence.length ?? 0) >= LONG_TEXT;

function runsOf(cells: readonly GridCell[]): Run[] {
  // Among a transmitter's values, an empty cell must show as one.
  if (cells.some(({ mark }) => mark?.routine)) return cells.map((cell) => [cell]);
  const runs: Run[] = [];
  for (const cell of cells) {
    const last = runs.at(-1);
    if (last && joins(last, cell)) last.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

/** What a mark gives each of its cells, of which a column's has many. */
const attributesOf = memoisedByIdentity(({ kind, sentence, rule }: Mark) => ({
  kind: html`class="as-${kind}"`,
  title: html`title="${MARK_KINDS[kind].name}. ${clipped(sentence, 300)} Rule: ${rule}"`,
  sign: html`data-sign="${MARK_KINDS[kind].sign}"`,
}));

function cellOf(run: Run, before: Mark | undefined, { comments = [] }: GridRow): Markup {
  const [{ text, mark }] = run;
  const anchors = run.some(({ id }) => id) && run.map(({ id }) => id && html`<a id="${id}"></a>`);
  if (!mark) return html`<td>${anchors}${clipped(text, 300)}</td>`;

  const isSaid = mark.routine === true || (mark.kind !== 'heading' && mark.sentence === before?.sentence);
  const caption: Content = !isSaid && html`<small>${clipped(mark.sentence, 300)}</small>`;
  const remarks =
    comments.length > 0 &&
    comments
      .filter(({ index }) => run.some((cell) => cell.index === index))
      .map((comment) => html`<q>${clipped(comment.text)}</q>`);
  const span = run.length > 1 && html` colspan="${run.length}"`;
  const { kind, title, sign } = attributesOf(mark);
  return html`<td ${kind}${span} ${title}>${anchors}<bdi ${sign}>${clipped(text, 300)}</bdi>${remarks}${caption}</td>`;
}

export function gridRow(row: GridRow, cells: readonly GridCell[]): Markup {
  const runs = runsOf(cells);
  const state = row.mark && html`<small>${row.mark}</small>`;
  return html`<tr><th scope="row">${row.number}${state}</th>${runs.map((run, at) => cellOf(run, runs[at - 1]?.[0].mark, row))}</tr>`;
}
