import type { ReadOptions } from '../options.ts';
import type { Claim, ColumnReading, TableReading } from '../reading/index.ts';
import type { Products } from './products.ts';

/** All that is known of a file before its rows are read. */
export interface FileContext {
  readonly separator: string | undefined;
  /** For rows that name none. */
  readonly defaultProduct: string;
  /** Some table of it has a column for the product. */
  readonly namesProducts: boolean;
  /** Of the text outside its tables, as it now is. */
  readonly textDigest?: string | undefined;
  readonly products: Products;
  readonly options: ReadOptions;
}

/** And of one part of one table. */
export interface PartContext extends FileContext {
  readonly table: TableReading;
  readonly columns: readonly ColumnReading[];
  /** The name of its radio, where several stand side by side. */
  readonly partName: string;
  /** Those about the whole table, or about some range of its rows. */
  readonly claims: readonly Claim[];
  /** It has more of them than can be weighed. */
  readonly isCrowded: boolean;
}
