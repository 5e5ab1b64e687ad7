import type { NoteCode } from '../rules/notes.ts';
import type { Transmitter } from '../rules/transmitter.ts';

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

/** One data row, read. It has a transmitter or problems, never both. */
export interface SheetRow {
  /** Empty for a text file. */
  readonly tab: string;
  /** As the spreadsheet numbers it. */
  readonly number: number;
  readonly product: string;
  readonly variant: string;
  readonly radio: string;
  readonly sets: readonly string[];
  readonly technology: string;
  readonly band: string;
  readonly identification: Identification;
  readonly transmitter: Transmitter | undefined;
  /** Already part of the transmitter's EIRP. */
  readonly lossDb: number;
  readonly problems: readonly Problem[];
  readonly notes: readonly NoteCode[];
  /** The cells of the columns that the results carry through. */
  readonly carried: readonly string[];
}
