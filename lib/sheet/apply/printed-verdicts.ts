/** A sheet that says of itself that it fails is not overruled in silence. */
import { toDb } from '../../rules/physics.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { saysNo, saysYes } from '../lexicon/index.ts';
import { type Column, says } from '../guess/columns/index.ts';
import type { Worsening } from '../doubts/index.ts';
import { computedFigures } from './computed-figures.ts';

const FAILURE =
  /^(?:fail(?:s|ed)?|ng|not? ok|non[- ]?(?:compliant|conforme?)|not compliant|does not comply|nicht bestanden|no cumple|exceed(?:s|ed)?|over limit|potential hazard)\b|^(?:不合格|不符合|不適合)/i;
/** These mean the same under any heading. */
const OVER_THE_LIMIT =
  /^(?:exceeds (?:the )?(?:mpe |exposure )?limit|不合格)|(?<!\bno )\bfurther evaluation (?:is )?(?:required|needed)/i;

/** 47 CFR 1.1310(c), over one gram and, for the extremities, over ten. */
const SAR_LIMITS_W_KG = { body: 1.6, extremity: 4 };

function isSarOverLimit(column: Column, text: string): boolean {
  if (!/w ?\/ ?kg/i.test(column.heading) || says(column, 'limit', 'threshold')) return false;
  return Number(text) > (/10[ -]?g/i.test(column.heading) ? SAR_LIMITS_W_KG.extremity : SAR_LIMITS_W_KG.body);
}

/** Takes the trimmed cell of a column that is no input, and no figure of ours. */
export function saysItFails(column: Column, text: string): boolean {
  if (says(column, 'margin')) return says(column, ':db') && /^[-−][\d.,]*[1-9]/.test(text);
  if (OVER_THE_LIMIT.test(text) || isSarOverLimit(column, text)) return true;
  if (/^(?:compliant|complies|pass(?:es|ed)?) ?\??$/i.test(column.heading)) return saysNo(text);
  if (column.role !== 'result' && !says(column, 'conclusion', 'judgement', 'judgment')) return false;
  return (
    FAILURE.test(text) || (says(column, 'sar') && says(column, 'required') && !says(column, 'not') && saysYes(text))
  );
}

const JUST_OVER = 1.01;

/** The sheet does not say by how much, so its worst reading is just over every limit. */
export function justOverTheLimit(transmitter: Transmitter): Worsening {
  const ratios = computedFigures(transmitter, false).ratios();
  return { addedDb: ratios.length > 0 ? toDb(JUST_OVER / Math.min(...ratios)) : 0 };
}
