/** A row's working: each formula with its numbers put in, so that an engineer can check it by hand. */
import { decibels, figure, type Rounding } from '../evaluation/figures.ts';
import type { AssessedRow } from '../evaluation/outcomes.ts';
import { comparedPowerMw, type Exemption, exemptionRatio } from '../rules/exemption.ts';
import { sarBasedTerms } from '../rules/fcc/exemptions.ts';
import { FCC_ERP_THRESHOLD_AT_1_M, FCC_LIMITS, FCC_LIMITS_CLAUSE } from '../rules/fcc/tables.ts';
import type { IsedEdition } from '../rules/ised/editions.ts';
import { columnFor } from '../rules/ised/sar-lookup.ts';
import { REFLECTION_FACTORS, W_M2_PER_MW_CM2 } from '../rules/physics.ts';
import { whereLowest } from '../rules/table.ts';
import { lowestMhz, type Transmitter } from '../rules/transmitter.ts';
import { REGIMES, type Regime } from '../rules/verdict.ts';
import { comparablePowers, comparedPowerName, decidingExemption, exemptionTitle } from './exemptions.ts';
import { type Formula, lawText } from './typeset.ts';
import { DENSITY_UNITS, percent, POPULATION_NAMES, REGIME_NAMES } from './wording.ts';

export interface Step extends Formula {
  readonly label: string;
}

const shown = (value: number | undefined, rounding: Rounding): string => figure(value, rounding, 4).replace('-', '−');
const inDb = (value: number, rounding: Rounding): string => decibels(value, rounding).replace('-', '−');

function eirpStep({ row, assessment }: AssessedRow): Step {
  const { powerDbm, gainDbi, lossDb, eirpDbm } = row.transmitter;
  if (eirpDbm === undefined) return { label: 'EIRP', formula: 'Not known, since the antenna gain is not given.' };

  const result = `${inDb(eirpDbm, 'up')} dBm = ${shown(assessment.eirpMw, 'up')} mW`;
  if (powerDbm === undefined || gainDbi === undefined || Math.abs(powerDbm - lossDb + gainDbi - eirpDbm) > 1e-6) {
    return { label: 'EIRP', formula: `${result}, from the radiated power or field strength in the sheet` };
  }
  const terms = [
    `${inDb(powerDbm, 'up')} dBm`,
    lossDb !== 0 && `− ${inDb(lossDb, 'down')} dB`,
    gainDbi < 0 ? `− ${inDb(-gainDbi, 'down')} dBi` : `+ ${inDb(gainDbi, 'up')} dBi`,
  ];
  return { label: 'EIRP', formula: `${terms.filter(Boolean).join(' ')} = ${result}` };
}

function averageSteps({ row, assessment: { eirpMw, average } }: AssessedRow): Step[] {
  const { dutyCyclePercent } = row.transmitter;
  if (dutyCyclePercent === 100 || eirpMw === undefined) return [];
  const formula = `${shown(eirpMw, 'up')} mW × ${shown(dutyCyclePercent, 'up')}% = ${shown(average.eirpMw, 'up')} mW`;
  return [{ label: 'Time average', formula }];
}

function densitySteps({ row, assessment: { average, densityMwCm2 } }: AssessedRow): Step[] {
  if (densityMwCm2 === undefined) return [];
  const { reflection, distanceCm } = row.transmitter;
  const factor = reflection === 'none' ? '' : `${REFLECTION_FACTORS[reflection]} (${reflection} reflection) × `;
  const density = `${shown(densityMwCm2, 'up')} mW/cm² = ${shown(densityMwCm2 * W_M2_PER_MW_CM2, 'up')} W/m²`;
  const formula = `${factor}${shown(average.eirpMw, 'up')} mW / (4π × (${shown(distanceCm, 'down')} cm)²) = ${density}`;
  return [{ label: 'Power density', formula }];
}

const atFrequency = ({ ranges }: Transmitter, frequencyMhz: number): string =>
  `At ${shown(frequencyMhz, 'up')} MHz${ranges.every(({ lowMhz, highMhz }) => lowMhz === frequencyMhz && highMhz === lowMhz) ? '' : ', the worst frequency'}`;

