/** The shape of a sheet's `summary.json`. Its published JSON Schema is generated from this. */
import * as z from 'zod';
import { VERDICTS } from '../rules/verdict.ts';
import { BASES } from '../sheet/index.ts';
import { regimeShape } from './regime-fields.ts';
import { SettingsSchema } from './settings.ts';

export const SUMMARY_SCHEMA_VERSION = 1;

const count = z.int().nonnegative();
export const VerdictSchema = z.enum(VERDICTS);
export const CountsSchema = z.object({
  total: count,
  fail: count,
  invalid: count,
  'needs-evaluation': count,
  pass: count,
  exempt: count,
});
export type Counts = z.infer<typeof CountsSchema>;

export const noCounts = (): Counts => ({ total: 0, fail: 0, invalid: 0, 'needs-evaluation': 0, pass: 0, exempt: 0 });

export const ToolSchema = z.object({ name: z.string(), version: z.string() });

export const RulesSchema = z.object({
  ...regimeShape('', z.string()),
  digest: z.string().describe('Changes when any figure or confirmation mark in the rule tables does.'),
  unconfirmed: z.array(z.string()).describe('What in these editions has not been checked against the standard.'),
});

export const MarketsSchema = z
  .array(z.string())
  .optional()
  .describe("Those that count in some product's verdict. Absent from the summaries of earlier releases.");

const TableSchema = z.object({
  tab: z.string().optional(),
  headerRow: count,
  layout: z
    .string()
    .optional()
    .describe('How the table lies in the grid: rows, side-by-side, joined, form or transposed.'),
  columns: z.array(
    z.object({
      letter: z.string(),
      heading: z.string(),
      used: z.boolean(),
      readAs: z.string().describe('What the column was taken for, or why it was not used.'),
    }),
  ),
});

const ProblemSchema = z.object({
  tab: z.string().optional(),
  row: count,
  column: z.string(),
  cell: z.string().describe('Such as D7. Empty where no one cell is at fault.'),
  value: z.string(),
  code: z.string(),
  message: z.string(),
});

const ReadingSchema = z.object({
  reading: z.string().describe('What would be so, in a sentence.'),
  verdict: VerdictSchema,
  ratio: z.number().optional().describe('The highest share of a limit or threshold.'),
  edit: z.string().describe('How to give this answer in the sheet.'),
  settings: z.looseObject({}).optional().describe('How to give it in rf-exposure.json, where that can be done.'),
});

const QuestionSchema = z.object({
  code: z.string(),
  question: z.string(),
  subject: z.string().describe('The heading or text that is in doubt.'),
  tab: z.string().optional(),
  cell: z.string().describe('The first that raises the question, such as D7.'),
  value: z.string(),
  product: z.string().describe('The first that the question holds back. The outcomes are for it.'),
  rows: count.describe('Rows that it holds back.'),
  sums: count.describe('Products that it holds back only in sum.'),
  plain: ReadingSchema.describe('The reading that the figures show.'),
  worst: ReadingSchema,
});
export type Question = z.infer<typeof QuestionSchema>;

const MismatchSchema = z.object({
  tab: z.string().optional(),
  row: count,
  column: z.string(),
  cell: z.string(),
  printed: z.string(),
  computed: z.number().describe("What follows from the row's inputs, in the same unit."),
});

const someOf = <Item extends z.ZodType>(item: Item) => z.object({ total: count, first: z.array(item) });
const cell = { tab: z.string().optional(), cell: z.string(), text: z.string() };

const GuessSchema = z.object({
  ...cell,
  takenAs: z.string(),
  rule: z.string(),
  lowers: z.boolean().describe('It lowers the exposure, or removes a doubt. Were it wrong, a pass could be.'),
});

const StandingSchema = z.object({
  basis: z.enum(BASES).describe("What the sheet's reading rests on."),
  changes: z.array(z.string()).describe('Why a confirmation no longer covers the sheet.'),
  guesses: someOf(GuessSchema).describe('Most weighty first. None unless the basis is guessed.'),
  notUnderstood: someOf(z.object(cell)).describe('Filled cells of which nothing was made.'),
});

