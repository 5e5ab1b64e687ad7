/** The columns of `results.csv` that only some sheets have. They come last, so that no other column ever moves. */
import type { RowOutcome } from '../../evaluation/outcomes.ts';
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { fieldVM, W_M2_PER_MW_CM2 } from '../../rules/physics.ts';
import { furtherOf, type Regime, under } from '../../rules/regimes.ts';
import type { Measurement } from '../../rules/transmitter.ts';
import type { Sheet } from '../../sheet/index.ts';
import type { Cells } from './cells.ts';

export interface FurtherColumn {
  readonly heading: string;
  write(cells: Cells, outcome: RowOutcome): void;
}

type FigureOf = (found: RegimeAssessment, assessment: Assessment) => number | undefined;

const inWM2 = (mwCm2: number | undefined): number | undefined => mwCm2 && mwCm2 * W_M2_PER_MW_CM2;

const REGIME_FIGURES: readonly (readonly [name: string, rounding: 'up' | 'down', figureOf: FigureOf])[] = [
  ['field_v_m', 'up', (_, { densityMwCm2 }) => densityMwCm2 && fieldVM(densityMwCm2)],
  ['limit_v_m', 'down', ({ band, population }) => band.ceilings[population].limitVM],
  ['density_w_m2', 'up', (_, { densityMwCm2 }) => inWM2(densityMwCm2)],
  ['limit_w_m2', 'down', ({ limitMwCm2 }) => inWM2(limitMwCm2)],
  ['ratio', 'up', ({ ratio }) => ratio],
  ['min_distance_cm', 'up', ({ minDistanceCm }) => minDistanceCm],
];

function regimeColumns(regime: Regime): FurtherColumn[] {
  const foundIn = ({ assessment }: RowOutcome): RegimeAssessment | undefined =>
    assessment && under(regime, assessment.byRegime);
  const codeColumn = (name: string, codeOf: (found: RegimeAssessment | undefined) => string): FurtherColumn => ({
    heading: `${regime}_${name}`,
    write(cells, outcome) {
      cells.code(codeOf(foundIn(outcome)));
    },
  });
  const figureColumns = REGIME_FIGURES.map(
    ([name, rounding, figureOf]): FurtherColumn => ({
      heading: `${regime}_${name}`,
      write(cells, { assessment }) {
        cells.figure(assessment && figureOf(under(regime, assessment.byRegime), assessment), rounding);
      },
    }),
  );
  return [
    codeColumn('verdict', (found) => found?.verdict ?? 'invalid'),
    ...figureColumns,
    codeColumn('exemption', (found) => found?.exemption ?? ''),
  ];
}

const measurementIn = ({ row }: RowOutcome): Measurement | undefined => row.transmitter?.measurement;

/** As they were read. Where the sheet gives no power for the measurement, that is the row's own. */
const MEASUREMENT_COLUMNS: readonly FurtherColumn[] = [
  {
    heading: 'measured_sar_w_kg',
    write(cells, outcome) {
      cells.figure(measurementIn(outcome)?.sarWKg, 'up');
    },
  },
  {
    heading: 'measured_density_mw_cm2',
    write(cells, outcome) {
      cells.figure(measurementIn(outcome)?.densityMwCm2, 'up');
    },
  },
  {
    heading: 'measured_at_power_dbm',
    write(cells, outcome) {
      cells.level(measurementIn(outcome)?.at.powerDbm);
    },
  },
];

export const furtherColumns = ({ regimes, hasMeasurements }: Sheet): FurtherColumn[] => [
  ...furtherOf(regimes).flatMap(regimeColumns),
  ...(hasMeasurements ? MEASUREMENT_COLUMNS : []),
];
