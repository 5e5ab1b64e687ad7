/** The whole job of the built command line against DuckDB. Needs `npm run build` first. */
import { execFileSync } from 'node:child_process';
import { createReadStream, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readOwnCsv } from '../lib/sheet/index.ts';
import { type CatalogOptions, catalogLines, exportLines } from './catalog.ts';
import { CLI, type Measurement, measure } from './measure.ts';

const ROWS = 1_000_000;
const ROUNDS = 3;
const DUCKDB = join(import.meta.dirname, 'duckdb');
const root = mkdtempSync(join(tmpdir(), 'rf-bench-'));

function catalog(name: string, rows: number, options?: Partial<CatalogOptions>): string {
  const path = join(root, `${name}.csv`);
  writeFileSync(path, [...catalogLines(rows, { seed: 42, prefix: 'SKU-', ...options })].join(''));
  return path;
}

const SWEPT = { sheets: 200, rows: 500 };

function manySheets(): string {
  const folder = join(root, 'sheets');
  mkdirSync(folder);
  for (let seed = 1; seed <= SWEPT.sheets; seed++) catalog(`sheets/${seed}`, SWEPT.rows, { seed, prefix: `S${seed}-` });
  return folder;
}

const evaluate = (sheet: string): Measurement => measure([CLI, 'evaluate', sheet, '--out', `${sheet}.out`]);

/** The least time, since other work on the machine only adds to it, and the most memory. */
const best = (runs: readonly Measurement[]): Omit<Measurement, 'status'> => ({
  cpuS: Math.min(...runs.map((run) => run.cpuS)),
  wallS: Math.min(...runs.map((run) => run.wallS)),
  peakMiB: Math.max(...runs.map((run) => run.peakMiB)),
});

async function ratiosIn(path: string): Promise<number[]> {
  const ratios: number[] = [];
  let columns: number[] | undefined;
  for await (const records of readOwnCsv(createReadStream(path))) {
    for (const cells of records) {
      if (columns) ratios.push(...columns.map((column) => Number.parseFloat(cells[column] ?? '')));
      else columns = [cells.indexOf('fcc_ratio'), cells.indexOf('ised_ratio')];
    }
  }
  return ratios;
}

try {
  if (!existsSync(join(DUCKDB, 'node_modules')))
    execFileSync('npm', ['install', '--no-package-lock'], { cwd: DUCKDB, stdio: 'inherit' });
  const [large, medium, small] = [catalog('large', ROWS), catalog('medium', ROWS / 10), catalog('small', 10)];
  const [sheets, exported] = [manySheets(), join(root, 'export.csv')];
  writeFileSync(exported, [...exportLines(ROWS / 10, { seed: 42, prefix: 'SKU-' })].join(''));
  const baseline = join(root, 'duckdb.csv');
  const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
    duckdb: measure([join(DUCKDB, 'baseline.mjs'), large, baseline]),
    large: evaluate(large),
    medium: evaluate(medium),
    exported: evaluate(exported),
    swept: measure([CLI, 'sweep', sheets, '--out', join(root, `sweep-${round}`)]),
    small: evaluate(small),
  }));
  const of = (name: keyof (typeof rounds)[number]) => best(rounds.map((round) => round[name]));
  console.table({
    'DuckDB, 1,000,000 rows': of('duckdb'),
    '1,000,000 rows': of('large'),
    '100,000 rows': of('medium'),
    'The same as an export': of('exported'),
    'As many in 200 sheets, swept': of('swept'),
    '10 rows': of('small'),
    '2,000,000 rows, each its own product': best([evaluate(catalog('limit', 2 * ROWS, { rowsPerProduct: 1 }))]),
    '2,000,000 such rows, all invalid': best([
      evaluate(catalog('limit', 2 * ROWS, { rowsPerProduct: 1, invalid: true })),
    ]),
  });
  console.log(`CPU time against DuckDB: ${(of('large').cpuS / of('duckdb').cpuS).toFixed(2)}x`);
  console.log(`An export against the plain sheet: ${(of('exported').cpuS / of('medium').cpuS).toFixed(2)}x`);
  console.log(`200 sheets against one: ${(of('swept').cpuS / of('medium').cpuS).toFixed(2)}x`);
  console.log(`Time from 100,000 to 1,000,000 rows: ${(of('large').wallS / of('medium').wallS).toFixed(1)}x`);

  const [ours, theirs] = [await ratiosIn(`${large}.out/results.csv`), await ratiosIn(baseline)];
  // We round up at five digits, and DuckDB to the nearest at four decimals.
  const agreeing = ours.filter((ratio, index) => Math.abs(ratio - (theirs[index] ?? NaN)) <= 5.1e-5 + 1e-4 * ratio);
  console.log(`${agreeing.length} of ${2 * ROWS} ratios agree with DuckDB's.`);
  if (agreeing.length !== 2 * ROWS) process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true });
}
