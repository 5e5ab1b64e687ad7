/** The comments on a workbook's cells, as texts to search. */
import type { GridRow } from '../../file/index.ts';
import { addressOf, GAIN_ROLES, LEVEL_ROLES } from '../../reading/index.ts';
import { statementsIn } from '../prose/index.ts';
import type { Aside, Table } from './table.ts';

/** In a comment on a power or a gain, a bare figure is in that cell's unit. */
export function commentsOn(row: GridRow, tables: readonly Table[]): Aside[] {
  return (row.comments ?? []).map(({ index, text }) => {
    const table = tables.find((one) => one.layout === 'rows' && one.source.some(({ number }) => number === row.number));
    const { role = 'unknown', units = [] } = table?.columns[index] ?? {};
    const unit = GAIN_ROLES.includes(role) || LEVEL_ROLES.includes(role) ? units[0]?.symbol.toLowerCase() : undefined;
    return { row: row.number, cell: addressOf(row, index), text, statements: statementsIn(text, { unit }) };
  });
}
