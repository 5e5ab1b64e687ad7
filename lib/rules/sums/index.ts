/** Radios that share an averaging period: the worst period's sum, over its radios, of each radio's worst row. */
import { mapped } from '../../mapped.ts';
import type { NoteCode } from '../notes.ts';
import { ratioOf } from '../physics.ts';
import type { RegimeRules } from '../regime.ts';
import type { OfRegime } from '../regimes.ts';
import type { RuleSet, RulesUnder } from '../rule-set.ts';
import { type Verdict, worseOf } from '../verdict.ts';
import { atOnce, inTurns, type Period } from './period.ts';
import { setsOf } from './sets.ts';
import type { Radios, Source, Term, TermOf } from './source.ts';
import { shareIn, type Totals, totalsOf } from './totals.ts';

export { ALONE } from './sets.ts';
export { byRadio, type Source, type Term } from './source.ts';

export interface Share {
  readonly radio: string;
  readonly rowId: number;
  readonly share: number;
}

export interface RegimeSum extends OfRegime {
  /** The verdict of the sums alone: `exempt`, the best there is, where they add nothing to the rows'. */
  readonly verdict: Verdict;
  readonly totalRatio: number | undefined;
  /** The factor by which the powers are over the most at which every set of several radios complies. */
  readonly powerExcess: number;
  /** The distance from which every sum passes, squared. */
  readonly reachCm2: number;
  /** The same under the general population's limits. */
  readonly publicReachCm2: number;
  /** The worst set's radios, largest first. */
  readonly shares: readonly Share[];
  readonly notes: readonly NoteCode[];
}

export interface Sums {
  readonly byRegime: readonly RegimeSum[];
  /** About the grouping, which is the same in every regime. */
  readonly notes: readonly NoteCode[];
}

/** What stands against a period with several radios, if anything does, and by what factor its powers are too high. */
function judge(rules: RegimeRules, totals: Totals): { note: NoteCode | undefined; excess: number } {
  const { share, mobileShare, shareExcess, incomplete } = totals;
  const conductedRatio = ratioOf(totals.conductedMw, rules.exemptTogetherBelowMw);
  // The conducted total must be under its threshold, not on it.
  const excess = Math.max(mobileShare, Math.min(incomplete ? Infinity : shareExcess, conductedRatio * (1 + 1e-9)));

  if (share <= 1 && !incomplete) return { note: undefined, excess };
  if (mobileShare > 1) return { note: 'sum-over-limit', excess };
  if (conductedRatio < 1) return { note: 'sum-under-1mw', excess };
  return { note: share > 1 ? 'sum-not-exempt' : 'sum-incomplete', excess };
}

function sharesOf(period: Period, termOf: TermOf): Share[] {
  const shareOf = shareIn(period, termOf);
  const parts = period.partsOf(shareOf);
  const shares = mapped(period.radios, (alternatives, at) => {
    let worst = alternatives[0] as Source;
    for (const source of alternatives) if (shareOf(source) > shareOf(worst)) worst = source;
    return { radio: worst.radio, rowId: termOf(worst).rowId, share: parts[at] ?? 0 };
  });
  const known = shares.every(({ rowId }) => rowId) ? shares : shares.filter(({ rowId }) => rowId);
  return known.length > 1 ? known.sort((a, b) => b.share - a.share) : known;
}

const addsPortables = ({ radios }: Period, termOf: TermOf): boolean =>
  radios.some((radio) =>
    radio.some((source) => source.portable && termOf(source).rowId > 0 && !termOf(source).isMeasured),
  );

function sumRegime(rules: RulesUnder, periods: readonly Period[], termOf: TermOf): RegimeSum {
  const notes: NoteCode[] = [];
  let verdict: Verdict = 'exempt';
  let worst: { period: Period; share: number } | undefined;
  let [powerExcess, reachCm2, publicReachCm2] = [0, 0, 0];
  for (const period of periods) {
    const totals = totalsOf(period, termOf);
    if (!worst || totals.share > worst.share) worst = { period, share: totals.share };
    reachCm2 = Math.max(reachCm2, totals.reachCm2);
    publicReachCm2 = Math.max(publicReachCm2, totals.publicReachCm2);
    // A radio that is on alone has the verdict of its rows.
    if (period.radios.length < 2) continue;

    const { note, excess } = judge(rules, totals);
    powerExcess = Math.max(powerExcess, excess);
    // No distance completes a sum that lacks a term.
    if (totals.incomplete && note !== 'sum-under-1mw') reachCm2 = publicReachCm2 = Infinity;
    if (rules.noteOfPortableSums && addsPortables(period, termOf)) notes.push(rules.noteOfPortableSums);
    if (note) notes.push(note);
    if (note === 'sum-over-limit') verdict = 'fail';
    else if (note && note !== 'sum-under-1mw') verdict = worseOf(verdict, 'needs-evaluation');
  }
  const shares = worst ? sharesOf(worst.period, termOf) : [];
  return {
    regime: rules.regime,
    verdict,
    totalRatio: shares.length > 0 ? worst?.share : undefined,
    powerExcess,
    reachCm2,
    publicReachCm2,
    shares,
    notes,
  };
}

/** How a product's sources operate. */
export interface Grouping {
  readonly sources: readonly Source[];
  /** False where the sources are all alternatives, and the total is the worst one's. */
  readonly summed: boolean;
  /** Sets that are never on together can follow each other within one averaging period. */
  readonly inTurns: boolean;
}

function setsIn({ sources, summed }: Grouping, notes: Set<NoteCode>): Radios[] {
  if (sources.length === 0) return [];
  return summed ? setsOf(sources, notes) : [[sources]];
}

/** With no duty cycle, turns come to no more than the worst set does alone. */
const haveTurns = (sets: readonly Radios[]): boolean =>
  sets.length > 1 && sets.flat(2).some(({ dutyCyclePercent }) => dutyCyclePercent < 100);

/** Whether taking turns could add anything. */
export const canTakeTurns = (grouping: Grouping): boolean => haveTurns(setsIn(grouping, new Set()));

export function sumSources(rules: RuleSet, grouping: Grouping): Sums {
  const notes = new Set<NoteCode>();
  const sets = setsIn(grouping, notes);
  const periods = mapped(sets, atOnce);
  if (grouping.inTurns && haveTurns(sets)) {
    periods.push(inTurns(sets));
    notes.delete('never-together');
    notes.add('summed-in-turns');
  }
  const byRegime = mapped(rules, (one, at) => sumRegime(one, periods, ({ terms }) => terms[at] as Term));
  return { byRegime, notes: [...notes] };
}
