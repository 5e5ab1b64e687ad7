/** What the makers of claims share. */
import type { Convention } from '../../lexicon/index.ts';
import type { Claim, Meaning } from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import type { Tab, Table } from '../layout/index.ts';
import type { Statement } from '../prose/index.ts';

/** One part of one table, with its columns settled. */
export interface Subject {
  readonly tab: Tab;
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly decimalMark: Convention;
  /** How a claim says that it is about this. */
  readonly about: Pick<Claim, 'table' | 'part'>;
}

export type Place = Pick<Claim, 'tab' | 'cell' | 'lastCell' | 'text'>;
export type Bearing = Pick<Claim, 'table' | 'part' | 'scope' | 'supplies' | 'column' | 'unlessComputed' | 'declared'>;

export const claimOf = (
  { meaning, rule, span, kinds }: Statement,
  { tab, cell, lastCell, text }: Place,
  bearing: Bearing,
): Claim => ({
  tab,
  cell,
  lastCell,
  text,
  span,
  meaning,
  kinds,
  rule,
  ...bearing,
});

export const isOneOf = ({ meaning }: Pick<Statement, 'meaning'>, ...names: readonly Meaning['is'][]): boolean =>
  names.includes(meaning.is);

/** All that puts people at some distance. */
export const OF_DISTANCE: readonly Meaning['is'][] = ['separation', 'length', 'near-body'];
