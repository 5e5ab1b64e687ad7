/**
 * A table whose caption says that its figures are powers, so that its headings need not: `Target | Max`, or a column
 * for each frequency. As under a merged heading, each is read with the caption over it.
 */
import type { GridRow } from '../../file/index.ts';
import { holdsValue } from '../../lexicon/index.ts';
import { hasRole, LEVEL_ROLES, type Role, trimmedCells } from '../../reading/index.ts';
import { columnsOf, type HeadingMap, meaningOf } from '../columns/index.ts';
import { loneTextOf } from './table.ts';
import { isFormLabel } from './texts.ts';

const MOST_CAPTION_ROWS = 3;
const LONGEST_CAPTION = 80;

const LEVEL = /^(?:target|nominal|typ(?:ical)?|measured|max(?:imum)?|low|mid(?:dle)?|high)\.?$/i;
const FREQUENCY = /^\d[\d.,]* ?[mg]hz$/i;

const QUANTITY_NAMES: Partial<Record<Role, string>> = {
  eirp: 'EIRP',
  erp: 'ERP',
  'tune-up-power': 'max tune-up power',
};

/** What the captions just above a row call their figures, as in `power (dBm)`. */
function quantityAbove(rows: readonly GridRow[], at: number): { name: string; unit: string } | undefined {
  for (let above = at - 1; above >= at - MOST_CAPTION_ROWS; above--) {
    const caption = loneTextOf(rows[above]);
    if (caption === undefined) return undefined;
    const { role, units, confidence } = meaningOf(caption);
    const [unit] = units;
    const statesFigure = /\d ?(?:db|m?w)/i.test(caption);
    if (!LEVEL_ROLES.includes(role) || confidence === 'loose' || statesFigure) continue;
    if (unit && caption.length <= LONGEST_CAPTION) return { name: QUANTITY_NAMES[role] ?? 'power', unit: unit.symbol };
  }
  return undefined;
}

/** A further caption, a second row of frequencies or a row of gains would be read as more of the same. */
function hasOnlyPowers(below: readonly GridRow[]): boolean {
  const gap = below.findIndex((row, at) => row.number !== (below[0]?.number ?? 0) + at);
  return below.slice(0, gap < 0 ? undefined : gap).every((row) => {
    const cells = trimmedCells(row);
    const label = cells.find(Boolean) ?? '';
    return !isFormLabel(label) && cells.filter((cell) => FREQUENCY.test(cell)).length < 2;
  });
}

function withCaption(rows: readonly GridRow[], at: number, map: HeadingMap): GridRow {
  const row = rows[at] as GridRow;
  const quantity = loneTextOf(row) === undefined && quantityAbove(rows, at);
  if (!quantity) return row;
  const cells = trimmedCells(row);
  const isHeader = !holdsValue(cells[0] ?? '') && cells.every((cell) => !holdsValue(cell) || FREQUENCY.test(cell));
  if (!isHeader || hasRole(columnsOf(cells, map), LEVEL_ROLES) || cells.filter(holdsValue).length === 1) return row;
  if (!hasOnlyPowers(rows.slice(at + 1))) return row;

  // Beside a target and its tolerance, the maximum is their sum.
  const hasTarget = cells.some((cell) => /^(?:target|nominal)$/i.test(cell));
  const below = trimmedCells(rows[at + 1]);
  const headingOf = (cell: string, index: number): string => {
    if (!(LEVEL.test(cell) || FREQUENCY.test(cell)) || !holdsValue(below[index] ?? '')) return cell;
    const isSum = hasTarget && /^max/i.test(cell) && quantity.name === 'power';
    return `${cell} ${isSum ? 'tune-up power' : quantity.name} (${quantity.unit})`;
  };
  return { ...row, cells: cells.map(headingOf) };
}

export const withCaptionedPowers = (rows: readonly GridRow[], map: HeadingMap): GridRow[] =>
  rows.map((_, at) => withCaption(rows, at, map));
