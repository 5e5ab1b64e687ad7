/** What keeps a page small, whatever is in the sheet. */
import { clip, grouped } from '../wording.ts';
import { type Content, html, type Markup } from './template.ts';

const CONTROL = /\p{Cc}/u;

/** A page holds no control character of a sheet's, since it may be printed to a terminal. */
function printable(character: string): Content {
  if (!CONTROL.test(character)) return character;
  return character < ' ' ? ' ' : html`&#${character.charCodeAt(0)};`;
}

/** For all of users' text, so that no cell can swell a page. */
export function clipped(text: string, length = 200): Content {
  const kept = clip(text, length);
  return CONTROL.test(kept) ? Array.from(kept, printable) : kept;
}

export const sentence = (text: string): Content => clipped(text, 700);

/** As many items as fit: their number alone does not bound a page, since escaping can make text six times longer. */
export function fitting<Item>(items: readonly Item[], budgetBytes: number, render: (item: Item) => Markup): Markup[] {
  const rendered: Markup[] = [];
  let leftBytes = budgetBytes;
  for (const item of items) {
    const markup = render(item);
    leftBytes -= markup.encoded.length;
    if (leftBytes < 0) break;
    rendered.push(markup);
  }
  return rendered;
}

export const leftOut = (shown: number, total: number, where: string): Content =>
  shown < total && html`<p class="aside">The first ${grouped(shown)} of ${grouped(total)} are shown. ${where}</p>`;
