/** Where a row's product is sold: by its own cell, or else by the settings. */
import type { Markets } from '../../rules/markets.ts';
import { marketsIn } from '../lexicon/index.ts';
import type { ReadOptions } from '../options.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';

export const defaultMarkets = ({ markets = [] }: ReadOptions): Markets => marketsIn(markets.join(';'));

export function marketsReader({ columns, options }: PartContext): (row: RowCells) => Markets {
  const naming = columns.filter(({ role }) => role === 'markets');
  const byDefault = defaultMarkets(options);
  return (row) => {
    let names = '';
    for (const column of naming) if (row.text(column)) names += `${row.text(column)};`;
    if (!names) return byDefault;
    // A name that is not known, such as "Global", must not take the place of those that were set.
    const named = marketsIn(names);
    return named.notAssessed.length > 0 ? marketsIn(names + byDefault.codes.join(';')) : named;
  };
}
