/**
 * How radios can use one averaging period. 47 CFR 1.1307(b)(3)(ii)(B) sums the sources that operate in the same period,
 * which takes in those that are on at once and those that take turns.
 */
import { mapped } from '../../mapped.ts';
import { sum } from '../sum.ts';
import { byRadio, type Radios, type Source } from './source.ts';

/** A time-averaged figure that adds over radios, such as a share of the limit. */
export type FigureOf = (source: Source) => number;

export interface Period {
  readonly radios: Radios;
  /** False where they take turns, so that a limit which holds at every instant never meets them all. */
  readonly atOnce: boolean;
  /** The most that the figure can come to, and each radio's part of that, in the order of `radios`. */
  totalOf(figureOf: FigureOf): number;
  partsOf(figureOf: FigureOf): number[];
}

function worstOf(alternatives: readonly Source[], figureOf: FigureOf): number {
  let worst = 0;
  for (const source of alternatives) worst = Math.max(worst, figureOf(source));
  return worst;
}

/** Each radio adds its worst row. */
export const atOnce = (radios: Radios): Period => ({
  radios,
  atOnce: true,
  totalOf(figureOf) {
    let total = 0;
    for (const alternatives of radios) total += worstOf(alternatives, figureOf);
    return total;
  },
  partsOf: (figureOf) => mapped(radios, (alternatives) => worstOf(alternatives, figureOf)),
});

/** A radio while it transmits: its figure with no duty cycle, and the part of the period for which it can keep that up. */
interface Burst {
  /** One of its sources. */
  readonly source: Source | undefined;
  readonly peak: number;
  readonly duration: number;
}

/** Of several rows, the highest peak for as long as it takes to reach the highest average. No row gives more. */
function burstOf(alternatives: readonly Source[], figureOf: FigureOf): Burst {
  const peak = worstOf(alternatives, (source) => (100 * figureOf(source)) / source.dutyCyclePercent);
  return { source: alternatives[0], peak, duration: peak > 0 ? worstOf(alternatives, figureOf) / peak : 0 };
}

/** A part of the period in which the same radios of one set are on. */
interface Stretch {
  readonly bursts: readonly Burst[];
  readonly peak: number;
  readonly duration: number;
}

/** A set's radios start together, and drop out as each uses up its duty cycle. */
function stretchesOf(set: Radios, figureOf: FigureOf): Stretch[] {
  const shortestFirst = set.map((radio) => burstOf(radio, figureOf)).sort((a, b) => a.duration - b.duration);
  return shortestFirst.map(({ duration }, at) => {
    const bursts = shortestFirst.slice(at);
    const start = shortestFirst[at - 1]?.duration ?? 0;
    return { bursts, peak: sum(bursts.map(({ peak }) => peak)), duration: duration - start };
  });
}

/** Fills the period with the highest peaks first. Returns what each source's radio has added. */
function filled(sets: readonly Radios[], figureOf: FigureOf): Map<Source | undefined, number> {
  const added = new Map<Source | undefined, number>();
  let left = 1;
  for (const stretch of sets.flatMap((set) => stretchesOf(set, figureOf)).sort((a, b) => b.peak - a.peak)) {
    const duration = Math.min(left, stretch.duration);
    left -= duration;
    for (const { source, peak } of stretch.bursts) added.set(source, (added.get(source) ?? 0) + peak * duration);
  }
  return added;
}

/** The sets take turns, each radio for at most its duty cycle. */
export function inTurns(sets: readonly Radios[]): Period {
  const radios = byRadio([...new Set(sets.flat(2))]);
  const isInEverySet = (radio: readonly Source[]): boolean => radio.every((source) => source.sets.length === 0);
  const alwaysOn = new Set(radios.filter(isInEverySet).flat());
  const rivals = sets.map((set) => set.filter((radio) => !radio.some((source) => alwaysOn.has(source))));

  function partsOf(figureOf: FigureOf): number[] {
    const whole = atOnce(radios).partsOf(figureOf);
    const added = filled(rivals, figureOf);
    const parts = radios.map((radio, at) =>
      isInEverySet(radio) ? (whole[at] ?? 0) : sum(radio.map((source) => added.get(source) ?? 0)),
    );
    // A radio that is in several sets has had a turn in each. No order of turns gives more than all being on at once.
    return sum(parts) < sum(whole) ? parts : whole;
  }
  return { radios, atOnce: false, partsOf, totalOf: (figureOf) => sum(partsOf(figureOf)) };
}
