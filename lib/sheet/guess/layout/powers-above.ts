/**
 * A table of frequencies and gains whose power is in a caption. It may only list the antennas of transmitters that are
 * given elsewhere, so it is not read. Each of its rows is held against the others as a radio with that power.
 */
import type { GridRow } from '../../file/index.ts';
import { rangesOfBand } from '../../lexicon/index.ts';
import {
  addressOf,
  GAIN_ROLES,
  lackedBy,
  type Meaning,
  type TableRecord,
  textIn,
  textOf,
} from '../../reading/index.ts';
import { meaningOfFigure } from '../figures.ts';
import { type Statement, statementsIn } from '../prose/index.ts';
import { type Aside, firstRowOf, type Table } from './table.ts';

const MOST_CAPTION_ROWS = 4;

const figuresOf = (record: TableRecord, { columns }: Table): Meaning[] =>
  columns.flatMap((column): Meaning | Meaning[] => {
    const cell = textIn(record, column);
    const ranges = column.role === 'band' ? rangesOfBand(cell, '') : undefined;
    if (ranges) return { is: 'frequency', ranges };
    return (
      (GAIN_ROLES.includes(column.role) || column.role === 'frequency' ? meaningOfFigure(column, cell) : undefined) ??
      []
    );
  });

function withFigures(power: Statement, figures: readonly Meaning[]): Statement {
  const ranges = figures.flatMap((figure) => (figure.is === 'frequency' ? figure.ranges : []));
  const gainsDbi = figures.flatMap((figure) => (figure.is === 'gain' ? figure.dbi : []));
  const ofRow = {
    ...(ranges.length > 0 && { ranges }),
    ...(gainsDbi.length > 0 && { gainDbi: Math.max(...gainsDbi) }),
  };
  return { ...power, meaning: { ...power.meaning, ...ofRow }, rule: 'power-in-the-caption' };
}

const powersIn = (text: string): Statement[] => statementsIn(text).filter(({ meaning }) => meaning.is === 'power');

export function withPowersAbove(table: Table, loose: readonly GridRow[]): Aside[] {
  if (lackedBy(table.columns).join() !== 'power') return [];
  const start = firstRowOf(table);
  const captions = loose.filter(({ number }) => number < start && number >= start - MOST_CAPTION_ROWS).map(textOf);
  return table.records.flatMap((record) => {
    const banner = table.banners.findLast(({ row }) => row < record.number);
    const text = [...captions, banner?.text ?? ''].findLast((caption) => powersIn(caption).length > 0);
    const statements = powersIn(text ?? '').map((power) => withFigures(power, figuresOf(record, table)));
    return text
      ? [
          {
            row: record.number,
            cell: addressOf(record, Math.max(0, record.cells.findIndex(Boolean))),
            text,
            statements,
          },
        ]
      : [];
  });
}
