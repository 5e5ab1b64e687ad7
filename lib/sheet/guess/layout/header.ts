/** Recognises a table's header, which may run over several rows. */
import type { GridRow } from '../../file/index.ts';
import {
  familiesIn,
  holdsValue,
  isBandHeading,
  isScalarUnit,
  isUnitOnly,
  rangesOfBand,
  wordSet,
} from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import {
  GAIN_ROLES,
  isDeclared,
  isDoubtful,
  isMeasure,
  isRead,
  isResult,
  LEVEL_ROLES,
  lackedBy,
  POWER_ROLES,
  type Role,
  SCALAR_OF,
  trimmedCells,
} from '../../reading/index.ts';
import { type Column, columnsOf, type HeadingMap, meaningOf, says, withValues } from '../columns/index.ts';
import { Evidence } from '../evidence.ts';
import { isFormLabel } from './texts.ts';

export interface Header {
  /** How many rows it takes. */
  readonly depth: number;
  readonly headings: readonly string[];
  readonly columns: readonly Column[];
}

const MOST_HEADER_ROWS = 4;
/** A header is known by these. What its columns are is then settled by all the rows. */
const FIRST_ROWS = 30;
const QUALIFIERS = wordSet(`low mid middle high min typ max nominal measured peak average tuneup fcc ised total
  conducted channel log front rear back left right side edge`);
const LONGEST_HEADING_WORDS = 12;

const roleOf = (heading: string, map: HeadingMap): Role => columnsOf([heading], map)[0]?.role ?? 'unknown';

/** `(dBm)`, `Low` or `Ant 2` says nothing without the heading above it. */
function isFragment(cell: string): boolean {
  if (isUnitOnly(cell) || isBandHeading(cell)) return true;
  const { words, units } = wordsIn(cell);
  if (says(meaningOf(cell), 'one-chain') && words.length <= 2 && !words.includes('power')) return true;
  return (
    words.length + units.length > 0 && words.every((word, at) => QUALIFIERS.has(word) || (at > 0 && /^\d$/.test(word)))
  );
}

/** `ms` or `min` is a unit only under a column that is declared to be a time. */
const isUnitOfScalar = (heading: string, cell: string, map: HeadingMap): boolean =>
  isScalarUnit(cell) && roleOf(heading, map) in SCALAR_OF;

/** One distinct cell is a title, however far it is merged. A colon on only some cells marks labels and their values. */
function isHeaderLike(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const colons = filled.filter((cell) => cell.endsWith(':')).length;
  return new Set(filled).size > 1 && !filled.some(holdsValue) && (colons === 0 || colons === filled.length);
}

export function stacked(upper: readonly string[], lower: readonly string[], map: HeadingMap): string[] {
  let spanning = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', below = ''] = [upper[index], lower[index]];
    if (above || !below) spanning = above;
    if (!below || above === below) return above;
    if (columnsOf([below], map).every(isDeclared) && below.includes('_')) return below;
    const joined = `${spanning} ${below}`.trim();
    if (isFragment(below) || isUnitOfScalar(above, below, map)) return joined;
    const [alone, together] = [roleOf(below, map), roleOf(joined, map)];
    if (alone === 'unknown' || isDoubtful(alone)) return above || isMeasure(together) ? joined : below;
    if (!isMeasure(alone)) return above && isResult(alone) && isResult(roleOf(above, map)) ? joined : below;
    // A merged heading saved as CSV stands over its first column only. It may change what a power is, but is not
    // trusted to turn an input further right into a result.
    const changes = above !== '' && (isResult(together) || (POWER_ROLES.includes(alone) && isMeasure(together)));
    return changes || together === alone ? joined : below;
  });
}

/** A row under the header is part of it only if it has no value in it, and adds a unit or divides a heading. */
function continues(headings: readonly string[], cells: readonly string[], map: HeadingMap): boolean {
  const added = cells.filter((cell, index) => cell && cell !== headings[index]);
  const standsUnder = (roles: readonly Role[]): boolean =>
    roles.includes(meaningOf(headings[cells.indexOf(added[0] ?? '')] ?? '').role);
  if (added.length > 1 && added.every(isBandHeading)) return standsUnder([...LEVEL_ROLES, ...GAIN_ROLES]);
  const isNote = new Set(added).size === 1 && (added[0] ?? '').split(/\s+/).length > LONGEST_HEADING_WORDS;
  if (isNote || cells.some(holdsValue)) return false;
  if (
    added.every((cell) => isUnitOnly(cell) || isScalarUnit(cell)) &&
    cells.some((cell, at) => isUnitOfScalar(headings[at] ?? '', cell, map))
  )
    return true;
  // In a workbook, a merged heading is repeated in each of its cells.
  const isMerged = (index: number): boolean =>
    headings[index] !== '' && [headings[index - 1], headings[index + 1]].includes(headings[index]);
  const isUnderMerged = cells.every((cell, index) => cell === headings[index] || (cell !== '' && isMerged(index)));
  if (added.length > 1 && added.length < cells.length && isUnderMerged) return true;
  const dividesByMode = added.length > 1 && added.every((cell) => familiesIn(cell).length > 0) && !cells[0];
  if (dividesByMode) return standsUnder(LEVEL_ROLES);
  if (cells.some((cell) => rangesOfBand(cell, ''))) return false;
  const hasUnit = (cell: string): boolean =>
    wordsIn(cell).units.length > 0 && (isFragment(cell) || isMeasure(meaningOf(cell).role));
  const dividesResults =
    lackedBy(headings.map(meaningOf)).length < 2 &&
    !cells[0] &&
    added.length > 1 &&
    added.every((cell) => isResult(meaningOf(cell).role) || isFragment(cell));
  if (dividesResults && added.some((cell) => /\([^()]*\)|^limit$/i.test(cell))) return true;
  return added.some(hasUnit) || (added.length > 0 && added.every(isFragment) && (added.length > 1 || !cells[0]));
}

