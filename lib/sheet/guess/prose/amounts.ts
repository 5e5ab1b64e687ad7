/** Finds the quantities in a clause, each with the words around it. What they mean is for the rules. */
import {
  LARGEST_TOLERANCE_DB,
  HIGHEST_LIKELY_DBM,
  NUMERAL,
  type Quantity,
  Refusal,
  readNumeral,
  unitName,
  unitOf,
  unitPattern,
} from '../../lexicon/index.ts';
import { everywhere, pattern, phrase, wordsIn } from '../../lexicon/language.ts';
import { type Context, isNote } from './statement.ts';

export interface Amount {
  /** As written, without its sign. */
  readonly text: string;
  readonly unit: string;
  readonly sign: '' | '+' | '-' | '±';
  /** In the quantity's own unit: both ends of a range, each of a list, and each way to read a numeral. */
  readonly values: (quantity: Quantity) => number[];
  readonly toleranceDb: number;
  readonly clause: string;
  /** The clause from the amount before this one. */
  readonly before: string;
  /** Whether the words around it include one of these. */
  readonly near: (words: ReadonlySet<string> | string) => boolean;
}

/** An amount as a pattern found it. */
interface Found {
  readonly index: number;
  readonly written: string;
  readonly sign: string;
  readonly numerals: readonly string[];
  readonly tolerance?: string | undefined;
  readonly unit: string;
  /** What its form says, though no word does. */
  readonly implied?: readonly string[];
}

/** Words that are units only after a figure, and only with nothing more to come. */
const UNIT = pattern`(?!in(?![a-z])(?![.,;)]|$| from))${unitPattern('power', 'gain', 'decibels', 'frequency', 'length')}`;
const SMALL = /\d\d?(?:\.\d+)?/;
const TO = pattern` ?(?:-|~|${phrase('to')}) ?`;
/** `3/5/` or `3, 5 or `, before the last of a list, which has the unit. */
const LIST = pattern`(?:${SMALL}/)+|(?:${SMALL}, ?)*${SMALL},? (?:or|and) `;

/** A list, number or range, perhaps a tolerance, and a unit that is not the start of a longer one such as mW/cm². */
const WITH_UNIT = everywhere(
  pattern`(?<![a-z\d.,])(?<list>${LIST})?(?<sign>[-+±] ?)?(?<first>${NUMERAL})(?:${TO}(?<second>-?${NUMERAL}))?(?: ?± ?(?<tolerance>${NUMERAL}))?[ -]?(?<unit>${UNIT})(?![a-z\d]| ?/ ?(?:c?m|k?g|[km]?hz|s|h|ft)(?![a-z]))`,
);

function withUnits(clause: string): Found[] {
  return [...clause.matchAll(WITH_UNIT)].map((match) => {
    const { list = '', sign = '', first = '', second, tolerance, unit: spelt = '' } = match.groups ?? {};
    const unit = unitName(spelt) ?? '';
    // In "2.4/5 GHz" the first is a band's name.
    const listed = unitOf('frequency', unit) ? [] : (list.match(everywhere(SMALL)) ?? []);
    // In "Band 5 824 MHz" the space may part two numbers.
    const followsWord = /(?<!\b(?:at|of|is|to|frequency))(?<=[a-z]) $/.test(clause.slice(0, match.index));
    const parted = followsWord && first.includes(' ') ? [first.slice(first.indexOf(' ') + 1)] : [];
    const numerals = [(sign === '-' ? '-' : '') + first, ...(second ? [second] : []), ...listed, ...parted];
    // In "Watch - 5 mm" the dash is punctuation.
    return {
      index: match.index + list.length,
      written: match[0].slice(list.length),
      sign: sign === '- ' ? '' : sign.trim(),
      numerals,
      tolerance,
      unit,
    };
  });
}

/** One way in which a figure with no unit still says what it is. The pattern's group is the figure. */
interface BareForm {
  readonly pattern: RegExp;
  readonly take: (
    figure: number,
    match: RegExpExecArray,
    context: Context,
  ) => Pick<Found, 'unit' | 'implied'> | undefined;
}

const SIGNED = pattern`[-+±]? ?\d\d?(?:[.,]\d+)?`;
const ENDS_PHRASE = /(?=$|[;)]|[.,](?!\d)| (?:with|for|when|at|if|after|since|in (?:fw|firmware|rev))\b)/;
const AS_POWER = { unit: 'dbm', implied: ['tx', 'power'] };

