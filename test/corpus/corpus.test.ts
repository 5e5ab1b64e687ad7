import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { main } from '../../lib/cli/main.ts';
import { memoised } from '../../lib/memo.ts';
import { complies } from '../../lib/rules/verdict.ts';
import { recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { agrees } from './agreement.ts';

const CASES = JSON.parse(readFileSync('test/corpus/expected.json', 'utf8'));

/** The reader does not meet these yet. One that it comes to meet fails here until it is taken off the list. */
const NOT_MET = [
  'fresh/no-back-off.csv',
  'fresh/french-par.csv',
  'fresh/per-cent.csv',
  'fresh/gain-list.csv',
  'fresh/two-row-header.csv',
  'fresh/total-row.csv',
  'fresh/antenna-spacing.csv',
  'size/chain-rows.csv',
  'size/merged-power-heading.csv',
  'size/also-lte.csv',
  'size/worn.csv',
  'size/thousands.csv',
  'size/64-shared.csv',
  'fresh/note-boost.csv',
  'fresh/drone-link-sum.csv',
  'fresh/ptp-links.csv',
  'fresh/tcu.xlsx',
  'fresh/joined-tabs.xlsx',
  'fresh/products-tab-worn.xlsx',
  'fresh/item-number-sum.csv',
  'fresh/tabs-sum.xlsx',
  'fresh/ap-mimo.csv',
  'fresh/chinese.xlsx',
  'fresh/earbuds.xlsx',
  'fresh/japanese-handy.csv',
  'fresh/names-units.csv',
  'fresh/desc-appliance.csv',
  'fresh/client-omni-equals-form.csv',
  'fresh/reader-estimated-sar-sum.csv',
  'fresh/reader-measured-three-per-cell.csv',
  'fresh/ptt-erp-under-banners.xlsx',
  'fresh/grant-ptt-occupational.csv',
  'fresh/certificate-from-to-min-max.xlsx',
  'fresh/cut-down-spurious-4w.csv',
  'fresh/cut-down-frequency-with-space.csv',
  'fresh/cut-down-r-in-metres.csv',
  'fresh/max-power-excl.csv',
  'fresh/starred-product-row-dropped.csv',
  'fresh/distance-title-two-lengths.csv',
  'fresh/attenuation-column.csv',
  'fresh/gateway-gain-in-caption-sum.csv',
  'fresh/form-stacked-wifi-bt.csv',
  'fresh/wifi-tune-up-5mm.csv',
  'fresh/board-directional-gain-sum-fcc.csv',
];

const evaluated = memoised(async (name: string) => {
  const out = temporaryFolder();
  let terminal = '';
  const output = { write: (text) => (terminal += text) };
  const sheet = join('test/corpus/sheets', name.split('#')[0]);
  const exit = await main(['evaluate', sheet, '--out', out, ...(CASES[name].args ?? [])], {
    stdout: output,
    stderr: output,
    env: {},
  });

  const read = (file) => (existsSync(join(out, file)) ? readFileSync(join(out, file), 'utf8') : '');
  const [results, products, problems] = ['results', 'products', 'problems'].map((table) =>
    recordsOf(read(`${table}.csv`)),
  );
  return { exit, terminal, summary: JSON.parse(read('summary.json')), results, products, problems };
});

function* faultsOfTable(table, wanted, found) {
  if (found.length !== wanted.length) {
    yield `${table} has ${found.length} lines, not ${wanted.length}`;
    return;
  }
  for (const [at, record] of wanted.entries()) {
    for (const [column, value] of Object.entries(record)) {
      if (agrees(column, value, found[at][column])) continue;
      yield `${table} ${at + 1}, ${column}: ${found[at][column]}, not ${JSON.stringify(value)}`;
    }
  }
}

function* faultsOf(wanted, found) {
  const { exit, summary, terminal } = found;
  if (wanted.never_passes && (complies(summary.verdict) || ![1, 2].includes(exit)))
    yield `${summary.verdict}, exit ${exit}`;
  if (wanted.never_passes && !wanted.results) return;

  if (exit !== (wanted.exit ?? exit)) yield `exit ${exit}`;
  if (summary.status !== ('rejected' in wanted ? 'rejected' : 'evaluated'))
    yield `${summary.status}: ${summary.error?.message}`;
  if (wanted.rejected && !agrees('', { has: wanted.rejected }, JSON.stringify(summary.error))) yield 'another error';
  for (const has of wanted.terminal ?? []) if (!agrees('', { has }, terminal)) yield `the terminal lacks "${has}"`;
  for (const table of ['results', 'products', 'problems']) {
    if (wanted[table]) yield* faultsOfTable(table, wanted[table], found[table]);
  }
}

describe.each(Object.keys(CASES))('%s', (name) => {
  it(`${NOT_MET.includes(name) ? 'is not met yet: ' : ''}${CASES[name].why}`, async () => {
    const faults = [...faultsOf(CASES[name], await evaluated(name))];
    if (NOT_MET.includes(name)) expect(faults).not.toEqual([]);
    else expect(faults).toEqual([]);
  });
});

const ROW_COLUMNS = 'row product verdict frequency_mhz eirp_dbm duty_cycle_percent distance_cm margin_db notes';
const PRODUCT_COLUMNS = 'product variant verdict fcc_total_ratio ised_total_ratio';
/** The long sheets are the same row many times, between the ones that matter. */
const ends = (lines) => (lines.length > 80 ? [...lines.slice(0, 3), ...lines.slice(-3)] : lines);
const linesOf = (records, columns, lead) =>
  ends(records).map(
    (record) =>
      `  ${lead} ${columns
        .split(' ')
        .map((column) => record[column])
        .join('|')}`,
  );

it('comes to what was recorded', async () => {
  const lines = [];
  for (const name of Object.keys(CASES)) {
    const { summary, results, products } = await evaluated(name);
    lines.push(
      `${name}: ${summary.error?.code ?? summary.verdict}`,
      ...linesOf(results, ROW_COLUMNS, 'row'),
      ...linesOf(products, PRODUCT_COLUMNS, 'product'),
      ...(summary.questions ?? []).map(({ code, cell, worst }) => `  question ${code}|${cell}|${worst.ratio}`),
    );
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('recorded.txt');
});
