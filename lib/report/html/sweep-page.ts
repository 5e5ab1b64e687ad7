/** A sweep's `report.html`. It leads with the changes, and links to each sheet's own page. */
import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { CAUSES, changesText, deviceName, percent, sheetsText, sweepHeadline, sweepWarnings } from '../wording.ts';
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

const LIST_BYTES = 400_000;

/** Relative, so that it still works when the results are copied elsewhere. */
function sheetLink({ folder }: SweepSummary, { sheet, run }: { sheet: string; run: string }): string {
  const toRoot = '../'.repeat(folder.split('/').length - 1);
  return `<a href="./${toRoot}${run.split('/').map(encodeURIComponent).join('/')}report.html">${escaped(sheet)}</a>`;
}

function list<Item>(
  headings: readonly string[],
  items: readonly Item[],
  total: number,
  cells: (item: Item) => string[],
): string {
  const lines = fitting(items, LIST_BYTES, (item) => tableRow(cells(item)));
  return lines.length === 0
    ? ''
    : table(headings, lines) + leftOut(lines.length, total, "The sweep's CSV files have them all.");
}

export function sweepPage(summary: SweepSummary): string {
  const { changes, sheets } = summary;
  const changeCount = Object.values(changes).reduce((sum, count) => sum + count);
  const changeTable = list(
    ['Change', 'Product', 'Before', 'After', 'Cause', 'Sheet'],
    summary.firstChanges,
    changeCount,
    (change) => [
      `<b>${change.change}</b>`,
      escaped(deviceName(change)),
      change.before ? badge(change.before) : '',
      change.after ? badge(change.after) : '',
      CAUSES[change.cause],
      sheetLink(summary, change),
    ],
  );
  return page(summary, 'Catalog sweep', sweepHeadline(summary), [
    warning(bullets(sweepWarnings(summary))),
    section('Changes', `<p>${changesText(summary)}</p>${changeTable}`),
    tiles(summary.products, summary.rows),
    section(
      'Sheets that could not be read',
      list(['Sheet', 'Why'], summary.unreadSheets, sheets.unread, ({ sheet, message }) => [
        escaped(sheet),
        sentence(message),
      ]),
    ),
    section(
      'Rejected sheets',
      list(['Sheet', 'Why'], summary.rejectedSheets, sheets.rejected, (sheet) => [
        sheetLink(summary, sheet),
        sentence(sheet.message),
      ]),
    ),
    section(
      'Tightest products',
      list(
        ['Verdict', 'Product', 'Share of FCC limit', 'Share of ISED limit', 'Sheet'],
        summary.tightestProducts,
        summary.products.total,
        (product) => [
          badge(product.verdict),
          escaped(deviceName(product)),
          percent(product.fccTotalRatio),
          percent(product.isedTotalRatio),
          sheetLink(summary, product),
        ],
      ),
    ),
    section(
      'This sweep',
      facts([
        ['Name', summary.id],
        ['Sheets', sheetsText(summary)],
        ['Compared with', summary.baseline],
      ]),
    ),
  ]);
}
