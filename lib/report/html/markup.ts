/** Pieces of HTML. A string that is passed in is markup already, unless its parameter is named for text. */
import { VERDICTS, type Verdict } from '../../rules/verdict.ts';
import type { Counts } from '../../evaluation/summary.ts';
import { clip, grouped, VERDICT_NAMES } from '../wording.ts';

/** Users' text: clipped, so that no cell can swell a page, and escaped for content and attributes alike. */
export const escaped = (text: string, length = 200): string =>
  clip(text, length).replace(/[&<>"]|\p{Cc}/gu, (character) =>
    character < ' ' ? ' ' : `&#${character.charCodeAt(0)};`,
  );

export const sentence = (text: string): string => escaped(text, 700);

const MARKS: Record<Verdict, string> = { fail: '✕', invalid: '?', 'needs-evaluation': '!', pass: '✓', exempt: '○' };

export const badge = (verdict: Verdict): string =>
  `<span class="badge ${verdict}">${MARKS[verdict]} ${VERDICT_NAMES[verdict]}</span>`;

/** As many items as fit: their number alone does not bound a page, since escaping can make text five times longer. */
export function fitting<Item>(items: readonly Item[], budgetBytes: number, render: (item: Item) => string): string[] {
  const rendered: string[] = [];
  let bytes = 0;
  for (const item of items) {
    const markup = render(item);
    bytes += Buffer.byteLength(markup);
    if (bytes > budgetBytes) break;
    rendered.push(markup);
  }
  return rendered;
}

export const leftOut = (shown: number, total: number, where: string): string =>
  shown < total ? `<p class="aside">The first ${grouped(shown)} of ${grouped(total)} are shown. ${where}</p>` : '';

export const tableRow = (cells: readonly string[]): string => `<tr><td>${cells.join('<td>')}</tr>`;

export const table = (headings: readonly string[], rows: readonly string[]): string =>
  `<div class="scroll"><table><thead><tr><th>${headings.join('<th>')}</thead><tbody>${rows.join('')}</tbody></table></div>`;

/** Nothing, if there is nothing to put in it. */
export const section = (title: string, body: string): string => body && `<section><h2>${title}</h2>${body}</section>`;

export const bullets = (texts: readonly string[]): string =>
  texts.length === 0 ? '' : `<ul>${fitting(texts, 40_000, (text) => `<li>${sentence(text)}`).join('')}</ul>`;

export const warning = (body: string): string =>
  body && `<div class="warning"><b>Check before you rely on this</b>${body}</div>`;

export const facts = (pairs: readonly (readonly [label: string, text: string | undefined])[]): string =>
  `<dl>${pairs.map(([label, text]) => (text ? `<dt>${label}<dd>${sentence(text)}` : '')).join('')}</dl>`;

export const tiles = (products: Counts, rows: Counts): string =>
  `<div class="tiles">${VERDICTS.map(
    (verdict) =>
      `<div class="tile ${products[verdict] + rows[verdict] > 0 ? verdict : 'none'}"><span>${MARKS[verdict]} ${VERDICT_NAMES[verdict]}</span><b>${grouped(products[verdict])}</b><small>${products[verdict] === 1 ? 'product' : 'products'} · ${grouped(rows[verdict])} ${rows[verdict] === 1 ? 'row' : 'rows'}</small></div>`,
  ).join('')}</div>`;
