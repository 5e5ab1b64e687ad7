/** Rows that stand in or under a table of transmitters, and are plainly of some other kind. */
import { familiesIn, holdsValue, isBlank, saysNo, wordSet } from '../../lexicon/index.ts';
import { type Column, GAIN_ROLES, headingWords, isLabel, isMeasure, LEVEL_ROLES, says } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { trimmedCells } from './table.ts';

/** The headings of revision histories, action lists, sign-offs and data sheets. */
const OF_OTHER_LISTS = wordSet(`version date author change changes description action owner due status item task name
  role title signature by notes comments remarks reference document issue parameter symbol condition conditions min typ
  typical max unit units value channel term meaning number priority`);

/** Whether a row that follows a gap or a caption starts a list that is not of transmitters. */
export function headsOtherList(row: GridRow): boolean {
  const headings = trimmedCells(row).filter(Boolean);
  const isKnown = (heading: string): boolean => headingWords(heading).words.some((word) => OF_OTHER_LISTS.has(word));
  const known = headings.filter((heading) => heading.length <= 30 && isKnown(heading));
  return new Set(known).size >= 2 && known.length > 0.7 * headings.length && !headings.some(holdsValue);
}

const SILENT =
  /\b(?:receive|rx)[ -]only\b|^(?:gps|gnss)(?: (?:l[125]|receiver|rx))?$|\bpassive\b|^no (?:radio|transmitter|rf)$/i;

const NO_RADIO_AT_ALL = /^(?:accessory|spare(?: part)?|software|service|licen[cs]e|packaging|mechanical)$/i;

/** An item of a catalog that is said to have no radio, or is an accessory with `N/A` for every figure. */
export function isItemWithNoRadio(cells: readonly string[], columns: readonly Column[]): boolean {
  const cellOf = ({ index }: Column): string => cells[index] ?? '';
  const ofRadio = columns.filter((column) => isMeasure(column.role) || column.role === 'band');
  if (!ofRadio.every((column) => isBlank(cellOf(column))) || familiesIn(cells.join(' ')).length > 0) return false;
  const deniesRadio = (column: Column): boolean =>
    column.role === 'unknown' && says(column, 'radio', 'wireless', 'transmitter') && saysNo(cellOf(column));
  return columns.some(deniesRadio) || (ofRadio.every(cellOf) && cells.some((cell) => NO_RADIO_AT_ALL.test(cell)));
}

/** A receiver or a passive tag, which says so and gives no power. Takes cells with `N/A` made blank. */
export function isNoTransmitter(cells: readonly string[], columns: readonly Column[]): boolean {
  const saysSo = ({ role, index }: Column): boolean => {
    const text = cells[index] ?? '';
    const namesRadio = role === 'radio' || role === 'technology';
    if (LEVEL_ROLES.includes(role) || namesRadio)
      return SILENT.test(text) || (role === 'radio' && /^none$/i.test(text));
    return !isLabel(role) && /^(?:receive|rx)[ -]only$/i.test(text);
  };
  const levels = columns.filter(({ role }) => LEVEL_ROLES.includes(role));
  // "Wi-Fi + GPS (receive only)" has a transmitter too.
  const namesSeveral = columns.some((column) => saysSo(column) && /[+&/,]|\band\b/.test(cells[column.index] ?? ''));
  // A passive antenna's gain may be a transmitter's.
  const isAntenna =
    cells.some((cell) => /passive/i.test(cell)) &&
    columns.some(({ role, index }) => GAIN_ROLES.includes(role) && cells[index]);
  return (
    !namesSeveral &&
    !isAntenna &&
    columns.some(saysSo) &&
    levels.every((column) => !cells[column.index] || saysSo(column))
  );
}

/** `P =` in a worked example, or `(C)+(D)` under a header. */
export const isWorking = (filled: readonly string[]): boolean =>
  /^\p{L}[\p{L}\d]{0,4} ?=$/u.test(filled[0] ?? '') || filled.every((cell) => /^=|\([A-Z]\) ?[-+*/×x]/.test(cell));
