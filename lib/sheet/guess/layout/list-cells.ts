/** The cells of a list that is not of transmitters, as texts to search. A figure keeps the heading that explains it. */
import { familiesIn, holdsValue, isBandHeading, isBlank, isUnitOnly, unitIn } from '../../lexicon/index.ts';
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
import type { GridRow } from '../../file/index.ts';
import { type Aside, addressOf, trimmedCells } from './table.ts';

/** A list of something else, such as antennas, targets or parts. */
export interface List {
  readonly headings: readonly string[];
  /** From a row under the headings, where one is divided by band. */
  readonly bands: readonly string[];
  /** The line above it, or else the name of its tab. */
  readonly caption: string;
}

/** Whether a heading, label or caption says that figures are of a kind that could raise the exposure. */
export function namesQuantity(text: string): boolean {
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
export function explainedFigure(subject: string, figure: string, heading = ''): string | undefined {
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

/** Under a heading that says nothing, a figure is what the words before it say: `Antenna to user | 5 mm`. */
function labelled(cells: readonly string[], index: number, subject: string): string | undefined {
  const [label = '', cell = ''] = [cells[index - 1], cells[index]];
  const isExplained = meaningOf(subject).role === 'unknown' && unitIn(cell) && label && !holdsValue(label);
  return isExplained ? `${label}: ${cell}` : undefined;
}

export function cellsOfList(row: GridRow, list: List): Aside[] {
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
      explainedFigure(subject, cell, list.bands[index] || list.headings[index]) ??
      counted(cells, index, list) ??
      labelled(cells, index, subject);
    return [{ row: row.number, cell: addressOf(row, index), text, explained, inList: true }];
  });
}
