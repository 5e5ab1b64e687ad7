/** The words that the pages, the PDF and the terminal share. */
import { marketsOf } from '../rules/markets.ts';
import type { Regime } from '../rules/regimes.ts';
import type { Population } from '../rules/transmitter.ts';
import type { Verdict } from '../rules/verdict.ts';
import { clip, type SheetRow } from '../sheet/index.ts';
import { roundWhole } from '../evaluation/figures.ts';
import type { Counts, EvaluatedSummary } from '../evaluation/summary.ts';

export const VERDICT_NAMES: Record<Verdict, string> = {
  fail: 'Fail',
  invalid: 'Invalid',
  'needs-evaluation': 'Needs evaluation',
  pass: 'Pass',
  exempt: 'Exempt',
};

/** For the PDF and the workbook. `verdicts.css` has the same for the pages. */
export const VERDICT_COLOURS: Record<Verdict, { ink: string; tint: string }> = {
  fail: { ink: '#b3261e', tint: '#fdeceb' },
  invalid: { ink: '#6d3fb0', tint: '#f2ecfb' },
  'needs-evaluation': { ink: '#8a5300', tint: '#fff3dc' },
  pass: { ink: '#17693a', tint: '#e6f5ec' },
  exempt: { ink: '#0f6078', tint: '#e3f3f8' },
};

export const POPULATION_NAMES: Record<Population, string> = {
  general: 'General population (uncontrolled)',
  occupational: 'Occupational (controlled)',
};

/** Those that count in some verdict of a sheet or a sweep. Earlier releases knew only the home markets. */
export const regimesOf = ({ markets = [] }: { markets?: readonly string[] | undefined }): readonly Regime[] =>
  marketsOf(markets).regimes;

/** `A`, `A and B`, `A, B and C`. */
export const joined = (names: readonly string[], and = 'and'): string =>
  names.length > 2 ? `${names.slice(0, -1).join(', ')} ${and} ${names.at(-1) ?? ''}` : names.join(` ${and} `);

export const DISCLAIMER = "This is a calculation from declared data, not an accredited lab's report or an approval.";

export { clip };

export const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3}){1,7}$)/g, ',');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

export const deviceName = ({ product, variant }: { product: string; variant: string }): string =>
  variant ? `${clip(product, 80)} (${clip(variant, 60)})` : clip(product, 80);

export const rowName = (tab: string | undefined, row: number | string): string => (tab ? `${tab}!${row}` : `${row}`);

/** Its labels, each once. */
export function transmitterName({ radio, technology, band }: SheetRow): string {
  const followed = (name: string, label: string): string => (name && `${name} · `) + clip(label, 40);
  let name = clip(radio, 40);
  if (technology && technology !== radio) name = followed(name, technology);
  if (band && band !== radio && band !== technology) name = followed(name, band);
  return name;
}

/** Always rounded up: whole percents from 100, tenths from 1, and hundredths below. */
export function percent(ratio: number | undefined): string {
  if (ratio === undefined || !Number.isFinite(ratio)) return '';
  const steps = ratio > 1 ? 1 : ratio >= 0.01 ? 10 : 100;
  return `${roundWhole(ratio * 100 * steps, 'up') / steps}%`;
}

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

/** Where only questions hold a sheet back, the cure is an answer and no lab. */
export function sheetHeadline({ products, questions, notes, verdict }: EvaluatedSummary): string {
  const asked = notes.find(({ code }) => code === 'open-question')?.products ?? 0;
  if (verdict !== 'needs-evaluation' || questions.length === 0 || asked < products[verdict]) return headline(products);
  return `${grouped(asked)} of ${counted(products.total, 'product')} cannot pass without an answer to ${counted(questions.length, 'question')}`;
}

/** Control characters could move a cursor or repaint a verdict, and direction marks could reorder a line. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu;

export const oneLine = (text: string): string => text.replace(UNPRINTABLE, ' ');

/** The same value, with those characters as escapes. `JSON.stringify` escapes only the first 32 of them. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, (run) =>
    run.replace(/[^\n]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
