/**
 * The encoding of text that is not valid UTF-8.
 *
 * chardet is made for prose, and on a short sheet it often names an encoding in which the text is nonsense. So it only
 * chooses among those in which the bytes spell likely words. With none, the text is Western.
 */
import { analyse } from 'chardet';

const WESTERN = 'windows-1252';
const CENTRAL = 'windows-1250';

/** The patterns match bytes, each as the character of the same number. */
interface Script {
  readonly encoding: string;
  readonly chardetName: string;
  /** Any one character that is not ASCII. */
  readonly character: RegExp;
  /** Those of everyday text: the first level of the national standard, without its rare characters. */
  readonly letter: RegExp;
  /** Punctuation and signs, which count neither for nor against. */
  readonly sign: RegExp;
  /** So many letters in a row do not come from Western accents. */
  readonly shortestWord: number;
}

const BYTE_PAIR = /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g;

/** Korean also spells Japanese and Chinese letters, and Japanese Chinese ones, so the narrower comes first. */
const SCRIPTS: readonly Script[] = [
  {
    encoding: 'shift_jis',
    chardetName: 'Shift_JIS',
    character: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]|[\x80-\xff]/g,
    letter: /^(?:[\x82\x83\x88-\x98].|\x81\x5b)/,
    sign: /^(?:[\x81\x87].|[\xa1-\xdf])/,
    shortestWord: 2,
  },
  {
    encoding: 'euc-kr',
    chardetName: 'EUC-KR',
    character: BYTE_PAIR,
    letter: /^[\xb0-\xc8][\xa1-\xfe]/,
    sign: /^[\xa1-\xa3\xa7][\xa1-\xfe]/,
    shortestWord: 2,
  },
  {
    encoding: 'euc-jp',
    chardetName: 'EUC-JP',
    character: BYTE_PAIR,
    letter: /^(?:[\xa4\xa5\xb0-\xcf][\xa1-\xfe]|\xa1\xbc)/,
    sign: /^[\x8e\xa1-\xa3\xa6][\xa1-\xfe]/,
    shortestWord: 2,
  },
  {
    encoding: 'gb18030',
    chardetName: 'GB18030',
    character: BYTE_PAIR,
    letter: /^[\xb0-\xd7][\xa1-\xfe]/,
    sign: /^[\xa1-\xa3\xa6][\xa1-\xfe]/,
    shortestWord: 2,
  },
  {
    encoding: 'big5',
    chardetName: 'Big5',
    character: BYTE_PAIR,
    letter: /^[\xa4-\xc6]./,
    sign: /^[\xa1-\xa3]./,
    shortestWord: 2,
  },
  {
    encoding: 'windows-1251',
    chardetName: 'windows-1251',
    character: /[\x80-\xff]/g,
    letter: /^[\xa8\xaa\xaf\xb2\xb3\xb8\xba\xbf-\xff]/,
    sign: /^[\x85\x91-\x97\xa0\xab\xb0\xb1\xb5\xb9\xbb]/,
    shortestWord: 4,
  },
];

/** The share of everyday letters that text in a script has at the least. */
const LEAST_FIT = 0.9;

/** Western signs that stand side by side, as in `±°` or `µW°C`, and so spell a word of two-byte characters. */
const WESTERN_SIGNS = /^[^\x80-\x84\x86-\x90\x98-\x9f\xa1-\xaa\xac-\xaf\xb4\xb6\xb8\xba\xbc-\xd6\xd8-\xff]*$/;

/** The share of a text's characters that are everyday letters of a script, or 0 if they make no word. */
function fitOf({ character, letter, sign, shortestWord }: Script, bytes: string): number {
  let letters = 0;
  let strays = 0;
  let word = '';
  let wordLength = 0;
  let wordEnd = 0;
  let hasWord = false;

  for (const { 0: found, index } of bytes.matchAll(character)) {
    if (!letter.test(found)) {
      if (!sign.test(found)) strays++;
      continue;
    }
    if (index !== wordEnd) [word, wordLength] = ['', 0];
    letters++;
    wordLength++;
    word += found;
    wordEnd = index + found.length;
    hasWord ||= wordLength >= shortestWord && !WESTERN_SIGNS.test(word.slice(-8));
  }
  return hasWord ? letters / (letters + strays) : 0;
}

