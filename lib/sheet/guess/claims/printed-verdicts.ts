/** A sheet that says of itself that it fails is not overruled in silence. */
import { normalise, saysNo, saysYes, withoutAccents } from '../../lexicon/index.ts';
import { pattern, phrase } from '../../lexicon/language.ts';
import { type Column, says } from '../columns/index.ts';
import { type CellRule, saying } from './cell-rule.ts';

const FAILURE = pattern`^${phrase('failure')}(?![a-z])`;
/** These mean the same under any heading. */
const OVER_THE_LIMIT =
  /^(?:exceeds (?:the )?(?:mpe |exposure )?limit|不合格)|(?<!\bno )\bfurther evaluation (?:is )?(?:required|needed)/i;

function saysItFails(column: Column, text: string): boolean {
  if (says(column, 'margin')) return says(column, ':db') && /^[-−][\d.,]*[1-9]/.test(text);
  if (OVER_THE_LIMIT.test(text)) return true;
  if (/^(?:compliant|complies|pass(?:es|ed)?) ?\??$/i.test(column.heading)) return saysNo(text);
  if (column.role !== 'result' && !says(column, 'conclusion', 'judgement', 'judgment')) return false;
  const asksForSar = says(column, 'sar') && says(column, 'required') && !says(column, 'not');
  return FAILURE.test(withoutAccents(normalise(text))) || (asksForSar && saysYes(text));
}

export const PRINTED_FAILURE: CellRule = {
  name: 'printed-failure',
  examples: ['Result\nFail', 'Margin (dB)\n-0.4', 'Compliant?\nNo'],
  counterExamples: ['Result\nPass', 'Drop test\nFail'],
  isFor: ({ column }) => column.role === 'result' || column.role === 'unknown',
  read: (text, { column }) => saying(PRINTED_FAILURE, saysItFails(column, text) ? { is: 'fails' } : undefined),
};
