/** What the radios of one period add up to, in one regime. */
import type { Addend } from '../assessment.ts';
import { ratioOf } from '../physics.ts';
import type { FigureOf, Period } from './period.ts';
import type { Source, TermOf } from './source.ts';

export interface Totals {
  readonly share: number;
  /** Of the radios at 20 cm or more. */
  readonly mobileShare: number;
  /** The factor by which the powers are over the most at which the share is 1. */
  readonly shareExcess: number;
  /** Infinite where it is unknown, or must not outweigh what was measured. */
  readonly conductedMw: number;
  /** The distance at which the share would be 1, squared, and the same under the general population's limits. */
  readonly reachCm2: number;
  readonly publicReachCm2: number;
  /** Some radio has no share, so the total is too low. */
  readonly incomplete: boolean;
}

/** A radio that is on alone is no sum, and has its own share. */
export function shareIn({ radios }: Period, termOf: TermOf): FigureOf {
  return (source) => {
    const { share, addend } = termOf(source);
    return addend && radios.length > 1 ? addend.share : share;
  };
}

const BISECTIONS = 60;
const FARTHEST_DB = 400;

/** Where some radios add a least share however weak they are, the total does not go with the power, and is searched. */
function excessOverLeastShares(period: Period, termOf: TermOf): number {
  const totalOver = (excessDb: number): number =>
    period.totalOf((source) => {
      const { share, addend } = termOf(source);
      return Math.max(addend?.leastShare ?? 0, (addend?.scalingShare ?? share) / 10 ** (excessDb / 10));
    });
  let [tooLittleDb, enoughDb] = [-FARTHEST_DB, FARTHEST_DB];
  if (totalOver(enoughDb) > 1) return Infinity;
  for (let step = 0; step < BISECTIONS; step++) {
    const middleDb = (tooLittleDb + enoughDb) / 2;
    if (totalOver(middleDb) <= 1) enoughDb = middleDb;
    else tooLittleDb = middleDb;
  }
  return 10 ** (enoughDb / 10);
}

/** Fields that are held to a limit at every instant can be in phase, so they add before they are squared. */
function withAddends(plain: Totals, period: Period, termOf: TermOf): Totals {
  const totalOf = (figure: keyof Addend, otherwise: (source: Source) => number = () => 0): number =>
    period.totalOf((source) => termOf(source).addend?.[figure] ?? otherwise(source));
  const inPhase = (figure: keyof Addend): number => (period.atOnce ? totalOf(figure) ** 2 : 0);
  const instantShare = ratioOf(inPhase('instantFieldRatio'), 1);
  const publicReachCm2 = totalOf('publicReachCm2', (source) => termOf(source).reachCm2);
  const scalingShare =
    totalOf('leastShare') > 0
      ? excessOverLeastShares(period, termOf)
      : totalOf('scalingShare', (source) => termOf(source).share);
  return {
    ...plain,
    share: Math.max(plain.share, instantShare),
    mobileShare: Math.max(plain.mobileShare, instantShare),
    shareExcess: Math.max(scalingShare, instantShare),
    reachCm2: Math.max(plain.reachCm2, inPhase('instantReachCm')),
    publicReachCm2: Math.max(publicReachCm2, inPhase('publicInstantReachCm')),
  };
}

export function totalsOf(period: Period, termOf: TermOf): Totals {
  let [incomplete, hasAddends, hasPortables, hasMeasured] = [false, false, false, false];
  for (const alternatives of period.radios) {
    for (const source of alternatives) {
      const term = termOf(source);
      incomplete ||= term.incomplete;
      hasAddends ||= term.addend !== undefined;
      hasMeasured ||= term.isMeasured;
      hasPortables ||= source.portable;
    }
  }
  const shareOf = shareIn(period, termOf);
  const share = ratioOf(period.totalOf(shareOf), 1);
  const reachCm2 = period.totalOf((source) => termOf(source).reachCm2);
  const totals = {
    share,
    mobileShare: hasPortables
      ? ratioOf(
          period.totalOf((source) => (source.portable ? 0 : shareOf(source))),
          1,
        )
      : share,
    shareExcess: share,
    conductedMw: hasMeasured ? Infinity : period.totalOf((source) => source.conductedMw),
    reachCm2,
    publicReachCm2: reachCm2,
    incomplete,
  };
  return hasAddends ? withAddends(totals, period, termOf) : totals;
}
