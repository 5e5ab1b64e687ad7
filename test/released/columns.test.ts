/**
 * Scripts and spreadsheet formulas find a column by its position, so each keeps the place that release 1.1.0 gave it.
 * That holds for the columns carried through from the sheet too. A new column can only follow them all.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { runSweep } from '../../lib/jobs/sweep/sweep-location.ts';
import { evaluateText } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const words = (text: string) => text.trim().split(/\s+/);

const RESULTS = words(`
  row product variant radio technology band verdict fcc_verdict ised_verdict frequency_mhz power_dbm gain_dbi
  duty_cycle_percent distance_cm population eirp_dbm eirp_mw fcc_density_mw_cm2 fcc_limit_mw_cm2 fcc_ratio
  fcc_min_distance_cm fcc_exemption fcc_sar_threshold_mw fcc_erp_threshold_mw ised_density_w_m2
  ised_limit_w_m2 ised_ratio ised_min_distance_cm ised_exemption ised_threshold_mw margin_db max_power_dbm
  max_gain_dbi notes tab ised_issue fcc_method fcc_v06_value fcc_v06_threshold_mw max_duty_percent
  complies_from_cm min_gain_dbi power_cell`);

const PRODUCTS = words(`
  product variant verdict fcc_verdict ised_verdict rows fcc_total_ratio ised_total_ratio separation_cm
  fcc_deciding_rows ised_deciding_rows notes ised_issue fcc_method margin_db markets`);

const PROBLEMS = words('row column value code message tab cell');

const SWEEP_SHEETS = words('sheet status run sha256 message known_run known_sha256 known_recipe');

const SWEEP_CHANGES = words(`
  change product variant sheet cause previous_verdict verdict previous_fcc_total_ratio fcc_total_ratio
  previous_ised_total_ratio ised_total_ratio inputs`);

const SHEET = `Owner,product,frequency_mhz,power_dbm,gain_dbi,distance_cm,Ticket
Radios,Gateway,2450,20,0,20,RF-A
Radios,Mistyped,2450,2o,0,20,RF-B
`;

const linesOf = (csv: string): string[][] => parse(csv, { bom: true });

const firstHeadings = (csv: string, count: number) => linesOf(csv)[0].slice(0, count);

it.each([
  ['results.csv', RESULTS],
  ['products.csv', PRODUCTS],
  ['problems.csv', PROBLEMS],
])("keeps the released columns of a sheet's %s in their places", async (file, released) => {
  const { files } = await evaluateText(SHEET);

  expect(firstHeadings(files[file], released.length)).toEqual(released);
});

it("keeps the carried columns straight after the released ones, in the sheet's order", async () => {
  const { files } = await evaluateText(SHEET);

  const carried = linesOf(files['results.csv']).map((line) => line.slice(RESULTS.length, RESULTS.length + 2));
  expect(carried).toEqual([
    ['Owner', 'Ticket'],
    ['Radios', 'RF-A'],
    ['Radios', 'RF-B'],
  ]);
});

it.each([
  ['products.csv', [...PRODUCTS, 'sheet', 'run']],
  ['sheets.csv', SWEEP_SHEETS],
  ['changes.csv', SWEEP_CHANGES],
])("keeps the released columns of a sweep's %s in their places", async (file, released) => {
  const root = temporaryFolder();
  const [catalog, results] = [join(root, 'catalog'), join(root, 'results')];
  mkdirSync(catalog);
  writeFileSync(join(catalog, 'sheet.csv'), SHEET);

  const { folder } = await runSweep(catalog, results, {});

  expect(firstHeadings(readFileSync(join(results, folder, file), 'utf8'), released.length)).toEqual(released);
});
