/** A row's working: each formula with its numbers put in, so that an engineer can check it by hand. */
import { decibels, figure, type Rounding } from '../evaluation/figures.ts';
import type { AssessedRow } from '../evaluation/outcomes.ts';
import type { RegimeAssessment } from '../rules/assessment.ts';
import { comparedPowerMw, exemptionRatio } from '../rules/exemption.ts';
import { fieldVM, REFLECTION_FACTORS, W_M2_PER_MW_CM2 } from '../rules/physics.ts';
import { among, DEFINITIONS, nameOf, type Regime } from '../rules/regimes.ts';
import { type Lowest, lawText, whereLowest } from '../rules/table.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import { comparablePowers, comparedPowerName, decidingExemption } from './exemptions.ts';
import { type MeasuredWords, measuredWords } from './measured.ts';
import type { Formula } from './typeset.ts';
import { percent, POPULATION_NAMES } from './wording.ts';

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

function dutySteps({ row: { transmitter }, notes }: AssessedRow): Step[] {
  const { burst, dutyCyclePercent } = transmitter;
  if (!burst || !notes.includes('duty-from-on-time')) return [];
  const formula = `${shown(burst.onTimeS, 'up')} s in every ${shown(burst.periodS, 'down')} s is ${shown(dutyCyclePercent, 'up')}% of the worst averaging time`;
  return [{ label: 'Duty cycle', formula }];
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

const sourceOf = ({ band, population }: RegimeAssessment): string =>
  `${band.rules.levelClauses[population]}, ${POPULATION_NAMES[population].toLowerCase()}`;

function limitStep(found: RegimeAssessment, transmitter: Transmitter, lowest: Lowest | undefined, unit: string): Step {
  const label = `${nameOf(found.regime)} limit`;
  if (!lowest) return { label, formula: `None at this frequency. ${sourceOf(found)}.` };
  const law = lowest.law[1] === 0 ? '' : `${lawText(lowest.law, lowest.frequencyMhz)} = `;
  const limit = `${law}${shown(lowest.value, 'down')} ${unit}`;
  return { label, formula: `${atFrequency(transmitter, lowest.frequencyMhz)}: ${limit}. ${sourceOf(found)}.` };
}

function densityLimitSteps(found: RegimeAssessment, { row: { transmitter }, assessment }: AssessedRow): Step[] {
  const { regime, band, ratio, limitMwCm2, population } = found;
  const unit = DEFINITIONS[regime].densityUnit;
  const label = `${nameOf(regime)} share`;

  const lowest = whereLowest(band.rules.levels[population], transmitter.ranges, (row) => row.s);
  const density = (assessment.densityMwCm2 ?? NaN) * unit.perMwCm2;
  const byFields =
    ratio !== undefined && (limitMwCm2 === undefined || ratio > (1.000001 * density) / (lowest?.value ?? 0));
  if (byFields) {
    const formula = `${percent(ratio)}: the largest of (E / limit)² and (H / limit)² for a plane wave. ${sourceOf(found)}.`;
    return [{ label, formula }];
  }
  const limit = limitStep(found, transmitter, lowest, unit.name);
  if (!lowest || ratio === undefined) return [limit];
  const formula = `${shown(density, 'up')} / ${shown(lowest.value, 'down')} = ${percent(ratio)}`;
  return [limit, { label, formula }];
}

/** The field is what such a regime's reports print, but its strictest column decides. */
function fieldLimitSteps(found: RegimeAssessment, { row: { transmitter }, assessment }: AssessedRow): Step[] {
  const { regime, band, ratio, population } = found;
  const { densityMwCm2, average } = assessment;
  const lowest = whereLowest(band.rules.levels[population], transmitter.ranges, (row) => row.minutes && row.e);
  const limit = limitStep(found, transmitter, lowest, 'V/m');
  if (densityMwCm2 === undefined || ratio === undefined) return [limit];

  const { reflection, distanceCm } = transmitter;
  const factor = reflection === 'none' ? '' : `${REFLECTION_FACTORS[reflection]} × `;
  const field = `√(30 × ${factor}${shown(average.eirpMw / 1000, 'up')} W) / ${shown(distanceCm / 100, 'down')} m = ${shown(fieldVM(densityMwCm2), 'up')} V/m`;
  const { averageMwCm2 } = band.ceilings[population];
  const share =
    ratio > (1.000001 * densityMwCm2) / averageMwCm2
      ? `${percent(ratio)}, by the limit on the peak, which gets no duty cycle.`
      : `${shown(densityMwCm2 * W_M2_PER_MW_CM2, 'up')} / ${shown(averageMwCm2 * W_M2_PER_MW_CM2, 'down')} W/m² = ${percent(ratio)}, against the strictest of the table's columns for a plane wave.`;
  return [{ label: 'Electric field', formula: field }, limit, { label: `${nameOf(regime)} share`, formula: share }];
}

function exemptionSteps(found: RegimeAssessment, { row: { transmitter }, assessment }: AssessedRow): Step[] {
  const name = nameOf(found.regime);
  const exemption = decidingExemption(found, assessment);
  if (!exemption) return [{ label: `${name} exemption`, formula: 'None reaches this frequency and distance.' }];

  const average = comparablePowers(found, assessment);
  const { atMhz, thresholdMw, basis, numeric, notes } = exemption;
  const { title, derivation } = found.band.rules.cite(exemption);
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
      formula: `${where}${derivation?.(transmitter, shown) ?? ''}${threshold}${unconfirmed}. ${title}.`,
    },
    { label: `${name} share`, formula: share },
  ];
}

function measuredStep(
  found: RegimeAssessment,
  { quantity, reported, scale, limit, unit, clause }: MeasuredWords,
): Step {
  const scaled = scale > 1 ? ` × ${shown(scale, 'up')} for the higher power` : '';
  const share = `${shown(reported, 'up')} ${unit}${scaled} / ${shown(limit, 'down')} ${unit} = ${percent(found.ratio)}`;
  return { label: `${nameOf(found.regime)} share`, formula: `${quantity}, as measured: ${share}. ${clause}.` };
}

function stepsUnder(found: RegimeAssessment, outcome: AssessedRow): Step[] {
  const measured = measuredWords(found);
  if (measured) return [measuredStep(found, measured)];
  if (outcome.assessment.portable || found.verdict === 'exempt') return exemptionSteps(found, outcome);
  return (DEFINITIONS[found.regime].comparison.of === 'field' ? fieldLimitSteps : densityLimitSteps)(found, outcome);
}

/** `regimes` are those to work it under, if not its own. */
export function workingOf(
  outcome: AssessedRow,
  regimes: readonly Regime[] = outcome.row.transmitter.markets.regimes,
): Step[] {
  const underEach = among(regimes, outcome.assessment.byRegime).flatMap((found) => stepsUnder(found, outcome));
  return [eirpStep(outcome), ...dutySteps(outcome), ...averageSteps(outcome), ...densitySteps(outcome), ...underEach];
}
