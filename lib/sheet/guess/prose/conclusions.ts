/** What a clause says of the sheet's own result, and clauses that only restate what is known. */
import { numberIn } from '../../lexicon/index.ts';
import { harmless, type PhraseRule } from './statement.ts';

const FAILS =
  /^(?:results?|conclusions?|verdict|total)\b(?!.*\b(?:if|pass))(?:.*\bfail|.*non-?compliant|.*not compl|.*\bexceeds)/;
const SUM_OF_RATIOS = /\b(?:sum|total)\b.*\bratios?\b|\bter\b/;
/** The figure that ends a statement or a worked sum, as in `0.6 + 0.53 = 1.13 > 1`. */
const OUTCOME = /[:=] ?(\d+(?:[.,]\d+)?) ?(%)?(?: ?[<>≤≥]=? ?[\d.,]+ ?%?)?$/;

export const CONCLUSION_RULES: readonly PhraseRule[] = [
  {
    name: 'concludes-failure',
    examples: ['Conclusion: the product does not comply'],
    counterExamples: ['Result: it fails if the ratio is over 1'],
    read: (clause) => (FAILS.test(clause) ? { is: 'fails' } : undefined),
  },
  {
    name: 'sum-over-limit',
    examples: ['Sum of ratios = 0.6 + 0.53 = 1.13 > 1'],
    counterExamples: ['Sum of ratios: 0.9', 'Total ratio: 45%'],
    read(clause) {
      const [, figure = '0', percent] = (SUM_OF_RATIOS.test(clause) && OUTCOME.exec(clause)) || [];
      const limit = percent || /percent|\(%\)/.test(clause) ? 100 : 1;
      return numberIn(figure) > limit ? { is: 'fails' } : undefined;
    },
  },
];

/** Of a clause that one of these claims, the figures are not looked at. */
export const RESTATEMENT_RULES: readonly PhraseRule[] = [
  {
    name: 'worked-formula',
    examples: ['S = PG/4πR² = 501 mW × 3.98 / 5027'],
    counterExamples: ['Power = 501 mW', 'Antenna gain = 0 dBi (numeric 1), π = 3.14'],
    read(clause) {
      // A list of the figures that were used, which ends with the value of π, works nothing out.
      const text = clause.replace(/(?:π|\bpi) ?= ?3[.,]14\d*/, '');
      return text.includes('=') && /\d\)? ?(?:[*×/^]|x ?\d)|π|\bpi\b|√|sqrt/.test(text)
        ? harmless('a worked formula')
        : undefined;
    },
  },
  {
    name: 'recited-rule',
    examples: ['At or above 6 GHz the e.i.r.p. is equal to or less than 5 W', 'ERP20cm = 3060 mW for 1.5 GHz to 6 GHz'],
    counterExamples: ['The e.i.r.p. is 5 W'],
    read: (clause) =>
      /^[^a-z]*(?:at or above|below) \d+ ?[mg]hz .*equal to or less than|\berp ?_?20 ?cm\b.*=/.test(clause)
        ? harmless('a quotation of the rules')
        : undefined,
  },
];
