import type { Transmitter } from '../../rules/transmitter.ts';
import type { RemarkDoubt, Worsening } from '../doubts/index.ts';
import type { Contents } from './contents.ts';
import type { Powers } from './power.ts';

/** The plain reading of a row, which a remark is held against. */
export interface RowReading {
  readonly transmitter: Transmitter;
  readonly powers: Powers;
  /** The kind of radio that the row is, and the kinds that its table has. Each is worked out on demand. */
  readonly kind: () => string;
  readonly kindsInTable: () => ReadonlySet<string>;
  readonly contents: Contents;
  /** Its table's headings say dBd or ERP themselves. */
  readonly isOverDipole: boolean;
}

/** Records a doubt that the remark in hand raises. It does nothing where there is no worsening. */
export type Doubter = (code: RemarkDoubt, worsening: Worsening | undefined) => void;
