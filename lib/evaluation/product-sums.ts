/** A product's sums under its plain reading, and whether they survive its doubts. */
import type { RuleSet } from '../rules/rule-set.ts';
import { type Sums, sumSources } from '../rules/sums.ts';
import { type Regime, type Verdict, verdictIn, worseOf } from '../rules/verdict.ts';
import { type Doubt, GROUPING_DOUBTS, type Place } from '../sheet/index.ts';
import { allOf, grouped, groupingDoubts, type LabelledSource } from './grouping.ts';
import { highestIn, type Outcome } from './outcomes.ts';

export interface PlacedDoubt {
  readonly doubt: Doubt;
  /** Undefined for a doubt about the product as a whole. */
  readonly place?: Place | undefined;
}

export interface ProductSources {
  readonly plain: readonly LabelledSource[];
  /** The same under the rows' worst readings, and the doubts that make the difference. */
  readonly worst: readonly LabelledSource[] | undefined;
  readonly rowDoubts: readonly PlacedDoubt[];
  /** Those of other devices that may be part of this one, under their worst readings. */
  readonly shared: readonly LabelledSource[];
}

export interface ProductSums {
  readonly plain: Sums;
  readonly summed: boolean;
  /** Under every doubt at once. Undefined where there is none. */
  readonly worst: Sums | undefined;
  /** Each doubt, with the sums under it alone. Only called where a question must be asked. */
  readonly alone: () => { doubts: readonly PlacedDoubt[]; sums: Sums }[];
}

const NOTHING_ALONE = (): [] => [];

/** `transmitTogether` is the user's answer to every doubt about grouping. */
export function productSums(rules: RuleSet, own: ProductSources, transmitTogether: boolean | undefined): ProductSums {
  /** `atWorst`: these sources' doubts about grouping are taken at their worst. */
  function sumOf(sources: readonly LabelledSource[], atWorst: boolean): Sums & { summed: boolean } {
    const grouping = grouped(sources, (transmitTogether ?? atWorst) ? allOf(groupingDoubts(sources)) : {});
    const { fcc, ised, notes } = sumSources(rules, grouping.sources, grouping.summed);
    return { fcc, ised, notes, summed: grouping.summed };
  }
  const withShared = (sources: readonly LabelledSource[]): LabelledSource[] => [...sources, ...own.shared];

  const plain = sumOf(transmitTogether ? withShared(own.plain) : own.plain, false);
  const answered = transmitTogether !== undefined;
  const ofGrouping = answered ? [] : groupingDoubts(own.plain);
  const sharing = !answered && own.shared.length > 0;
  if (!own.worst && ofGrouping.length === 0 && !sharing) {
    return { plain, summed: plain.summed, worst: undefined, alone: NOTHING_ALONE };
  }

  const worstSources = own.worst ?? own.plain;
  return {
    plain,
    summed: plain.summed,
    worst: sumOf(transmitTogether === false ? worstSources : withShared(worstSources), true),
    alone: () => [
      ...ofGrouping.map(({ doubt, regrouping }) => {
        const { sources, summed } = grouped(own.plain, regrouping);
        return { doubts: [{ doubt }], sums: sumSources(rules, sources, summed) };
      }),
      ...(sharing
        ? [{ doubts: [{ doubt: GROUPING_DOUBTS.sharedRows }], sums: sumOf(withShared(own.plain), true) }]
        : []),
      ...(own.worst ? [{ doubts: own.rowDoubts, sums: sumOf(own.worst, false) }] : []),
    ],
  };
}

/** `ofRows` is the verdict of the product's rows, to which the sums can only add. */
export const outcomeOfSums = (sums: Sums, regimes: readonly Regime[], ofRows: Verdict): Outcome => ({
  verdict: worseOf(ofRows, verdictIn(regimes, sums)),
  ratio: highestIn(regimes, (regime) => sums[regime].totalRatio),
});
