/** Sweeps a catalog at its limit, then again with one sheet in a hundred changed. Needs `npm run build` first. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SweepSummarySchema } from '../lib/evaluation/sweep-summary.ts';
import { catalogLines } from './catalog.ts';
import { CLI, measure } from './measure.ts';

const SHEETS = 2000;
const CHANGED_SHEETS = SHEETS / 100;
const PRODUCTS_IN_SHEET = 1000;

const root = mkdtempSync(join(tmpdir(), 'rf-sweep-'));
const [catalog, out] = [join(root, 'catalog'), join(root, 'out')];

function writeSheet(number: number, seed: number): void {
  const lines = catalogLines(PRODUCTS_IN_SHEET, { seed, prefix: `S${number}-`, rowsPerProduct: 1 });
  writeFileSync(join(catalog, `${number}.csv`), [...lines].join(''));
}

function sweep(expectedReused: number): ReturnType<typeof measure> {
  const measured = measure([CLI, 'sweep', catalog, '--out', out]);
  const { sheets, products } = SweepSummarySchema.parse(JSON.parse(readFileSync(join(out, 'latest.json'), 'utf8')));
  if (products.total !== SHEETS * PRODUCTS_IN_SHEET || sheets.reused !== expectedReused) {
    throw new Error(`The sweep did not do the work to be measured: ${JSON.stringify({ sheets, products })}`);
  }
  return measured;
}

try {
  mkdirSync(catalog);
  for (let number = 1; number <= SHEETS; number++) writeSheet(number, number);
  const first = sweep(0);
  for (let number = 1; number <= CHANGED_SHEETS; number++) writeSheet(100 * number, SHEETS + number);
  console.table({ first, second: sweep(SHEETS - CHANGED_SHEETS) });
} finally {
  rmSync(root, { recursive: true });
}
