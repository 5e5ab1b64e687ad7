/** What an evaluation hands to the reports. */
import type { Assessment } from '../rules/assessment.ts';
import type { Markets } from '../rules/markets.ts';
import type { NoteCode } from '../rules/notes.ts';
import { among, type OfRegime } from '../rules/regimes.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import type { Verdict } from '../rules/verdict.ts';
import type { Doubt, Place, SheetRow } from '../sheet/index.ts';

/** What one reading comes to. */
export interface Outcome {
  readonly verdict: Verdict;
  /** The highest share of a limit or threshold, among the regimes that count. */
  readonly ratio: number | undefined;
}

/** A doubt that a verdict does not survive. */
export interface OpenQuestion {
  readonly doubt: Doubt;
  readonly place: Place;
  readonly plain: Outcome;
  readonly worst: Outcome;
}

export interface RowOutcome {
  readonly row: SheetRow;
  readonly verdict: Verdict;
  /**
   * The figures of the plain reading, with the verdicts and the headroom that survive the worst. Undefined for an
   * invalid row, as is `row.transmitter`.
   */
  readonly assessment: Assessment | undefined;
  /** Under all the row's worst readings at once. Undefined where nothing is in doubt. */
  readonly worst: { readonly transmitter: Transmitter; readonly assessment: Assessment } | undefined;
  readonly questions: readonly OpenQuestion[];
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

export interface ProductRegime extends OfRegime {
  readonly verdict: Verdict;
  readonly totalRatio: number | undefined;
  /** What makes up the total, largest first; of a very long sum, the largest. */
  readonly shares: readonly RadioShare[];
  /** A row that is invalid or needs evaluation, where that gives the product its verdict. */
  readonly verdictRow?: string | undefined;
}

export interface ProductOutcome {
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  /** Those that any of its rows names. */
  readonly markets: Markets;
  /** Under every regime that was worked out, whether or not it counts. */
  readonly byRegime: readonly ProductRegime[];
  readonly rows: number;
  /** Any of its rows is under 20 cm. */
  readonly portable: boolean;
  /** False if its rows name no radio and no set, and the sheet does not say that they transmit together. */
  readonly summed: boolean;
  /** Undefined for a portable, and where a row is invalid, outside a table or in question. */
  readonly separationCm: number | undefined;
  /** Where the occupational limits were used: the separation that the general population needs. */
  readonly publicSeparationCm: number | undefined;
  /** By how much all its radios may rise, or must fall, together. Undefined where no change of power would do. */
  readonly marginDb: number | undefined;
  /** About its sums. Those about single rows are with the rows. */
  readonly questions: readonly OpenQuestion[];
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

/** The regimes that decide a product's verdict. */
export const countedFor = ({ markets, byRegime }: ProductOutcome): readonly ProductRegime[] =>
  among(markets.regimes, byRegime);

/** Undefined where none has the figure. */
export function highestOf<Entry>(
  entries: readonly Entry[],
  figureOf: (entry: Entry) => number | undefined,
): number | undefined {
  let highest: number | undefined;
  for (const entry of entries) {
    const figure = figureOf(entry);
    if (figure !== undefined) highest = Math.max(highest ?? figure, figure);
  }
  return highest;
}
