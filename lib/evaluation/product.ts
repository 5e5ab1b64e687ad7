/** The verdict of a product, from what the ledger kept of its rows. */
import { mapped } from '../mapped.ts';
import { allowedDb } from '../rules/headroom.ts';
import type { Markets } from '../rules/markets.ts';
import type { NoteCode } from '../rules/notes.ts';
import { among, type OfRegime, under } from '../rules/regimes.ts';
import type { RegimeSum, Sums } from '../rules/sums/index.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';
import { complies, type Verdict, worseOf, worstVerdictOf } from '../rules/verdict.ts';
import { roundWhole } from './figures.ts';
import { highestOf, type OpenQuestion, type ProductOutcome, type ProductRegime } from './outcomes.ts';
import { outcomeOfSums, type ProductSums } from './product-sums.ts';

const MOST_SHARES = 50;
const NO_QUESTIONS: readonly OpenQuestion[] = [];

/** The worst of a device's rows in one regime. */
export interface WorstRow extends OfRegime {
  readonly verdict: Verdict;
  readonly rowId: number;
  /** These two hold under the rows' worst readings as well. */
  readonly powerExcess: number;
  readonly validFromCm: number;
}

export interface Device {
  readonly product: string;
  readonly variant: string;
  readonly markets: Markets;
  readonly byRegime: readonly WorstRow[];
  readonly rows: number;
  /** The greatest of its rows' distances. */
  readonly farthestCm: number;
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

/** All that one regime makes of a device. */
interface Standing extends OfRegime {
  readonly worstRow: WorstRow;
  readonly sum: RegimeSum;
  /** Under every doubt at once. The same as `sum` where there is none. */
  readonly worstSum: RegimeSum;
}

function regimeOf({ regime, worstRow, sum, worstSum }: Standing, rows: RowNames): ProductRegime {
  const plain = worseOf(worstRow.verdict, sum.verdict);
  const verdict = complies(plain) && !complies(worstSum.verdict) ? 'needs-evaluation' : plain;
  const rowDecides = verdict === worstRow.verdict && !complies(verdict);
  const listed = sum.shares.length > MOST_SHARES ? sum.shares.slice(0, MOST_SHARES) : sum.shares;
  return {
    regime,
    verdict,
    totalRatio: sum.totalRatio,
    shares: mapped(listed, ({ radio, rowId, share }) => ({ radio, row: rows.labelOf(rowId), share })),
    verdictRow: rowDecides && verdict !== 'fail' ? rows.labelOf(worstRow.rowId) : undefined,
  };
}

/** Asks about each doubt that is enough by itself. Where it takes several together, asks about them all. */
function questionsOf(device: Device, sums: ProductSums, worst: Sums, rows: RowNames): OpenQuestion[] {
  const { regimes } = device.markets;
  const outcomeOf = (of: Sums) => outcomeOfSums(of, regimes, device.portable ? 'exempt' : 'pass');
  const alone = sums.alone();
  const decisive = alone.filter((candidate) => !complies(outcomeOf(candidate.sums).verdict));
  const asked = decisive.length > 0 ? decisive : alone.map(({ doubts }) => ({ doubts, sums: worst }));

  return asked.flatMap(({ doubts, sums: reading }) => {
    const counted = among(regimes, reading.byRegime);
    const { regime, shares } = counted.reduce((first, sum) =>
      complies(first.verdict) && !complies(sum.verdict) ? sum : first,
    );
    const { tab, number } = rows.tabAndNumber(shares[0]?.rowId ?? under(regime, device.byRegime).rowId);
    const value = shares.map(({ radio, rowId }) => `${radio || 'a radio'} (row ${rows.labelOf(rowId)})`).join(', ');
    return doubts.map(({ doubt, place = { tab, cell: `A${number}`, value } }) => ({
      doubt,
      place,
      plain: outcomeOf(sums.plain),
      worst: outcomeOf(reading),
    }));
  });
}

/** How a measured value falls with distance is not known, so only the declared distances can be shown to do. */
function measuredSeparationOf({ farthestCm }: Device, counted: readonly Standing[]): number | undefined {
  const found = counted.flatMap(({ worstRow, sum, worstSum }) => [worstRow, sum, worstSum]);
  return complies(worstVerdictOf(found)) ? roundWhole(farthestCm, 'up') : undefined;
}

/** The manual's distance must hold under the worst reading too. Undefined where none can be given. */
function separationOf(
  device: Device,
  counted: readonly Standing[],
  reach: 'reachCm2' | 'publicReachCm2',
): number | undefined {
  if (device.portable) return undefined;
  if (device.notes.includes('measured'))
    return reach === 'reachCm2' ? measuredSeparationOf(device, counted) : undefined;
  const fromCm = highestOf(counted, ({ worstRow, sum, worstSum }) =>
    Math.max(MOBILE_DISTANCE_CM, worstRow.validFromCm, Math.sqrt(Math.max(sum[reach], worstSum[reach]))),
  );
  return fromCm !== undefined && Number.isFinite(fromCm) ? roundWhole(fromCm, 'up') : undefined;
}

function notesOf(device: Device, sums: ProductSums, verdict: Verdict, asked: boolean): NoteCode[] {
  const notes = device.notes;
  const add = (note: NoteCode): void => {
    if (!notes.includes(note)) notes.push(note);
  };
  const noted = among(device.markets.noted, sums.plain.byRegime);
  sums.plain.notes.forEach(add);
  for (const sum of noted) sum.notes.forEach(add);
  if (device.rows > 1 && !sums.summed) add('not-summed');
  if (device.rows > 1 && sums.summed && device.byFamily) add('summed-by-family');
  if (asked) add('open-question');
  if (!complies(verdict)) {
    // What is good news of one row must not read as if it were so of the product.
    return notes.filter((note) => note !== 'portable-exempt' && note !== 'doubt-immaterial');
  }
  if (sums.worst) add('doubt-immaterial');
  if (!complies(worstVerdictOf(noted))) add('other-market');
  return notes;
}

export function productOutcome(device: Device, sums: ProductSums, rows: RowNames): ProductOutcome {
  const { markets } = device;
  const { plain, worst } = sums;
  const standings = mapped(device.byRegime, (worstRow, at) => ({
    regime: worstRow.regime,
    worstRow,
    sum: plain.byRegime[at] as RegimeSum,
    worstSum: (worst ?? plain).byRegime[at] as RegimeSum,
  }));
  const counted = among(markets.regimes, standings);
  const byRegime = mapped(standings, (standing) => regimeOf(standing, rows));
  const verdict = worstVerdictOf(among(markets.regimes, byRegime));

  const plainlyComplies = counted.every(({ worstRow, sum }) => complies(worstRow.verdict) && complies(sum.verdict));
  const questions =
    worst && plainlyComplies && !complies(verdict) ? questionsOf(device, sums, worst, rows) : NO_QUESTIONS;
  const notes = notesOf(device, sums, verdict, questions.length > 0);
  const inQuestion = notes.includes('open-question');
  const excess = highestOf(counted, ({ worstRow, sum, worstSum }) =>
    Math.max(worstRow.powerExcess, sum.powerExcess, worstSum.powerExcess),
  );

  return {
    product: device.product,
    variant: device.variant,
    verdict,
    markets,
    byRegime,
    rows: device.rows,
    portable: device.portable,
    summed: sums.summed,
    separationCm: inQuestion ? undefined : separationOf(device, counted, 'reachCm2'),
    publicSeparationCm: notes.includes('occupational-claim')
      ? separationOf(device, counted, 'publicReachCm2')
      : undefined,
    marginDb: inQuestion ? undefined : allowedDb(0, excess ?? Infinity),
    questions,
    notes,
  };
}
