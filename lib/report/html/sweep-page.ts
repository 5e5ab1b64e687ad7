/** A sweep's `report.html`. It leads with the changes, and links to each sheet's own page. */
import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { nameOf } from '../../rules/regimes.ts';
import { CAUSES, changesText, sheetsText, sweepHeadline, sweepWarnings } from '../sweep-wording.ts';
import { deviceName, percent, regimesOf } from '../wording.ts';
import { bullets, facts, section, table, tableRow, warnings } from './blocks.ts';
import { clipped, fitting, leftOut, sentence } from './bounds.ts';
import { page } from './frame.ts';
import { type Content, html, type Markup } from './template.ts';
import { badge, tiles } from './verdicts.ts';

const LIST_BYTES = 400_000;

/** Relative, so that it still works when the results are copied elsewhere. */
function sheetLink({ folder }: SweepSummary, { sheet, run }: { sheet: string; run: string }): Markup {
  const toRoot = '../'.repeat(folder.split('/').length - 1);
  const toRun = run.split('/').map(encodeURIComponent).join('/');
  return html`<a href="./${toRoot}${toRun}report.html">${clipped(sheet)}</a>`;
}

function list<Item>(
  headings: readonly string[],
  items: readonly Item[],
  total: number,
  cells: (item: Item) => Content[],
): Markup | undefined {
  const lines = fitting(items, LIST_BYTES, (item) => tableRow(cells(item)));
  if (lines.length === 0) return undefined;
  return html`
    ${table(headings, lines)}
    ${leftOut(lines.length, total, "The sweep's CSV files have them all.")}
  `;
}

function changes(summary: SweepSummary): Markup {
  const headings = ['Change', 'Product', 'Before', 'After', 'Cause', 'Sheet'];
  const total = Object.values(summary.changes).reduce((sum, count) => sum + count);
  const changeList = list(headings, summary.firstChanges, total, (change) => [
    html`<b>${change.change}</b>`,
    clipped(deviceName(change)),
    change.before && badge(change.before),
    change.after && badge(change.after),
    html`${CAUSES[change.cause]}${change.inputs && html`<small>${sentence(change.inputs)}</small>`}`,
    sheetLink(summary, change),
  ]);
  return html`
    <p>${changesText(summary)}</p>
    ${changeList}
  `;
}

const unreadSheets = (summary: SweepSummary): Markup | undefined =>
  list(['Sheet', 'Why'], summary.unreadSheets, summary.sheets.unread, ({ sheet, message }) => [
    clipped(sheet),
    sentence(message),
  ]);

const rejectedSheets = (summary: SweepSummary): Markup | undefined =>
  list(['Sheet', 'Why'], summary.rejectedSheets, summary.sheets.rejected, (sheet) => [
    sheetLink(summary, sheet),
    sentence(sheet.message),
  ]);

const sheetsToCheck = (summary: SweepSummary): Markup | undefined =>
  list(['Sheet', 'To answer or check'], summary.sheetsToCheck.first, summary.sheetsToCheck.total, (sheet) => [
    sheetLink(summary, sheet),
    bullets([...sheet.questions, ...sheet.warnings]),
  ]);

function tightestProducts(summary: SweepSummary): Markup | undefined {
  const regimes = regimesOf(summary);
  const headings = ['Verdict', 'Product', ...regimes.map((regime) => `Share of ${nameOf(regime)} limit`), 'Sheet'];
  return list(headings, summary.tightestProducts, summary.products.total, (product) => [
    badge(product.verdict),
    clipped(deviceName(product)),
    ...regimes.map((regime) => percent(product[`${regime}TotalRatio`])),
    sheetLink(summary, product),
  ]);
}

const sweepFacts = (summary: SweepSummary): Markup =>
  facts([
    ['Name', summary.id],
    ['Sheets', sheetsText(summary)],
    ['Compared with', summary.baseline],
  ]);

export function sweepPage(summary: SweepSummary): Buffer {
  return page(summary, 'Catalog sweep', sweepHeadline(summary), [
    warnings(sweepWarnings(summary)),
    section('Changes', changes(summary)),
    section('Questions and warnings', sheetsToCheck(summary)),
    tiles(summary.products, summary.rows),
    section('Sheets that could not be read', unreadSheets(summary)),
    section('Rejected sheets', rejectedSheets(summary)),
    section('Tightest products', tightestProducts(summary)),
    section('This sweep', sweepFacts(summary)),
  ]);
}
