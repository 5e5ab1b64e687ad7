/** Cells that give a SAR, in a table or in a list beside it. */
import { memoised } from '../../memo.ts';
import { normalise } from '../lexicon/index.ts';
import { meaningOf, says } from './columns/index.ts';
import { SAR_UNIT, sarLimitFor, sarsIn } from './prose/index.ts';

/** With no unit, `SAR` may as well head a threshold or the value of KDB 447498. */
export const headsSar = memoised((heading: string): boolean => {
  if (SAR_UNIT.test(normalise(heading))) return true;
  const terms = meaningOf(heading);
  return (
    says(terms, 'sar') &&
    says(terms, 'measured', 'reported', 'scaled') &&
    !says(terms, ':unit', 'power', 'distance', 'frequency', 'channel', 'factor')
  );
});

/** `mayRecite`: the cell may be one of a table of limits, though neither text says so. */
export function isSarCellOverLimit(text: string, heading: string, mayRecite = false): boolean {
  const cell = normalise(text.slice(0, 200));
  if (!SAR_UNIT.test(cell) && !headsSar(heading)) return false;
  const words = `${normalise(heading)} ${cell}`;
  const limitWKg = sarLimitFor(words);
  const mayBeLimit = mayRecite || /limit|threshold/.test(words);
  const isLowerBound = !mayBeLimit && cell.startsWith('>');
  return sarsIn(cell, mayBeLimit).some((wKg) => wKg > limitWKg || (isLowerBound && wKg === limitWKg));
}
