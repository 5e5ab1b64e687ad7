/** The tag that all markup is written with. A string that is put into it is text, and is escaped. */
import { html as escapingTag } from 'hono/html';

/** Not a kind of string, so that the type checker tells markup from text. */
export interface Markup {
  readonly isEscaped: true;
  toString(): string;
}

/** `false` and `undefined` leave nothing on the page. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const unindented = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

/** Indentation is for the reader of the source. In a page it would be repeated for every row. */
function withoutIndentation(template: TemplateStringsArray): TemplateStringsArray {
  let parts = unindented.get(template);
  if (!parts) {
    const trimmed = template.map((part) => part.replace(/\n\s+/g, '\n'));
    parts = Object.assign(trimmed, { raw: template.raw });
    unindented.set(template, parts);
  }
  return parts;
}

/** Hono returns a promise only when it is given one, which `Content` rules out. */
export const html = (template: TemplateStringsArray, ...values: Content[]): Markup =>
  escapingTag(withoutIndentation(template), ...values) as Markup;
