/** The worst findings, each with its cause and its cure. */
import { complies } from '../../../rules/verdict.ts';
import type { Highlights } from '../../../evaluation/outcomes.ts';
import type { EvaluatedSummary } from '../../../evaluation/summary.ts';
import { type Finding, findingsIn } from '../../findings.ts';
import { counted } from '../../wording.ts';
import { aside } from '../blocks.ts';
import { clipped, sentence } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { badge } from '../verdicts.ts';

const MAX_FINDINGS = 12;

const ONLY_THE_WORST = `Only the worst ${MAX_FINDINGS} are shown. results.csv and products.csv have them all.`;

const findingLine = ({ verdict, device, subject, cause, cure }: Finding): Markup => html`
  <div class="finding">
    <div>${badge(verdict)}</div>
    <div>
      <b>${clipped(device)}</b>
      <small>${clipped(subject)}</small>
    </div>
    <div>${sentence(cause)}</div>
    <div>${sentence(cure)}</div>
  </div>
`;

const unreadRows = (count: number): Markup => html`
  <p>
    ${badge('invalid')} ${counted(count, 'row')} could not be read.
    <a href="#problems">Mend the cells</a> and evaluate the sheet again.
  </p>
`;

export function whatToDo({ verdict, rows }: EvaluatedSummary, highlights: Highlights): Markup | undefined {
  if (complies(verdict)) return undefined;
  const findings = findingsIn(highlights, MAX_FINDINGS + 1);
  if (findings.length === 0 && rows.invalid === 0) return undefined;
  return html`
    ${findings.slice(0, MAX_FINDINGS).map(findingLine)}
    ${rows.invalid > 0 && unreadRows(rows.invalid)}
    ${findings.length > MAX_FINDINGS && aside(ONLY_THE_WORST)}
  `;
}
