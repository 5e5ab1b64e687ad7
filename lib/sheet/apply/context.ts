import { type Convention } from '../lexicon/index.ts';
import type { Column } from '../guess/columns/index.ts';
import type { Table } from '../guess/layout/index.ts';
import type { ReadOptions } from '../options.ts';
import type { Remark } from '../guess/prose/index.ts';
import type { Contents } from './contents.ts';

/** All that is known of one part of a table before its rows are read. */
export interface PartContext {
  readonly tab: string;
  readonly table: Table;
  /** Settled. */
  readonly columns: readonly Column[];
  /** The name of its radio, where several stand side by side. */
  readonly partName: string;
  /** What its caption or tab is called, where that names a kind of radio. */
  readonly radioHint: string;
  /** What the headings, titles and notes say. */
  readonly remarks: readonly Remark[];
  /** Of the whole file. */
  readonly contents: Contents;
  readonly convention: Convention;
  readonly separator: string | undefined;
  readonly defaultProduct: string;
  readonly options: ReadOptions;
}
