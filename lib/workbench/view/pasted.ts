/** A table that was copied. Excel and Word put tabs between its cells, and a PDF only spaces. */
import { holdsValue, isUnitOnly } from '../../sheet/index.ts';

const JOINS = /^(?:[-–~±]|to)$/;

/** Words that come before the first figure are one name. A unit, and the rest of a range, stay with their figure. */
function cellsOfFigures(line: string): string[] {
  const cells: string[] = [];
  let previous = '';
  for (const word of line.split(/\s+/)) {
    const continuesName = !holdsValue(word) && !cells.some(holdsValue);
    const continuesFigure = JOINS.test(word) || JOINS.test(previous) || (holdsValue(previous) && isUnitOnly(word));
    if (cells.length > 0 && (continuesName || continuesFigure)) cells.push(`${cells.pop() ?? ''} ${word}`);
    else cells.push(word);
    previous = word;
  }
  return cells;
}

/** A heading ends with its unit. One with none, such as `Mode`, is taken to be the first word. */
function cellsOfHeadings(line: string, count: number): string[] {
  const cells = line.trim().split(/(?<=[)\]])\s+/);
  const [first = '', ...others] = cells;
  const [word = '', ...rest] = first.split(/\s+/);
  return cells.length === count - 1 && rest.length > 1 ? [word, rest.join(' '), ...others] : cells;
}

/** A name may end in a figure, as `LTE Band 4` does. Only a name takes in what is over. */
function fitted(cells: readonly string[], count: number): readonly string[] {
  const end = cells.length - count + 1;
  const isPartOfName =
    cells.slice(1, end).every((cell) => /^\d{1,3}$/.test(cell)) &&
    /\b(?:band|ch|channel|v?ht|he)$/i.test(cells[0] ?? '');
  return end > 1 && isPartOfName ? [cells.slice(0, end).join(' '), ...cells.slice(end)] : cells;
}

const figuresIn = (line: string): number => line.split(/\s+/).filter(holdsValue).length;

/** As delimited text. Where the columns cannot be told apart, it is left as it is, for the user to point at. */
export function delimited(pasted: string): string {
  const lines = pasted.trim().split(/\r\n?|\n/);
  const hasSeparator = [',', ';', '|'].some(
    (mark) => lines.filter((line) => line.split(mark).length > 1).length === lines.length,
  );
  if (pasted.includes('\t') || hasSeparator) return pasted;
  if (lines.filter((line) => /\S {2,}\S/.test(line)).length > 1)
    return lines.map((line) => line.trim().replace(/ {2,}/g, '\t')).join('\n');

  const start = lines.findIndex((line) => figuresIn(line) > 1);
  const rows = lines.filter((line, at) => at >= start && figuresIn(line) > 1);
  const count = Math.min(
    ...rows.map((line) => cellsOfFigures(line.trim()).length),
    (lines[start - 1] ?? '').split(/[)\]]\s/).length + 1,
  );
  const headings = cellsOfHeadings(lines[start - 1] ?? '', count);
  if (start < 1 || headings.length !== count) return pasted;
  return lines
    .map((line, at) => {
      if (at === start - 1) return headings.join('\t');
      return at >= start && figuresIn(line) > 1 ? fitted(cellsOfFigures(line.trim()), count).join('\t') : line;
    })
    .join('\n');
}
