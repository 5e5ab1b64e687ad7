/** Splits a cell into amounts: numbers, each with its unit and with what stands before it. */
import { phrase } from './languages/index.ts';
import { NUMERAL } from './numbers.ts';
import { pattern } from './patterns.ts';
import { normalise, withoutFootnoteMarks } from './text.ts';
import { unitName, withOneSpelling } from './units.ts';

export interface Amount {
  readonly digits: string;
  readonly sign: '' | '+' | '-';
  unit: string | undefined;
  /** How it follows the amount before: `apart` is white space alone, `aside` a bracket or an equals sign. */
  readonly link: 'apart' | 'aside' | 'list' | 'range' | 'tolerance' | 'at';
  bound: 'upper' | 'lower' | undefined;
}

export interface Tokens {
  readonly amounts: readonly Amount[];
  /** What is neither number nor unit. */
  readonly words: readonly string[];
}

/** No real value is longer, and the patterns below need never see a long cell. */
const MAX_CELL_LENGTH = 400;

const TOKEN = new RegExp(String.raw`(${NUMERAL.source})|([a-zа-я]+|[毫厘]米|%|"|′′)|\S`, 'g');
const RANGE_WORD = pattern`^${phrase('to')}$`;

const LINKS: Readonly<Record<string, Amount['link']>> = {
  '(': 'aside',
  '[': 'aside',
  '=': 'aside',
  ',': 'list',
  ';': 'list',
  '/': 'list',
  '&': 'list',
  '、': 'list',
  and: 'list',
  or: 'list',
  '~': 'range',
  '〜': 'range',
  '±': 'tolerance',
  '@': 'at',
  at: 'at',
};

function linkOf(token: string): Amount['link'] | undefined {
  if (Object.hasOwn(LINKS, token)) return LINKS[token];
  return RANGE_WORD.test(token) ? 'range' : undefined;
}

/** Undefined if the cell holds anything that the grammar does not know. */
export function tokenise(cell: string): Tokens | undefined {
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  const text = withOneSpelling(withoutFootnoteMarks(normalise(cell.replace(/(?<=\w)[ \r]*\n(?= *\d)/g, '; '))))
    .replace(/^'/, '')
    .replace(/\.{2,}/g, '~')
    .replace(/([<>])=/g, '$1')
    .replace(/\(\d [a-z]{4}[a-z ]*\)/g, (remark) =>
      unitName(remark.slice(3).split(/[ )]/)[0] ?? '') ? remark : ' remark ',
    )
    .replace(/or (?:greater|more)/g, 'orgreater');
  const amounts: Amount[] = [];
  const words: string[] = [];
  let link: Amount['link'] = 'apart';
  let sign: Amount['sign'] = '';
  let bound: Amount['bound'];
  let unitMayFollow = false;

  // `matchAll` would copy the pattern for every cell.
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token, digits, word] = match;
    const last = amounts.at(-1);
    const unit = word && unitName(word);
    const nextLink = linkOf(token);
    if (digits) {
      amounts.push({ digits, sign, unit: undefined, link, bound });
      [link, sign, bound, unitMayFollow] = ['apart', '', undefined, true];
    } else if (sign) return undefined;
    else if (unit && last && unitMayFollow) {
      last.unit = unit;
      [link, unitMayFollow] = ['apart', false];
    } else if (nextLink) {
      // In `(~ 0.25 W)` the tilde means "about".
      if (link === 'apart' || nextLink === 'tolerance' || nextLink === 'at') link = nextLink;
      unitMayFollow &&= token === '(' || token === '[';
    } else if (token === '-' && last && link === 'apart') link = 'range';
    else if (token === '-' || token === '+') sign = token;
    else if ('<≤'.includes(token)) bound = 'upper';
    else if ('>≥'.includes(token)) bound = 'lower';
    else if (word === 'orgreater' && last) last.bound = 'lower';
    else if (word) {
      // A unit that belongs to no number, as in `dBm/MHz` or `W 20`, changes the meaning in a way we do not know.
      if (unit && unit !== 'numeric') return undefined;
      words.push(word);
      unitMayFollow = false;
    } else if (!')]:.≈'.includes(token)) return undefined;
  }
  const dangling = sign !== '' || bound !== undefined || link === 'range' || link === 'tolerance';
  return amounts.length === 0 || dangling ? undefined : { amounts, words };
}