/** The rows below that hold values, as far as the next header. */
export function firstRowsFrom(rows: readonly GridRow[], start: number): GridRow[] {
  const below = rows.slice(start, start + FIRST_ROWS);
  const end = below.findIndex((row) => isHeaderLike(trimmedCells(row)));
  return below.slice(0, end < 0 ? undefined : end).filter((row) => trimmedCells(row).some(holdsValue));
}

function stackedAt(rows: readonly GridRow[], start: number, map: HeadingMap): Header {
  let headings = trimmedCells(rows[start]);
  let depth = 1;
  while (
    depth < MOST_HEADER_ROWS &&
    isHeaderLike(headings) &&
    continues(headings, trimmedCells(rows[start + depth]), map)
  ) {
    headings = stacked(headings, trimmedCells(rows[start + depth++]), map);
  }
  return {
    depth,
    headings,
    columns: withValues(columnsOf(headings, map), new Evidence(firstRowsFrom(rows, start + depth))),
  };
}

/** Over a header that is whole by itself, a row belongs to it only if it fills a gap or names a quantity or result. */
function isTitleOver(cells: readonly string[], header: Header, map: HeadingMap): boolean {
  return cells.every((cell, index) => {
    const role = roleOf(cell, map);
    if (!header.headings[index]) return role === 'unknown';
    return index === 0 || !(isMeasure(role) || isResult(role));
  });
}

const knownRoles = ({ columns }: Header): Role[] => [
  ...new Set(
    columns.map(({ role }) => role).filter((role) => isRead(role) || isResult(role) || role === 'doubtful-power'),
  ),
];

/** `WLAN ratio | BLE ratio | Sum | Limit`: a report's own sum, under its table of transmitters. */
const headsRatios = ({ columns }: Header): boolean =>
  columns.filter((column) => says(column, ':numeric', 'total', 'limit')).length > Math.max(2, columns.length / 2) &&
  !columns.some(({ role }) => isMeasure(role));

/** `Product | Hub` over `Frequency | 915 MHz` and `Power | 20 dBm`, where the units below make a heading of the name. */
const isTopOfForm = ({ columns }: Header, below: readonly GridRow[]): boolean =>
  lackedBy(columns).includes('power') &&
  below.length >= 2 &&
  below.slice(0, 2).every((row) => isFormLabel(trimmedCells(row).find(Boolean) ?? ''));

/** Such a row is the header, whatever stands over it. */
function isWhollyDeclared(cells: readonly string[], map: HeadingMap): boolean {
  const declared = cells.some(holdsValue) ? [] : columnsOf(cells, map).filter(isDeclared);
  return declared.length === cells.filter(Boolean).length && lackedBy(declared).every((need) => need === 'gain');
}

/**
 * The header that starts at a row, if one does. `amidData`: the row follows a transmitter with no gap, where words
 * such as "High power" are more likely a row that has lost its values.
 */
export function headerAt(
  rows: readonly GridRow[],
  start: number,
  map: HeadingMap,
  amidData: boolean,
): Header | undefined {
  const cells = trimmedCells(rows[start]);
  const values = cells.filter(holdsValue).length;
  if (values > 1 || new Set(cells.filter(Boolean)).size < 2) return undefined;

  if (isWhollyDeclared(trimmedCells(rows[start + 1]), map) && !isWhollyDeclared(cells, map)) return undefined;

  const header = stackedAt(rows, start, map);
  const roles = knownRoles(header);
  if (!amidData && isHeaderLike(cells) && headsRatios(header)) return header;
  if (roles.length < 2 || !roles.some((role) => isMeasure(role) || isResult(role))) return undefined;
  if (isTopOfForm(header, firstRowsFrom(rows, start + header.depth))) return undefined;
  if (!isHeaderLike(cells) && (roles.length < 3 || lackedBy(header.columns).length > 0)) return undefined;
  const hasUnits = header.columns.some(
    (column) => (says(column, ':unit') || column.units.length > 0) && !holdsValue(column.heading),
  );
  if (amidData && !hasUnits && roles.filter(isMeasure).length < 3) return undefined;

  const below = header.depth > 1 ? stackedAt(rows, start + 1, map) : undefined;
  const wholeBelow =
    below?.columns.every(({ heading }) => !isFragment(heading)) &&
    lackedBy(below.columns).every((need) => need === 'gain');
  return below && wholeBelow && isTitleOver(cells, below, map) ? undefined : header;
}

/** Higher the more of a table's columns, or of a form's labels, some rows have. */
export function bestHeaderScore(rows: readonly GridRow[], map: HeadingMap): number {
  let best = 0;
  let labelled = 0;
  for (let start = 0; start < rows.length; start++) {
    const header = headerAt(rows, start, map, false);
    if (header && lackedBy(header.columns).length === 0) return 100 + knownRoles(header).length;
    best = Math.max(best, header ? 2 * knownRoles(header).length : 0);
    const [label = '', ...rest] = trimmedCells(rows[start]).filter(Boolean);
    // Split at the wrong character, a form has its figures' other halves for cells and the separator in its labels.
    if (rest.some(holdsValue) && !/[;\t|]/.test(label) && isMeasure(meaningOf(label).role)) labelled++;
  }
  return Math.max(best, labelled);
}
