import * as z from 'zod';
import { DEFAULT_FCC_METHOD, DEFAULT_ISED_ISSUE, FCC_METHODS, ISED_ISSUES } from '../choices.ts';

const isTimeZone = (timeZone: string): boolean => {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
};

/** `-c` gives text where cdk.json gives numbers. Blank text stays text, so that it is refused and not read as 0. */
const fromDecimal = (value: unknown): unknown =>
  typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
const fromCommaList = (value: unknown): unknown =>
  typeof value === 'string' ? value.split(',').map((item) => item.trim()) : value;

const OptionsSchema = z.object({
  /** Who gets the alarms and the sweep's messages. */
  emails: z.preprocess(fromCommaList, z.array(z.email()).default([])),
  /** The separation of rows that state none. */
  defaultDistanceCm: z.preprocess(fromDecimal, z.number().nonnegative().optional()),
  /** The edition of RSS-102. */
  isedIssue: z.preprocess(fromDecimal, z.literal(ISED_ISSUES).default(DEFAULT_ISED_ISSUE)),
  /** The FCC's method for portables. cdk.json may give 2021 as a number. */
  fccMethod: z.preprocess(
    (value) => (value === 2021 ? '2021' : value),
    z.enum(FCC_METHODS).default(DEFAULT_FCC_METHOD),
  ),
  /** When the sweep starts. Less often than daily sets off the SweepMissing alarm. */
  schedule: z
    .string()
    .regex(/^(cron\((\S+ ){5}\S+\)|rate\([1-9]\d* (minute|hour|day)s?\))$/, 'Use six-field cron(...) or rate(...)')
    .default('cron(0 2 * * ? *)'),
  timeZone: z.string().refine(isTimeZone, 'Use an IANA name such as America/Toronto').default('UTC'),
  /** Batches swept at once. The default leaves room for uploads in a new account, which may run only 10 functions. */
  sweepConcurrency: z.preprocess(fromDecimal, z.int().min(1).max(1000).default(5)),
});

export type StackOptions = z.infer<typeof OptionsSchema>;

/** Reads each option from the CDK context, and throws with the name of every one that is wrong. */
export function readOptions(contextValue: (name: string) => unknown): StackOptions {
  const given = Object.keys(OptionsSchema.shape).map((name) => [name, contextValue(name)]);
  const parsed = OptionsSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) throw new Error(`The stack's options are not valid.\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}
