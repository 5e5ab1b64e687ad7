/** Free text to facts: titles, notes, labels, and the cells of columns that are not read. */
import { memoised } from '../../../memo.ts';
import { familiesIn, normalise, wordSet } from '../../lexicon/index.ts';
import { AMOUNT_SIGN, noteAmounts, TOLERANCE_LEFT_OUT } from './amounts.ts';
import { BODY } from './body.ts';
import { CONCLUSIONS } from './conclusions.ts';
import { COUNTS } from './counts.ts';
import { EQUIPMENT } from './equipment.ts';
import { type Facts, saysAnything } from './facts.ts';
import { anyOf } from './phrases.ts';
import { QUALIFIERS } from './qualifiers.ts';
import { TOGETHER } from './together.ts';
import { BARE_FIGURE, RAISED_TO, withUnitsInPlace } from './units-in-prose.ts';

export { type Facts, isPassingWord, type Remark, saysAnything } from './facts.ts';
export { MOST_UNNAMED_DB } from './amounts.ts';
export { isInScope } from './scope.ts';

/** A cell may hold 64 KiB, and a sentence that matters is never this long. */
const LONGEST_CLAUSE = 600;
const CLAUSE_OVERLAP = 100;

/** Part numbers and plain figures, which are most of what an export holds. */
const CODE = /^[A-Z]{0,4}[-_]?[\d.,/:_-]{4,}$|^[\d.,-]+$/;
/** The FCC's section on portable devices looks like one of them. */
const PORTABLE_SECTION = '2.1093';

/** Whatever could be found in plain text. Text that normalising would change goes the long way. */
const ANY_FACT = anyOf(
  AMOUNT_SIGN,
  TOLERANCE_LEFT_OUT,
  BARE_FIGURE,
  BODY.sign,
  CONCLUSIONS.sign,
  COUNTS.sign,
  EQUIPMENT.sign,
  RAISED_TO,
  TOGETHER.sign,
  QUALIFIERS.sign,
  /[^ -~]|[([]|e\.i?\.?r| {2}|[+;]|\. |percent|(?:watt|inch|meter|metre)/,
);

/** A worked formula restates the inputs in every unit, and says nothing new. */
const isWorking = (clause: string): boolean =>
  /=/.test(clause) && /\d\)? ?(?:[*×/^]|x ?\d)|π|\bpi\b|√|sqrt/.test(clause);

/** RSS-102's exemption and the FCC's threshold at 20 cm, as reports quote them. Their watts are limits. */
const RECITED_RULE = /^[^a-z]*(?:at or above|below) \d+ ?[mg]hz .*equal to or less than|\berp ?_?20 ?cm\b.*=/;

/** Under these headings, `4x4` is no count of chains. */
const HAS_ROWS_AND_COLUMNS = wordSet('package footprint size dimensions keypad display');

const NOTES = wordSet('note notes remark remarks comment comments');

/** Each cell of such a column is a note of its own, about whatever it likes. */
export const isOfNotes = (headingWords: readonly string[]): boolean => headingWords.some((word) => NOTES.has(word));

function* clausesOf(text: string, isNote: boolean): Generator<string> {
  for (const sentence of withUnitsInPlace(text, isNote).split(/[;。] ?|\. (?=\D)|\.$/)) {
    for (let at = 0; at < sentence.length; at += LONGEST_CLAUSE) {
      yield sentence.slice(Math.max(0, at - CLAUSE_OVERLAP), at + LONGEST_CLAUSE);
    }
  }
}

/** The key is the context's words, a line break and the text. */
const searched = memoised((key: string): Facts | undefined => {
  const [context = ''] = key.split('\n', 1);
  const text = key.slice(context.length + 1);
  const heading = context ? context.split(' ') : [];
  const facts: Facts = {};
  for (const clause of clausesOf(text, heading.length === 0 || isOfNotes(heading))) {
    BODY.note(facts, clause);
    TOGETHER.note(facts, clause);
    CONCLUSIONS.note(facts, clause);
    if (isWorking(clause) || RECITED_RULE.test(clause)) continue;
    noteAmounts(facts, clause, heading);
    if (!heading.some((word) => HAS_ROWS_AND_COLUMNS.has(word))) COUNTS.note(facts, clause);
    EQUIPMENT.note(facts, clause);
    QUALIFIERS.note(facts, clause);
  }
  if (!saysAnything(facts)) return undefined;
  const families = familiesIn(text);
  return families.length > 0 ? { ...facts, families } : facts;
});

/** Undefined if the text says nothing that matters. `context` has the words of the heading that it stands under. */
export function factsIn(text: string, context: readonly string[] = []): Readonly<Facts> | undefined {
  if ((CODE.test(text) && text !== PORTABLE_SECTION) || !ANY_FACT.test(text.toLowerCase())) return undefined;
  return searched(`${context.join(' ')}\n${text}`);
}

/** A text this long is known by its beginning. */
const LEAST_BEGINNING = 40;

/** Whether the user has said that a tab or a text has no bearing. */
export function isIgnored(text: string, ignore: readonly string[] | undefined): boolean {
  if (!ignore) return false;
  const own = normalise(text);
  return ignore
    .map(normalise)
    .some((given) => own === given || (given.length >= LEAST_BEGINNING && own.startsWith(given)));
}
