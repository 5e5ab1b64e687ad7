/** `results.csv` and `problems.csv`: the outputs that have a line for a row. */
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { W_M2_PER_MW_CM2 } from '../../rules/physics.ts';
import { under } from '../../rules/regimes.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import type { Problem, Sheet, SheetRow } from '../../sheet/index.ts';
import { DEFAULT_FCC_METHOD } from '../../choices.ts';
import type { Settings } from '../../evaluation/settings.ts';
import { type FurtherColumn, furtherColumns } from './further-columns.ts';
import type { Cells } from './cells.ts';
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

/** Scripts rely on these places, so the home regimes' columns are laid out here and not by the regimes. */
export const RESULT_COLUMNS = [
  ...words('row product variant radio technology band verdict fcc_verdict ised_verdict'),
  ...FIGURE_COLUMNS,
  ...words('notes tab ised_issue fcc_method'),
  ...LATER_FIGURE_COLUMNS,
  'power_cell',
];

export interface ResultsLayout {
  readonly headings: readonly string[];
  readonly further: readonly FurtherColumn[];
  readonly settings: Settings;
}

/** A carried column never takes the name of one of ours: a script that reads by name would get the wrong one. */
export function resultsLayout(sheet: Sheet, settings: Settings): ResultsLayout {
  const further = furtherColumns(sheet);
  const last = further.map(({ heading }) => heading);
  const headings = [...RESULT_COLUMNS];
  for (const heading of sheet.carriedHeadings) {
    let name = heading;
    while (headings.includes(name) || last.includes(name)) name = `input_${name}`;
    headings.push(name);
  }
  return { headings: [...headings, ...last], further, settings };
}

function writeInputs(cells: Cells, transmitter: Transmitter): void {
  cells.code(rangesText(transmitter.ranges));
  cells.level(transmitter.powerDbm);
  cells.level(transmitter.gainDbi);
  cells.figure(transmitter.dutyCyclePercent, 'up');
  // Down, so that 19.9999 cm, a portable, never prints as 20.
  cells.figure(transmitter.distanceCm, 'down');
  cells.code(transmitter.population);
  cells.level(transmitter.eirpDbm);
}

function writeRegime(cells: Cells, density: number | undefined, regime: RegimeAssessment, perMwCm2: number): void {
  cells.figure(density && density * perMwCm2, 'up');
  cells.figure(regime.limitMwCm2 && regime.limitMwCm2 * perMwCm2, 'down');
  cells.figure(regime.ratio, 'up');
  cells.figure(regime.minDistanceCm, 'up');
  cells.code(regime.exemption ?? '');
}

function thresholdOf({ exemptions }: RegimeAssessment, name: string): number | undefined {
  for (const exemption of exemptions) if (exemption.name === name) return exemption.thresholdMw;
  return undefined;
}

function writeAssessment(cells: Cells, assessment: Assessment, fcc: RegimeAssessment, ised: RegimeAssessment): void {
  const { headroom } = assessment;
  cells.figure(assessment.eirpMw, 'up');
  writeRegime(cells, assessment.densityMwCm2, fcc, 1);
  cells.figure(thresholdOf(fcc, 'sar-based'), 'down');
  cells.figure(thresholdOf(fcc, 'mpe-based'), 'down');
  writeRegime(cells, assessment.densityMwCm2, ised, W_M2_PER_MW_CM2);
  cells.figure(ised.exemptions[0]?.thresholdMw, 'down');
  cells.decibels(headroom.marginDb, 'down');
  cells.decibels(headroom.maxPowerDbm, 'down');
  cells.decibels(headroom.maxGainDbi, 'down');
}

function writeLaterFigures(cells: Cells, assessment: Assessment | undefined, fcc: RegimeAssessment | undefined): void {
  const first = fcc?.exemptions[0];
  const v06 = first?.name === 'v06' ? first : undefined;
  const conductedMw = assessment?.average.conductedMw;
  cells.code(v06?.numeric && conductedMw !== undefined ? v06.numeric.valueAt(conductedMw).toFixed(1) : '');
  cells.figure(v06?.numeric ? undefined : v06?.thresholdMw, 'down');
  cells.figure(assessment?.headroom.maxDutyPercent, 'down');
  cells.figure(assessment?.headroom.compliesFromCm, 'up');
  cells.decibels(assessment?.headroom.minGainDbi, 'up');
}

export function writeEditions(cells: Cells, { isedIssue, fccMethod = DEFAULT_FCC_METHOD }: Settings): void {
  cells.count(isedIssue);
  cells.code(fccMethod);
}

/** A negative number is no formula, and stays a number. */
function writeUserCell(cells: Cells, cell: string): void {
  if (/^-\d+([.,]\d+)?$/.test(cell)) cells.plain(cell);
  else cells.text(cell);
}

export function writeResult(cells: Cells, outcome: RowOutcome, { settings, further }: ResultsLayout): void {
  const { row, assessment } = outcome;
  const fcc = assessment && under('fcc', assessment.byRegime);
  const ised = assessment && under('ised', assessment.byRegime);
  cells.count(row.number);
  cells.text(row.product);
  cells.text(row.variant);
  cells.text(row.radio);
  cells.text(row.technology);
  cells.text(row.band);
  cells.code(outcome.verdict);
  cells.code(fcc?.verdict ?? 'invalid');
  cells.code(ised?.verdict ?? 'invalid');
  if (isAssessed(outcome) && fcc && ised) {
    writeInputs(cells, outcome.row.transmitter);
    writeAssessment(cells, outcome.assessment, fcc, ised);
  } else {
    for (let left = FIGURE_COLUMNS.length; left > 0; left--) cells.code('');
  }
  cells.codes(outcome.notes);
  cells.text(row.tab);
  writeEditions(cells, settings);
  writeLaterFigures(cells, assessment, fcc);
  cells.code(row.cell);
  for (const cell of row.carried) writeUserCell(cells, cell);
  for (const column of further) column.write(cells, outcome);
  cells.endLine();
}

export const PROBLEM_COLUMNS = words('row column value code message tab cell');

export function writeProblem(cells: Cells, row: SheetRow, problem: Problem): void {
  cells.count(row.number);
  cells.text(problem.column);
  writeUserCell(cells, problem.value);
  cells.code(problem.code);
  cells.text(problem.message);
  cells.text(row.tab);
  cells.code(problem.cell);
  cells.endLine();
}
