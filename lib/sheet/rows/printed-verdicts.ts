/** A sheet that says of itself that it fails is not overruled in silence. */
import { toDb } from '../../rules/physics.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { saysYes } from '../cells/index.ts';
import { type Column, says } from '../columns/index.ts';
import type { Worsening } from '../doubts/index.ts';
import { computedFigures } from './computed-figures.ts';

const FAILURE =
  /^(?:fail(?:s|ed)?|non-?compliant|not compliant|does not comply|exceed(?:s|ed)?|over limit|potential hazard)\b/i;

/** Takes the trimmed cell of a result that is no figure of ours. */
export function saysItFails(column: Column, text: string): boolean {
  if (says(column, 'margin')) return says(column, ':db') && /^[-−][\d.,]*[1-9]/.test(text);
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
