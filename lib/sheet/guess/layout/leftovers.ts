/** Rows that are in no table of transmitters, sorted into lists, labelled figures, notes and strays. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue, isBandHeading, isUnitOnly } from '../../lexicon/index.ts';
import { addressOf, textOf, trimmedCells } from '../../reading/index.ts';
import { statementsIn } from '../prose/index.ts';
import { cellsOfList, type List, namesQuantity, statementsOfListCell } from './list-cells.ts';
import { looksLikeTransmitter } from './strays.ts';
import { type Aside, asideOf, type RowSetAside } from './table.ts';
import { isFormLabel } from './texts.ts';

export interface Leftovers {
  readonly setAside: RowSetAside[];
  readonly strays: GridRow[];
}

const distinct = (cells: readonly string[]): number => new Set(cells.filter(Boolean)).size;

/** The headings of the list that starts at a row, with any row of units under them, and how many rows they take. */
function headingsAt(
  rows: readonly GridRow[],
  at: number,
): { headings: string[]; bands: string[]; depth: number } | undefined {
  const rowAt = (offset: number): string[] =>
    rows[at + offset]?.number === (rows[at]?.number ?? 0) + offset ? trimmedCells(rows[at + offset]) : [];
  const hasUnitRow = distinct(rowAt(1)) > 0 && rowAt(1).every((cell) => !cell || isUnitOnly(cell));
  const units = hasUnitRow ? rowAt(1) : [];
  const bands = distinct(rowAt(1)) > 1 && rowAt(1).every((cell) => !cell || isBandHeading(cell)) ? rowAt(1) : [];
  const depth = hasUnitRow || bands.length > 0 ? 2 : 1;
  const [cells, below] = [rowAt(0), rowAt(depth)];
  const [belowLabel = ''] = below.filter(Boolean);

  // A band may head a column, as in `Type | 2.4 GHz | 5 GHz`, and so may a limit.
  const areHeadings = cells.every(
    (cell, index) =>
      !holdsValue(cell) || (index > 0 && (isBandHeading(cell) || /^[<≤]/.test(cell)) && !isFormLabel(cells[0] ?? '')),
  );
  const headsFigures = below.some((cell, index) => holdsValue(cell) && cells[index]);
  const isWideEnough = distinct(cells) > 1 || below.filter(Boolean).length === 1;
  if (!areHeadings || !headsFigures || !isWideEnough || (isFormLabel(belowLabel) && belowLabel.length > 1))
    return undefined;
  // A merged heading saved as CSV stands over its first column only.
  const headings = Array.from({ length: Math.max(cells.length, below.length) }, (_, index) => {
    const cell = cells.slice(0, index + 1).findLast(Boolean) ?? '';
    return units[index] ? `${cell} (${units[index].replace(/[()[\]]/g, '')})` : cell;
  });
  return { headings, bands, depth };
}

/** A row of a form or a transposed list, with each of its figures under its label. */
function labelledFigures(row: GridRow): Aside[] {
  const cells = trimmedCells(row);
  const unit = cells.find((cell) => cell && isUnitOnly(cell))?.replace(/[()[\]]/g, '');
  const [label = ''] = cells.filter(Boolean);
  const subject = unit ? `${label.replace(/:$/, '')} (${unit})` : label.replace(/:$/, '');
  const inList = cells.filter(holdsValue).length > 2 && /toleran/i.test(label);
  return cells.flatMap((cell, index) => {
    if (!cell || cell === label || isUnitOnly(cell)) return [];
    const text = holdsValue(cell) ? `${subject}: ${cell}` : cell;
    const statements = holdsValue(cell)
      ? statementsOfListCell({ text: cell, subject, band: '', row: cells, headings: [] }, text)
      : statementsIn(text);
    return [{ row: row.number, cell: addressOf(row, index), text, statements, inList }];
  });
}

/** Of a list's headings, only a word of SAR says anything by itself. */
function headingsOfList(row: GridRow): RowSetAside {
  const text = trimmedCells(row).find((cell) => /\bsar\b/i.test(cell));
  const asides = text ? [{ ...asideOf(row), text, statements: statementsIn(text) }] : [];
  return { row, as: 'headings', rule: 'headings-of-a-list', asides };
}

export function sortLeftovers(rows: readonly GridRow[], tab: string): Leftovers {
  const { setAside, strays }: Leftovers = { setAside: [], strays: [] };
  let list: List | undefined;
  let caption = tab;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as GridRow;
    const cells = trimmedCells(row);
    if (rows[at - 1]?.number !== row.number - 1) list = undefined;
    const isLabelled = isFormLabel(cells.find(Boolean) ?? '') && cells.some(holdsValue);
    const inList = list && !isLabelled && (distinct(cells) > 1 || distinct(list.headings) === 1);

    if (!(list && namesQuantity(list.caption)) && looksLikeTransmitter(cells, list?.headings ?? [])) strays.push(row);
    else if (list && inList) setAside.push({ row, as: 'list', rule: 'line-of-a-list', asides: cellsOfList(row, list) });
    else if (isLabelled) setAside.push({ row, as: 'note', rule: 'label-and-figures', asides: labelledFigures(row) });
    else {
      const found = headingsAt(rows, at);
      list = found && { headings: found.headings, bands: found.bands, caption };
      if (found) setAside.push(...rows.slice(at, at + found.depth).map(headingsOfList));
      else setAside.push({ row, as: 'note', rule: 'title-or-note', asides: [asideOf(row)] });
      at += (found?.depth ?? 1) - 1;
      if (!found && distinct(cells) === 1) caption = textOf(row);
    }
  }
  return { setAside, strays };
}
