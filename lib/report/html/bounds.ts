/** What keeps a page small, whatever is in the sheet. */
import { clip, grouped } from '../wording.ts';
import { type Content, html, type Markup } from './template.ts';

/** In UTF-8, for each unit of a string's length. */
const MOST_BYTES_OF_A_CHARACTER = 3;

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
  // To count bytes is slow, so it is put off for as long as the items would fit at their worst.
  let [countedBytes, countedItems, uncountedLength] = [0, 0, 0];
  for (const item of items) {
    const markup = render(item);
    uncountedLength += markup.toString().length;
    if (countedBytes + MOST_BYTES_OF_A_CHARACTER * uncountedLength > budgetBytes) {
      countedBytes += Buffer.byteLength([...rendered.slice(countedItems), markup].join(''));
      if (countedBytes > budgetBytes) break;
      [countedItems, uncountedLength] = [rendered.length + 1, 0];
    }
    rendered.push(markup);
  }
  return rendered;
}

export const leftOut = (shown: number, total: number, where: string): Content =>
  shown < total && html`<p class="aside">The first ${grouped(shown)} of ${grouped(total)} are shown. ${where}</p>`;
