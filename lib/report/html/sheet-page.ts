/** A sheet's `report.html`. The byte budgets of its lists, with the chart, add up to less than 2 MB. */
import { ISED_EDITIONS } from '../../rules/ised/editions.ts';
import { complies, REGIMES, type Regime } from '../../rules/verdict.ts';
import { type Finding, findingsIn } from '../findings.ts';
import type { Highlights, ProductOutcome } from '../../evaluation/outcomes.ts';
import type { EvaluatedSummary, Summary } from '../../evaluation/summary.ts';
import { counted, deviceName, grouped, headline, percent, problemPlace, REGIME_NAMES, rowName } from '../wording.ts';
import { densityChart } from './chart.ts';
import { page } from './frame.ts';
import {
  badge,
  bullets,
  escaped,
  facts,
  fitting,
  leftOut,
  section,
  sentence,
  table,
  tableRow,
  tiles,
  warning,
} from './markup.ts';
import { rowTable } from './row-table.ts';

const MAX_FINDINGS = 12;
const MAX_PRODUCTS = 20;
const MAX_SHARES = 8;

const findingLine = ({ verdict, device, subject, cause, cure }: Finding): string =>
  `<div class="finding"><div>${badge(verdict)}</div><div><b>${escaped(device)}</b><small>${escaped(subject)}</small></div><div>${sentence(cause)}</div><div>${sentence(cure)}</div></div>`;

function whatToDo({ verdict, rows }: EvaluatedSummary, highlights: Highlights): string {
  if (complies(verdict)) return '';
  const findings = findingsIn(highlights);
  return [
    ...findings.slice(0, MAX_FINDINGS).map(findingLine),
    rows.invalid > 0
      ? `<p>${badge('invalid')} ${counted(rows.invalid, 'row')} could not be read. <a href="#problems">Mend the cells</a> and evaluate the sheet again.</p>`
      : '',
    findings.length > MAX_FINDINGS
      ? `<p class="aside">Only the worst ${MAX_FINDINGS} are shown. results.csv and products.csv have them all.</p>`
      : '',
    findings.length > 0
      ? '<p class="aside">Radios that transmit together must also pass in sum, so evaluate the sheet again after a change.</p>'
      : '',
  ].join('');
}

function shareBar(product: ProductOutcome, regime: Regime): string {
  const { totalRatio, shares } = product[regime];
  if (totalRatio === undefined) return `<div>${REGIME_NAMES[regime]} <small>has no ratio</small></div>`;
  const fullScale = Math.max(1, totalRatio);
  const width = (share: number): string => `${((100 * share) / fullScale).toFixed(1)}%`;
  const named = shares.slice(0, MAX_SHARES);
  const rest = shares.slice(MAX_SHARES).reduce((sum, { share }) => sum + share, 0);
  const labels = named.map(({ radio, row, share }) => `${escaped(radio || `row ${row}`, 40)} ${percent(share)}`);
  if (rest > 0) labels.push(`others ${percent(rest)}`);
  const segments = [...named.map(({ share }) => share), rest].map((share) => `<i style="width:${width(share)}"></i>`);
  return `<div class="${product[regime].verdict}">${REGIME_NAMES[regime]} <b>${percent(totalRatio)}</b><div class="bar">${segments.join('')}<u style="left:${width(1)}"></u></div><small>${labels.join(' + ')}</small></div>`;
}

function productLine(product: ProductOutcome): string {
  const remarks = [
    product.separationCm === undefined ? '' : `separation ${product.separationCm} cm`,
    product.portable ? 'portable' : '',
    product.summed || product.rows === 1 ? '' : 'worst row, nothing summed',
    product.notes.includes('unverified-table') ? 'ISED threshold unconfirmed' : '',
  ].filter(Boolean);
  return `<div class="product"><div><b>${escaped(deviceName(product))}</b><br>${badge(product.verdict)} <small>${remarks.join(' · ')}</small></div>${REGIMES.map((regime) => shareBar(product, regime)).join('')}</div>`;
}

