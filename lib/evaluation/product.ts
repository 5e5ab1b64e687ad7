/** The verdict of a product, from what the ledger kept of its rows. */
import { allowedDb } from '../rules/headroom.ts';
import type { NoteCode } from '../rules/notes.ts';
import type { RegimeSum, Sums } from '../rules/sums/index.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';
import { complies, type Regime, under, type Verdict, verdictIn, worseOf } from '../rules/verdict.ts';
import { roundWhole } from './figures.ts';
import { highestIn, type OpenQuestion, type ProductOutcome, type ProductRegime } from './outcomes.ts';
import { outcomeOfSums, type ProductSums } from './product-sums.ts';

const MOST_SHARES = 50;
const NO_QUESTIONS: readonly OpenQuestion[] = [];

/** The worst of a device's rows in one regime. */
export interface WorstRow {
  readonly verdict: Verdict;
  readonly rowId: number;
  /** These two hold under the rows' worst readings as well. */
  readonly powerExcess: number;
  readonly validFromCm: number;
}

export interface Device extends Record<Regime, WorstRow> {
  readonly product: string;
  readonly variant: string;
  readonly regimes: readonly Regime[];
  readonly rows: number;
  readonly portable: boolean;
  /** Its radios were told apart by their families alone. */
  readonly byFamily: boolean;
  /** Its rows'. */
  readonly notes: NoteCode[];
}

export interface RowNames {
  /** `7`, or `Tab!7`. */
  labelOf(rowId: number): string;
  tabAndNumber(rowId: number): { tab: string; number: number };
}

function regimeOf(worstRow: WorstRow, sum: RegimeSum, worstSum: RegimeSum | undefined, rows: RowNames): ProductRegime {
  const plain = worseOf(worstRow.verdict, sum.verdict);
  const verdict = complies(plain) && worstSum && !complies(worstSum.verdict) ? 'needs-evaluation' : plain;
  const rowDecides = verdict === worstRow.verdict && !complies(verdict);
  return {
    verdict,
    totalRatio: sum.totalRatio,
    shares: (sum.shares.length > MOST_SHARES ? sum.shares.slice(0, MOST_SHARES) : sum.shares).map(
      ({ radio, rowId, share }) => ({ radio, row: rows.labelOf(rowId), share }),
    ),
    verdictRow: rowDecides && verdict !== 'fail' ? rows.labelOf(worstRow.rowId) : undefined,
  };
}

/** Asks about each doubt that is enough by itself. Where it takes several together, asks about them all. */
function questionsOf(device: Device, sums: ProductSums, worst: Sums, rows: RowNames): OpenQuestion[] {
  const { regimes } = device;
  const outcomeOf = (of: Sums) => outcomeOfSums(of, regimes, device.portable ? 'exempt' : 'pass');
  const alone = sums.alone();
  const decisive = alone.filter((candidate) => !complies(outcomeOf(candidate.sums).verdict));
  const asked = decisive.length > 0 ? decisive : alone.map(({ doubts }) => ({ doubts, sums: worst }));

  return asked.flatMap(({ doubts, sums: reading }) => {
    const { shares } = reading[regimes.find((regime) => !complies(reading[regime].verdict)) ?? 'fcc'];
    const { tab, number } = rows.tabAndNumber(shares[0]?.rowId ?? device.fcc.rowId);
    const value = shares.map(({ radio, rowId }) => `${radio || 'a radio'} (row ${rows.labelOf(rowId)})`).join(', ');
    return doubts.map(({ doubt, place = { tab, cell: `A${number}`, value } }) => ({
      doubt,
      place,
      plain: outcomeOf(sums.plain),
      worst: outcomeOf(reading),
    }));
  });
}

/** The manual's distance must hold under the worst reading too. Undefined where none can be given. */
function separationOf(
  device: Device,
  { plain, worst = plain }: ProductSums,
  reach: 'reachCm2' | 'publicReachCm2',
): number | undefined {
  if (device.portable) return undefined;
  const fromCm = highestIn(device.regimes, (regime) => {
    const reachCm2 = Math.max(under(regime, plain)[reach], under(regime, worst)[reach]);
    return Math.max(MOBILE_DISTANCE_CM, under(regime, device).validFromCm, Math.sqrt(reachCm2));
  });
  return fromCm !== undefined && Number.isFinite(fromCm) ? roundWhole(fromCm, 'up') : undefined;
}

function notesOf(device: Device, sums: ProductSums, verdict: Verdict, asked: boolean): NoteCode[] {
  const notes = device.notes;
  const add = (note: NoteCode): void => {
    if (!notes.includes(note)) notes.push(note);
  };
  sums.plain.notes.forEach(add);
  if (device.rows > 1 && !sums.summed) add('not-summed');
  if (device.rows > 1 && sums.summed && device.byFamily) add('summed-by-family');
  if (asked) add('open-question');
  if (!complies(verdict)) {
    // What is good news of one row must not read as if it were so of the product.
    return notes.filter((note) => note !== 'portable-exempt' && note !== 'doubt-immaterial');
  }
  if (sums.worst) add('doubt-immaterial');
  if (!complies(sums.plain.fcc.verdict) || !complies(sums.plain.ised.verdict)) add('other-market');
  return notes;
}

export function productOutcome(device: Device, sums: ProductSums, rows: RowNames): ProductOutcome {
  const { regimes } = device;
  const { plain, worst } = sums;
  const fcc = regimeOf(device.fcc, plain.fcc, worst?.fcc, rows);
  const ised = regimeOf(device.ised, plain.ised, worst?.ised, rows);
  const verdict = verdictIn(regimes, { fcc, ised });

  const plainlyComplies = complies(worseOf(verdictIn(regimes, device), verdictIn(regimes, plain)));
  const questions =
    worst && plainlyComplies && !complies(verdict) ? questionsOf(device, sums, worst, rows) : NO_QUESTIONS;
  const notes = notesOf(device, sums, verdict, questions.length > 0);
  const inQuestion = notes.includes('open-question');
  const excess = highestIn(regimes, (regime) =>
    Math.max(
      under(regime, device).powerExcess,
      under(regime, plain).powerExcess,
      under(regime, worst ?? plain).powerExcess,
    ),
  );

  return {
    product: device.product,
    variant: device.variant,
    verdict,
    regimes,
    fcc,
    ised,
    rows: device.rows,
    portable: device.portable,
    summed: sums.summed,
    separationCm: inQuestion ? undefined : separationOf(device, sums, 'reachCm2'),
    publicSeparationCm: notes.includes('occupational-claim') ? separationOf(device, sums, 'publicReachCm2') : undefined,
    marginDb: inQuestion ? undefined : allowedDb(0, excess ?? Infinity),
    questions,
    notes,
  };
}
