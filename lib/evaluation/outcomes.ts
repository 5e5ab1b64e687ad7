/** What an evaluation hands to the reports. */
import type { Assessment } from '../rules/assessment.ts';
import type { NoteCode } from '../rules/notes.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import type { Regime, Verdict } from '../rules/verdict.ts';
import type { SheetRow } from '../sheet/sheet-row.ts';

export interface RowOutcome {
  readonly row: SheetRow;
  readonly verdict: Verdict;
  /** Undefined for an invalid row, as is `row.transmitter`. */
  readonly assessment: Assessment | undefined;
  readonly notes: readonly NoteCode[];
}

export interface AssessedRow extends RowOutcome {
  readonly row: SheetRow & { readonly transmitter: Transmitter };
  readonly assessment: Assessment;
}

export const isAssessed = (outcome: RowOutcome): outcome is AssessedRow => outcome.assessment !== undefined;

export interface RadioShare {
  /** Empty for a row that names no radio. */
  readonly radio: string;
  /** The radio's worst row: `7`, or `Tab!7` in a workbook with several tables. */
  readonly row: string;
  readonly share: number;
}

export interface ProductRegime {
  readonly verdict: Verdict;
  readonly totalRatio: number | undefined;
  /** What makes up the total, largest first; of a very long sum, the largest. */
  readonly shares: readonly RadioShare[];
  /** A row that is invalid or needs evaluation, where that gives the product its verdict. */
  readonly verdictRow?: string | undefined;
}

export interface ProductOutcome extends Record<Regime, ProductRegime> {
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  readonly rows: number;
  /** Any of its rows is under 20 cm. */
  readonly portable: boolean;
  /** False if its rows name no radio and no set. */
  readonly summed: boolean;
  /** Undefined for a portable, and where a row is invalid or outside a table. */
  readonly separationCm: number | undefined;
  /** Its own and its rows'. */
  readonly notes: readonly NoteCode[];
}

/** The part of a sheet that a page has room for. Both lists have the worst verdict first, then the least margin. */
export interface Highlights {
  /** At most `PAGE_ROWS`. */
  readonly rows: readonly RowOutcome[];
  /** At most `PAGE_PRODUCTS`. */
  readonly products: readonly ProductOutcome[];
}

export const PAGE_ROWS = 1000;
export const PAGE_PRODUCTS = 100;
