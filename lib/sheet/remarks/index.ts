/** Free text to facts: titles, notes, labels, and the cells of columns that are not read. */
import { familiesIn } from '../cells/index.ts';
import { normalise, withoutAccents } from '../text.ts';
import { joinFieldUnits } from '../units.ts';
import { AMOUNT_SIGN, noteAmounts } from './amounts.ts';
import type { Facts } from './facts.ts';
import { noteBody, noteCounts, notePowerKinds, noteTogether, STATEMENT_PATTERNS } from './statements.ts';

export { type Facts, type Remark, saysAnything } from './facts.ts';

/** A cell may hold 64 KiB, and a sentence that matters is never this long. */
const LONGEST_CLAUSE = 600;

/** Codes, part numbers and plain figures, which are most of what an export holds. */
const CODE = /^[A-Z]{0,4}[-_]?[\d.,/:_-]+$/;

/** Whatever any search below could find in plain text, as one pattern. Brackets and the rest go the long way. */
const ANY_FACT = new RegExp(
  [AMOUNT_SIGN, ...STATEMENT_PATTERNS, /[^ -~]|[([]|e\.i?\.?r/].map(({ source }) => source).join('|'),
);

/** False only for a text that says nothing, at a small part of the cost of finding that out. */
const mayMatter = (text: string): boolean =>
  !CODE.test(text) && ANY_FACT.test(text.toLowerCase().replace(/ {2,}/g, ' '));

const BRACKETED_UNIT = String.raw`[([] ?(db[mwid]?|[kmg]hz|m?w|[mc]?m|in|ft|%) ?[)\]]`;
const UNIT_BEFORE_NUMBER = new RegExp(
  String.raw`${BRACKETED_UNIT}[ :=]*([-+±]? ?\d[\d.,]*(?: ?[-~±] ?\d[\d.,]*)?)(?![\d.,]| ?[a-z]{1,3}\b)`,
  'g',
);
const UNIT_AFTER_NUMBER = new RegExp(String.raw`(?<=\d) ?${BRACKETED_UNIT}`, 'g');

/** `Gain (dBi): 3` and `3 (dBi)` both become `3 dbi`. */
const folded = (text: string): string =>
  joinFieldUnits(withoutAccents(normalise(text.replace(/[\r\n]+/g, '; '))))
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/e\.i\.r\.p\.?/g, 'eirp')
    .replace(/e\.r\.p\.?/g, 'erp')
    .replace(/\b(min|max|incl|approx|no)\./g, '$1')
    .replace(/毫米/g, 'mm')
    .replace(/厘米/g, 'cm')
    .replace(UNIT_AFTER_NUMBER, ' $1')
    .replace(UNIT_BEFORE_NUMBER, ' $2 $1');

/** A worked formula restates the inputs in every unit, and says nothing new. */
const isWorking = (clause: string): boolean =>
  /=/.test(clause) && /\d\)? ?(?:[*×/^]|x ?\d)|π|\bpi\b|√|sqrt/.test(clause);

/** Undefined if the text says nothing that matters. `context` has the words of the heading that it stands under. */
export function factsIn(text: string, context: readonly string[] = []): Facts | undefined {
  if (!mayMatter(text)) return undefined;
  const facts: Facts = {};
  for (const sentence of folded(text).split(/[;。] ?|\. (?=\D)/)) {
    for (let at = 0; at < sentence.length; at += LONGEST_CLAUSE) {
      const clause = sentence.slice(Math.max(0, at - 100), at + LONGEST_CLAUSE);
      const nearBody = noteBody(facts, clause);
      noteTogether(facts, clause);
      if (isWorking(clause)) continue;
      noteAmounts(facts, clause, context, nearBody);
      noteCounts(facts, clause);
      notePowerKinds(facts, clause);
    }
  }
  if (Object.keys(facts).length === 0) return undefined;
  const families = familiesIn(text);
  return families.length > 0 ? { ...facts, families } : facts;
}

/** Whether the user has said that a tab or a text has no bearing. A long text is known by its beginning. */
export function isIgnored(text: string, ignore: readonly string[] | undefined): boolean {
  if (!ignore) return false;
  const own = normalise(text);
  return ignore.map(normalise).some((given) => own === given || (given.length >= 40 && own.startsWith(given)));
}