function limitSteps(regime: Regime, { row: { transmitter }, assessment }: AssessedRow, edition: IsedEdition): Step[] {
  const name = REGIME_NAMES[regime];
  const { ratio, limitMwCm2, population } = assessment[regime];
  const unit = DENSITY_UNITS[regime];
  const [levels, clause] =
    regime === 'fcc' ? [FCC_LIMITS, FCC_LIMITS_CLAUSE] : [edition.levels, `${edition.name}, ${edition.clauses.levels}`];
  const source = `${clause}, ${POPULATION_NAMES[population].toLowerCase()}`;

  const lowest = whereLowest(levels[population], transmitter.ranges, (row) => row.s);
  const density = (assessment.densityMwCm2 ?? NaN) * unit.perMwCm2;
  const byFields =
    ratio !== undefined && (limitMwCm2 === undefined || ratio > (1.000001 * density) / (lowest?.value ?? 0));
  if (byFields) {
    const formula = `${percent(ratio)}: the largest of (E / limit)² and (H / limit)² for a plane wave. ${source}.`;
    return [{ label: `${name} share`, formula }];
  }
  if (!lowest) return [{ label: `${name} limit`, formula: `None at this frequency. ${source}.` }];

  const limit = shown(lowest.value, 'down');
  const law = lowest.law[1] === 0 ? '' : `${lawText(lowest.law, lowest.frequencyMhz)} = `;
  const steps = [
    {
      label: `${name} limit`,
      formula: `${atFrequency(transmitter, lowest.frequencyMhz)}: ${law}${limit} ${unit.name}. ${source}.`,
    },
  ];
  if (ratio !== undefined)
    steps.push({ label: `${name} share`, formula: `${shown(density, 'up')} / ${limit} = ${percent(ratio)}` });
  return steps;
}

/** How the clause comes to its threshold. Empty where there is nothing to work out. */
function thresholdFormula(
  { name, atMhz }: Exemption,
  { distanceCm, ranges }: Transmitter,
  edition: IsedEdition,
): string {
  const frequencyMhz = atMhz ?? lowestMhz(ranges);
  switch (name) {
    case 'sar-based': {
      const { erp20Mw, exponent, computedAtCm } = sarBasedTerms(frequencyMhz, distanceCm);
      return `${shown(erp20Mw, 'down')} mW × (${shown(computedAtCm, 'down')} cm / 20 cm)^{${shown(exponent, 'up')}} = `;
    }
    case 'mpe-based': {
      const lowest = whereLowest(FCC_ERP_THRESHOLD_AT_1_M, ranges, (row) => row.watts);
      return lowest ? `${lawText(lowest.law, frequencyMhz)} W × ${shown(distanceCm / 100, 'down')}² = ` : '';
    }
    case 'sar':
      return `the table's ${columnFor(edition.sarTable, distanceCm).distanceMm} mm column gives `;
    default:
      return '';
  }
}

function exemptionSteps(regime: Regime, outcome: AssessedRow, edition: IsedEdition): Step[] {
  const name = REGIME_NAMES[regime];
  const exemption = decidingExemption(regime, outcome);
  if (!exemption) return [{ label: `${name} exemption`, formula: 'None reaches this frequency and distance.' }];

  const { transmitter } = outcome.row;
  const average = comparablePowers(regime, outcome);
  const { atMhz, thresholdMw, basis, numeric, notes } = exemption;
  const title = exemptionTitle(regime, exemption, edition);
  const where = atMhz === undefined ? '' : `${atFrequency(transmitter, atMhz)}: `;
  const powerMw = comparedPowerMw(exemption, average);

  if (numeric && powerMw < Infinity) {
    const { wholeMw, wholeMm } = numeric.roundedAt(powerMw);
    const value = `${wholeMw} mW / ${wholeMm} mm × √${figure((atMhz ?? 0) / 1000, 'up', 6)} = ${numeric.valueAt(powerMw).toFixed(1)}`;
    return [
      { label: `${name} exclusion`, formula: `${where}${value}, against ${numeric.threshold.toFixed(1)}. ${title}.` },
    ];
  }

  const threshold = `${shown(thresholdMw, 'down')} mW`;
  const unconfirmed = notes.includes('unverified-table') ? ' (unconfirmed)' : '';
  const share =
    powerMw < Infinity
      ? `${shown(powerMw, 'up')} mW / ${threshold} = ${percent(exemptionRatio(exemption, average))}, for ${comparedPowerName(basis)}`
      : `Not known: it needs ${comparedPowerName(basis)}.`;
  return [
    {
      label: `${name} threshold`,
      formula: `${where}${thresholdFormula(exemption, transmitter, edition)}${threshold}${unconfirmed}. ${title}.`,
    },
    { label: `${name} share`, formula: share },
  ];
}

export function workingOf(outcome: AssessedRow, edition: IsedEdition): Step[] {
  const { assessment } = outcome;
  const stepsUnder = (regime: Regime): Step[] =>
    (assessment.portable || assessment[regime].verdict === 'exempt' ? exemptionSteps : limitSteps)(
      regime,
      outcome,
      edition,
    );
  return [eirpStep(outcome), ...averageSteps(outcome), ...densitySteps(outcome), ...REGIMES.flatMap(stepsUnder)];
}