const SourceSchema = z.object({
  name: z.string(),
  location: z.string(),
  sizeBytes: count,
  sha256: z.string().optional().describe('Absent if the sheet was refused before all of it had been read.'),
});

const common = {
  schemaVersion: z.literal(SUMMARY_SCHEMA_VERSION),
  verdict: VerdictSchema.describe("The worst product's. A rejected sheet's is invalid."),
  date: z.string().describe('ISO 8601. For an upload or a sweep, when the sheet was stored.'),
  source: SourceSchema,
  rules: RulesSchema,
  settings: SettingsSchema,
  settingsFiles: z.array(z.string()).default([]).describe('The rf-exposure.json files that applied, farthest first.'),
  ownSettings: z.looseObject({}).optional().describe("What the sheet's own settings file holds, if it has one."),
  tool: ToolSchema,
  rows: CountsSchema,
  products: CountsSchema,
};

const RegimeCountsSchema = z.object({ rows: CountsSchema, products: CountsSchema });

const EvaluatedSchema = z.object({
  status: z.literal('evaluated'),
  ...common,
  regimes: z.object(regimeShape('', RegimeCountsSchema)),
  markets: MarketsSchema,
  questions: z.array(QuestionSchema).default([]).describe('What must be answered before their products can pass.'),
  caveats: z.array(z.string()).default([]).describe('The unconfirmed figures that some verdict rests on.'),
  mismatches: z
    .object({ total: count, first: z.array(MismatchSchema) })
    .default({ total: 0, first: [] })
    .describe("Results that the sheet prints, and that do not follow from the sheet's own inputs."),
  occupational: z
    .object({
      total: count,
      first: z.array(z.object({ product: z.string(), variant: z.string(), publicSeparationCm: z.number().optional() })),
    })
    .optional()
    .describe('Products that were held to occupational limits, with the separation that the public needs.'),
  warnings: z.array(z.string()).describe('What a person should see before trusting the verdict.'),
  input: z.object({
    format: z.enum(['text', 'workbook']),
    encoding: z.string().optional(),
    separator: z.string().optional(),
    tables: z.array(TableSchema).describe('How each column was read: one table, or the first tabs.'),
    tabsPassedOver: z.array(z.object({ tab: z.string(), reason: z.string() })),
    skippedRows: z
      .object({ total: count, first: z.array(z.object({ tab: z.string().optional(), row: count, text: z.string() })) })
      .describe('Titles, footnotes and repeated headers.'),
  }),
  reading: StandingSchema.optional().describe('Absent from the summaries of earlier releases.'),
  notes: z.array(z.object({ code: z.string(), rows: count, products: count, meaning: z.string() })),
  tightestProducts: z
    .array(
      z.object({
        product: z.string(),
        variant: z.string(),
        verdict: VerdictSchema,
        ...regimeShape('Verdict', VerdictSchema),
        ...regimeShape('TotalRatio', z.number().optional()),
        separationCm: z.number().optional(),
        marginDb: z.number().optional(),
        notes: z.array(z.string()),
      }),
    )
    .describe('Worst verdict first, then the highest ratio.'),
  problems: z.object({ total: count, first: z.array(ProblemSchema) }),
  assessments: z
    .object({ written: count, leftOut: z.string().optional().describe('Why no PDFs were written.') })
    .optional()
    .describe('Present where PDF assessments were asked for.'),
  workbook: z
    .object({ written: z.boolean(), leftOut: z.string().optional().describe('Why results.xlsx was not written.') })
    .optional()
    .describe('Present where results.xlsx was asked for.'),
});

const RejectedSchema = z.object({
  status: z.literal('rejected'),
  ...common,
  error: z.object({ code: z.string(), message: z.string() }),
});

export const SummarySchema = z.discriminatedUnion('status', [EvaluatedSchema, RejectedSchema]);

export type Summary = z.infer<typeof SummarySchema>;
export type EvaluatedSummary = z.infer<typeof EvaluatedSchema>;
export type RejectedSummary = z.infer<typeof RejectedSchema>;
