/** Sweeps 2,000 sheets of 500 rows, then sweeps them again unchanged. Needs `npm run build` first. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SweepSummarySchema } from '../lib/evaluation/sweep-summary.ts';
import { catalogLines } from './catalog.ts';
import { measure } from './measure.ts';

const SHEETS = 2000;
const ROWS = 500;
const CLI = join(import.meta.dirname, '../dist/bin/rf-exposure.js');

const root = mkdtempSync(join(tmpdir(), 'rf-sweep-'));
const [catalog, out] = [join(root, 'catalog'), join(root, 'out')];

function sweep(expectedReused: number): ReturnType<typeof measure> {
  const measured = measure([CLI, 'sweep', catalog, '--out', out]);
  const { sheets } = SweepSummarySchema.parse(JSON.parse(readFileSync(join(out, 'latest.json'), 'utf8')));
  if (sheets.evaluated !== SHEETS || sheets.reused !== expectedReused) {
    throw new Error(`The sweep did not do the work to be measured: ${JSON.stringify(sheets)}`);
  }
  return measured;
}

try {
  mkdirSync(catalog);
  for (let seed = 1; seed <= SHEETS; seed++) {
    const prefix = `S${String(seed)}-`;
    const lines = [...catalogLines(ROWS, { seed, prefix })].map((line) => `${line.trimEnd()}\n`);
    writeFileSync(join(catalog, `${prefix}sheet.csv`), lines.join(''));
  }
  const [first, unchanged] = [sweep(0), sweep(SHEETS)];
  console.table({ first, unchanged });
  console.log(`The unchanged sweep was ${(first.wallS / unchanged.wallS).toFixed(1)} times as fast.`);
} finally {
  rmSync(root, { recursive: true });
}
