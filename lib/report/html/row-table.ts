/** The table of rows. It is whole without its script, which only filters and sorts it. */
import { rankOf, VERDICTS } from '../../rules/verdict.ts';
import { decibels, figure, rangesText } from '../../evaluation/figures.ts';
import type { RowOutcome } from '../../evaluation/outcomes.ts';
import { deviceName, percent, rowName, transmitterName, VERDICT_NAMES } from '../wording.ts';
import { badge, escaped, fitting, leftOut, table } from './markup.ts';

const HEADINGS = [
  'Row',
  'Verdict',
  'Product',
  'Transmitter',
  'MHz',
  'EIRP dBm',
  'Distance cm',
  'FCC',
  'ISED',
  'Margin dB',
  'Notes',
];

const SCRIPT = `{
const root = document.getElementById('rows'), body = root.querySelector('tbody'), rows = [...body.rows];
const [search, verdict, shown] = ['input', 'select', 'output'].map((tag) => root.querySelector(tag));
const filter = () => {
  const words = search.value.toLowerCase().split(' ');
  for (const row of rows) {
    const text = [...row.cells].map((cell) => cell.textContent).join(' ').toLowerCase();
    row.hidden = (verdict.value && row.dataset.verdict !== verdict.value) || !words.every((word) => text.includes(word));
  }
  shown.value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length + ' rows';
};
search.oninput = verdict.onchange = filter;
filter();
const headings = [...root.querySelectorAll('th')], { compare } = new Intl.Collator('en', { numeric: true });
headings.forEach((heading, column) => heading.onclick = () => {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of headings) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const key = (row) => row.cells[column].dataset.key ?? row.cells[column].textContent;
  const number = (row) => parseFloat(key(row));
  const numeric = column < 2 || (column > 3 && column < 10);
  const order = (a, b) => numeric
    ? isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b))
    : sign * compare(key(a), key(b));
  body.append(...[...rows].sort((a, b) => order(a, b) || 0));
});
}`;

function line({ row, verdict, assessment, notes }: RowOutcome): string {
  const cells = [
    escaped(deviceName(row)),
    escaped(transmitterName(row)),
    escaped(rangesText(row.transmitter?.ranges ?? []), 60),
    decibels(row.transmitter?.eirpDbm, 'up'),
    figure(row.transmitter?.distanceCm, 'down'),
    percent(assessment?.fcc.share),
    percent(assessment?.ised.share),
    decibels(assessment?.marginDb, 'down'),
    `<small>${notes.join(', ')}</small>`,
  ];
  return `<tr data-verdict="${verdict}"><td data-key="${row.number}">${escaped(rowName(row.tab, row.number))}<td data-key="${rankOf(verdict)}">${badge(verdict)}<td>${cells.join('<td>')}</tr>`;
}

export function rowTable(outcomes: readonly RowOutcome[], total: number): string {
  const lines = fitting(outcomes, 700_000, line);
  const options = VERDICTS.map((verdict) => `<option value="${verdict}">${VERDICT_NAMES[verdict]}`).join('');
  return `<div id="rows"><div class="filters"><input type="search" placeholder="Filter rows" aria-label="Filter rows">
<select aria-label="Verdict"><option value="">Every verdict${options}</select><output class="aside"></output></div>
${table(
  HEADINGS.map((heading) => `<button>${heading}</button>`),
  lines,
)}</div>
<p class="aside">Worst first. FCC and ISED give the share of the limit or, under 20 cm, of the exemption threshold.</p>
${leftOut(lines.length, total, 'results.csv has them all.')}<script>${SCRIPT}</script>`;
}
