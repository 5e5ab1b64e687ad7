/** The tag that all markup is written with. A string that is put into it is text, and is escaped. */
import { escapeToBuffer } from 'hono/utils/html';
import { memoised, memoisedByIdentity } from '../../memo.ts';

/**
 * UTF-8, in a string that has one character for each byte. Such strings are quick to join and to write, and their
 * length is their size.
 */
type Encoded = string;

const encoded = (source: string): Encoded => Buffer.from(source).toString('latin1');

/** Not a kind of string, so that the type checker tells markup from text. */
export class Markup {
  readonly encoded: Encoded;

  /** Takes the source as it is, so only the tag and `ownAsset` may call it. */
  constructor(source: Encoded) {
    this.encoded = source;
  }

  bytes(): Buffer {
    return Buffer.from(this.encoded, 'latin1');
  }

  toString(): string {
    return this.bytes().toString();
  }
}

/** Our style sheet or script, which is not escaped. */
export const ownAsset = (source: string): Markup => new Markup(encoded(source));

/** `false` and `undefined` leave nothing on the page. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Indentation is for the reader of the source. In a page it would be repeated for every row. */
const partsOf = memoisedByIdentity((template: TemplateStringsArray) =>
  template.map((part) => encoded(part.replace(/\n\s+/g, '\n'))),
);

const NEEDS_CARE = /[^\w .,:;%()/+-]/;

const escaped = memoised((text: string): Encoded => {
  const buffer: [string] = [''];
  escapeToBuffer(text, buffer);
  return encoded(buffer[0]);
});

function sourceOf(content: Content): Encoded {
  if (content === false || content === undefined) return '';
  if (typeof content === 'string') return NEEDS_CARE.test(content) ? escaped(content) : content;
  if (typeof content === 'number') return String(content);
  if (content instanceof Markup) return content.encoded;
  let source = '';
  for (const part of content) source += sourceOf(part);
  return source;
}

/** Hono's own tag allows for promises, which makes it slow for a sweep's thousands of pages. */
export function html(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = partsOf(template);
  let source = parts[0] as Encoded;
  for (let at = 0; at < values.length; at++) source += sourceOf(values[at]) + (parts[at + 1] as Encoded);
  return new Markup(source);
}
