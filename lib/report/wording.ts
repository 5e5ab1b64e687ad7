/** The words that the pages, the PDF and the terminal share. */
import type { Regime, Verdict } from '../rules/verdict.ts';
import type { SheetRow } from '../sheet/sheet-row.ts';
import { figure } from '../evaluation/figures.ts';
import type { Counts, EvaluatedSummary } from '../evaluation/summary.ts';
import type { SweepChange, SweepSummary } from '../evaluation/sweep-summary.ts';

export const VERDICT_NAMES: Record<Verdict, string> = {
  fail: 'Fail',
  invalid: 'Invalid',
  'needs-evaluation': 'Needs evaluation',
  pass: 'Pass',
  exempt: 'Exempt',
};

export const REGIME_NAMES: Record<Regime, string> = { fcc: 'FCC', ised: 'ISED' };

export const CAUSES: Record<SweepChange['cause'], string> = {
  sheet: 'The sheet changed',
  'rules-or-settings': 'The rules or settings changed',
  both: 'The sheet and the rules or settings changed',
};

export const DISCLAIMER = "This is a calculation from declared data, not an accredited lab's report or an approval.";

/** Never cuts a surrogate pair in two. */
export const clip = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const deviceName = ({ product, variant }: { product: string; variant: string }): string =>
  variant ? `${clip(product, 80)} (${clip(variant, 60)})` : clip(product, 80);

export const rowName = (tab: string | undefined, row: number | string): string => (tab ? `${tab}!${row}` : `${row}`);

export const transmitterName = ({ radio, technology, band }: SheetRow): string =>
  [...new Set([radio, technology, band])]
    .filter(Boolean)
    .map((label) => clip(label, 40))
    .join(' · ');

export const percent = (ratio: number | undefined): string =>
  ratio === undefined || !Number.isFinite(ratio) ? '' : `${figure(ratio * 100, 'up', 4)}%`;

export const problemPlace = ({ tab, cell, row }: EvaluatedSummary['problems']['first'][number]): string =>
  rowName(tab, cell || `row ${row}`);

export const dateText = (iso: string): string => iso.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC');

/** What the worst products have in common. */
export function headline(products: Counts): string {
  const some = (count: number, one: string, many: string): string =>
    `${grouped(count)} of ${counted(products.total, 'product')} ${count === 1 ? one : many}`;
  if (products.total === 0) return 'No product was assessed';
  if (products.fail > 0) return some(products.fail, 'is over a limit', 'are over a limit');
  if (products.invalid > 0) return some(products.invalid, 'has unreadable rows', 'have unreadable rows');
  const open = products['needs-evaluation'];
  if (open > 0) return some(open, 'needs further evaluation', 'need further evaluation');
  if (products.total === 1) return products.pass === 1 ? 'The product passes' : 'The product is exempt';
  return `All ${counted(products.total, 'product')} pass or are exempt`;
}

/** What did not go into a sweep comes first: its products could be the ones that fail. */
export function sweepHeadline({ status, sheets, products }: SweepSummary): string {
  if (status === 'incomplete') return 'The sweep is incomplete';
  if (sheets.rejected === 0) return headline(products);
  return `${counted(sheets.rejected, 'sheet')} rejected. In the rest: ${headline(products).toLowerCase()}`;
}

export const changesText = ({ baseline, changes }: SweepSummary): string =>
  baseline === undefined
    ? 'There is no earlier complete sweep to compare with.'
    : `Since the last complete sweep: ${Object.entries(changes)
        .map(([change, count]) => `${grouped(count)} ${change}`)
        .join(', ')}.`;

export const sheetsText = ({ sheets }: SweepSummary): string =>
  `${grouped(sheets.total)} (${(['evaluated', 'reused', 'rejected', 'unread', 'skipped'] as const)
    .map((kind) => `${grouped(sheets[kind])} ${kind}`)
    .join(', ')})`;

export const sweepWarnings = ({ error, addedNotPassing, productsInSeveralSheets }: SweepSummary): string[] =>
  [
    error?.message ?? '',
    addedNotPassing > 0 ? `New and neither passing nor exempt: ${counted(addedNotPassing, 'product')}.` : '',
    productsInSeveralSheets > 0
      ? `Named in several sheets, and not summed across them: ${counted(productsInSeveralSheets, 'product')}.`
      : '',
  ].filter(Boolean);
