/** The tag that all markup is written with. A string that is put into it is text, and is escaped. */
import { escapeToBuffer } from 'hono/utils/html';
import { memoisedByIdentity } from '../../memo.ts';

/** Not a kind of string, so that the type checker tells markup from text. */
export class Markup {
  readonly #source: string;

  /** Takes the source as it is, so only the tag and our own assets may call it. */
  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

/** `false` and `undefined` leave nothing on the page. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Indentation is for the reader of the source. In a page it would be repeated for every row. */
const withoutIndentation = memoisedByIdentity((template: TemplateStringsArray) =>
  template.map((part) => part.replace(/\n\s+/g, '\n')),
);

function append(content: Content, page: [string]): void {
  if (content === false || content === undefined) return;
  if (typeof content === 'string') escapeToBuffer(content, page);
  else if (typeof content === 'number' || content instanceof Markup) page[0] += content.toString();
  else for (const part of content) append(part, page);
}

/** Hono's own tag allows for promises, which makes it slow for a sweep's thousands of pages. */
export function html(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = withoutIndentation(template);
  const page: [string] = [''];
  for (let at = 0; at < parts.length; at++) {
    page[0] += parts[at] ?? '';
    append(values[at], page);
  }
  return new Markup(page[0]);
}
