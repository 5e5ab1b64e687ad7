/** A product's sums under its plain reading, and whether they survive its doubts. */
import { among, type Regime } from '../rules/regimes.ts';
import type { RuleSet } from '../rules/rule-set.ts';
import { canTakeTurns, type Grouping, type Sums, sumSources } from '../rules/sums/index.ts';
import { type Verdict, worseOf, worstVerdictOf } from '../rules/verdict.ts';
import { type Doubt, GROUPING_DOUBTS, type Place } from '../sheet/index.ts';
import {
  allOf,
  grouped,
  groupedInTurns,
  groupingDoubts,
  isNamed,
  type LabelledSource,
  type Regrouping,
} from './grouping.ts';
import { highestOf, type Outcome } from './outcomes.ts';
import type { Settings } from './settings.ts';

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

/** The user's answers to the doubts about grouping. Each is undefined until it is given. */
export type GroupingAnswers = Pick<Settings, 'transmitTogether' | 'takeTurns'>;

const claimsDuty = ({ dutyCyclePercent }: LabelledSource): boolean => dutyCyclePercent < 100;

/** Named radios that are in no set are all on together, so there is nobody to take turns with. */
const mayHaveSeveralSets = (sources: readonly LabelledSource[]): boolean =>
  !sources.some(isNamed) || sources.some(({ sets }) => sets.length > 0);

export function productSums(rules: RuleSet, own: ProductSources, answers: GroupingAnswers): ProductSums {
  const { transmitTogether, takeTurns } = answers;

  function groupingOf(sources: readonly LabelledSource[], regrouping: Regrouping, inTurns: boolean): Grouping {
    if (!inTurns || !sources.some(claimsDuty)) return grouped(sources, regrouping);
    return groupedInTurns(sources, regrouping, transmitTogether === false);
  }
  /** `atWorst`: these sources' doubts about grouping are taken at their worst. */
  function groupingUnderAnswers(sources: readonly LabelledSource[], atWorst: boolean, inTurns = atWorst): Grouping {
    const regrouping = (transmitTogether ?? atWorst) ? allOf(groupingDoubts(sources)) : {};
    return groupingOf(sources, regrouping, takeTurns ?? inTurns);
  }
  const sumOf = (...reading: Parameters<typeof groupingUnderAnswers>): Sums =>
    sumSources(rules, groupingUnderAnswers(...reading));
  const withShared = (sources: readonly LabelledSource[]): LabelledSource[] => [...sources, ...own.shared];

  const plainSources = transmitTogether ? withShared(own.plain) : own.plain;
  const plainGrouping = groupingUnderAnswers(plainSources, false);
  const [plain, { summed }] = [sumSources(rules, plainGrouping), plainGrouping];

  const answered = transmitTogether !== undefined;
  const ofGrouping = answered ? [] : groupingDoubts(own.plain);
  const sharing = !answered && own.shared.length > 0;
  const turns =
    takeTurns === undefined &&
    mayHaveSeveralSets(plainSources) &&
    plainSources.some(claimsDuty) &&
    canTakeTurns(groupingUnderAnswers(plainSources, false, true));
  if (!own.worst && ofGrouping.length === 0 && !sharing && !turns) {
    return { plain, summed, worst: undefined, alone: NOTHING_ALONE };
  }

  const worstSources = own.worst ?? own.plain;
  return {
    plain,
    summed,
    worst: sumOf(transmitTogether === false ? worstSources : withShared(worstSources), true),
    alone: () => [
      ...ofGrouping.map(({ doubt, regrouping }) => ({
        doubts: [{ doubt }],
        sums: sumSources(rules, groupingOf(own.plain, regrouping, takeTurns ?? false)),
      })),
      ...(sharing
        ? [{ doubts: [{ doubt: GROUPING_DOUBTS.sharedRows }], sums: sumOf(withShared(own.plain), true) }]
        : []),
      ...(turns ? [{ doubts: [{ doubt: GROUPING_DOUBTS.turns }], sums: sumOf(plainSources, false, true) }] : []),
      ...(own.worst ? [{ doubts: own.rowDoubts, sums: sumOf(own.worst, false) }] : []),
    ],
  };
}

/** `ofRows` is the verdict of the product's rows, to which the sums can only add. */
export function outcomeOfSums(sums: Sums, regimes: readonly Regime[], ofRows: Verdict): Outcome {
  const counted = among(regimes, sums.byRegime);
  return {
    verdict: worseOf(ofRows, worstVerdictOf(counted)),
    ratio: highestOf(counted, ({ totalRatio }) => totalRatio),
  };
}
