/** What the reader hands on: one row, with all that was made of it. */
import type { NoteCode } from '../rules/notes.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import type { RowDoubt } from './doubts/index.ts';

export const IDENTIFICATION_FIELDS = [
  'manufacturer',
  'fcc_id',
  'ic_id',
  'hardware_version',
  'software_version',
  'description',
] as const;
export type Identification = Partial<Record<(typeof IDENTIFICATION_FIELDS)[number], string>>;

export interface Problem {
  /** The heading, as the sheet has it. */
  readonly column: string;
  /** Such as `D7`. Empty where no one cell is at fault. */
  readonly cell: string;
  readonly value: string;
  readonly code: string;
  /** What is wrong, and how to mend it. */
  readonly message: string;
}

/** A result that the sheet prints, and that does not follow from its inputs. */
export interface Mismatch {
  readonly column: string;
  readonly cell: string;
  readonly printed: string;
  /** Ours, in the same unit. */
  readonly computed: number;
}

/** A cell that an input was read from. */
export interface InputCell {
  readonly cell: string;
  readonly heading: string;
  readonly value: string;
  readonly readAs: string;
}

/** A power or gain as the user's own cell has it, so that a cure can be given in that cell's terms. */
export interface OwnFigure {
  readonly cell: string;
  /** Without any tolerance. Undefined where the cell has several figures, or a field strength. */
  readonly written: number | undefined;
  readonly unit: string;
  readonly linear: boolean;
  readonly kind: 'power' | 'EIRP' | 'ERP' | 'gain';
  readonly forEachChain: boolean;
}

export interface OwnFigures {
  readonly powers: readonly OwnFigure[];
  readonly gains: readonly OwnFigure[];
}

/** For a row whose figures are not those of its cells, so that no cure can be given in their terms. */
export const NO_OWN_FIGURES: OwnFigures = { powers: [], gains: [] };

/** The family of a row that may be a radio of its own, whatever the others are. */
export const OWN_FAMILY = '*';

/** The host of a row that names no product, in a file whose other rows do. */
export const ANY_HOST = '*';

/** One data row, read. It has a transmitter or problems, never both. */
export interface SheetRow {
  /** Empty for a text file. */
  readonly tab: string;
  /** As the spreadsheet numbers it. For a form or a transposed table, the row of the power. */
  readonly number: number;
  /** The cell of its power, where the row's number is not enough to find it. Otherwise empty. */
  readonly cell: string;
  readonly product: string;
  readonly variant: string;
  /** The end product that this one is built into, if the sheet names one beside it. */
  readonly host: string;
  readonly radio: string;
  readonly sets: readonly string[];
  /** The kind of radio, such as `cellular`. Empty where it is unknown, or `radio` leaves no need of it. */
  readonly family: string;
  /** Its own family, where a note says that it is never on with others. `family` then names them all, or none. */
  readonly apartAs: string;
  /** Where the sheet hints that a family may be on several frequencies at once, the row's. Otherwise 0. */
  readonly carrierMhz: number;
  /** A note says that all radios transmit together, whatever their sets. */
  readonly setsInDoubt: boolean;
  /** The sheet says that this row transmits with the product's other radios. */
  readonly together: boolean;
  readonly technology: string;
  readonly band: string;
  readonly identification: Identification;
  /** The plain reading. */
  readonly transmitter: Transmitter | undefined;
  /** What the sheet has, where other figures are being tried. */
  readonly original?: Transmitter;
  readonly doubts: readonly RowDoubt[];
  /** A question with no worst reading, such as one in its `open_question` cell. The row cannot comply. */
  readonly written: Pick<RowDoubt, 'doubt' | 'place'> | undefined;
  readonly mismatches: readonly Mismatch[];
  readonly problems: readonly Problem[];
  readonly notes: readonly NoteCode[];
  /** The cells of the columns that the results carry through. */
  readonly carried: readonly string[];
  /** Worked out on demand, since only the rows that a report shows need it. */
  readonly origin: { inputCells(): InputCell[]; ownFigures(): OwnFigures };
}
