/** The table of rows. It is whole without its script, which filters it, sorts it and opens its rows. */
import { rankOf, VERDICTS } from '../../../rules/verdict.ts';
import { decibels, figure, rangesText } from '../../../evaluation/figures.ts';
import type { RowOutcome } from '../../../evaluation/outcomes.ts';
import type { EvaluatedSummary } from '../../../evaluation/summary.ts';
import { nameOf, type Regime, under } from '../../../rules/regimes.ts';
import { deviceName, percent, regimesOf, rowName, transmitterName, VERDICT_NAMES } from '../../wording.ts';
import { SCRIPT } from '../assets.ts';
import { table } from '../blocks.ts';
import { clipped, fitting, leftOut } from '../bounds.ts';
import { type Content, html, type Markup } from '../template.ts';
import { badge } from '../verdicts.ts';
import { rowWorking } from './row-working.ts';

const ROW_BYTES = 900_000;

/** A row's working costs many times its line, and a sweep builds a page for every sheet. */
const WORKED_ROWS = { ofShortSheet: 200, ofLongSheet: 10 };

const heading = (label: string, sortAs: 'number' | 'text'): Markup =>
  html`<button data-sort="${sortAs}">${label}</button>`;

const headingsFor = (regimes: readonly Regime[]): Markup[] => [
  heading('Row', 'number'),
  heading('Verdict', 'number'),
  heading('Product', 'text'),
  heading('Transmitter', 'text'),
  heading('MHz', 'number'),
  heading('EIRP dBm', 'number'),
  heading('Distance cm', 'number'),
  ...regimes.map((regime) => heading(nameOf(regime), 'number')),
  heading('Margin dB', 'number'),
  heading('Notes', 'text'),
];

const FILTERS = html`
  <div class="filters">
    <input type="search" placeholder="Filter rows" aria-label="Filter rows">
    <select aria-label="Verdict">
      <option value="">Every verdict</option>
      ${VERDICTS.map((verdict) => html`<option value="${verdict}">${VERDICT_NAMES[verdict]}</option>`)}
    </select>
    <output class="aside"></output>
  </div>
`;

const rowCell = (name: Content, working: Markup | undefined): Content =>
  working
    ? html`<button aria-expanded="false" title="Show the working">${name}</button><template>${working}</template>`
    : name;

const line = (
  { row, verdict, assessment }: RowOutcome,
  regimes: readonly Regime[],
  notes: string,
  working: Markup | undefined,
): Markup => html`
  <tr data-verdict="${verdict}">
    <td data-key="${row.number}">${rowCell(clipped(rowName(row.tab, row.number)), working)}</td>
    <td data-key="${rankOf(verdict)}">${badge(verdict)}</td>
    <td>${clipped(deviceName(row))}</td>
    <td>${clipped(transmitterName(row))}</td>
    <td>${clipped(rangesText(row.transmitter?.ranges ?? []), 60)}</td>
    <td>${decibels(row.transmitter?.eirpDbm, 'up')}</td>
    <td>${figure(row.transmitter?.distanceCm, 'down')}</td>
    ${regimes.map((regime) => html`<td>${percent(assessment && under(regime, assessment.byRegime).share)}</td>`)}
    <td>${decibels(assessment?.headroom.marginDb, 'down')}</td>
    <td>${notes}</td>
  </tr>
`;

export function rowTable(outcomes: readonly RowOutcome[], summary: EvaluatedSummary): Markup {
  const { total } = summary.rows;
  const regimes = regimesOf(summary);
  const worked = new Set(total <= WORKED_ROWS.ofShortSheet ? outcomes : outcomes.slice(0, WORKED_ROWS.ofLongSheet));
  const noteNumbers = new Map(summary.notes.map(({ code }, index) => [code, index + 1]));
  const lines = fitting(outcomes, ROW_BYTES, (outcome) =>
    line(
      outcome,
      regimes,
      outcome.notes.map((code) => noteNumbers.get(code)).join(', '),
      worked.has(outcome) ? rowWorking(outcome) : undefined,
    ),
  );
  return html`
    <div id="rows">
      ${FILTERS}
      ${table(headingsFor(regimes), lines)}
    </div>
    <p class="aside">
      Worst first. Each regime's column gives the share of the limit or, under 20 cm and unless it was measured, of the exemption threshold.
      ${worked.size < total ? `The worst ${worked.size} rows open` : 'A row opens'} at the arrow, to show the working.
    </p>
    ${leftOut(lines.length, total, 'results.csv has them all.')}
    ${SCRIPT}
  `;
}