const BARE_FORMS: readonly BareForm[] = [
  {
    // `Antenna gain: 3`.
    pattern: pattern`(?<=\bgain(?: ?[:=]| is| of| up to)* ?)(${SIGNED})${ENDS_PHRASE}`,
    take: () => ({ unit: 'dbi' }),
  },
  {
    // `Tolerance ±2`, or `Tune-up: 18`.
    pattern: pattern`(?<=\b(?:tolerance|tune-? ?up)(?: ?[:=]| is| of| up to|(?= ?[+±]))+ ?)(${SIGNED})${ENDS_PHRASE}`,
    take: (figure) => (Math.abs(figure) <= LARGEST_TOLERANCE_DB ? { unit: 'db' } : AS_POWER),
  },
  {
    // `TX power is 20`.
    pattern: pattern`(?<=\b(?:target|(?:tx|rf|output|conducted|tune-? ?up) power|eirp)(?: ?[:=]| is| of| up to)+ ?)(${SIGNED})${ENDS_PHRASE}`,
    take: () => AS_POWER,
  },
  {
    // In a comment on a cell: any figure that is no version or channel.
    pattern: pattern`(?<!\b(?:fw|firmware|v|rev|version|ch|channel|no|issue)\.? ?|[\w.,#/-])((?:± ?|-)?\d\d?(?:\.\d+)?)(?:${ENDS_PHRASE}|(?= (?:in|from)\b))`,
    take: (_, [written], { unit }) => {
      if (!unit) return undefined;
      return written.startsWith('±')
        ? { unit: 'db' }
        : { unit, implied: unitOf('power', unit) ? AS_POWER.implied : ['gain'] };
    },
  },
  {
    // `Adjustable up to 30` or `max 29`, with no word after it of what is counted.
    pattern: pattern`(?<=(?<!: ?)\b(?:(?:raised|increased|rises|goes up|changed)(?: from [\d.]+)? to|up to|as high as|max(?:imum)?(?: of| is)?|now) )(\d\d(?:\.\d+)?)${ENDS_PHRASE}`,
    take: (figure, _, context) => (isNote(context) && figure <= HIGHEST_LIKELY_DBM ? AS_POWER : undefined),
  },
  { pattern: /^(± ?[0-3](?:\.\d+)?)$/, take: (_, __, context) => (isNote(context) ? { unit: 'db' } : undefined) },
];
const SEARCHES = BARE_FORMS.map((form) => ({ ...form, pattern: everywhere(form.pattern) }));

function withoutUnits(clause: string, context: Context): Found[] {
  return SEARCHES.flatMap((form) =>
    [...clause.matchAll(form.pattern)].flatMap((match) => {
      const written = match[1] ?? '';
      const numeral = written.replace(/[+± ]/g, '');
      const taken = form.take(Number.parseFloat(numeral), match, context);
      const sign = /[-+±]/.exec(written)?.[0] ?? '';
      return taken ? [{ index: match.index, written, sign, numerals: [numeral], ...taken }] : [];
    }),
  );
}

/** `1,000` is taken as a thousand, which for a power is the worse reading. Digits that are no one number are a list. */
function numbersIn(numeral: string, large: boolean): number[] {
  const digits = numeral.replace('-', '');
  const read = readNumeral(digits, 'point', large);
  if (!(read instanceof Refusal)) return [numeral.startsWith('-') ? -read.value : read.value];
  return digits.split(/[, ]/).map(Number).filter(Number.isFinite);
}

/** How many words after an amount still describe it, as in "5 mm from the body". "Between" takes all that follow. */
const WORDS_AFTER = 4;
/** After this, an amount is one more of the same: "20 cm (gateway) and 5 mm (tag)". */
const ONLY_JOINS = /^ ?(?:\([^)]*\))? ?(?:[,/]|,? ?(?:and|or)) ?$/;

const termsIn = (text: string): readonly string[] => (text ? wordsIn(text.replaceAll('@', ' at ')).words : []);

export function amountsIn(clause: string, context: Context): Amount[] {
  if (!/\d/.test(clause)) return [];
  const found = withUnits(clause);
  for (const bare of withoutUnits(clause, context)) {
    const end = bare.index + bare.written.length;
    if (!found.some(({ index, written }) => index < end && bare.index < index + written.length)) found.push(bare);
  }
  found.sort((a, b) => a.index - b.index);

  let lead: readonly string[] = [];
  return found.map(({ index, written, sign, numerals, tolerance = '0', unit, implied = [] }, at) => {
    const previous = found[at - 1];
    const before = clause.slice(previous ? previous.index + previous.written.length : 0, index).slice(-120);
    const after = clause.slice(index + written.length, found[at + 1]?.index).split(/[,;(]/)[0] ?? '';
    const isSameKind =
      previous && (previous.unit === unit || (unitOf('length', unit) && unitOf('length', previous.unit)));
    if (!(isSameKind && ONLY_JOINS.test(before))) lead = termsIn(before);

    const reach = /^ between\b/.test(after) ? undefined : WORDS_AFTER;
    const words = [...(context.heading ?? []), ...implied, ...lead, ...termsIn(after).slice(0, reach)];
    return {
      text: written.replace(/^[-+±] ?/, ''),
      unit,
      sign: sign as Amount['sign'],
      values(quantity) {
        const converter = unitOf(quantity, unit);
        const numbers = numerals.flatMap((numeral) => numbersIn(numeral, converter?.large ?? false));
        return numbers.map((number) => converter?.convert(number) ?? NaN).filter(Number.isFinite);
      },
      toleranceDb: numbersIn(tolerance, false)[0] ?? 0,
      clause,
      before,
      near: (wanted) => (typeof wanted === 'string' ? words.includes(wanted) : words.some((word) => wanted.has(word))),
    };
  });
}

export const highest = (amount: Amount, quantity: Quantity): number => Math.max(...amount.values(quantity));
