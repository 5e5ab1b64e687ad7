/** What a user can choose about an evaluation, and the file `rf-exposure.json` that holds such choices. */
import * as z from 'zod';
import { DEFAULT_ISED_ISSUE, FCC_METHODS, ISED_ISSUES } from '../choices.ts';
import { ConfirmationSchema, CorrectionSchema, isKnownEncoding, MAPPABLE_COLUMNS } from '../sheet/index.ts';

/** As a summary records them. Loose, so that it reads what any release has stored. */
export const SettingsSchema = z.object({
  isedIssue: z.literal(ISED_ISSUES).describe('The issue of RSS-102.'),
  fccMethod: z
    .enum(FCC_METHODS)
    .optional()
    .describe('The FCC method for portables: 1.1307(b)(3), or KDB 447498 D01 v06.'),
  markets: z
    .array(z.string().trim().min(1))
    .min(1)
    .optional()
    .describe('Those of rows that name none, such as US and EU. One that is not known is named as not assessed.'),
  distanceCm: z.number().nonnegative().optional().describe('Used where a row gives no distance.'),
  distanceIsFallback: z.boolean().optional().describe("The distance is the stack's default, and answers no question."),
  encoding: z.string().optional().describe('The encoding of a text file.'),
  map: z.record(z.string(), z.string()).optional().describe('Heading to column name.'),
  transmitTogether: z
    .boolean()
    .optional()
    .describe('Whether radios that the sheet does not name, or does not pair up, transmit together.'),
  takeTurns: z
    .boolean()
    .optional()
    .describe('Whether radios that are never on together can each use their duty cycle within one averaging period.'),
  licensed: z
    .boolean()
    .optional()
    .describe('Whether occupational rows in the U-NII and DECT bands that do not name their radio are licensed ones.'),
  ignore: z
    .array(z.string().trim().min(1))
    .optional()
    .describe('Names of tabs, and whole texts of titles, notes and labels, that have no bearing on the exposure.'),
  corrections: z
    .array(CorrectionSchema)
    .optional()
    .describe(
      'Where a table is, what a row or column is, which rows a note is about, and values that the sheet lacks.',
    ),
  confirmed: ConfirmationSchema.optional().describe(
    'The shape of a sheet whose reading was confirmed. rf-exposure confirm writes it.',
  ),
  strict: z.boolean().optional().describe('Nothing complies while the reading of its sheet rests on guesses.'),
});
export type Settings = z.infer<typeof SettingsSchema>;

export const DEFAULT_SETTINGS: Settings = { isedIssue: DEFAULT_ISED_ISSUE };

const { shape } = SettingsSchema;

/** As a user gives them. Strict, so that a misspelt key is refused and never passed over. */
export const ChoicesSchema = z.strictObject({
  isedIssue: shape.isedIssue.optional(),
  fccMethod: shape.fccMethod,
  markets: shape.markets,
  distanceCm: shape.distanceCm,
  encoding: shape.encoding.refine((name) => name === undefined || isKnownEncoding(name), 'Unknown encoding'),
  map: z
    .record(z.string(), z.enum(MAPPABLE_COLUMNS, 'Unknown column name'))
    .optional()
    .describe('Heading, with or without its unit, to column name.'),
  transmitTogether: shape.transmitTogether,
  takeTurns: shape.takeTurns,
  licensed: shape.licensed,
  ignore: shape.ignore,
  corrections: shape.corrections,
  confirmed: shape.confirmed,
  strict: shape.strict,
});
export type Choices = z.infer<typeof ChoicesSchema>;

export const SettingsFileSchema = z.strictObject({
  $schema: z.string().optional(),
  ...ChoicesSchema.shape,
  sheets: z
    .record(z.string(), ChoicesSchema)
    .optional()
    .describe("Choices for single sheets, by their path from this file's folder."),
});
export type SettingsFile = z.infer<typeof SettingsFileSchema>;

/** `SHEET.rf-exposure.json`. It is about one sheet, so it has no `sheets`. */
export const OwnSettingsSchema = SettingsFileSchema.omit({ sheets: true });
export type OwnSettings = z.infer<typeof OwnSettingsSchema>;

/** `choices` win, key by key. Mappings are merged heading by heading, and what is ignored or corrected stays so. */
export function overridden(settings: Settings, choices: Choices): Settings {
  const given = Object.entries<unknown>(choices).filter(
    ([key, value]) => key in ChoicesSchema.shape && value !== undefined,
  );
  const merged: Settings = { ...settings, ...Object.fromEntries(given) };
  if (settings.map && choices.map) {
    const kept = Object.entries(settings.map).filter(([heading]) => !Object.hasOwn(choices.map ?? {}, heading));
    // The reader takes the first mapping that matches a heading.
    merged.map = { ...choices.map, ...Object.fromEntries(kept) };
  }
  if (settings.ignore && choices.ignore) merged.ignore = [...new Set([...settings.ignore, ...choices.ignore])];
  if (settings.corrections && choices.corrections)
    merged.corrections = [...settings.corrections, ...choices.corrections];
  if (choices.distanceCm !== undefined) delete merged.distanceIsFallback;
  return merged;
}
