/** Cells that give a SAR, in a table or in a list beside it. */
import { memoised } from '../../memo.ts';
import { normalise } from '../lexicon/index.ts';
import { meaningOf, says } from './columns/index.ts';
import { SAR_AMOUNTS, SAR_UNIT, sarLimitFor, sarsIn } from './prose/index.ts';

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

/** `1.74`, `<2`, `0.9 / 1.74` or `1.2-1.9`. Figures further on, as in `Exempt per 2.1093`, are labels. */
const LEADING_FIGURES = /^[<>≤≥+]?=? ?\d(?:[\d.,/ -]|e[+-]?(?=\d))*(?![a-z\d.,])/;

/** `isInList`: the cell is one of a list, which may be of limits though neither text says so. */
export function isSarCellOverLimit(text: string, heading: string, isInList = false): boolean {
  const cell = normalise(text.slice(0, 200));
  const leading = headsSar(heading) ? LEADING_FIGURES.exec(cell) : null;
  const amounts = [leading?.[0].replace(/(?<=\d) ?-/g, '/') ?? [], cell.match(SAR_AMOUNTS) ?? []].flat();
  if (amounts.length === 0) return false;

  const words = `${normalise(heading)} ${cell}`;
  const limitWKg = sarLimitFor(words, isInList);
  const mayBeLimit = isInList || /limit|threshold/.test(words);
  const isLowerBound = !mayBeLimit && cell.startsWith('>');
  return sarsIn(amounts.join(' '), mayBeLimit).some((wKg) => wKg > limitWKg || (isLowerBound && wKg === limitWKg));
}
