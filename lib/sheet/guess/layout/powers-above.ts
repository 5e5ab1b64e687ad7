/**
 * A table of frequencies and gains whose power is in a caption. It may only list the antennas of transmitters that are
 * given elsewhere, so it is not read. Each of its rows becomes a note with all three figures, and so a doubt.
 */
import { holdsValue, rangesOfBand } from '../../lexicon/index.ts';
import { GAIN_ROLES, lackedBy } from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { factsIn } from '../prose/index.ts';
import { type Aside, asideOf, firstRowOf, type Table, type TableRecord, textIn, textOf } from './table.ts';

const MOST_CAPTION_ROWS = 4;

function figuresOf(record: TableRecord, { columns }: Table): string[] {
  return columns.flatMap(({ role, index, units: [unit] }) => {
    const cell = textIn(record, { index });
    const withUnit = (otherwise: string): string => (/\d$/.test(cell) ? `${cell} ${unit?.symbol ?? otherwise}` : cell);
    if (GAIN_ROLES.includes(role) && holdsValue(cell)) return [`gain ${withUnit('dBi')}`];
    if (role === 'frequency' && holdsValue(cell)) return [`frequency ${withUnit('MHz')}`];
    const ranges = role === 'band' ? rangesOfBand(cell, '') : undefined;
    return ranges?.map(({ lowMhz, highMhz }) => `frequency ${lowMhz}-${highMhz} MHz`) ?? [];
  });
}

export function withPowersAbove(table: Table, loose: readonly GridRow[]): Aside[] {
  if (lackedBy(table.columns).join() !== 'power') return [];
  const start = firstRowOf(table);
  const captions = loose.filter(({ number }) => number < start && number >= start - MOST_CAPTION_ROWS).map(textOf);
  return table.records.flatMap((record) => {
    const caption = [...captions, record.banner?.text ?? ''].findLast((text) => factsIn(text)?.powerDbm !== undefined);
    const explained = [caption, ...figuresOf(record, table)].join('; ');
    return caption ? [{ ...asideOf(record), text: caption, explained }] : [];
  });
}
