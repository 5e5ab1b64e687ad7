/** The words that a sweep's page, its message and the terminal share. */
import type { SweepChange, SweepSummary } from '../evaluation/sweep-summary.ts';
import { counted, grouped, headline } from './wording.ts';

export const CAUSES: Record<SweepChange['cause'], string> = {
  sheet: 'The sheet changed',
  'rules-or-settings': 'The rules or settings changed',
  both: 'The sheet and the rules or settings changed',
};

/** What did not go into a sweep comes first: its products could be the ones that fail. */
export function sweepHeadline({ status, sheets, products }: SweepSummary): string {
  if (status === 'incomplete') return 'The sweep is incomplete';
  if (sheets.rejected === 0) return headline(products);
  return `${counted(sheets.rejected, 'sheet')} rejected. In the rest: ${headline(products).toLowerCase()}`;
}

export const changesText = ({ baseline, changes }: SweepSummary): string =>
  baseline === undefined
    ? 'There is no earlier sweep to compare with.'
    : `Since the last sweep: ${Object.entries(changes)
        .map(([change, count]) => `${grouped(count)} ${change}`)
        .join(', ')}.`;

export const sheetsText = ({ sheets }: SweepSummary): string =>
  `${grouped(sheets.total)} (${(['evaluated', 'reused', 'rejected', 'unread', 'skipped'] as const)
    .map((kind) => `${grouped(sheets[kind])} ${kind}`)
    .join(', ')})`;

export const sweepWarnings = ({
  error,
  addedNotPassing,
  staleMeasurements,
  productsInSeveralSheets,
}: SweepSummary): string[] =>
  [
    error?.message ?? '',
    addedNotPassing > 0 ? `New and neither passing nor exempt: ${counted(addedNotPassing, 'product')}.` : '',
    staleMeasurements
      ? `A power or another input got worse while its measured value stood still: ${counted(staleMeasurements, 'product')}. changes.csv names them.`
      : '',
    productsInSeveralSheets > 0
      ? `Named in several sheets, and not summed across them: ${counted(productsInSeveralSheets, 'product')}.`
      : '',
  ].filter(Boolean);
