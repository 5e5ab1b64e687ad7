import { type Convention, Refusal } from '../lexicon/index.ts';
import type { Role } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import type { Column, RowCells } from './cursor.ts';

export interface ScalarCells {
  /** Empty where the table lacks the role. */
  readonly columns: readonly Column[];
  /** The value of each cell that is filled. One that cannot be read is refused, and left out. */
  valuesIn(row: RowCells): number[];
}

export function scalarCells(
  { columns: all, table }: PartContext,
  role: Role,
  read: (text: string, convention: Convention) => number | Refusal,
): ScalarCells {
  const columns = all.filter((column) => column.role === role);
  function valueIn(row: RowCells, column: Column): number[] {
    const text = row.text(column);
    if (!text) return [];
    const value = read(text, row.conventionOf({ index: column.index, convention: table.decimalMark }));
    if (value instanceof Refusal) row.refuse(column, value);
    return value instanceof Refusal ? [] : [value];
  }
  return { columns, valuesIn: (row) => columns.flatMap((column) => valueIn(row, column)) };
}

export const highest = (values: readonly number[]): number | undefined =>
  values.length > 0 ? Math.max(...values) : undefined;
export const lowest = (values: readonly number[]): number | undefined =>
  values.length > 0 ? Math.min(...values) : undefined;
