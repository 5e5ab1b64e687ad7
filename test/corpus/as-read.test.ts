import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withConfirmation } from '../../lib/evaluation/own-settings.ts';
import { runEvaluate } from '../../lib/jobs/evaluate-location.ts';
import { runRead } from '../../lib/jobs/read-sheet.ts';
import { isSheet } from '../../lib/jobs/run-folder.ts';
import { complies } from '../../lib/rules/verdict.ts';
import { recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const ROOT = 'test/corpus/sheets';
const SHEETS = readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).filter(isSheet).sort();

const ROW_FIGURES =
  'frequency_mhz power_dbm gain_dbi eirp_dbm duty_cycle_percent distance_cm population fcc_ratio ised_ratio'.split(' ');
const PRODUCT_FIGURES = ['fcc_total_ratio', 'ised_total_ratio', 'markets'];

async function evaluated(sheet: string, flags = {}) {
  const out = temporaryFolder();
  const { summary } = await runEvaluate(sheet, out, flags);
  const table = (name) => (existsSync(join(out, name)) ? recordsOf(readFileSync(join(out, name), 'utf8')) : []);
  return { summary, rows: table('results.csv'), products: table('products.csv') };
}

/** `mayWait`: it carries a question about its product's sum, which the row alone did not. */
function* faultsOf(name, before, after, figures, mayWait = false) {
  if (!after) return yield `${name} is lost`;
  const waits = mayWait && complies(before.verdict) && after.verdict === 'needs-evaluation';
  for (const column of waits ? figures : ['verdict', ...figures]) {
    if (before[column] !== after[column]) yield `${name}, ${column}: ${before[column]} became ${after[column]}`;
  }
  for (const [market, column] of Object.entries({ US: 'fcc_verdict', CA: 'ised_verdict' })) {
    const counts = (before.markets ?? market).includes(market);
    if (counts && complies(after[column]) && !complies(before[column])) yield `${name} now complies in ${market}`;
  }
}

const ANSWERS = [{}, { transmitTogether: true }, { transmitTogether: false }];

/** Sheets for which as-read.csv is stricter, and says so. */
const HELD_BACK = {
  // Beside rows that have a gain, a blank one is invalid.
  'questions/tab-lacks-gain.xlsx {}': true,
  'questions/tab-lacks-gain.xlsx {"transmitTogether":true}': true,
  'questions/tab-lacks-gain.xlsx {"transmitTogether":false}': true,
  // A failing row of the product "Both" is repeated under the products that it is then part of.
  'regimes.csv {"transmitTogether":true}': true,
};

describe.each(SHEETS)('%s', (name) => {
  const sheet = join(ROOT, name);
  const isLong = statSync(sheet).size > 20_000;

  // These have the ways of leaving a grouping open.
  const tryAnswers = !isLong && /^(?:questions|regimes|sets)/.test(name);

  it.each(tryAnswers ? ANSWERS : [{}])('keeps its figures and verdicts in as-read.csv, under %j', async (flags) => {
    const out = temporaryFolder();
    const before = await evaluated(sheet, flags);
    if (before.summary.status === 'rejected') {
      await expect(runRead(sheet, flags, out)).rejects.toThrow(`${basename(name)} was rejected`);
      return;
    }

    const { asRead } = await runRead(sheet, flags, out);
    const lines = recordsOf(readFileSync(join(out, 'as-read.csv'), 'utf8'));
    const after = await evaluated(join(out, 'as-read.csv'));

    const nameOf = ({ product, variant }) => `${product}|${variant}`;
    const products = new Map(after.products.map((product) => [nameOf(product), product]));
    const faults = before.products.flatMap((one) => [
      ...faultsOf(nameOf(one), one, products.get(nameOf(one)), PRODUCT_FIGURES),
    ]);
    // Rows that the user says are shared are repeated, so then the two lists do not line up.
    if (!flags.transmitTogether || after.rows.length <= before.rows.length) {
      expect(after.rows).toHaveLength(before.rows.length);
      for (const [at, row] of before.rows.entries()) {
        faults.push(...faultsOf(`row ${row.row}`, row, after.rows[at], ROW_FIGURES, lines[at].open_question !== ''));
      }
    }
    const isHeldBack = `${name} ${JSON.stringify(flags)}` in HELD_BACK;
    expect(asRead.heldBack.length > 0).toBe(isHeldBack);
    expect(isHeldBack ? faults.filter((fault) => /complies|lost/.test(fault)) : faults).toEqual([]);
    expect(after.summary.reading.basis).toBe('declared');
  });

  it.skipIf(isLong)('can be confirmed, which changes no result', async () => {
    const before = await evaluated(sheet);
    if (before.summary.status === 'rejected') return;

    const after = await evaluated(sheet, withConfirmation({}, (await runRead(sheet, {})).reading));

    expect(after.summary.reading.changes).toEqual([]);
    expect(after.summary.reading.basis).not.toBe('guessed');
    expect([after.rows, after.products]).toEqual([before.rows, before.products]);
  });
});
