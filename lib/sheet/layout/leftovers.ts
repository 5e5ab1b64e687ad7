/** Rows that are in no table of transmitters, as texts to search. A figure keeps the heading that explains it. */
import { holdsValue, isUnitOnly } from '../cells/index.ts';
import { FREQUENCY_ROLES, isDoubtful, isLabel, isMeasure, isResult, meaningOf, says } from '../columns/index.ts';
import type { GridRow } from '../file/index.ts';
import { isBlank } from '../text.ts';
import { isFormLabel } from './row-kinds.ts';
import { looksLikeTransmitter } from './strays.ts';
import { type Aside, addressOf, asideOf, textOf, trimmedCells } from './table.ts';

export interface Leftovers {
  readonly asides: Aside[];
  readonly strays: GridRow[];
}

/** A list of something else, such as antennas, targets or parts. */
interface List {
  readonly headings: readonly string[];
  /** The line above it, or else the name of its tab. */
  readonly caption: string;
}

const distinct = (cells: readonly string[]): number => new Set(cells.filter(Boolean)).size;

/** Whether a heading, label or caption says that figures are of a kind that could raise the exposure. */
function namesQuantity(text: string): boolean {
  const { role } = meaningOf(text);
  return (isMeasure(role) || isDoubtful(role)) && !FREQUENCY_ROLES.includes(role) && role !== 'doubtful-frequency';
}

/** What a figure is: by its column, or failing that by its row's label or the list's caption. */
function subjectOf(cells: readonly string[], index: number, { headings, caption }: List): string {
  const heading = headings[index] ?? '';
  const meaning = meaningOf(heading);
  const isOnlyName =
    holdsValue(heading) || (meaning.role === 'unknown' && !(says(meaning, 'channel', 'number') && !/\d/.test(heading)));
  const [label = ''] = cells.filter(Boolean);
  const other = [label, caption].find((text) => !holdsValue(text) && namesQuantity(text));
  if (isOnlyName && other && cells[index] !== label) return other;
  // `Peak gain` under the caption `Antennas (dBi)`.
  const unit = /[([][^)\]]*[)\]]$/.exec(caption)?.[0] ?? '';
  return namesQuantity(heading) && !says(meaning, ':unit') && isUnitOnly(unit) ? `${heading} ${unit}` : heading;
}

function isSumOfRatios(heading: string, { headings }: List): boolean {
  const meaning = meaningOf(heading);
  const amongRatios = headings.some((other) => /\bratio/i.test(other));
  return meaning.role === 'printed-sum' || (amongRatios && says(meaning, 'total') && !says(meaning, ':unit'));
}

function cellsOfList(row: GridRow, list: List): Aside[] {
  const cells = trimmedCells(row);
  return cells.flatMap((cell, index) => {
    const subject = holdsValue(cell) ? subjectOf(cells, index, list) : (list.headings[index] ?? '');
    const { role } = meaningOf(subject);
    if (isSumOfRatios(subject, list) && holdsValue(cell)) {
      return [
        {
          row: row.number,
          cell: addressOf(row, index),
          text: `Sum of ratios${subject.includes('%') ? ' in percent' : ''}: ${cell}`,
        },
      ];
    }
    if (isBlank(cell) || role === 'unrelated' || (isResult(role) && holdsValue(cell))) return [];
    const needsSubject =
      role === 'simultaneous' || (subject && (holdsValue(cell) || cell.length <= 3) && !isLabel(role));
    return [
      { row: row.number, cell: addressOf(row, index), text: needsSubject ? `${subject}: ${cell}` : cell, inList: true },
    ];
  });
}

/** The headings of the list that starts at a row, with any row of units under them, and how many rows they take. */
function headingsAt(rows: readonly GridRow[], at: number): { headings: string[]; depth: number } | undefined {
  const rowAt = (offset: number): string[] =>
    rows[at + offset]?.number === (rows[at]?.number ?? 0) + offset ? trimmedCells(rows[at + offset]) : [];
  const hasUnitRow = distinct(rowAt(1)) > 0 && rowAt(1).every((cell) => !cell || isUnitOnly(cell));
  const units = hasUnitRow ? rowAt(1) : [];
  const [cells, below] = [rowAt(0), rowAt(hasUnitRow ? 2 : 1)];
  const [belowLabel = ''] = below.filter(Boolean);

  // A band may head a column, as in `Type | 2.4 GHz | 5 GHz`.
  const areHeadings = cells.every(
    (cell, index) => !holdsValue(cell) || (index > 0 && /hz$/i.test(cell) && !isFormLabel(cells[0] ?? '')),
  );
  const headsFigures = below.some((cell, index) => holdsValue(cell) && cells[index]);
  const isWideEnough = distinct(cells) > 1 || below.filter(Boolean).length === 1;
  if (!areHeadings || !headsFigures || !isWideEnough || (isFormLabel(belowLabel) && belowLabel.length > 1))
    return undefined;
  const headings = cells.map((cell, index) =>
    units[index] ? `${cell} (${units[index].replace(/[()[\]]/g, '')})` : cell,
  );
  return { headings, depth: hasUnitRow ? 2 : 1 };
}

/** A row of a form or a transposed list, with each of its figures under its label. */
function labelledFigures(row: GridRow): Aside[] {
  const cells = trimmedCells(row);
  const unit = cells.find((cell) => cell && isUnitOnly(cell))?.replace(/[()[\]]/g, '');
  const [label = ''] = cells.filter(Boolean);
  const subject = unit ? `${label.replace(/:$/, '')} (${unit})` : label.replace(/:$/, '');
  return cells.flatMap((cell, index) => {
    if (!cell || cell === label || isUnitOnly(cell)) return [];
    return [{ row: row.number, cell: addressOf(row, index), text: holdsValue(cell) ? `${subject}: ${cell}` : cell }];
  });
}

export function sortLeftovers(rows: readonly GridRow[], tab: string): Leftovers {
  const { asides, strays }: Leftovers = { asides: [], strays: [] };
  let list: List | undefined;
  let caption = tab;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as GridRow;
    const cells = trimmedCells(row);
    if (rows[at - 1]?.number !== row.number - 1) list = undefined;
    const isLabelled = isFormLabel(cells.find(Boolean) ?? '') && cells.some(holdsValue);
    const inList = list && !isLabelled && (distinct(cells) > 1 || distinct(list.headings) === 1);

    if (!(list && namesQuantity(list.caption)) && looksLikeTransmitter(cells, list?.headings ?? [])) strays.push(row);
    else if (list && inList) asides.push(...cellsOfList(row, list));
    else if (isLabelled) asides.push(...labelledFigures(row));
    else {
      const found = headingsAt(rows, at);
      list = found && { headings: found.headings, caption };
      at += (found?.depth ?? 1) - 1;
      // Of a list's headings, only a word of SAR says anything by itself.
      const text = found ? cells.find((cell) => /\bsar\b/i.test(cell)) : textOf(row);
      if (text) asides.push({ ...asideOf(row), text });
      if (!found && distinct(cells) === 1) caption = textOf(row);
    }
  }
  return { asides, strays };
}
