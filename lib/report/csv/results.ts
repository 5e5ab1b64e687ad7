/** `results.csv` and `problems.csv`: the outputs that have a line for a row. */
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { W_M2_PER_MW_CM2 } from '../../rules/physics.ts';
import type { FrequencyRange, Transmitter } from '../../rules/transmitter.ts';
import type { Problem, SheetRow } from '../../sheet/index.ts';
import { DEFAULT_FCC_METHOD } from '../../choices.ts';
import type { Settings } from '../../evaluation/settings.ts';
import { CsvWriter } from './writer.ts';
import { rangesText } from '../../evaluation/figures.ts';
import { isAssessed, type RowOutcome } from '../../evaluation/outcomes.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const FIGURE_COLUMNS = words(`
  frequency_mhz power_dbm gain_dbi duty_cycle_percent distance_cm population eirp_dbm eirp_mw
  fcc_density_mw_cm2 fcc_limit_mw_cm2 fcc_ratio fcc_min_distance_cm fcc_exemption
  fcc_sar_threshold_mw fcc_erp_threshold_mw
  ised_density_w_m2 ised_limit_w_m2 ised_ratio ised_min_distance_cm ised_exemption ised_threshold_mw
  margin_db max_power_dbm max_gain_dbi`);

/** They follow the columns of the first release, which keep their places. */
const LATER_FIGURE_COLUMNS = words('fcc_v06_value fcc_v06_threshold_mw max_duty_percent complies_from_cm min_gain_dbi');

const RESULT_COLUMNS = [
  ...words('row product variant radio technology band verdict fcc_verdict ised_verdict'),
  ...FIGURE_COLUMNS,
  ...words('notes tab ised_issue fcc_method'),
  ...LATER_FIGURE_COLUMNS,
  'power_cell',
];

/** A carried column never takes the name of one of ours: a script that reads by name would get the wrong one. */
export function resultsWriter(carriedHeadings: readonly string[]): CsvWriter {
  const headings = [...RESULT_COLUMNS];
  for (const heading of carriedHeadings) {
    let name = heading;
    while (headings.includes(name)) name = `input_${name}`;
    headings.push(name);
  }
  return new CsvWriter(headings);
}

const rangeTexts = new WeakMap<readonly FrequencyRange[], string>();

function writeInputs(csv: CsvWriter, transmitter: Transmitter): void {
  let frequency = rangeTexts.get(transmitter.ranges);
  if (frequency === undefined) rangeTexts.set(transmitter.ranges, (frequency = rangesText(transmitter.ranges)));
  csv.code(frequency);
  csv.level(transmitter.powerDbm);
  csv.level(transmitter.gainDbi);
  csv.figure(transmitter.dutyCyclePercent, 'up');
  // Down, so that 19.9999 cm, a portable, never prints as 20.
  csv.figure(transmitter.distanceCm, 'down');
  csv.code(transmitter.population);
  csv.level(transmitter.eirpDbm);
}

function writeRegime(csv: CsvWriter, density: number | undefined, regime: RegimeAssessment, perMwCm2: number): void {
  csv.figure(density && density * perMwCm2, 'up');
  csv.figure(regime.limitMwCm2 && regime.limitMwCm2 * perMwCm2, 'down');
  csv.figure(regime.ratio, 'up');
  csv.figure(regime.minDistanceCm, 'up');
  csv.code(regime.exemption ?? '');
}

function thresholdOf({ exemptions }: RegimeAssessment, name: string): number | undefined {
  for (const exemption of exemptions) if (exemption.name === name) return exemption.thresholdMw;
  return undefined;
}

function writeAssessment(csv: CsvWriter, assessment: Assessment): void {
  const { fcc, ised, headroom } = assessment;
  csv.figure(assessment.eirpMw, 'up');
  writeRegime(csv, assessment.densityMwCm2, fcc, 1);
  csv.figure(thresholdOf(fcc, 'sar-based'), 'down');
  csv.figure(thresholdOf(fcc, 'mpe-based'), 'down');
  writeRegime(csv, assessment.densityMwCm2, ised, W_M2_PER_MW_CM2);
  csv.figure(ised.exemptions[0]?.thresholdMw, 'down');
  csv.decibels(headroom.marginDb, 'down');
  csv.decibels(headroom.maxPowerDbm, 'down');
  csv.decibels(headroom.maxGainDbi, 'down');
}

function writeLaterFigures(csv: CsvWriter, assessment: Assessment | undefined): void {
  const first = assessment?.fcc.exemptions[0];
  const v06 = first?.name === 'v06' ? first : undefined;
  const conductedMw = assessment?.average.conductedMw;
  csv.code(v06?.numeric && conductedMw !== undefined ? v06.numeric.valueAt(conductedMw).toFixed(1) : '');
  csv.figure(v06?.numeric ? undefined : v06?.thresholdMw, 'down');
  csv.figure(assessment?.headroom.maxDutyPercent, 'down');
  csv.figure(assessment?.headroom.compliesFromCm, 'up');
  csv.decibels(assessment?.headroom.minGainDbi, 'up');
}

export function writeEditions(csv: CsvWriter, { isedIssue, fccMethod = DEFAULT_FCC_METHOD }: Settings): void {
  csv.count(isedIssue);
  csv.code(fccMethod);
}

/** A negative number is no formula, and stays a number. */
function writeUserCell(csv: CsvWriter, cell: string): void {
  if (/^-\d+([.,]\d+)?$/.test(cell)) csv.plain(cell);
  else csv.text(cell);
}

export function writeResult(csv: CsvWriter, outcome: RowOutcome, settings: Settings): void {
  const { row } = outcome;
  csv.count(row.number);
  csv.text(row.product);
  csv.text(row.variant);
  csv.text(row.radio);
  csv.text(row.technology);
  csv.text(row.band);
  csv.code(outcome.verdict);
  csv.code(outcome.assessment?.fcc.verdict ?? 'invalid');
  csv.code(outcome.assessment?.ised.verdict ?? 'invalid');
  if (isAssessed(outcome)) {
    writeInputs(csv, outcome.row.transmitter);
    writeAssessment(csv, outcome.assessment);
  } else {
    for (let left = FIGURE_COLUMNS.length; left > 0; left--) csv.code('');
  }
  csv.code(outcome.notes.length > 1 ? outcome.notes.join(';') : (outcome.notes[0] ?? ''));
  csv.text(row.tab);
  writeEditions(csv, settings);
  writeLaterFigures(csv, outcome.assessment);
  csv.code(row.cell);
  for (const cell of row.carried) writeUserCell(csv, cell);
  csv.endLine();
}

export const problemsWriter = (): CsvWriter => new CsvWriter(words('row column value code message tab cell'));

export function writeProblem(csv: CsvWriter, row: SheetRow, problem: Problem): void {
  csv.count(row.number);
  csv.text(problem.column);
  writeUserCell(csv, problem.value);
  csv.code(problem.code);
  csv.text(problem.message);
  csv.text(row.tab);
  csv.code(problem.cell);
  csv.endLine();
}
