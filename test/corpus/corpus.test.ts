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
  it(`${CASES[name].why}`, async () => {
    expect([...faultsOf(CASES[name], await evaluated(name))]).toEqual([]);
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
