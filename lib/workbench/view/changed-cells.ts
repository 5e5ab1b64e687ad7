/** Which of the user's cells hold a figure that another is being tried for. */
import { TRIED_FIGURES, type TriedFigure, type WhatIf } from '../../evaluation/what-if.ts';
import { GAIN_ROLES, isWithin, LEVEL_ROLES, positionOf, type Reading, type Role } from '../../sheet/reading/index.ts';
import type { ProductResult, RowResult } from '../protocol.ts';

const ROLES: Record<TriedFigure, readonly Role[]> = {
  levelDbm: LEVEL_ROLES,
  gainDbi: GAIN_ROLES,
  distanceCm: ['distance'],
  dutyCyclePercent: ['duty'],
};

export const cellKey = (tab: string, row: number, index: number): string => `${tab}!${row}:${index}`;

/** None where the figure is assumed, or comes from a note or a list that other rows share. */
function cellsOf({ tab, number, cell }: RowResult, figure: TriedFigure, { tables }: Reading): string[] {
  return tables
    .filter((table) => table.tab === tab)
    .flatMap(({ rows, records, parts, width }) => {
      const record = records?.find((one) => one.row === number && (!cell || one.cells.includes(cell)));
      if (!record && !rows.some((range) => isWithin(number, range))) return [];
      const part =
        parts.find(({ columns }) => columns.some(({ index }) => index === positionOf(cell, tab).index)) ?? parts[0];
      const indexes = (part?.columns ?? [])
        .filter(({ role, index }) => ROLES[figure].includes(role) && index < width)
        .map(({ index }) => index);
      return indexes.map((index) => {
        const position = record ? positionOf(record.cells[index] ?? '', tab) : { row: number, index };
        return cellKey(tab, position.row, position.index);
      });
    });
}

/** From a cell's key to what is tried in its place. */
export function changedCells(
  products: readonly ProductResult[],
  whatIf: WhatIf,
  reading: Reading | undefined,
): Map<string, string> {
  if (!reading || Object.keys(whatIf).length === 0) return new Map();
  const entries = products
    .flatMap(({ rows }) => rows.filter(({ key }) => whatIf[key]))
    .flatMap((row) =>
      (Object.entries(whatIf[row.key] ?? {}) as [TriedFigure, number][]).flatMap(([figure, value]) =>
        cellsOf(row, figure, reading).map(
          (key) => [key, `if ${Number(value.toFixed(2))} ${TRIED_FIGURES[figure].unit}`] as const,
        ),
      ),
    );
  return new Map(entries);
}
