import type { Settings } from '../../evaluation/settings.ts';
import { furtherOf, type Regime, under } from '../../rules/regimes.ts';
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

/** They follow all the others. */
export const furtherProductColumns = (regimes: readonly Regime[]): string[] =>
  furtherOf(regimes).flatMap((regime) => [`${regime}_verdict`, `${regime}_total_ratio`, `${regime}_deciding_rows`]);

export const productHeadings = (regimes: readonly Regime[]): string[] => [
  ...PRODUCT_COLUMNS,
  ...furtherProductColumns(regimes),
];

function decidingRows({ shares, verdictRow }: ProductRegime): string {
  let rows = verdictRow === undefined || shares.some(({ row }) => row === verdictRow) ? '' : verdictRow;
  for (const { row } of shares) rows += rows ? `;${row}` : row;
  return rows;
}

export function writeProduct(cells: Cells, product: ProductOutcome, settings: Settings): void {
  const fcc = under('fcc', product.byRegime);
  const ised = under('ised', product.byRegime);
  cells.text(product.product);
  cells.text(product.variant);
  cells.code(product.verdict);
  cells.code(fcc.verdict);
  cells.code(ised.verdict);
  cells.count(product.rows);
  cells.figure(fcc.totalRatio, 'up');
  cells.figure(ised.totalRatio, 'up');
  cells.figure(product.separationCm, 'up');
  cells.text(decidingRows(fcc));
  cells.text(decidingRows(ised));
  cells.codes(product.notes);
  writeEditions(cells, settings);
  cells.decibels(product.marginDb, 'down');
  cells.codes(product.markets.codes);
  for (const further of product.byRegime) {
    if (further === fcc || further === ised) continue;
    cells.code(further.verdict);
    cells.figure(further.totalRatio, 'up');
    cells.text(decidingRows(further));
  }
  cells.endLine();
}
