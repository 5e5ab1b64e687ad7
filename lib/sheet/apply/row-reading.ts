import type { Transmitter } from '../../rules/transmitter.ts';
import type { Powers } from './power.ts';
import type { Product } from './products.ts';

/** The plain reading of a row, which a claim is held against. */
export interface RowReading {
  readonly transmitter: Transmitter;
  readonly powers: Powers;
  /** The kind of radio that the row is, and its product's rows. Each is worked out on demand. */
  readonly kind: () => string;
  readonly product: () => Product;
  /** Its table's headings say dBd or ERP themselves. */
  readonly isOverDipole: boolean;
}
