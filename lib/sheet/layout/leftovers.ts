/** What becomes of rows that are in no table of transmitters: they are refused if they look like one, or else searched. */
import { familiesIn, holdsValue } from '../cells/index.ts';
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isLabel,
  isResult,
  LEVEL_ROLES,
  lackedBy,
  meaningOf,
  says,
} from '../columns/index.ts';
import type { GridRow } from '../file/index.ts';
import { isBlank } from '../text.ts';
import { isLimitTable } from './joined.ts';
import { isFormLabel } from './row-kinds.ts';
import { type Aside, addressOf, asideOf, type Table, trimmedCells } from './table.ts';

/** Whether a table is meant to list transmitters, however little of it can be read. `others` are the file's. */
export function listsTransmitters(table: Table, others: readonly Table[]): boolean {
  const { columns, records, layout } = table;
  const lacked = lackedBy(columns);
  const hasWholeOther = others.some((other) => other !== table && lackedBy(other.columns).length === 0);
  if (table.continuedBy) return true;
  if (records.length === 0 || isLimitTable(table)) return false;

  if (lacked.includes('power')) {
    if (hasRole(columns, ['doubtful-power'])) return !lacked.includes('frequency');
    // A list of antennas, or of results, describes transmitters that are given elsewhere.
    const unread = columns.some(
      (column) =>
        column.role === 'unknown' &&
        !says(column, 'channel', 'number', 'item') &&
        records.some(({ cells }) => /^-?[\d.,]+$/.test(cells[column.index] ?? '')),
    );
    const describes = hasRole(columns, GAIN_ROLES) || columns.some(({ role }) => isResult(role));
    return hasRole(columns, FREQUENCY_ROLES) && (unread || (hasRole(columns, ['product']) && !describes));
  }
  // A few lines about the equipment, over the table that has its transmitters.
  if (layout === 'form' && hasWholeOther && lacked.length > 0) return false;
  // A parts list has watts too.
  const isRadio =
    hasRole(columns, GAIN_ROLES) ||
    columns.some((column) => LEVEL_ROLES.includes(column.role) && column.confidence !== 'loose' && !says(column, ':w'));
  return !lacked.includes('frequency') || isRadio || others.length === 1;
}

/** Where most products transmit, in MHz. */
const BUSY_BANDS_MHZ = [
  [13.5, 13.6],
  [136, 174],
  [300, 470],
  [600, 960],
  [1400, 2700],
  [3300, 4200],
  [4900, 7125],
  [24_000, 81_000],
] as const;

function mayBeFrequency(text: string, heading: string): boolean {
  if (/^[\d.,\s~–-]+[mg]hz/i.test(text)) return meaningOf(heading).role !== 'unrelated';
  const mhz = Number(/^(\d+(?:[.,]\d{1,2})?)(?: ?[-–~] ?[\d.,]+)?$/.exec(text)?.[1]?.replace(',', '.'));
  const { role } = meaningOf(heading);
  const unheaded = role === 'unknown' && !says(meaningOf(heading), ':unit', 'number', 'id', 'total', 'usd', 'eur');
  return (unheaded || FREQUENCY_ROLES.includes(role)) && BUSY_BANDS_MHZ.some(([from, to]) => mhz >= from && mhz <= to);
}

/** A frequency and at least a power, with a radio's name or a further figure to confirm it. */
function looksLikeTransmitter(cells: readonly string[], headings: readonly string[]): boolean {
  const figures = [...cells.keys()].filter(
    (index) => holdsValue(cells[index] ?? '') && cells[index] !== cells[index - 1],
  );
  const namesRadio = familiesIn(cells.join(' ')).length > 0;
  const frequency = figures.find((index) => mayBeFrequency(cells[index] ?? '', headings[index] ?? ''));
  const levels = figures.filter((index) => {
    const { role } = meaningOf(headings[index] ?? '');
    const unread = role === 'unknown' && !says(meaningOf(headings[index] ?? ''), 'channel', 'number');
    return index !== frequency && unread && /^[-−+]?\d{1,4}(?:[.,]\d+)? ?(?:db[mid]?|m?w)?$/i.test(cells[index] ?? '');
  });
  if (isFormLabel(cells.find(Boolean) ?? '')) return false;
  // Under headings, only a radio's name tells these figures from those of any other list.
  if (headings.length > 0) return namesRadio && frequency !== undefined && levels.length >= 2;
  return frequency === undefined ? namesRadio && levels.length >= 2 : levels.length >= (namesRadio ? 1 : 2);
}

/** Each figure under the heading that it stands below, where that could make it matter. */
function headedCells(row: GridRow, headings: readonly string[]): Aside[] {
  return trimmedCells(row).flatMap((cell, index) => {
    const heading = headings[index] ?? '';
    const { role } = meaningOf(heading);
    if (isBlank(cell) || role === 'unrelated' || (isResult(role) && holdsValue(cell))) return [];
    const text = heading && (holdsValue(cell) || cell.length <= 3) && !isLabel(role) ? `${heading}: ${cell}` : cell;
    return [
      { row: row.number, cell: addressOf(row, index), text: role === 'simultaneous' ? `${heading}: ${cell}` : text },
    ];
  });
}

export interface Leftovers {
  readonly asides: Aside[];
  readonly strays: GridRow[];
}

export function sortLeftovers(rows: readonly GridRow[]): Leftovers {
  const leftovers: Leftovers = { asides: [], strays: [] };
  let headings: readonly string[] = [];
  for (const [at, row] of rows.entries()) {
    const cells = trimmedCells(row);
    const [above, below] = [rows[at - 1], rows[at + 1]];
    if (above?.number !== row.number - 1) headings = [];
    const labelled = isFormLabel(cells.find(Boolean) ?? '') && cells.some(holdsValue);

    if (looksLikeTransmitter(cells, headings)) leftovers.strays.push(row);
    else if (
      headings.length > 0 &&
      !labelled &&
      (new Set(cells.filter(Boolean)).size > 1 || headings.filter(Boolean).length === 1)
    ) {
      leftovers.asides.push(...headedCells(row, headings));
    } else {
      const next = below?.number === row.number + 1 ? trimmedCells(below) : [];
      const width = new Set(cells.filter(Boolean)).size;
      const heads =
        !cells.some(holdsValue) &&
        next.some((cell, index) => holdsValue(cell) && cells[index]) &&
        (width > 1 || next.filter(Boolean).length === 1) &&
        !isFormLabel(next.find(Boolean) ?? '');
      headings = heads ? cells : [];
      if (!heads) leftovers.asides.push(asideOf(row));
      else if (/\bsar\b/i.test(cells.join(' ')))
        leftovers.asides.push({ ...asideOf(row), text: cells.find((cell) => /\bsar\b/i.test(cell)) ?? '' });
    }
  }
  return leftovers;
}
