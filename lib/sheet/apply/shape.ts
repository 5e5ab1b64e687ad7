/** Whether a row's cells stand under the headings that they seem to. */
import { isBlank, Refusal } from '../lexicon/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';

const TOO_MANY_CELLS = new Refusal(
  'too-many-cells',
  'The row has more cells than the header, so its values may have shifted. Put quotes around any cell that holds the separator (a decimal comma, say), or give the extra column a heading.',
);
const SWALLOWED = new Refusal(
  'swallowed-rows',
  'A stray quotation mark has joined several rows into this cell. Remove it, or double it inside a quoted cell.',
);
const NO_HEADER = new Refusal(
  'no-header',
  'This looks like a transmitter, but has no headings that can be read above it. Put a header row over it, or list the tab under "ignore" in rf-exposure.json.',
);

export function checkShape(row: RowCells, { table, columns, separator }: PartContext): void {
  const { cells, overflows } = row.entry;
  const { width } = table;
  if (table.layout === 'stray') {
    row.refuse({ index: cells.findIndex(Boolean), heading: '' }, NO_HEADER);
    return;
  }
  // Past its own cells, a record may have those that it takes from a list or from the user.
  for (let index = 0; index < (overflows === false ? width : cells.length); index++) {
    const cell = cells[index] ?? '';
    if (index >= width && !isBlank(cell.trim())) {
      row.refuse({ index, heading: '' }, TOO_MANY_CELLS);
      return;
    }
    if (separator && cell.length > width && cell.includes(separator) && /[\r\n]/.test(cell)) {
      const fields = cell.split(separator);
      if (fields.length >= width - 1 && fields.filter((field) => /^\s*-?\d/.test(field)).length > 1) {
        row.refuse(columns.find((column) => column.index === index) ?? { index, heading: '' }, SWALLOWED);
      }
    }
  }
}
