/** Folds the many ways to type one character: ㎒, ², both micro signs, Unicode minus, dashes and spaces. */
export const normalise = (text: string): string => (IS_TIDY.test(text) ? text.toLowerCase() : folded(text));

export const sameHeading = (a: string, b: string): boolean => normalise(a) === normalise(b);

/** Plain words with single spaces, as most cells are. */
const IS_TIDY = /^[!-~]+(?: [!-~]+){0,30}$/;

const folded = (text: string): string =>
  text
    // Folded like the rest, 10² would become 102.
    .replace(/(?<=[\d.,])[²³¹⁰-⁹]+/g, '^')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/μ/g, 'u')
    .replace(/\u2044/g, '/')
    .replace(/\s+/g, ' ')
    .trim();

export const withoutFootnoteMarks = (normalised: string): string =>
  normalised.replace(/\((?:\*|note) ?\d{0,2}\)|[*†‡]{1,20}(?![\d*]| \d)/g, ' ').trim();

const BLANK =
  /^(?:[-\u2010-\u2015\u2212/~….]*|n\/a(?: ?\([^\d]*\))?|n\.?a\.?|(?:dbm|mw)(?:[,/] ?(?:dbm|mw))?|not (?:used|applicable|stated|given|specified))$/i;

/** Takes trimmed text. */
export function isBlank(text: string): boolean {
  // Most words start with another letter, and need no pattern.
  const initial = text.charCodeAt(0) | 0x20;
  if (initial >= 0x61 && initial <= 0x7a && initial !== 0x64 && initial !== 0x6d && initial !== 0x6e) return false;
  return text === '' || BLANK.test(text);
}

/** For quoting a user's text where size is bounded. */
export const clip = (text: string, length = 200): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** 0 is A, 26 is AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Takes normalised text. Japanese keeps its marks, which are no accents. */
export const withoutAccents = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize('NFC')
    : text;

export const wordSet = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));
