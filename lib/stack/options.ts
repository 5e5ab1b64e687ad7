import * as z from 'zod';
import { DEFAULT_FCC_METHOD, DEFAULT_ISED_ISSUE, FCC_METHODS, ISED_ISSUES } from '../choices.ts';
import { CATALOG_PREFIX, NO_TEAM } from '../names.ts';
import { isSchedule } from './schedule.ts';

export const STACK_NAME = 'RfExposure';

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

const fromJson = (value: unknown): unknown => {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
};

const emails = z.preprocess(fromCommaList, z.array(z.email()).default([]));
const memoryMb = (byDefault: number) => z.preprocess(fromDecimal, z.int().min(512).max(10_240).default(byDefault));

const domainPrefix = z
  .string()
  .regex(/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/, 'Use up to 63 small letters, digits and inner hyphens')
  .refine((prefix) => !/aws|amazon|cognito/.test(prefix), 'Cognito refuses "aws", "amazon" and "cognito" in it');

const isTeamName = (name: string): boolean =>
  /^[a-z0-9][\w-]{0,39}$/i.test(name) && name !== NO_TEAM && `${name}/` !== CATALOG_PREFIX;

export interface RfExposureOptions {
  /** Who gets the alarms, the sweep's message, and the messages about sheets that are no team's. */
  readonly emails?: readonly string[];
  /** By name. A team's sheets lie under `NAME/` and `catalog/NAME/`. */
  readonly teams?: Readonly<Record<string, { readonly emails?: readonly string[] }>>;
  /** The markets of rows that name none, such as `US`, `CA` and `EU`. */
  readonly markets?: readonly string[] | undefined;
  /** The separation of rows that state none. */
  readonly defaultDistanceCm?: number | undefined;
  /** The edition of RSS-102. */
  readonly isedIssue?: (typeof ISED_ISSUES)[number];
  /** The FCC's method for portables. */
  readonly fccMethod?: (typeof FCC_METHODS)[number];
  /** No sheet complies while its reading rests on guesses that nobody has confirmed. */
  readonly strict?: boolean;
  /** When the sweep starts. Less often than daily sets off the SweepMissing alarm. */
  readonly schedule?: string | undefined;
  readonly timeZone?: string;
  /** Sheets swept at once. */
  readonly sweepConcurrency?: number;
  /** For how long earlier sweeps keep their table of the whole catalog. The newest is always kept. */
  readonly sweepTableDays?: number | undefined;
  readonly uploadMemoryMb?: number;
  readonly sweepMemoryMb?: number;
  readonly summaryMemoryMb?: number;
  /** Adds a web page with sign-in. The prefix names the sign-in's address, and must be unique in the region. */
  readonly portal?: { readonly domainPrefix: string } | undefined;
}

const OptionsSchema = z.strictObject({
  emails,
  teams: z.preprocess(
    fromJson,
    z
      .record(z.string(), z.strictObject({ emails }))
      .refine(
        (teams) => Object.keys(teams).every(isTeamName),
        `Name a team in letters, digits, - and _, and not "catalog" or "${NO_TEAM}"`,
      )
      .default({}),
  ),
  markets: z.preprocess(
    fromCommaList,
    z
      .array(z.string().regex(/^[A-Z]{2}$/, 'Use codes such as US, CA and EU'))
      .min(1)
      .optional(),
  ),
  defaultDistanceCm: z.preprocess(fromDecimal, z.number().nonnegative().optional()),
  isedIssue: z.preprocess(fromDecimal, z.literal(ISED_ISSUES).default(DEFAULT_ISED_ISSUE)),
  // cdk.json may give 2021 as a number.
  fccMethod: z.preprocess(
    (value) => (value === 2021 ? '2021' : value),
    z.enum(FCC_METHODS).default(DEFAULT_FCC_METHOD),
  ),
  strict: z.preprocess(fromJson, z.boolean().default(false)),
  schedule: z
    .string()
    .refine(
      isSchedule,
      'Use rate(...), or six-field cron(...) with each field in its range, and ? for either the day of the month or the day of the week',
    )
    .optional(),
  timeZone: z.string().refine(isTimeZone, 'Use an IANA name such as America/Toronto').default('UTC'),
  // The default leaves room for uploads in a new account, which may run only 10 functions.
  sweepConcurrency: z.preprocess(fromDecimal, z.int().min(1).max(1000).default(5)),
  sweepTableDays: z.preprocess(fromDecimal, z.int().min(1).optional()),
  // A workbook at its limits needs the most memory: see docs/performance.md. New accounts allow no more than this.
  uploadMemoryMb: memoryMb(3008),
  sweepMemoryMb: memoryMb(3008),
  summaryMemoryMb: memoryMb(2048),
  portal: z.preprocess(fromJson, z.strictObject({ domainPrefix }).optional()),
});

export type StackOptions = z.infer<typeof OptionsSchema>;

/** The name of an output has only letters and digits. */
export const policyOutputOf = (team: string): string => `PolicyArnOf${team.replace(/[_-]/g, '')}`;

const AppOptionsSchema = OptionsSchema.extend({
  teams: OptionsSchema.shape.teams.superRefine((teams, context) => {
    const owners = new Map<string, string>();
    for (const team of Object.keys(teams)) {
      const output = policyOutputOf(team);
      const other = owners.get(output);
      if (other) context.addIssue(`"${other}" and "${team}" would share the output ${output}. Rename one`);
      owners.set(output, team);
    }
  }),
  stackName: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,127}$/i, 'Use letters, digits and hyphens')
    .optional(),
});

function checked<Options>(schema: z.ZodType<Options>, given: unknown): Options {
  const parsed = schema.safeParse(given);
  if (!parsed.success) throw new Error(`The stack's options are not valid.\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}

/** Throws with the name of every option that is wrong. */
export const checkedOptions = (given: RfExposureOptions): StackOptions => checked(OptionsSchema, given);

/** Reads each option from the CDK context. */
export const readOptions = (contextValue: (name: string) => unknown): z.infer<typeof AppOptionsSchema> =>
  checked(
    AppOptionsSchema,
    Object.fromEntries(Object.keys(AppOptionsSchema.shape).map((name) => [name, contextValue(name)])),
  );
