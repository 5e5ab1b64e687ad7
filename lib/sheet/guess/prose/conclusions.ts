/** What a clause says of the sheet's own result. */
import { anyOf, type Statement } from './phrases.ts';

const FAILS =
  /^(?:results?|conclusions?|verdict|total)\b(?!.*\b(?:if|pass))(?:.*\bfail|.*non-?compliant|.*not compl|.*\bexceeds)/;

const SUM_OF_RATIOS = /\b(?:sum|total)\b.*\bratios?\b|\bter\b/;
/** The figure that ends a statement or a worked sum, as in `0.6 + 0.53 = 1.13 > 1`. */
const OUTCOME = /[:=] ?(\d+(?:[.,]\d+)?) ?(%)?(?: ?[<>≤≥]=? ?[\d.,]+ ?%?)?$/;

function isSumOverLimit(clause: string): boolean {
  const [, figure = '0', percent] = (SUM_OF_RATIOS.test(clause) && OUTCOME.exec(clause)) || [];
  return Number(figure.replace(',', '.')) > (percent || /percent|\(%\)/.test(clause) ? 100 : 1);
}

export const CONCLUSIONS: Statement = {
  sign: anyOf(FAILS, SUM_OF_RATIOS),
  note(facts, clause) {
    if (FAILS.test(clause) || isSumOverLimit(clause)) facts.fails = true;
  },
};
