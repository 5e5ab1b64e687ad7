/** The rows at 20 cm or more against one regime's levels, in the quantities that its own reports print. */
import type { Content } from 'pdfmake';
import { figure } from '../../evaluation/figures.ts';
import type { AssessedRow } from '../../evaluation/outcomes.ts';
import type { RegimeAssessment } from '../../rules/assessment.ts';
import { fieldVM } from '../../rules/physics.ts';
import { DEFINITIONS, type Regime, under } from '../../rules/regimes.ts';
import { percent, transmitterName } from '../wording.ts';
import { aside, type Cell, table } from './blocks.ts';
import { numberOf } from './results.ts';

/** Two columns: a quantity, and its limit. */
interface Quantity {
  readonly name: string;
  readonly unit: string;
  readonly valueOf: (densityMwCm2: number) => number;
  readonly limitOf: (found: RegimeAssessment) => number | undefined;
}

const FIELD: Quantity = {
  name: 'E field',
  unit: 'V/m',
  valueOf: fieldVM,
  limitOf: ({ band, population }) => band.ceilings[population].limitVM,
};

function quantitiesOf(regime: Regime): Quantity[] {
  const { comparison, densityUnit } = DEFINITIONS[regime];
  const density: Quantity = {
    name: 'Density',
    unit: densityUnit.name,
    valueOf: (densityMwCm2) => densityMwCm2 * densityUnit.perMwCm2,
    limitOf: ({ limitMwCm2 }) => limitMwCm2 && limitMwCm2 * densityUnit.perMwCm2,
  };
  return comparison.of === 'field' ? [FIELD, density] : [density];
}

function lineOf(outcome: AssessedRow, regime: Regime, quantities: readonly Quantity[]): Cell[] {
  const { reflection, distanceCm } = outcome.row.transmitter;
  const { densityMwCm2, byRegime } = outcome.assessment;
  const found = under(regime, byRegime);
  const conditions = [
    found.population === 'occupational' ? 'occupational' : '',
    reflection === 'none' ? '' : `${reflection} reflection`,
  ];
  return [
    numberOf(outcome),
    [transmitterName(outcome.row), ...conditions].filter(Boolean).join(', '),
    figure(distanceCm, 'down'),
    ...quantities.flatMap(({ valueOf, limitOf }) => [
      figure(densityMwCm2 && valueOf(densityMwCm2), 'up'),
      figure(limitOf(found), 'down'),
    ]),
    percent(found.ratio),
    figure(found.minDistanceCm, 'up', 4),
    { verdict: found.verdict },
  ];
}

const STRICTEST_COLUMN =
  "The share is of power, and against the strictest of the table's columns for a plane wave. Where that is a magnetic field, it is a little over what these figures give.";

export function comparisonTable(regime: Regime, rows: readonly AssessedRow[]): Content[] {
  const mobile = rows.filter(({ assessment }) => !assessment.portable && !under(regime, assessment.byRegime).measured);
  if (mobile.length === 0) return [];
  const quantities = quantitiesOf(regime);
  const columns = [
    ['Row', 7],
    ['Transmitter', 25],
    ['Distance (cm)', 12],
    ...quantities.flatMap(({ name, unit }) => [[`${name}\n(${unit})`, 12] as const, [`Limit\n(${unit})`, 11] as const]),
    ['Share of limit', 10],
    ['Minimum distance (cm)', 13],
    ['Verdict', 14],
  ] as const;
  const lines = mobile.map((outcome) => lineOf(outcome, regime, quantities));
  return [table(columns, lines), ...(quantities.includes(FIELD) ? [aside(STRICTEST_COLUMN)] : [])];
}
