/** What the page says about its input: where it came from, and what was wrong or assumed. */
import type { EvaluatedSummary, Summary } from '../../../evaluation/summary.ts';
import { mismatchText } from '../../questions.ts';
import { counted, grouped, problemPlace } from '../../wording.ts';
import { bullets, facts, table, tableRow } from '../blocks.ts';
import { clipped, fitting, leftOut, sentence } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import type { CellLink } from './grid.ts';

const PROBLEM_BYTES = 150_000;

export const rejection = ({ code, message }: { code: string; message: string }): Markup => html`
  <p>${clipped(message, 4000)}</p>
  <p class="aside">Code: ${clipped(code)}</p>
`;

export function problemTable({ problems }: EvaluatedSummary, linkTo: CellLink): Markup | undefined {
  if (problems.total === 0) return undefined;
  const lines = fitting(problems.first, PROBLEM_BYTES, (problem) =>
    tableRow([
      linkTo({ tab: problem.tab, cell: problem.cell || `A${problem.row}` }, clipped(problemPlace(problem))),
      clipped(problem.column),
      clipped(problem.value),
      sentence(problem.message),
    ]),
  );
  return html`
    <div id="problems">${table(['Cell', 'Column', 'Value', 'What is wrong'], lines)}</div>
    ${leftOut(lines.length, problems.total, 'problems.csv has them all.')}
  `;
}

export function mismatchList({ mismatches: { first, total } }: EvaluatedSummary): Markup | undefined {
  if (total === 0) return undefined;
  return html`
    ${bullets(first.map(mismatchText))}
    ${leftOut(first.length, total, 'In results.csv, the notes mark every such row.')}
  `;
}

/** The table of rows refers to them by number. */
export function noteTable({ notes }: EvaluatedSummary): Markup | undefined {
  if (notes.length === 0) return undefined;
  const lines = notes.map(({ rows, products, meaning }, index) =>
    tableRow([index + 1, grouped(rows), grouped(products), sentence(meaning)]),
  );
  return table(['Note', 'Rows', 'Products', 'Meaning'], lines);
}

export function sourceFacts(summary: Summary): Markup {
  const { source } = summary;
  const evaluated = summary.status === 'evaluated' ? summary : undefined;
  const assessments = evaluated?.assessments;
  return facts([
    ['Location', source.location],
    ['Size', counted(source.sizeBytes, 'byte')],
    ['SHA-256', source.sha256],
    ['Settings files', summary.settingsFiles.join(', ')],
    ['Workbook', evaluated?.workbook?.leftOut],
    ['Encoding', evaluated?.input.encoding],
    ['PDF assessments', assessments && (assessments.leftOut ?? `${assessments.written} written`)],
  ]);
}
