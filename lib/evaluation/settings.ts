/** What a user can choose about an evaluation. */
import * as z from 'zod';
import { ISED_ISSUES } from '../choices.ts';

export const SettingsSchema = z.object({
  isedIssue: z.literal(ISED_ISSUES),
  distanceCm: z.number().nonnegative().optional().describe('Used where a row gives no distance.'),
  encoding: z.string().optional(),
  map: z.record(z.string(), z.string()).optional().describe('Heading to column name.'),
});
export type Settings = z.infer<typeof SettingsSchema>;
