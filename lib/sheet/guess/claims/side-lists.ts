/** A short list beside a table, whose lines only happen to share rows with transmitters. It is about them all. */
import { holdsValue } from '../../lexicon/index.ts';
import {
  addressOf,
  type Claim,
  GAIN_ROLES,
  hasRole,
  isDeclared,
  isResult,
  POWER_ROLES,
  type Role,
  type TableRecord,
  textIn,
} from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import { meaningOfFigure } from '../figures.ts';
import { type Statement, statementsIn } from '../prose/index.ts';
import type { Rule } from '../rule.ts';
import { claimOf, type Subject } from './placed.ts';

export const SIDE_LIST: Rule = {
  name: 'list-beside-the-table',
  examples: ['Frequency (MHz),Power (dBm),Gain (dBi),,Antenna,Gain (dBi)\n915,20,2,,Yagi,9\n2437,20,3,,,'],
  counterExamples: ['Frequency (MHz),Power (dBm),,Gain (dBi)\n915,20,,2\n2437,20,,3'],
};

const RAISING_ROLES: readonly Role[] = [...GAIN_ROLES, ...POWER_ROLES, 'eirp', 'erp', 'tolerance', 'distance'];

/** The columns to the right of an empty one, if they look like a list of their own and not the rest of each row. */
export function sideListIn({ table: { layout, records, evidence, width }, columns }: Subject): Column[] {
  if (layout !== 'rows') return [];
  const own = columns.filter(({ index }) => index < width);
  const isUsed = (column: Column): boolean => column.heading !== '' || evidence.isFilled(column);
  const gap = own.findIndex((column, at) => hasRole(own.slice(0, at), POWER_ROLES) && !isUsed(column));
  const side = gap < 0 ? [] : own.slice(gap).filter(isUsed);
  const product = columns.find(({ role }) => role === 'product');
  if (side.length === 0 || records.length < 2 || (product && evidence.varies(product))) return [];

  const endsEarly = evidence.anyRow((record) => side.every((column) => !textIn(record, column)));
  const hasNames = side.some(
    (column) =>
      !RAISING_ROLES.includes(column.role) &&
      !isResult(column.role) &&
      evidence.any(column, (text) => /\p{L}/u.test(text)),
  );
  return endsEarly || hasNames ? side : [];
}

function saidAt(
  record: TableRecord,
  column: Column,
  next: Column | undefined,
): { text: string; statements: readonly Statement[] } {
  const cell = textIn(record, column);
  if (RAISING_ROLES.includes(column.role)) {
    const meaning = !isDeclared(column) && holdsValue(cell) ? meaningOfFigure(column, cell) : undefined;
    return { text: `${column.heading}: ${cell}`, statements: meaning ? [{ meaning, rule: SIDE_LIST.name }] : [] };
  }
  // A label with its figure, as in `Distance (cm) | 5`.
  const figure = next?.role === 'unknown' ? textIn(record, next) : '';
  const text = holdsValue(figure) ? `${cell}: ${figure}` : cell;
  return { text, statements: column.role === 'unknown' && cell && !holdsValue(cell) ? statementsIn(text) : [] };
}

export function claimsOfSideList({ tab, table, about }: Subject, side: readonly Column[]): Claim[] {
  if (side.length === 0) return [];
  return table.evidence.records.flatMap((record) =>
    side.flatMap((column, at) => {
      const { text, statements } = saidAt(record, column, side[at + 1]);
      const place = { tab: tab.name, cell: addressOf(record, column.index), text };
      // Its own row has read the figure already.
      const scope = { to: 'table', exceptRow: column.role === 'unknown' ? undefined : record.number } as const;
      return tab.declarations.ignores(text)
        ? []
        : statements.map((statement) => claimOf(statement, place, { ...about, scope, supplies: false }));
    }),
  );
}
