/**
 * How a user overrules a guess. A sheet's rows move from one revision to the next, so whatever takes something out of
 * the assessment is known by its text, and never by its place alone.
 */
import * as z from 'zod';
import { normalise } from '../lexicon/index.ts';
import type { RowRange } from './claim.ts';
import { MAPPABLE_COLUMNS, OWN_COLUMNS } from './column-names.ts';

const tab = z.string().optional().describe('In a workbook. Without it, the correction is for every tab.');
const text = z.string().trim().min(1);

const rows = z
  .string()
  .regex(/^[1-9]\d*(?:-[1-9]\d*)?$/, 'Write a row or a range of rows, such as "3" or "3-7"')
  .describe('As the sheet numbers them: "3" or "3-7".');

const values = z
  .partialRecord(z.enum([...OWN_COLUMNS.keys()], 'Unknown column name'), z.union([z.number(), z.string()]))
  .describe('By our column names. "=B3" or "=Tab!B3" takes the value from that cell, and "=B3 W" gives it a unit.');

const anchors = z
  .record(z.string(), z.string())
  .optional()
  .describe(
    'For rows that it names, as "3" or "Tab!3", their words. Where a row has moved, the correction follows it.',
  );

const KINDS = {
  table: z.strictObject({
    table: z
      .string()
      .regex(
        /^[A-Z]{1,2}[1-9]\d*:[A-Z]{1,2}(?:[1-9]\d*)?$/,
        'Write a range such as "A3:F9", or "A3:F" for one that runs on',
      )
      .describe('Where a table is, with its header: "A3:F9", or "A3:F" for one that runs to the end.'),
    headerRows: z.int().min(0).max(4).optional().describe('1 unless given.'),
    tab,
    anchors,
  }),
  column: z.strictObject({
    column: z
      .string()
      .regex(/^[A-Z]{1,2}$/, 'Write a column, such as "C"')
      .describe('For a column that "map" cannot name, since its heading is missing or repeated.'),
    heading: z.string().optional().describe('Its heading, if it has one.'),
    is: z.enum(MAPPABLE_COLUMNS, 'Unknown column name'),
    tab,
  }),
  row: z.strictObject({
    row: text.describe('The whole text of a row, with a space between its cells.'),
    is: z.enum(['transmitter', 'note', 'ignore']),
    tab,
  }),
  note: z.strictObject({
    note: text.describe('The text of a title or note.'),
    rows: rows.describe('Those that it is about.'),
    tab,
    anchors,
  }),
  give: z.strictObject({ give: values, rows: rows.optional(), tab, anchors }),
  question: z.strictObject({
    question: text.describe("A question's code."),
    about: z.string().describe('Its subject.'),
    is: z.enum(['plain', 'worst']).describe('The reading that holds, and that the figures then show.'),
    tab,
  }),
  transmitter: z.strictObject({
    transmitter: values.describe('One that the sheet gives in no table.'),
    tab,
    anchors,
    textDigest: z
      .string()
      .optional()
      .describe("Of the text outside the sheet's tables. If that changes, the figures are asked about."),
  }),
};

export const CorrectionSchema = z.union(Object.values(KINDS));
export type Correction = z.infer<typeof CorrectionSchema>;
export type CorrectionOf<Kind extends keyof typeof KINDS> = z.infer<(typeof KINDS)[Kind]>;

/** Those of one kind that are for a tab. */
export const correctionsOf = <Kind extends keyof typeof KINDS>(
  kind: Kind,
  corrections: readonly Correction[] | undefined,
  onTab: string,
): CorrectionOf<Kind>[] =>
  (corrections ?? []).filter((one): one is CorrectionOf<Kind> => kind in one && (one.tab ?? onTab) === onTab);

export function rowRangeOf(written: string): RowRange {
  const [first = 0, last = first] = written.split('-').map(Number);
  return [Math.min(first, last), Math.max(first, last)];
}

/** A text this long is known by its beginning. */
const LEAST_BEGINNING = 40;

export function isSameText(own: string, given: string): boolean {
  const [whole, start] = [normalise(own), normalise(given)];
  return whole === start || (start.length >= LEAST_BEGINNING && whole.startsWith(start));
}

/** Whether the user has said that a tab or a text has no bearing. */
export const isIgnored = (own: string, ignore: readonly string[] | undefined): boolean =>
  ignore?.some((given) => isSameText(own, given)) ?? false;
