/** Rules that change what a column is taken for, by its values or by the columns beside it. */
import { isDeclared, type Role } from '../../reading/index.ts';
import type { Evidence } from '../evidence.ts';
import type { Rule } from '../rule.ts';
import type { Column } from './column.ts';
import { unitsFor } from './match.ts';

export interface Among {
  readonly columns: readonly Column[];
  readonly evidence: Evidence;
}

/** Its examples are small sheets. */
export interface ColumnRule extends Rule {
  /** It only supplies a unit, which a mapping may have left open. No other rule sees a declared column. */
  readonly evenIfDeclared?: true;
  /** What changes, or undefined. */
  revise(column: Column, among: Among): Partial<Column> | undefined;
}

export const as = ({ heading }: Column, role: Role): Partial<Column> => ({ role, units: unitsFor(role, heading) });

/** Each rule sees what the rules before it have made of all the columns. */
export const revised = (rules: readonly ColumnRule[], found: readonly Column[], evidence: Evidence): Column[] =>
  rules.reduce(
    (columns, rule) =>
      columns.map((column) => {
        const change =
          isDeclared(column) && !rule.evenIfDeclared ? undefined : rule.revise(column, { columns, evidence });
        return change ? { ...column, ...change, rule: rule.name } : column;
      }),
    [...found],
  );
