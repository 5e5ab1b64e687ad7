/** Rows of a table that say of themselves that they do not transmit. */
import { familiesIn, isBlank, saysNo } from '../../lexicon/index.ts';
import { GAIN_ROLES, isLabel, isMeasure, LEVEL_ROLES, textIn } from '../../reading/index.ts';
import { type Column, says } from '../columns/index.ts';
import type { RowInTable } from './row-rule.ts';

const SILENT =
  /\b(?:receive|rx)[ -]only\b|^(?:gps|gnss)(?: (?:l[125]|receiver|rx))?$|\bpassive\b|^no (?:radio|transmitter|rf)$/i;
const NO_RADIO_AT_ALL = /^(?:accessory|spare(?: part)?|software|service|licen[cs]e|packaging|mechanical)$/i;

/** An item of a catalog that is said to have no radio, or is an accessory with `N/A` for every figure. */
export function isItemWithNoRadio({ row, filled, table: { columns } }: RowInTable): boolean {
  const ofRadio = columns.filter(({ role }) => isMeasure(role) || role === 'band').map((column) => textIn(row, column));
  if (!ofRadio.every(isBlank) || familiesIn(filled.join(' ')).length > 0) return false;
  const deniesRadio = (column: Column): boolean =>
    column.role === 'unknown' && says(column, 'radio', 'wireless', 'transmitter') && saysNo(textIn(row, column));
  return columns.some(deniesRadio) || (ofRadio.every(Boolean) && filled.some((cell) => NO_RADIO_AT_ALL.test(cell)));
}

/** A receiver or a passive tag, which says so and gives no power. */
export function isReceiver({ cells, table: { columns } }: RowInTable): boolean {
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
