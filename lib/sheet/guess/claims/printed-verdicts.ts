/** A sheet that says of itself that it fails is not overruled in silence. */
import { normalise, saysNo, saysYes, withoutAccents } from '../../lexicon/index.ts';
import { pattern, phrase } from '../../lexicon/language.ts';
import { type Column, says } from '../columns/index.ts';
import type { CellRule } from './cell-rule.ts';

const FAILURE = pattern`^${phrase('failure')}(?![a-z])`;
/** These mean the same under any heading. */
const OVER_THE_LIMIT =
  /^(?:exceeds (?:the )?(?:mpe |exposure )?limit|不合格)|(?<!\bno )\bfurther evaluation (?:is )?(?:required|needed)/i;

/** 47 CFR 1.1310(c), over one gram and, for the extremities, over ten. */
const SAR_LIMITS_W_KG = { body: 1.6, extremity: 4 };

function isSarOverLimit(column: Column, text: string): boolean {
  if (!/w ?\/ ?kg/i.test(column.heading) || says(column, 'limit', 'threshold')) return false;
  return Number(text) > (/10[ -]?g/i.test(column.heading) ? SAR_LIMITS_W_KG.extremity : SAR_LIMITS_W_KG.body);
}

function saysItFails(column: Column, text: string): boolean {
  if (says(column, 'margin')) return says(column, ':db') && /^[-−][\d.,]*[1-9]/.test(text);
  if (OVER_THE_LIMIT.test(text) || isSarOverLimit(column, text)) return true;
  if (/^(?:compliant|complies|pass(?:es|ed)?) ?\??$/i.test(column.heading)) return saysNo(text);
  if (column.role !== 'result' && !says(column, 'conclusion', 'judgement', 'judgment')) return false;
  const asksForSar = says(column, 'sar') && says(column, 'required') && !says(column, 'not');
  return FAILURE.test(withoutAccents(normalise(text))) || (asksForSar && saysYes(text));
}

export const PRINTED_FAILURE: CellRule = {
  name: 'printed-failure',
  examples: ['Result\nFail', 'Margin (dB)\n-0.4', 'Compliant?\nNo', 'SAR (W/kg)\n1.9'],
  counterExamples: ['Result\nPass', 'Drop test\nFail', 'SAR limit (W/kg)\n4'],
  isFor: ({ column }) => column.role === 'result' || column.role === 'unknown',
  read: (text, { column }) =>
    saysItFails(column, text) ? [{ meaning: { is: 'fails' }, rule: PRINTED_FAILURE.name }] : [],
};
