/** The shape of a sweep's `summary.json`, and of the `latest.json` that repeats it. */
import * as z from 'zod';
import { regimeShape } from './regime-fields.ts';
import { SettingsSchema } from './settings.ts';
import { CountsSchema, MarketsSchema, RulesSchema, ToolSchema, VerdictSchema } from './summary.ts';

/** The most entries in any list. The sweep's CSV files have them all. */
export const MAX_LISTED = 50;

const count = z.int().nonnegative();
const folder = z.string().describe('From the root of the results, ending in a slash.');

const ProductSchema = z.object({
  product: z.string(),
  variant: z.string(),
  sheet: z.string(),
  run: folder,
  verdict: VerdictSchema,
  ...regimeShape('TotalRatio', z.number().optional()),
});

const ChangeSchema = z.object({
  change: z.enum(['regressed', 'added', 'removed', 'improved', 'moved']),
  product: z.string(),
  variant: z.string(),
  sheet: z.string(),
  run: folder,
  before: VerdictSchema.optional(),
  after: VerdictSchema.optional(),
  cause: z.enum(['sheet', 'rules-or-settings', 'both']),
  inputs: z.string().optional().describe('Which inputs moved, in words.'),
});

const SheetToCheckSchema = z.object({
  sheet: z.string(),
  run: folder,
  questions: z.array(z.string()),
  warnings: z.array(z.string()),
});

export const SweepSummarySchema = z.object({
  schemaVersion: z.literal(1),
  status: z.enum(['complete', 'incomplete']),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
  verdict: VerdictSchema.describe("The worst product's. An incomplete sweep's is invalid at best."),
  id: z.string(),
  date: z.string(),
  folder,
  baseline: folder.optional().describe('The sweep that this one was compared with.'),
  rules: RulesSchema,
  markets: MarketsSchema,
  settings: SettingsSchema,
  tool: ToolSchema,
  sheets: z.object({ total: count, evaluated: count, reused: count, rejected: count, unread: count, skipped: count }),
  rows: CountsSchema,
  products: CountsSchema,
  productsInSeveralSheets: count,
  changes: z.object({ regressed: count, improved: count, added: count, removed: count, moved: count }),
  addedNotPassing: count,
  staleMeasurements: count.optional().describe('Products in which a power rose while its measured value stood still.'),
  firstChanges: z.array(ChangeSchema).max(MAX_LISTED),
  tightestProducts: z.array(ProductSchema).max(MAX_LISTED),
  rejectedSheets: z.array(z.object({ sheet: z.string(), run: folder, message: z.string() })).max(MAX_LISTED),
  unreadSheets: z.array(z.object({ sheet: z.string(), message: z.string() })).max(MAX_LISTED),
  sheetsToCheck: z
    .object({ total: count, first: z.array(SheetToCheckSchema).max(MAX_LISTED) })
    .default({ total: 0, first: [] })
    .describe('Sheets with open questions or warnings, and the first few of each.'),
});

export type SweepSummary = z.infer<typeof SweepSummarySchema>;
export type SweepProduct = z.infer<typeof ProductSchema>;
export type SweepChange = z.infer<typeof ChangeSchema>;
