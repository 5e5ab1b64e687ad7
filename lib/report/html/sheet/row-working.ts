/** What a row opens to show: the cells that it came from, its working, and its notes. */
import { isAssessed, type RowOutcome } from '../../../evaluation/outcomes.ts';
import { NOTES } from '../../../rules/notes.ts';
import { type Formula, runsOf } from '../../typeset.ts';
import { workingOf } from '../../working.ts';
import { clipped, sentence } from '../bounds.ts';
import { type Content, html, type Markup } from '../template.ts';

const MOST_CELLS = 20;

const typeset = (formula: Formula): Content =>
  runsOf(formula).map(({ text, raised }) => (raised ? html`<sup>${text}</sup>` : text));

const entry = (label: Content, text: Content): Markup => html`<dt>${label}</dt><dd>${text}</dd>`;

export function rowWorking(outcome: RowOutcome): Markup {
  const { row, notes } = outcome;
  const cells = row.origin
    .inputCells()
    .slice(0, MOST_CELLS)
    .map(({ cell, heading, value }) => entry(html`${cell} ${clipped(heading, 60)}`, clipped(value, 60)));
  const steps = isAssessed(outcome)
    ? workingOf(outcome).map((step) => entry(step.label, typeset(step)))
    : row.problems.slice(0, MOST_CELLS).map(({ cell, message }) => entry(cell, sentence(message)));
  return html`
    <div class="working">
      <div>
        <h3>From the sheet</h3>
        <dl>${cells}</dl>
      </div>
      <div>
        <h3>${isAssessed(outcome) ? 'Working' : 'What is wrong'}</h3>
        <dl>${steps}</dl>
        <ul>${notes.map((code) => html`<li>${NOTES[code]}</li>`)}</ul>
      </div>
    </div>
  `;
}
