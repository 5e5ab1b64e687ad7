/** Report templates list every option with a box before it. Only those that are ticked say anything. */
import type { GridRow } from '../../file/index.ts';
import type { Layout } from './table.ts';

const TICKED = /[☒☑■⊠▣] ?(?=[\p{L}\d])/u;
const EVERY_TICK = new RegExp(TICKED, 'gu');
/** It runs to the next box, or to a note. */
const UNTICKED_OPTION = /[☐□] ?[\p{L}\d](?:(?!\(?\b(?:note|remark))[^☐□☒☑■⊠▣])*/giu;

function withTickedOnly(row: GridRow): GridRow[] {
  const cells = row.cells.map((cell) => cell.replace(UNTICKED_OPTION, '').replace(EVERY_TICK, ''));
  return cells.some(Boolean) ? [{ ...row, cells }] : [];
}

/** Where no box is ticked, the empty ones are bullets or the form was not filled in, and all of the text counts. */
export const tickBoxes: Layout = (found) => {
  const isFilledIn = found.loose.some(({ cells }) => cells.some((cell) => TICKED.test(cell)));
  return isFilledIn ? { ...found, loose: found.loose.flatMap(withTickedOnly) } : found;
};
