/** The published JSON Schemas. Run as a script, this writes them; a test checks that they are current. */
import { writeFileSync } from 'node:fs';
import * as z from 'zod';
import { SettingsFileSchema } from '../lib/evaluation/settings.ts';
import { SummarySchema } from '../lib/evaluation/summary.ts';
import { SweepSummarySchema } from '../lib/evaluation/sweep-summary.ts';
import { ReadingSchema } from '../lib/sheet/index.ts';

/** The input form allows unknown fields, so that adding one breaks no reader. */
const published = (title: string, schema: z.ZodType): string =>
  `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: 'input' }) }, undefined, 2)}\n`;

export const SCHEMAS = {
  'docs/reading.schema.json': published("A sheet's reading", ReadingSchema),
  'docs/settings.schema.json': published('rf-exposure.json', SettingsFileSchema),
  'docs/summary.schema.json': published("A sheet's summary.json", SummarySchema),
  'docs/sweep-summary.schema.json': published("A sweep's summary.json", SweepSummarySchema),
};

// Node 20 has no `import.meta.main`.
if (process.argv[1] === import.meta.filename)
  for (const [path, text] of Object.entries(SCHEMAS)) writeFileSync(path, text);
