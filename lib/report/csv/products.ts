import type { Settings } from '../../evaluation/settings.ts';
import { MARKETS } from '../../rules/verdict.ts';
import { writeEditions } from './results.ts';
import type { CsvWriter } from './writer.ts';
import type { ProductOutcome, ProductRegime } from '../../evaluation/outcomes.ts';

export const PRODUCT_COLUMNS = [
  'product',
  'variant',
  'verdict',
  'fcc_verdict',
  'ised_verdict',
  'rows',
  'fcc_total_ratio',
  'ised_total_ratio',
  'separation_cm',
  'fcc_deciding_rows',
  'ised_deciding_rows',
  'notes',
  'ised_issue',
  'fcc_method',
  'margin_db',
  'markets',
] as const;

function decidingRows({ shares, verdictRow }: ProductRegime): string {
  const rows = shares.map((share) => share.row);
  if (verdictRow !== undefined && !rows.includes(verdictRow)) rows.unshift(verdictRow);
  return rows.join(';');
}

export function writeProduct(csv: CsvWriter, product: ProductOutcome, settings: Settings): void {
  csv.text(product.product);
  csv.text(product.variant);
  csv.code(product.verdict);
  csv.code(product.fcc.verdict);
  csv.code(product.ised.verdict);
  csv.count(product.rows);
  csv.figure(product.fcc.totalRatio, 'up');
  csv.figure(product.ised.totalRatio, 'up');
  csv.figure(product.separationCm, 'up');
  csv.text(decidingRows(product.fcc));
  csv.text(decidingRows(product.ised));
  csv.code(product.notes.join(';'));
  writeEditions(csv, settings);
  csv.decibels(product.marginDb, 'down');
  csv.code(product.regimes.map((regime) => MARKETS[regime]).join(';'));
  csv.endLine();
}
