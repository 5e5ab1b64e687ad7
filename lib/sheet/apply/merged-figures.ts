/**
 * A tolerance or a directional gain that was merged down several rows and saved as CSV is in one of them only. The
 * others read well without it, and lower. It is never filled in, but the verdict must hold as if it were.
 */
import type { Transmitter } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS, worstReading } from '../doubts/index.ts';
import {
  GAIN_ROLES,
  has,
  hasOurNames,
  isDeclared,
  isDoubtful,
  LEVEL_ROLES,
  type Role,
  textIn,
} from '../reading/index.ts';
import type { PartContext } from './context.ts';
import { type Column, RowCells } from './cursor.ts';
import type { Entry } from './entries.ts';
import { withCellsOf } from './merged-cells.ts';

const MAY_BE_MERGED: readonly Role[] = [...LEVEL_ROLES, ...GAIN_ROLES, 'tolerance', 'extra', 'reflection', 'chains'];
const NAMES_A_BLOCK: readonly Role[] = ['radio', 'technology', 'band'];

/** Each blank column, with the entry whose figure may be its own. */
export type MergedFigures = readonly (readonly [Column, Entry])[];

export interface MergedFiguresFinder {
  /** A block is a row that names its radio, and those under it that do not. */
  startsBlock(entry: Entry): boolean;
  /** Takes a table's entries in order, each among the rest of its block. */
  find(entries: readonly Entry[], at: number): MergedFigures | undefined;
}

/** Undefined if no column can hold such a figure: under one of our own names, a blank means what the manual says. */
export function mergedFiguresFinder({ columns, table }: PartContext): MergedFiguresFinder | undefined {
  const inOurColumns = hasOurNames(columns);
  const candidates = columns.filter(
    (column) =>
      (MAY_BE_MERGED.includes(column.role) || isDoubtful(column.role)) &&
      !has(column, 'alternatives') &&
      (!isDeclared(column) || (!inOurColumns && (column.role === 'reflection' || column.role === 'chains'))),
  );
  if (candidates.length === 0 || table.layout !== 'rows') return undefined;

  const names = columns.filter(({ role }) => NAMES_A_BLOCK.includes(role));
  const product = columns.find(({ role }) => role === 'product');
  const startsBlock = (entry: Entry): boolean => names.length === 0 || names.some((name) => textIn(entry, name));
  /** For each candidate, the last entry in the block that fills it. */
  const inBlock = candidates.map((): Entry | undefined => undefined);
  let productCell: string | undefined;

  const startsProduct = (entry: Entry): boolean =>
    product !== undefined && textIn(entry, product) !== '' && entry.cells[product.index] !== productCell;

  /** A cell that is centred in its block may come after the rows that it is for. */
  function filledBelow(entries: readonly Entry[], from: number, column: Column): Entry | undefined {
    for (let at = from + 1; at < entries.length; at++) {
      const below = entries[at] as Entry;
      if (startsBlock(below) || startsProduct(below)) break;
      if (textIn(below, column)) return below;
    }
    return undefined;
  }

  function find(entries: readonly Entry[], at: number): MergedFigures | undefined {
    const entry = entries[at] as Entry;
    const isNewProduct = startsProduct(entry);
    if (isNewProduct) productCell = entry.cells[product?.index ?? -1];
    const isFirst = isNewProduct || startsBlock(entry);

    let merged: [Column, Entry][] | undefined;
    for (const [place, column] of candidates.entries()) {
      if (textIn(entry, column)) {
        inBlock[place] = entry;
        continue;
      }
      // One tolerance often serves all of a product's modes.
      if (isFirst && (isNewProduct || column.role !== 'tolerance' || !inBlock[place]))
        inBlock[place] = filledBelow(entries, at, column);
      const from = inBlock[place];
      if (from) (merged ??= []).push([column, from]);
    }
    return merged;
  }
  return { startsBlock, find };
}

/** Reads the row once more, with those figures in its blanks. What that comes to is its worst reading. */
export function doubtBlanks(
  row: RowCells,
  merged: MergedFigures,
  context: PartContext,
  read: (row: RowCells) => Transmitter | undefined,
): void {
  const filled = new RowCells(withCellsOf(row.entry, merged), context);
  const transmitter = read(filled);
  const [firstBlank] = merged[0] ?? [];
  if (!transmitter || !firstBlank) return;

  const known = new Set(row.doubts.map(({ doubt }) => doubt));
  const further = filled.doubts.filter(({ doubt }) => !known.has(doubt)).map(({ worsening }) => worsening);
  const { powerDbm, eirpDbm, distanceCm, reflection } = worstReading(transmitter, further) ?? transmitter;
  const worsening = { powerDbm, eirpDbm, distanceCm, reflection: reflection === 'none' ? undefined : reflection };
  row.doubt(COLUMN_DOUBTS.blank(firstBlank.heading), row.placeOf(firstBlank), worsening);
}
