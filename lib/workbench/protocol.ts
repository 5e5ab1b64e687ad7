/** What passes between the view and the worker. The worker keeps nothing, so it can be stopped at any moment. */
import type { OwnSettings, Settings } from '../evaluation/settings.ts';
import type { Summary } from '../evaluation/summary.ts';
import type { Figures, TriedFigure, WhatIf } from '../evaluation/what-if.ts';
import type { Finding } from '../report/findings.ts';
import type { NoteCode } from '../rules/notes.ts';
import type { Regime } from '../rules/regimes.ts';
import type { Verdict } from '../rules/verdict.ts';
import type { Grids, Reading } from '../sheet/index.ts';

/** Past these, the page points to the command line. */
export const MOST_ROWS = 100_000;
export const MOST_BYTES = 20 * 1024 * 1024;

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** All that a result depends on. */
export interface Work {
  readonly sheet: NamedBytes;
  /** The content of the sheet's own settings file. */
  readonly settings: OwnSettings;
  /** What holds without that file, for a sheet of the portal's: the stack's options and its folders' files. */
  readonly inherited?: Settings | undefined;
  readonly whatIf: WhatIf;
}

export interface RowResult {
  readonly key: string;
  readonly tab: string;
  readonly number: number;
  /** Of its power, where the row's number is not enough to find it. */
  readonly cell: string;
  readonly name: string;
  readonly verdict: Verdict;
  /** Why it is invalid. */
  readonly problem: string | undefined;
  /** Only its EIRP is known. */
  readonly isRadiated: boolean;
  /** As the sheet has them. */
  readonly own: Figures;
  /** Each is enough by itself to bring the row into line. */
  readonly cures: readonly (readonly [TriedFigure, number])[];
}

export interface ProductResult {
  readonly key: string;
  readonly name: string;
  readonly verdict: Verdict;
  readonly shares: readonly {
    readonly regime: Regime;
    readonly verdict: Verdict;
    readonly ratio: number | undefined;
  }[];
  readonly marginDb: number | undefined;
  readonly separationCm: number | undefined;
  readonly assumptions: readonly NoteCode[];
  readonly rows: readonly RowResult[];
}

export interface Evaluation {
  readonly summary: Summary;
  readonly reading: Reading | undefined;
  /** Worst first. */
  readonly products: readonly ProductResult[];
  readonly findings: readonly Finding[];
}

export const EXPORTS = [
  'report.html',
  'results.csv',
  'products.csv',
  'problems.csv',
  'summary.json',
  'results.xlsx',
  'as-read.csv',
  'assessments',
] as const;
export type Export = (typeof EXPORTS)[number];

/** A task that cannot be done rejects, with a message for the user. */
export interface Tasks {
  rows(work: Work): Promise<Grids>;
  evaluate(work: Work): Promise<Evaluation>;
  export(request: { work: Work; what: Export }): Promise<NamedBytes[]>;
  readSettings(file: NamedBytes): Promise<OwnSettings>;
}

export interface Request<Name extends keyof Tasks = keyof Tasks> {
  readonly id: number;
  readonly task: Name;
  readonly input: Parameters<Tasks[Name]>[0];
}

export type Reply = { readonly id: number } & (
  | { readonly rowsDone: number }
  | { readonly output: unknown }
  | { readonly fault: string }
);
