import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { CAUSES, changesText, sheetsText, sweepHeadline, sweepWarnings } from '../../report/sweep-wording.ts';
import { deviceName, percent, regimesOf } from '../../report/wording.ts';
import { nameOf } from '../../rules/regimes.ts';
import { complies } from '../../rules/verdict.ts';
import {
  aligned,
  block,
  countLines,
  more,
  ruleLines,
  type TextOptions,
  verdictLine,
  warningLines,
  wrapped,
} from './text.ts';

const MAX_LINES = 10;

function sheetLines(sheets: readonly { sheet: string; message: string }[], total: number): string[] {
  const first = sheets.slice(0, MAX_LINES);
  return [
    ...first.flatMap(({ sheet, message }) => wrapped(`${sheet}: ${message}`, '  - ')),
    ...more(total - first.length, "the sweep's files"),
  ];
}

export function sweepText(summary: SweepSummary, options: TextOptions): string {
  const { products, sheets, sheetsToCheck } = summary;
  const toCheck = sheetsToCheck.first.map(({ sheet, questions, warnings }) => ({
    sheet,
    message: [...questions, ...warnings].join(' '),
  }));
  const changes = summary.firstChanges
    .slice(0, MAX_LINES)
    .map((change) => [
      change.change,
      deviceName(change),
      `${change.before ?? 'none'} -> ${change.after ?? 'none'}`,
      [CAUSES[change.cause], change.inputs].filter(Boolean).join(': '),
    ]);
  const open = summary.tightestProducts
    .filter(({ verdict }) => !complies(verdict))
    .slice(0, MAX_LINES)
    .map((product) => [
      product.verdict,
      deviceName(product),
      ...regimesOf(summary).map((regime) => `${nameOf(regime)} ${percent(product[`${regime}TotalRatio`]) || '-'}`),
      product.sheet,
    ]);
  const changeCount = Object.values(summary.changes).reduce((sum, count) => sum + count);
  const lines = [
    verdictLine(summary.verdict, sweepHeadline(summary), options),
    ...countLines(summary),
    `  Sheets    ${sheetsText(summary)}`,
    ...warningLines(sweepWarnings(summary), options),
    '',
    changesText(summary),
    ...aligned(changes),
    ...more(changeCount - changes.length, 'changes.csv'),
    ...block('Needs attention', [
      ...aligned(open),
      ...more(products.total - products.pass - products.exempt - open.length, "the sweep's files"),
    ]),
    ...block('Questions and warnings', sheetLines(toCheck, sheetsToCheck.total)),
    ...block('Sheets that could not be read', sheetLines(summary.unreadSheets, sheets.unread)),
    ...block('Rejected sheets', sheetLines(summary.rejectedSheets, sheets.rejected)),
    ...ruleLines(summary),
  ];
  return `${lines.join('\n')}\n`;
}