function tightestProducts(products: readonly ProductOutcome[], total: number): string {
  const lines = fitting(products.slice(0, MAX_PRODUCTS), 120_000, productLine);
  return `<p class="aside">Each radio's share of the limit, or of its exemption threshold under 20 cm. The upright line is 100%.</p>${lines.join('')}${leftOut(lines.length, total, 'products.csv has them all.')}`;
}

function problemTable({ problems }: EvaluatedSummary): string {
  if (problems.total === 0) return '';
  const lines = fitting(problems.first, 150_000, (problem) =>
    tableRow([
      escaped(problemPlace(problem)),
      escaped(problem.column),
      escaped(problem.value),
      sentence(problem.message),
    ]),
  );
  return `<div id="problems">${table(['Cell', 'Column', 'Value', 'What is wrong'], lines)}</div>${leftOut(lines.length, problems.total, 'problems.csv has them all.')}`;
}

function noteTable({ notes }: EvaluatedSummary): string {
  const lines = notes.map(({ code, rows, products, meaning }) =>
    tableRow([escaped(code), grouped(rows), grouped(products), sentence(meaning)]),
  );
  return lines.length > 0 ? table(['Note', 'Rows', 'Products', 'Meaning'], lines) : '';
}

function reading({ input }: EvaluatedSummary): string {
  const columns = input.tables.flatMap(({ tab, columns }) => columns.map((column) => ({ tab, ...column })));
  const lines = fitting(columns, 150_000, ({ tab, letter, heading, used, readAs }) =>
    tableRow([escaped(rowName(tab, letter)), escaped(heading), used ? 'Yes' : '<b>No</b>', sentence(readAs)]),
  );
  const tabs = bullets(input.tabsPassedOver.map(({ tab, reason }) => `${tab}: ${reason}`));
  const skipped = bullets(input.skippedRows.first.map(({ tab, row, text }) => `Row ${rowName(tab, row)}: ${text}`));
  return [
    table(['Column', 'Heading', 'Used', 'Read as'], lines),
    leftOut(lines.length, columns.length, 'summary.json has more.'),
    tabs && `<h3>Tabs passed over</h3>${tabs}`,
    skipped &&
      `<h3>${counted(input.skippedRows.total, 'row')} skipped as titles, footnotes or repeated headers</h3>${skipped}`,
  ].join('');
}

function sourceSection(summary: Summary): string {
  const { source } = summary;
  const evaluated = summary.status === 'evaluated' ? summary : undefined;
  return section(
    'Source',
    facts([
      ['Location', source.location],
      ['Size', counted(source.sizeBytes, 'byte')],
      ['SHA-256', source.sha256],
      ['Encoding', evaluated?.input.encoding],
      [
        'PDF assessments',
        evaluated?.assessments && (evaluated.assessments.leftOut ?? `${evaluated.assessments.written} written`),
      ],
    ]),
  );
}

export function sheetPage(summary: Summary, highlights: Highlights): string {
  if (summary.status === 'rejected') {
    const { code, message } = summary.error;
    return page(summary, summary.source.name, 'The sheet was rejected, and nothing was assessed', [
      section('Why', `<p>${escaped(message, 4000)}</p><p class="aside">Code: ${escaped(code)}</p>`),
      sourceSection(summary),
    ]);
  }
  return page(summary, summary.source.name, headline(summary.products), [
    tiles(summary.products, summary.rows),
    warning(bullets(summary.warnings)),
    section('What to do', whatToDo(summary, highlights)),
    section(
      'Power density against the limits',
      densityChart(highlights.rows, ISED_EDITIONS[summary.settings.isedIssue]),
    ),
    section('Tightest products', tightestProducts(highlights.products, summary.products.total)),
    section('Rows', rowTable(highlights.rows, summary.rows.total)),
    section('Problems', problemTable(summary)),
    section('Notes and assumptions', noteTable(summary)),
    section('How each column was read', reading(summary)),
    sourceSection(summary),
  ]);
}
