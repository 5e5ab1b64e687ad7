/** Ways to build a pattern from others, so that no word or unit is typed twice. */

export const anyOf = (...patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/** The longest first, so that none is found inside another. */
export const oneOf = (words: Iterable<string>): RegExp =>
  new RegExp([...words].sort((a, b) => b.length - a.length).join('|'));

/** A template whose parts are patterns, each of which becomes a group that captures nothing. */
export const pattern = (template: TemplateStringsArray, ...parts: readonly RegExp[]): RegExp =>
  new RegExp(String.raw(template, ...parts.map(({ source }) => `(?:${source})`)));

export const everywhere = ({ source, flags }: RegExp): RegExp => new RegExp(source, `${flags}g`);
