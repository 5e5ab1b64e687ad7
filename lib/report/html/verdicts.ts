/** Verdicts on a page. Each has a mark as well as a colour, for readers and printers that have no colour. */
import { VERDICTS, type Verdict } from '../../rules/verdict.ts';
import type { Counts } from '../../evaluation/summary.ts';
import { counted, grouped, VERDICT_NAMES } from '../wording.ts';
import { html, type Markup } from './template.ts';

const MARKS: Record<Verdict, string> = { fail: '✕', invalid: '?', 'needs-evaluation': '!', pass: '✓', exempt: '○' };

const label = (verdict: Verdict): string => `${MARKS[verdict]} ${VERDICT_NAMES[verdict]}`;

/** Built once each, since every row has one. */
const badges: Partial<Record<Verdict, Markup>> = {};

export const badge = (verdict: Verdict): Markup =>
  (badges[verdict] ??= html`<span class="badge ${verdict}">${label(verdict)}</span>`);

const tile = (verdict: Verdict, products: number, rows: number): Markup => html`
  <div class="tile ${products + rows > 0 ? verdict : 'none'}">
    <span>${label(verdict)}</span>
    <b>${grouped(products)}</b><small>${products === 1 ? 'product' : 'products'} · ${counted(rows, 'row')}</small>
  </div>
`;

export const tiles = (products: Counts, rows: Counts): Markup => html`
  <div class="tiles">
    ${VERDICTS.map((verdict) => tile(verdict, products[verdict], rows[verdict]))}
  </div>
`;
