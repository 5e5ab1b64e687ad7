/** The comments on a workbook's cells, as texts to search. */
import { GAIN_ROLES, LEVEL_ROLES } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { type Aside, addressOf, type Table } from './table.ts';

/** A figure that ends its phrase, and is no version or channel. */
const BARE_FIGURE =
  /(?<!\b(?:fw|firmware|v|rev|version|ch|channel|no|issue)\.? ?|[\w.,#/-])\d\d?(?:\.\d+)?(?=$|[,;.]? (?:with|in|for|at|when|after|since|from|if)\b|[,;.](?!\d))/gi;

/** In a comment on a power or a gain, a bare figure is in that cell's unit. */
export function commentsOn(row: GridRow, tables: readonly Table[]): Aside[] {
  return (row.comments ?? []).map(({ index, text }) => {
    const table = tables.find((one) => one.layout === 'rows' && one.source.some(({ number }) => number === row.number));
    const { role = 'unknown', units: [unit] = [] } = table?.columns[index] ?? {};
    const name = GAIN_ROLES.includes(role) ? 'gain' : LEVEL_ROLES.includes(role) && 'TX';
    const explained = name && unit ? text.replace(BARE_FIGURE, `${name} $& ${unit.symbol}`) : undefined;
    return { row: row.number, cell: addressOf(row, index), text, explained };
  });
}
