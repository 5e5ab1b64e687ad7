/** What a rule for rows takes and gives. */
import type { GridRow } from '../../file/index.ts';
import type { Rule } from '../rule.ts';
import type { TableShape } from './table-shape.ts';

/** An `aside` is left for other layouts and for the search of its text. `nothing` needs neither. */
export type RowKind = 'transmitter' | 'banner' | 'aside' | 'nothing';

/** A row that has something in it, as it stands among its neighbours. */
export interface RowInTable {
  readonly row: GridRow;
  readonly table: TableShape;
  /** Trimmed, with `N/A` and the like made blank. */
  readonly cells: readonly string[];
  /** Its distinct texts, in order. */
  readonly filled: readonly string[];
  readonly first: string;
  /** The next row's trimmed cells. None where the table ends. */
  readonly below: readonly string[];
  readonly isOverHeader: boolean;
  /** It comes straight after a transmitter, with no empty row between. */
  readonly followsTransmitter: boolean;
  /** The last row that had anything in it was an aside; and that began with a label. */
  readonly followsAside: boolean;
  readonly followsLabel: boolean;
  /** The table opens with a banner. */
  readonly hasSections: boolean;
  /** Its power is the plain sum of the figures above it. */
  readonly addsUp: boolean;
}

/**
 * Its examples are lines of CSV, of which the first is the row in question. They stand under the headings
 * `Product,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Ratio` and one transmitter.
 */
export interface RowRule extends Rule {
  kindOf(row: RowInTable): RowKind | undefined;
}
