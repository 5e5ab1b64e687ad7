/** The figures that someone else could have worked out from a transmitter, under any edition and in any of its markets. */
import { FCC_METHODS, ISED_ISSUES } from '../../choices.ts';
import { memoised } from '../../memo.ts';
import { assessor } from '../../rules/assess.ts';
import type { RegimeAssessment } from '../../rules/assessment.ts';
import { densityMwCm2 } from '../../rules/far-field.ts';
import { allowedDb } from '../../rules/headroom.ts';
import { fromDb, toDb } from '../../rules/physics.ts';
import type { Regime } from '../../rules/regimes.ts';
import { ruleSetOf } from '../../rules/rule-set.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import type { Worsening } from '../doubts/index.ts';
import { type Convention, Refusal, readNumeral } from '../lexicon/index.ts';
import type { Meaning } from '../reading/index.ts';

/** Each list has the figure under the default rules first. It is empty where there is none. */
export interface ComputedFigures {
  densityMwCm2(distanceCm: number): number | undefined;
  limitsMwCm2(): number[];
  ratios(): number[];
  thresholdsMw(): number[];
  minDistancesCm(): number[];
  maxGainsDbi(): number[];
}

/** Two sets cover every edition. */
const assessorsFor = memoised((regimes: readonly Regime[]) =>
  ISED_ISSUES.toReversed().map((isedIssue, at) =>
    assessor(ruleSetOf({ isedIssue, fccMethod: FCC_METHODS[at] }, regimes)),
  ),
);

const known = (figures: readonly (number | undefined)[]): number[] =>
  figures.filter((figure): figure is number => figure !== undefined && Number.isFinite(figure));

/** `eitherPopulation`: the figures of the population that the row does not name count too. */
export function computedFigures(transmitter: Transmitter, eitherPopulation: boolean): ComputedFigures {
  const assessors = assessorsFor(transmitter.markets.regimes);
  const [assess] = assessors as [(typeof assessors)[number]];
  const own = assess(transmitter);
  const inPopulations = (): readonly RegimeAssessment[] => {
    if (!eitherPopulation) return own.byRegime;
    const other = assess({
      ...transmitter,
      population: transmitter.population === 'general' ? 'occupational' : 'general',
      licensed: true,
    });
    return [...own.byRegime, ...other.byRegime];
  };
  const inAllEditions = () => assessors.flatMap((under) => under(transmitter).byRegime);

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

/** Room for π taken as 3.14, 377 Ω and 27 dBm taken as 500 mW. */
const CONVENTIONS = 0.011;

export interface Printed {
  readonly value: number;
  /** Half of its last place. */
  readonly halfStep: number;
}

/** A plain figure, perhaps with a unit after it. Anything else, such as `f/1500` or `<0.01`, is not checked. */
export function printedIn(text: string, convention: Convention): Printed | undefined {
  const [, minus, digits] = /^([-−]?)(\d[\d.,]*(?:e[-+]?\d+)?)\s*(?:%|[a-zµμ][\w/²^ ]*)?$/i.exec(text) ?? [];
  const numeral = digits === undefined ? undefined : readNumeral(digits.toLowerCase(), convention, false);
  if (!numeral || numeral instanceof Refusal) return undefined;
  return { value: minus ? -numeral.value : numeral.value, halfStep: numeral.halfStep };
}

/** `slack` is the part of our figure by which the rounding of the inputs could move it. */
export const equalsPrinted = ({ value, halfStep }: Printed, ours: number, slack = 0): boolean =>
  Math.abs(value - ours) <= Math.max(halfStep * 1.02, CONVENTIONS * Math.abs(ours)) + slack * Math.abs(ours);

/** Whether a figure that could be an input is our least distance, threshold or highest gain for the same transmitter. */
export function equalsComputed(meaning: Meaning, printed: Printed, transmitter: Transmitter): boolean {
  const figures = computedFigures(transmitter, true);
  const isAmong = (ours: readonly number[], scale: number): boolean =>
    ours.some((figure) => equalsPrinted(printed, figure * scale, 0.01));
  if (meaning.is === 'length' || meaning.is === 'separation')
    return isAmong(figures.minDistancesCm(), printed.value / meaning.cm);
  if (meaning.is === 'power') return isAmong(figures.thresholdsMw(), printed.value / fromDb(meaning.dbm));
  return meaning.is === 'gain' && isAmong(figures.maxGainsDbi(), 1);
}

const JUST_OVER = 1.01;

/** A sheet that says that it fails does not say by how much, so its worst reading is just over every limit. */
export function justOverTheLimit(transmitter: Transmitter): Worsening {
  const ratios = computedFigures(transmitter, false).ratios();
  return { addedDb: ratios.length > 0 ? toDb(JUST_OVER / Math.min(...ratios)) : 0 };
}
