/** The table of rows. It is whole without its script, which only filters and sorts it. */
import { rankOf, VERDICTS } from '../../../rules/verdict.ts';
import { decibels, figure, rangesText } from '../../../evaluation/figures.ts';
import type { RowOutcome } from '../../../evaluation/outcomes.ts';
import { deviceName, percent, rowName, transmitterName, VERDICT_NAMES } from '../../wording.ts';
import { SCRIPT } from '../assets.ts';
import { table } from '../blocks.ts';
import { clipped, fitting, leftOut } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { badge } from '../verdicts.ts';

const ROW_BYTES = 700_000;

const heading = (label: string, sortAs: 'number' | 'text'): Markup =>
  html`<button data-sort="${sortAs}">${label}</button>`;

const HEADINGS = [
  heading('Row', 'number'),
  heading('Verdict', 'number'),
  heading('Product', 'text'),
  heading('Transmitter', 'text'),
  heading('MHz', 'number'),
  heading('EIRP dBm', 'number'),
  heading('Distance cm', 'number'),
  heading('FCC', 'number'),
  heading('ISED', 'number'),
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

const line = ({ row, verdict, assessment, notes }: RowOutcome): Markup => html`
  <tr data-verdict="${verdict}">
    <td data-key="${row.number}">${clipped(rowName(row.tab, row.number))}</td>
    <td data-key="${rankOf(verdict)}">${badge(verdict)}</td>
    <td>${clipped(deviceName(row))}</td>
    <td>${clipped(transmitterName(row))}</td>
    <td>${clipped(rangesText(row.transmitter?.ranges ?? []), 60)}</td>
    <td>${decibels(row.transmitter?.eirpDbm, 'up')}</td>
    <td>${figure(row.transmitter?.distanceCm, 'down')}</td>
    <td>${percent(assessment?.fcc.share)}</td>
    <td>${percent(assessment?.ised.share)}</td>
    <td>${decibels(assessment?.headroom.marginDb, 'down')}</td>
    <td><small>${notes.join(', ')}</small></td>
  </tr>
`;

export function rowTable(outcomes: readonly RowOutcome[], total: number): Markup {
  const lines = fitting(outcomes, ROW_BYTES, line);
  return html`
    <div id="rows">
      ${FILTERS}
      ${table(HEADINGS, lines)}
    </div>
    <p class="aside">
      Worst first. FCC and ISED give the share of the limit or, under 20 cm, of the exemption threshold.
    </p>
    ${leftOut(lines.length, total, 'results.csv has them all.')}
    ${SCRIPT}
  `;
}
