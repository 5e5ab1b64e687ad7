/** The figures that someone else could have worked out from a transmitter, under any edition and in either country. */
import { FCC_METHODS, ISED_ISSUES } from '../../choices.ts';
import { assessor } from '../../rules/assess.ts';
import type { RegimeAssessment } from '../../rules/assessment.ts';
import { densityMwCm2 } from '../../rules/far-field.ts';
import { allowedDb } from '../../rules/headroom.ts';
import { ruleSetOf } from '../../rules/rule-set.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { REGIMES } from '../../rules/verdict.ts';

/** Each list has the figure under the default rules first. It is empty where there is none. */
export interface ComputedFigures {
  densityMwCm2(distanceCm: number): number | undefined;
  limitsMwCm2(): number[];
  ratios(): number[];
  thresholdsMw(): number[];
  minDistancesCm(): number[];
  maxGainsDbi(): number[];
}

/** Two sets cover every edition of both regimes. */
const ASSESSORS = ISED_ISSUES.toReversed().map((isedIssue, at) =>
  assessor(ruleSetOf({ isedIssue, fccMethod: FCC_METHODS[at] })),
);

const known = (figures: readonly (number | undefined)[]): number[] =>
  figures.filter((figure): figure is number => figure !== undefined && Number.isFinite(figure));

/** `eitherPopulation`: the figures of the population that the row does not name count too. */
export function computedFigures(transmitter: Transmitter, eitherPopulation: boolean): ComputedFigures {
  const [assess] = ASSESSORS as [(typeof ASSESSORS)[number]];
  const own = assess(transmitter);
  const ownRegimes = REGIMES.map((regime) => own[regime]);
  const inPopulations = (): RegimeAssessment[] => {
    if (!eitherPopulation) return ownRegimes;
    const other = assess({
      ...transmitter,
      population: transmitter.population === 'general' ? 'occupational' : 'general',
      licensed: true,
    });
    return [...ownRegimes, other.fcc, other.ised];
  };
  const inAllEditions = () => ASSESSORS.map((under) => under(transmitter)).flatMap(({ fcc, ised }) => [fcc, ised]);

  return {
    densityMwCm2: (distanceCm) =>
      own.eirpMw === undefined || distanceCm === 0
        ? undefined
        : densityMwCm2(transmitter, own.average.eirpMw, distanceCm),
    limitsMwCm2: () => known(inPopulations().map(({ limitMwCm2 }) => limitMwCm2)),
    ratios: () => known(inAllEditions().map(({ share }) => share)),
    thresholdsMw: () =>
      inAllEditions()
        .flatMap(({ exemptions }) => exemptions.filter(({ name }) => name !== '1mw'))
        .map(({ thresholdMw, sumWeight = 1, numeric }) => (numeric ? thresholdMw / sumWeight : thresholdMw)),
    minDistancesCm: () => known(inPopulations().map(({ minDistanceCm }) => minDistanceCm)),
    maxGainsDbi: () => known(inPopulations().map(({ gainExcess }) => allowedDb(transmitter.gainDbi ?? 0, gainExcess))),
  };
}
