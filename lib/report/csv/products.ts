import type { Settings } from '../../evaluation/settings.ts';
import { MARKETS, REGIMES, type Regime } from '../../rules/verdict.ts';
import { writeEditions } from './results.ts';
import type { Cells } from './cells.ts';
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

const marketsOf = (regimes: readonly Regime[]): string => regimes.map((regime) => MARKETS[regime]).join(';');
const ALL_MARKETS = marketsOf(REGIMES);

function decidingRows({ shares, verdictRow }: ProductRegime): string {
  let rows = verdictRow === undefined || shares.some(({ row }) => row === verdictRow) ? '' : verdictRow;
  for (const { row } of shares) rows += rows ? `;${row}` : row;
  return rows;
}

export function writeProduct(cells: Cells, product: ProductOutcome, settings: Settings): void {
  cells.text(product.product);
  cells.text(product.variant);
  cells.code(product.verdict);
  cells.code(product.fcc.verdict);
  cells.code(product.ised.verdict);
  cells.count(product.rows);
  cells.figure(product.fcc.totalRatio, 'up');
  cells.figure(product.ised.totalRatio, 'up');
  cells.figure(product.separationCm, 'up');
  cells.text(decidingRows(product.fcc));
  cells.text(decidingRows(product.ised));
  cells.code(product.notes.join(';'));
  writeEditions(cells, settings);
  cells.decibels(product.marginDb, 'down');
  cells.code(product.regimes === REGIMES ? ALL_MARKETS : marketsOf(product.regimes));
  cells.endLine();
}
