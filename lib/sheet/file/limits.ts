import { SheetRejectedError } from '../rejection.ts';

export const MIB = 1024 * 1024;
export const MAX_ROWS = 2_000_000;
export const MAX_COLUMNS = 256;
export const MAX_RECORD_BYTES = 64 * 1024;
export const MAX_TEXT_BYTES = 256 * MIB;
export const MAX_WORKBOOK_BYTES = 20 * MIB;
export const MAX_UNPACKED_BYTES = 200 * MIB;

export const tooLarge = (what: string, limitBytes: number): SheetRejectedError =>
  new SheetRejectedError(
    'too-large',
    `${what} is over the limit of ${limitBytes / MIB} MiB. Split the sheet, keeping each product's rows together.`,
  );

export const tooManyRows = (): SheetRejectedError =>
  new SheetRejectedError(
    'too-many-rows',
    `The sheet has more than ${MAX_ROWS.toLocaleString('en-US')} rows. Split it, keeping each product's rows together.`,
  );

export const tooManyColumns = (row: number): SheetRejectedError =>
  new SheetRejectedError(
    'too-many-columns',
    `Row ${row} has more than ${MAX_COLUMNS} columns. Remove the columns that are not needed.`,
  );
