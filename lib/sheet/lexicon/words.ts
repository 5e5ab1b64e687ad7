/** A heading, or the words around a figure, as terms and units, whatever its case, spacing and language. */
import { dictionaryOf, LANGUAGES } from './languages/index.ts';
import { NUMERAL } from './numbers.ts';
import { everywhere, oneOf, pattern } from './patterns.ts';
import { normalise, withoutAccents, withoutFootnoteMarks, wordSet } from './text.ts';
import { unitName, unitPattern, withOneSpelling } from './units.ts';

const STANDS_FOR = dictionaryOf('words');
const IDIOMS = LANGUAGES.flatMap(({ idioms = [] }) => idioms);

/** Words that change no meaning. */
export const FILLER = LANGUAGES.map(({ filler = '' }) => filler).join(' ');

const hasNoSpaces = (word: string): boolean => /[\p{Script=Han}\p{Script=Katakana}\p{Script=Hangul}]/u.test(word);
const WORD_WITHOUT_SPACES = everywhere(oneOf([...STANDS_FOR.keys()].filter(hasNoSpaces)));

/** What a heading typed without spaces is made of. Words of a letter or two would be found in anything. */
const PARTS = [
  ...[...STANDS_FOR.keys(), ...STANDS_FOR.values(), ...wordSet(FILLER)].filter((word) => word.length > 2),
  ...wordSet(
    'tx rf tuneup cycle field strength name safe dbuvm dbm dbw dbi dbd db mhz ghz khz mw w cm mm m ft percent numeric',
  ),
].sort((a, b) => b.length - a.length);
const WHOLE_WORDS = new Set(PARTS);

function unglued(word: string): string[] | undefined {
  if (word === '') return [];
  for (const part of PARTS) {
    const rest = word.startsWith(part) ? unglued(word.slice(part.length)) : undefined;
    if (rest) return [part, ...rest];
  }
  return undefined;
}

const mayBeGlued = (token: string): boolean =>
  token.length > 4 && token.length <= 40 && !WHOLE_WORDS.has(token) && !unitName(token);

/** The `20 cm` of `Power density at 20 cm`, or `±2 dB`. It is a remark, and says nothing of the column's own unit. */
const AMOUNT = everywhere(
  pattern`(?<![\w.,])(?:[±+] ?)?${NUMERAL}(?: ?[-~] ?${NUMERAL})? ?(?:${unitPattern('frequency', 'length', 'gain', 'decibels')}|v)(?![a-z])`,
);

/** Units that are made of others, and signs that stand for a word. Each becomes a term. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\(db ([mid])\)/g, '(db$1)'],
  [/√|\bsqrt\b/g, 'result'],
  [/uw ?[/ ] ?cm(?![a-z])(?: ?\^?2| sq)?/g, 'density uwcm'],
  [/mw ?[/ ] ?cm(?![a-z])(?: ?\^?2| sq)?/g, 'density mwcm'],
  [/mw ?[/ ] ?m(?![a-z])(?: ?\^?2| sq)?/g, 'density mwm'],
  [/(?<![a-z])w ?[/ ] ?m(?![a-z])(?: ?\^?2| sq)?/g, 'density wm'],
  [/(?<![a-z])m?w ?\/ ?k?g\b/g, 'sar'],
  [/(?:dbm|mw) ?\/ ?\d* ?[km]?hz/g, 'psd'],
  [/db ?(?:\/|per) ?\d* ?(?:m|ft|km|metre|meter|foot)\b/g, 'db perunit'],
  [/(?<![a-z])[va] ?\/ ?m\b/g, 'fieldunit'],
  [/(?<![a-z])k?m ?\/ ?[sh]\b|db ?\(a\)|\bppm\b/g, 'otherunit'],
  [/mw eq|\(0 ?- ?1\)/, 'numeric'],
  [/#(?! ?\d)/, 'number'],
  [/# ?\d/g, ''],
];

export interface Words {
  readonly words: readonly string[];
  readonly units: readonly string[];
}

export function wordsIn(heading: string): Words {
  let text = withOneSpelling(withoutAccents(withoutFootnoteMarks(normalise(heading.slice(0, 300)))).replace(/_/g, ' '));
  for (const [sign, terms] of [...IDIOMS, ...SIGNS]) text = text.replace(sign, ` ${terms} `);
  text = text
    .replace(WORD_WITHOUT_SPACES, (word) => ` ${STANDS_FOR.get(word) ?? ''} `)
    .replace(AMOUNT, ' ')
    .replace('±', ' tolerance ');

  const tokens = (text.match(/\p{L}+|%|\d+/gu) ?? []).flatMap(
    (token) => (mayBeGlued(token) && unglued(token)) || [token],
  );
  const words: string[] = [];
  const units = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    // "in" is inches only at the end, and "num" a numeric gain: not in "Power in dBm" or "Num. of antennas".
    const isWord = (token === 'in' || token === 'num') && index < tokens.length - 1;
    const unit = isWord ? undefined : unitName(token);
    if (unit) units.add(unit);
    else words.push(STANDS_FOR.get(token) ?? token);
  }
  return { words, units: [...units] };
}

const [, ...OTHER_LANGUAGES] = LANGUAGES;
const FOREIGN_WORDS = wordSet(OTHER_LANGUAGES.flatMap(({ words }) => Object.values(words)).join(' '));

/** Whether a heading has a word of a language other than English. */
export const isTranslated = (heading: string): boolean =>
  hasNoSpaces(heading) ||
  withoutAccents(normalise(heading.slice(0, 300)))
    .split(/\P{L}+/u)
    .some((word) => FOREIGN_WORDS.has(word));
