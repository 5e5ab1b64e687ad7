/** The library: evaluate one transmitter, evaluate a sheet, look up limits. Bad arguments throw a `UsageError`. */
import * as z from 'zod';
import { runEvaluate } from './jobs/evaluate-location.ts';
import { UsageError } from './jobs/usage-error.ts';
import { SettingsSchema } from './evaluation/settings.ts';
import type { Summary } from './evaluation/summary.ts';
import { assess } from './rules/assess.ts';
import type { Assessment, RegimeAssessment } from './rules/assessment.ts';
import { ISED_EDITIONS, unconfirmedIn } from './rules/ised/editions.ts';
import { bandOf, type Limits, limitsOver, ruleSetOf } from './rules/rule-set.ts';
import { DEFAULT_ISED_ISSUE } from './choices.ts';
import { POPULATIONS } from './rules/transmitter.ts';
import { isKnownEncoding } from './sheet/file/encoding-names.ts';
import { parseFrequency } from './sheet/cells/frequency.ts';
import { isMappable } from './sheet/columns/mapping.ts';

export { NOTES, type NoteCode } from './rules/notes.ts';
export type { Verdict } from './rules/verdict.ts';
export { type Limits, type Summary, UsageError };

const FrequencySchema = z.union([z.number().positive(), z.string()]).transform((value, context) => {
  const ranges = typeof value === 'number' ? [{ lowMhz: value, highMhz: value }] : parseFrequency(value);
  if (!ranges) context.addIssue('Expected a frequency such as 915, "902-928" or "2.4 GHz"');
  return ranges ?? z.NEVER;
});

const level = z.number().min(-200).max(200);

// Strict, so that a misspelt field is refused and never replaced by its default.
const TransmitterSchema = z.strictObject({
  frequencyMhz: FrequencySchema,
  powerDbm: level,
  gainDbi: level,
  distanceCm: z.number().nonnegative(),
  tuneUpDb: level.nonnegative().default(0),
  cableLossDb: level.nonnegative().default(0),
  dutyCyclePercent: z.number().positive().max(100).default(100),
  population: z.enum(POPULATIONS).default('general'),
  reflection: z.enum(['none', 'ground', 'full']).default('none'),
});

const RuleOptionsSchema = z.strictObject({ isedIssue: SettingsSchema.shape.isedIssue.default(DEFAULT_ISED_ISSUE) });

const SheetOptionsSchema = RuleOptionsSchema.extend({
  out: z.string().min(1),
  distanceCm: SettingsSchema.shape.distanceCm,
  encoding: z.string().refine(isKnownEncoding, 'Unknown encoding').optional(),
  map: z.record(z.string(), z.string().refine(isMappable, 'Unknown column name')).optional(),
});

export type TransmitterInput = z.input<typeof TransmitterSchema>;
export type RuleOptions = z.input<typeof RuleOptionsSchema>;
export type SheetOptions = z.input<typeof SheetOptionsSchema>;

export type RegimeResult = Pick<
  RegimeAssessment,
  'verdict' | 'limitMwCm2' | 'ratio' | 'minDistanceCm' | 'exemption'
> & { readonly edition: string };

/** What in the ISED edition has not been checked against the standard. */
interface Caveats {
  readonly unconfirmed: readonly string[];
}

export type TransmitterResult = Pick<
  Assessment,
  'verdict' | 'eirpMw' | 'densityMwCm2' | 'marginDb' | 'maxPowerDbm' | 'maxGainDbi' | 'notes'
> &
  Record<'fcc' | 'ised', RegimeResult> &
  Caveats;

function regimeResult(edition: string, regime: RegimeAssessment): RegimeResult {
  const { verdict, limitMwCm2, ratio, minDistanceCm, exemption } = regime;
  return { edition, verdict, limitMwCm2, ratio, minDistanceCm, exemption };
}

function checked<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (!result.success) throw new UsageError(z.prettifyError(result.error));
  return result.data;
}

/** One transmitter's verdicts under both regimes, with unrounded figures. */
export function evaluateTransmitter(input: TransmitterInput, options: RuleOptions = {}): TransmitterResult {
  const { frequencyMhz: ranges, tuneUpDb, cableLossDb, ...declared } = checked(TransmitterSchema, input);
  const powerDbm = declared.powerDbm + tuneUpDb;
  const eirpDbm = powerDbm - cableLossDb + declared.gainDbi;
  const choices = checked(RuleOptionsSchema, options);
  const rules = ruleSetOf(choices);
  const assessment = assess({ ...declared, ranges, powerDbm, eirpDbm }, bandOf(rules, ranges));
  const { verdict, eirpMw, densityMwCm2, marginDb, maxPowerDbm, maxGainDbi, notes } = assessment;
  const [fcc, ised] = [
    regimeResult(rules.fcc.edition, assessment.fcc),
    regimeResult(rules.ised.edition, assessment.ised),
  ];
  return {
    verdict,
    eirpMw,
    densityMwCm2,
    fcc,
    ised,
    marginDb,
    maxPowerDbm,
    maxGainDbi,
    notes,
    unconfirmed: unconfirmedIn(ISED_EDITIONS[choices.isedIssue]),
  };
}

/**
 * Writes a sheet's result files to `options.out`. Both locations are paths or `s3://` addresses. A sheet that cannot
 * be evaluated resolves to a `rejected` summary; a fault of storage is thrown.
 */
export async function evaluateSheet(sheet: string, options: SheetOptions): Promise<Summary> {
  const { out, ...settings } = checked(SheetOptionsSchema, options);
  return (await runEvaluate(checked(z.string(), sheet), out, { settings })).summary;
}

/** Both regimes' limits. Over a range, each figure is its lowest. */
export function limitsAt(frequencyMhz: number | string, options: RuleOptions = {}): Limits & Caveats {
  const choices = checked(RuleOptionsSchema, options);
  const rules = ruleSetOf(choices);
  return {
    ...limitsOver(rules, checked(FrequencySchema, frequencyMhz)),
    unconfirmed: unconfirmedIn(ISED_EDITIONS[choices.isedIssue]),
  };
}
