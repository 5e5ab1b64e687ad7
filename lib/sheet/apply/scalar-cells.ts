/** The cells of the columns that hold one plain figure, and are read only where they are declared. */
import { type Convention, Refusal, readScalar } from '../lexicon/index.ts';
import { type ColumnReading, type Role, SCALAR_OF } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import type { Column, RowCells } from './cursor.ts';

export interface ScalarCells {
  /** Empty where the table lacks the role. */
  readonly columns: readonly Column[];
  /** The value of each cell that is filled. One that cannot be read is refused, and left out. */
  valuesIn(row: RowCells): number[];
}

type CellReader = (text: string, convention: Convention, column: ColumnReading) => number | Refusal;

function readByRole(text: string, convention: Convention, { role, units }: ColumnReading): number | Refusal {
  const scalar = SCALAR_OF[role];
  if (!scalar) throw new Error(`A column of the role ${role} needs a reader of its own.`);
  return readScalar(text, scalar, convention, units[0]);
}

export function scalarCells(
  { columns: all, table }: PartContext,
  role: Role,
  read: CellReader = readByRole,
): ScalarCells {
  const columns = all.filter((column) => column.role === role);
  function valueIn(row: RowCells, column: ColumnReading): number[] {
    const text = row.text(column);
    if (!text) return [];
    const value = read(text, row.conventionOf({ index: column.index, convention: table.decimalMark }), column);
    if (value instanceof Refusal) row.refuse(column, value);
    return value instanceof Refusal ? [] : [value];
  }
  return { columns, valuesIn: (row) => columns.flatMap((column) => valueIn(row, column)) };
}

export const highest = (values: readonly number[]): number | undefined =>
  values.length > 0 ? Math.max(...values) : undefined;
export const lowest = (values: readonly number[]): number | undefined =>
  values.length > 0 ? Math.min(...values) : undefined;
