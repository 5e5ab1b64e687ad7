/** What sort of text a cell outside the inputs is. */
import { clip, holdsValue, normalise, withoutAccents } from '../../lexicon/index.ts';
import { anyOf, pattern, phrase } from '../../lexicon/language.ts';
import { isMeasure, isResult } from '../../reading/index.ts';
import { hasOnlyKnownWords, meaningOf, says } from '../columns/index.ts';

const folded = (text: string): string => withoutAccents(normalise(text.slice(0, 100)));

const FOOTNOTE_SIGN = /^(?:[*†‡¹²³※]|#\d* ?[:.) ]|\(\*?\d\)|\[\d\]|\d{1,2}[.)] +\D)/;
const NAMES_NOTE = pattern`^${phrase('note')}(?: ?\d* ?(?:[:.)-]|$)|(?<![ -~]))`;

export const hasFootnoteMark = (text: string): boolean => FOOTNOTE_SIGN.test(text) || NAMES_NOTE.test(folded(text));

const TOTAL = anyOf(pattern`^${phrase('total')}(?![a-z])`, /^.{1,60} (?:sub-?)?total(?: |$)/);

export const namesTotal = (text: string): boolean => TOTAL.test(folded(text));

export const isSignOff = (text: string): boolean =>
  /^(?:```|confidential|draft|page \d|rev(?:ision|\.)? ?\w{1,3}$|end of|-+ ?end|©|copyright|prepared|approved|checked|tested|date\b|conclusion)/i.test(
    text,
  );

/** It is set off by a rule or a colon, or is a plural, as the names of groups are. */
export const namesSection = (text: string): boolean =>
  /:$|^[-=*_#]|\b(?:family|range|line|section|table|part \d|band|mode|antenna|configuration|indoor|outdoor|mobile|fixed|portable|body-worn|(?:products|radios|models|devices|variants|transmitters|modules|series|bands|modes|antennas))\b|[a-z]{3}s$/i.test(
    text,
  );

const SENTENCE = /: |\s\S+\s\S+\.$|\s(?:is|are|was|were|at|by|of|includes?|may|can|must|shall)\s/;

/** Words, and not a row that has lost its separators. */
export function isProse(text: string): boolean {
  const start = clip(text, 1000);
  const numbers = start.match(/(?:^|[\s;,|])-?\d/g)?.length ?? 0;
  const words = start.match(/\p{L}{2,}/gu)?.length ?? 0;
  if (start.includes('=') || /\p{Script=Han}{6}/u.test(start)) return true;
  const sentence = SENTENCE.test(start) || (start.split(/\s+/).length >= 6 && /\s\p{Ll}{2,}/u.test(start));
  return sentence && (numbers < 3 || words > 2 * numbers);
}

/** `Antenna gain (dBi)` or `Model:` at the start of a row, as in a form. `Power Strip` is a product. */
export function isFormLabel(text: string): boolean {
  if (holdsValue(text)) return false;
  const meaning = meaningOf(text);
  if (text.endsWith(':')) return true;
  if (meaning.role === 'doubtful-distance' && meaning.confidence !== 'loose' && says(meaning, ':unit')) return true;
  if (!isMeasure(meaning.role) && !isResult(meaning.role)) return false;
  // Words in these scripts cannot be told apart, but a label is short.
  if (/^[\p{Script=Han}\p{Script=Hangul} ]{2,10}$/u.test(text)) return true;
  return /[([]/.test(text) ? says(meaning, ':unit', 'density') : hasOnlyKnownWords(text);
}

export const isLabelWithUnit = (text: string): boolean => /[([].{0,200}[)\]]:?$|:$/.test(text) && isFormLabel(text);
