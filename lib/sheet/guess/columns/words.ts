/** A heading as words and units, whatever its case, spacing, punctuation and language. */
import {
  joinFieldUnits,
  normalise,
  unitName,
  withoutAccents,
  withoutFootnoteMarks,
  wordSet,
} from '../../lexicon/index.ts';
import { FILLER, IDEOGRAPHS, SYNONYMS } from './vocabulary.ts';

const STANDS_FOR = new Map(
  SYNONYMS.trim()
    .split('\n')
    .flatMap((line) => {
      const spellings = [...wordSet(line)];
      return spellings.map((spelling) => [spelling, spellings[0] ?? spelling] as const);
    }),
);

/** What a heading typed without spaces is made of. Words of a letter or two would be found in anything. */
const PARTS = [
  ...[...STANDS_FOR.keys(), ...wordSet(FILLER)].filter((word) => word.length > 2),
  ...wordSet(`tx rf tuneup cycle field strength name safe model dbuvm dbm dbw dbi dbd db mhz ghz khz mw w cm mm m ft
    percent numeric`),
].sort((a, b) => b.length - a.length);

function unglued(word: string): string[] | undefined {
  if (word === '') return [];
  for (const part of PARTS) {
    const rest = word.startsWith(part) ? unglued(word.slice(part.length)) : undefined;
    if (rest) return [part, ...rest];
  }
  return undefined;
}

export interface HeadingWords {
  readonly words: readonly string[];
  readonly units: readonly string[];
}

/** The `20 cm` of `Power density at 20 cm`, or `±2 dB`. It is a remark, and says nothing of the column's own unit. */
const AMOUNT =
  /(?<![\w.,])(?:(?:±|\+\/?-?) ?)?\d{1,5}(?:[.,]\d{1,4})?(?: ?[-~] ?\d{1,5}(?:[.,]\d{1,4})?)? ?(?:mm|cm|m|db[mid]?|[kmg]hz|%|v)(?![a-z])/g;

/** Phrases that are one word, and units that are more than one. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/e\. ?i\. ?r\. ?p\b|p\. ?i\. ?r\. ?e\b/g, 'eirp'],
  [/e\. ?r\. ?p\b/g, 'erp'],
  [/(?:effective|equivalent) isotropic(?:ally)? radiated power/g, 'eirp'],
  [/(?:effective|equivalent) radiated power|puissance apparente rayonnee|potencia radiada aparente/g, 'erp'],
  [/\(db ([mid])\)/g, '(db$1)'],
  [/√|\bsqrt\b/g, ' result '],
  [/мгц/g, 'mhz'],
  [/ггц/g, 'ghz'],
  [/дбм/g, 'dbm'],
  [/дби/g, 'dbi'],
  [/(?<!\p{L})мвт(?!\p{L})/gu, 'mw'],
  [/(?<!\p{L})вт(?!\p{L})/gu, 'w'],
  [/tune[ -]*up/g, 'tuneup'],
  [/\bw\/o\b/g, ' without '],
  [/\bw\/ ?(?=[a-z]{4})/g, ' with '],
  [/front[ -]to[ -]back/g, 'isolation'],
  [/co[ -]?l?locat\w+|(?:at the )?same time/g, 'simultaneous'],
  [/uw ?[/ ] ?cm(?![a-z])(?: ?\^?2| sq)?/g, ' density uwcm '],
  [/mw ?[/ ] ?cm(?![a-z])(?: ?\^?2| sq)?/g, ' density mwcm '],
  [/mw ?[/ ] ?m(?![a-z])(?: ?\^?2| sq)?/g, ' density mwm '],
  [/(?<![a-z])w ?[/ ] ?m(?![a-z])(?: ?\^?2| sq)?/g, ' density wm '],
  [/(?<![a-z])m?w ?\/ ?k?g\b/g, ' sar '],
  [/(?:dbm|mw) ?\/ ?\d* ?[km]?hz/g, ' psd '],
  [/db ?(?:\/|per) ?\d* ?(?:m|ft|km|metre|meter|foot)\b/g, ' db perunit '],
  [/(?<![a-z])[va] ?\/ ?m\b/g, ' fieldunit '],
  [/(?<![a-z])k?m ?\/ ?[sh]\b|db ?\(a\)/g, ' price '],
  [/mw eq/, 'numeric'],
  [/\(0 ?- ?1\)/, ' numeric '],
  [/\bd'/g, ' '],
  [/#(?! ?\d)/, ' number '],
  [/# ?\d/g, ' '],
];

export function headingWords(heading: string): HeadingWords {
  let text = joinFieldUnits(withoutAccents(withoutFootnoteMarks(normalise(heading.slice(0, 300)))).replace(/_/g, ' '));
  for (const [pattern, words] of IDEOGRAPHS) text = text.replace(pattern, ` ${words} `);
  for (const [pattern, words] of PHRASES) text = text.replace(pattern, words);
  text = text.replace(AMOUNT, ' ').replace(/±|\+ ?\/ ?-/, ' tolerance ');

  const tokens = (text.match(/\p{L}+|%|\d+/gu) ?? []).flatMap((token) =>
    token.length <= 40 && !STANDS_FOR.has(token) && !unitName(token) && token.length > 4
      ? (unglued(token) ?? [token])
      : [token],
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
