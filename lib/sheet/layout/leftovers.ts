/** Rows that are in no table of transmitters, as texts to search. A figure keeps the heading that explains it. */
import { familiesIn, holdsValue, isBandHeading, isUnitOnly } from '../cells/index.ts';
import {
  FREQUENCY_ROLES,
  isDoubtful,
  isLabel,
  isMeasure,
  isResult,
  meaningOf,
  quantityOf,
  says,
} from '../columns/index.ts';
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
  /** From a row under the headings, where one is divided by band. */
  readonly bands: readonly string[];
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

/** A higher figure in a table of powers is an index. */
const HIGHEST_BARE_DBM = 39;

/** A power with no unit is in dBm at worst, and a figure under a band in a list of antennas is a gain. */
function explainedFigure(subject: string, figure: string, heading = ''): string | undefined {
  const meaning = meaningOf(subject);
  const quantity = quantityOf(meaning.role);
  const band = isBandHeading(heading) ? `${heading} ` : '';
  if (!/^-?\d+(?:[.,]\d+)?$/.test(figure)) return undefined;
  if (says(meaning, ':unit')) return band && quantity === 'gain' ? `${band}${subject}: ${figure}` : undefined;
  if (band && (quantity === 'gain' || says(meaning, 'antennas', 'antenna'))) return `${band}gain ${figure} dBi`;
  const isLevel = quantity === 'power' && !isResult(meaning.role) && Number.parseFloat(figure) <= HIGHEST_BARE_DBM;
  return isLevel && !/^power:?$/i.test(subject) ? `TX ${subject} ${figure} dBm` : undefined;
}

/** Watts beside a voltage and a current are their product. */
function isDrawn(heading: string, { headings }: List): boolean {
  const has = (word: string): boolean => headings.some((other) => says(meaningOf(other), word));
  return /^power \(m?w\)$/i.test(heading) && has('voltage') && has('current');
}

function isSumOfRatios(heading: string, { headings }: List): boolean {
  const meaning = meaningOf(heading);
  const amongRatios = headings.some((other) => /\bratio/i.test(other));
  return meaning.role === 'printed-sum' || (amongRatios && says(meaning, 'total') && !says(meaning, ':unit'));
}

/** In a list of parts, the quantity of a radio module is a count of radios. */
function counted(cells: readonly string[], index: number, { headings }: List): string | undefined {
  const module = cells.find((cell) => /\b(?:module|modem)\b/i.test(cell) && familiesIn(cell).length > 0);
  return module && /^(?:qty|quantity)\.?$/i.test(headings[index] ?? '')
    ? `${cells[index] ?? ''} x ${module}`
    : undefined;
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
    if (isBlank(cell) || role === 'unrelated' || isDrawn(subject, list) || (isResult(role) && holdsValue(cell)))
      return [];
    const needsSubject =
      role === 'simultaneous' || (subject && (holdsValue(cell) || cell.length <= 3) && !isLabel(role));
    const text = needsSubject ? `${subject}: ${cell}` : cell;
    const explained =
      explainedFigure(subject, cell, list.bands[index] || list.headings[index]) ?? counted(cells, index, list);
    return [{ row: row.number, cell: addressOf(row, index), text, explained, inList: true }];
  });
}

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

  // A band may head a column, as in `Type | 2.4 GHz | 5 GHz`.
  const areHeadings = cells.every(
    (cell, index) => !holdsValue(cell) || (index > 0 && isBandHeading(cell) && !isFormLabel(cells[0] ?? '')),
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
  return cells.flatMap((cell, index) => {
    if (!cell || cell === label || isUnitOnly(cell)) return [];
    const text = holdsValue(cell) ? `${subject}: ${cell}` : cell;
    return [{ row: row.number, cell: addressOf(row, index), text, explained: explainedFigure(subject, cell) }];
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
      list = found && { headings: found.headings, bands: found.bands, caption };
      at += (found?.depth ?? 1) - 1;
      // Of a list's headings, only a word of SAR says anything by itself.
      const text = found ? cells.find((cell) => /\bsar\b/i.test(cell)) : textOf(row);
      if (text) asides.push({ ...asideOf(row), text });
      if (!found && distinct(cells) === 1) caption = textOf(row);
    }
  }
  return { asides, strays };
}
