/** A text as clauses, with each figure spelt in one way and its unit after it. */
import { NUMERAL, normalise, unitPattern, withOneSpelling, withoutAccents } from '../../lexicon/index.ts';
import { everywhere, NUMBER_WORDS, oneOf, pattern } from '../../lexicon/language.ts';

/** A cell may hold 64 KiB, and a sentence that matters is never this long. */
const LONGEST_CLAUSE = 600;
const CLAUSE_OVERLAP = 100;

const UNIT = unitPattern('power', 'gain', 'decibels', 'frequency', 'length');
const BRACKETED_UNIT = pattern`(?:[([] ?|^units?: )(${UNIT})(?: ?[)\]]|:)`;
const FIGURE = pattern`[-+±]? ?${NUMERAL}(?: ?[-~±] ?${NUMERAL})?`;

/** `3 (dBi)`, `Gain (dBi): 3` and `two watts`. */
const UNIT_AFTER_FIGURE = everywhere(pattern`(?<=\d) ?${BRACKETED_UNIT}`);
const UNIT_BEFORE_FIGURE = everywhere(pattern`${BRACKETED_UNIT}[ :=]*(${FIGURE})(?![\d.,]?\d| ?[a-z]{1,3}\b)`);
const NUMBER_IN_WORDS = everywhere(
  pattern`\b(${oneOf(NUMBER_WORDS.keys())})[ -](?=(?!in\b)${unitPattern('power', 'length')}\b)`,
);

export function* clausesOf(text: string): Generator<string> {
  const tidy = withOneSpelling(withoutAccents(normalise(text.replace(/[\r\n]+/g, '; '))))
    .replace(/\b(min|max|incl|approx|no)\.(?!$)/g, '$1')
    .replace(NUMBER_IN_WORDS, (_, word: string) => `${NUMBER_WORDS.get(word) ?? ''} `)
    .replace(UNIT_AFTER_FIGURE, ' $1')
    .replace(UNIT_BEFORE_FIGURE, ' $2 $1');
  for (const sentence of tidy.split(/[;。] ?|\. (?=\D)|\.$/)) {
    for (let at = 0; at < sentence.length; at += LONGEST_CLAUSE) {
      yield sentence.slice(Math.max(0, at - CLAUSE_OVERLAP), at + LONGEST_CLAUSE);
    }
  }
}