function isValid(encoding: string, sample: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** chardet's confidence in the likeliest of some encodings. */
function confidenceIn(matches: ReturnType<typeof analyse>, ...names: string[]): number {
  return matches.find(({ name }) => names.includes(name))?.confidence ?? 0;
}

function scriptOf(sample: Uint8Array, bytes: string): string | undefined {
  const fitting = SCRIPTS.map((script) => ({ ...script, fit: fitOf(script, bytes) })).filter(
    ({ fit, encoding }) => fit >= LEAST_FIT && isValid(encoding, sample),
  );
  if (fitting.length < 2) return fitting[0]?.encoding;

  const matches = analyse(sample);
  const confidence = ({ chardetName }: Script): number => confidenceIn(matches, chardetName);
  return fitting.toSorted((one, other) => other.fit - one.fit || confidence(other) - confidence(one))[0]?.encoding;
}

/** The accented letters of Polish, Czech, Slovak, Hungarian, Croatian and Slovene, and Romanian. */
const CENTRAL_ALPHABETS = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];

/** Those of French, Italian, Portuguese, Spanish, Danish and Norwegian, German and Swedish, Icelandic, and Estonian. */
const WESTERN_ALPHABETS = [
  'àâçéèêëîïôœùûü',
  'àèéìòóù',
  'áàâãçéêíóôõú',
  'áéíñóúü¿¡',
  'åæéø',
  'åäéöüß',
  'áæðéíóöúýþ',
  'äõöüšž',
];

/** The same in both code pages. */
const SHARED_SIGNS = /[\u00a0§©«®°±µ·»×–—‘’‚“”„•…€™]/g;

function accentsIn(encoding: string, sample: Uint8Array): string[] {
  // Node 20 reads windows-1252 rightly only as a stream.
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  return [
    ...new Set(
      text
        .replace(SHARED_SIGNS, '')
        .toLowerCase()
        .match(/[^\t-~]/g),
    ),
  ];
}

const areOfOneAlphabet = (accents: readonly string[], alphabets: readonly string[]): boolean =>
  alphabets.some((alphabet) => accents.every((accent) => alphabet.includes(accent)));

/** Names from several Western languages can make a few Czech letters: `Søren` and `Crème` are `Sřren` and `Crčme`. */
const FEWEST_TELLING_ACCENTS = 4;
const FEWEST_CERTAIN_ACCENTS = 6;

/** Where windows-1250 has ą, ł, ż, ľ and ť, windows-1252 has a sign or nothing, which no word has within it. */
const SIGN_WITHIN_WORD = /[a-z\xc0-\xff][\x9d\xb3\xb9\xbe\xbf][a-z\xe0-\xff]/i;

function isCentral(sample: Uint8Array, bytes: string): boolean {
  const accents = accentsIn(CENTRAL, sample);
  if (!areOfOneAlphabet(accents, CENTRAL_ALPHABETS)) return false;
  if (accents.length >= FEWEST_CERTAIN_ACCENTS || SIGN_WITHIN_WORD.test(bytes)) return true;
  if (accents.length < FEWEST_TELLING_ACCENTS) return false;

  // English headings and units would outvote the few words that tell.
  const words = bytes.split(/[^a-z\x80-\xff]+/i).filter((word) => /[\x80-\xff]/.test(word));
  const matches = analyse(Uint8Array.from(words.join(' '), (byte) => byte.charCodeAt(0)));
  return confidenceIn(matches, CENTRAL, 'ISO-8859-2') > confidenceIn(matches, WESTERN, 'ISO-8859-1');
}

const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Other encodings make UTF-8 characters by chance, but seldom of this share of their bytes. */
const LEAST_UTF8_SHARE = 0.75;

const countNotAscii = (bytes: string): number => bytes.replace(/[^\x80-\xff]/g, '').length;

/** Gives `utf-8` for damaged UTF-8, which is to be refused and not misread. */
export function guessEncoding(sample: Uint8Array): string {
  const bytes = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');

  const beginsAsUtf8 = bytes.search(UTF8_CHARACTER) === bytes.search(/[\x80-\xff]/);
  const utf8Share = 1 - countNotAscii(bytes.replace(UTF8_CHARACTER, '')) / countNotAscii(bytes);
  if (bytes.startsWith('\xef\xbb\xbf') || (beginsAsUtf8 && utf8Share >= LEAST_UTF8_SHARE)) return 'utf-8';

  const otherwise = beginsAsUtf8 ? 'utf-8' : WESTERN;
  if (areOfOneAlphabet(accentsIn(WESTERN, sample), WESTERN_ALPHABETS)) return otherwise;
  if (isCentral(sample, bytes)) return CENTRAL;
  return scriptOf(sample, bytes) ?? otherwise;
}
