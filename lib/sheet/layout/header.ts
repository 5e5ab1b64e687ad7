/** Finds a table's header, which may lie under titles and run over several rows. */
import { rangesOfBand } from '../cells/band-names.ts';
import type { GridRow } from '../file/grid.ts';
import { headingWords, wordSet } from '../columns/words.ts';
import { meaningOf } from '../columns/match.ts';
import { mappedMeaning } from '../columns/mapping.ts';
import {
  type Column,
  FREQUENCY_ROLES,
  GAIN_ROLES,
  isMeasure,
  type Meaning,
  POWER_ROLES,
  RADIATED_ROLES,
  type Role,
} from '../columns/roles.ts';

export interface Header {
  /** Indexes into the rows searched: the header's first row, and the first row after it. */
  readonly start: number;
  readonly end: number;
  readonly columns: readonly Column[];
  /** What a table needs and this one has no column for. */
  readonly lacks: readonly ('frequency' | 'power' | 'gain')[];
  readonly score: number;
}

type HeadingMap = Readonly<Record<string, string>>;

const SEARCH_ROWS = 100;
const QUALIFIERS = wordSet('low high min max nominal measured peak average tuneup fcc ised');

const meaningWith = (heading: string, map: HeadingMap): Meaning => mappedMeaning(heading, map) ?? meaningOf(heading);
const holdsValue = (cell: string): boolean => /^\s*[-+−~<≤]?\s*[.,]?\d/.test(cell) && !/^\s*\d ?tx/i.test(cell);
const cellsOf = (row: GridRow | undefined): string[] => row?.cells.map((cell) => cell.trim()) ?? [];

/** `(dBm)` or `Low` says nothing without the heading above it. */
function isFragment(cell: string): boolean {
  const { words, units } = headingWords(cell);
  return words.length + units.length > 0 && words.every((word) => QUALIFIERS.has(word));
}

/** One distinct cell is a title, however far it is merged. */
const isHeaderLike = (cells: readonly string[]): boolean =>
  new Set(cells.filter(Boolean)).size > 1 && !cells.some((cell) => holdsValue(cell) || cell.endsWith(':'));

function stacked(upper: readonly string[], lower: readonly string[], map: HeadingMap): string[] {
  let spanning = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', below = ''] = [upper[index], lower[index]];
    if (above || !below) spanning = above;
    if (!below || above === below) return above;
    const joined = `${spanning} ${below}`.trim();
    if (isFragment(below)) return joined;
    const alone = meaningWith(below, map).role;
    // A merged heading saved as CSV stands over its first column only. It may change what a power is, but is not
    // trusted to turn an input further right into a result.
    const together = meaningWith(joined, map).role;
    if (alone === 'unused' || alone === 'raises-exposure') return above || isMeasure(together) ? joined : below;
    return isMeasure(alone) &&
      ((above && together === 'result') ||
        (POWER_ROLES.includes(alone) && above && isMeasure(together)) ||
        together === alone)
      ? joined
      : below;
  });
}

function headerOf(headings: readonly string[], start: number, end: number, map: HeadingMap): Header {
  const columns = headings.map(
    (heading, index): Column => ({ ...meaningWith(heading, map), index, heading: heading.replace(/\s+/g, ' ') }),
  );
  const has = (roles: readonly Role[]) => columns.some(({ role }) => roles.includes(role));
  const lacks: Header['lacks'][number][] = [];
  if (!has([...FREQUENCY_ROLES, 'band'])) lacks.push('frequency');
  if (!has([...POWER_ROLES, ...RADIATED_ROLES])) lacks.push('power');
  if (!has([...GAIN_ROLES, ...RADIATED_ROLES])) lacks.push('gain');
  const known = new Set(
    columns.map(({ role }) => role).filter((role) => role !== 'unused' && role !== 'raises-exposure'),
  );
  return { start, end, columns, lacks, score: known.size + (lacks.length === 0 ? 100 : 0) };
}

/** A row under the header is part of it only if it has no value in it, and adds a unit or a low and high. */
function continues(cells: readonly string[]): boolean {
  if (cells.some((cell) => holdsValue(cell) || rangesOfBand(cell, ''))) return false;
  const filled = cells.filter(Boolean);
  const withUnit = filled.filter(
    (cell) => headingWords(cell).units.length > 0 && (isFragment(cell) || isMeasure(meaningOf(cell).role)),
  );
  return withUnit.length > 0 || (filled.length > 0 && filled.every(isFragment));
}

function headerAt(rows: readonly GridRow[], start: number, map: HeadingMap): Header {
  let headings = cellsOf(rows[start]);
  let end = start + 1;
  for (; isHeaderLike(headings) && end < start + 4 && continues(cellsOf(rows[end])); end++) {
    headings = stacked(headings, cellsOf(rows[end]), map);
  }
  return headerOf(headings, start, end, map);
}

/** Over a header that is whole by itself, a row belongs to it only if it fills a gap or names a quantity or result. */
function isTitleOver(cells: readonly string[], header: Header, map: HeadingMap): boolean {
  return cells.every((cell, index) => {
    const { role } = meaningWith(cell, map);
    if (!header.columns[index]?.heading) return role === 'unused';
    return index === 0 || !(isMeasure(role) || role === 'result');
  });
}

/** The first complete header; failing that, the nearest thing to one. */
export function findHeader(rows: readonly GridRow[], map: HeadingMap): Header | undefined {
  let best: Header | undefined;
  for (let start = 0; start < Math.min(rows.length, SEARCH_ROWS); start++) {
    if (cellsOf(rows[start]).filter(holdsValue).length > 1) continue;
    const header = headerAt(rows, start, map);
    if (header.lacks.length === 0) {
      const below = header.end > start + 1 ? headerAt(rows, start + 1, map) : undefined;
      return below?.lacks.length === 0 && isTitleOver(cellsOf(rows[start]), below, map) ? below : header;
    }
    if (header.score > (best?.score ?? 0)) best = header;
  }
  return best;
}

/** Whether a row, by itself, heads a table. */
export const isHeader = (cells: readonly string[], map: HeadingMap): boolean =>
  isHeaderLike(cells) &&
  headerOf(cells, 0, 1, map).lacks.length <= 1 &&
  cells.filter((cell) => isMeasure(meaningWith(cell, map).role)).length > 1;
