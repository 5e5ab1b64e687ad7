import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { main } from '../../lib/cli/main.ts';
import { recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const HEADER = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm';
const [PASS, FAIL, INVALID] = ['A,915,20,2,20', 'B,915,40,6,20', 'C,915,2o,2,20'];

let folder: string;
let out: string;
beforeEach(() => {
  folder = temporaryFolder();
  out = join(folder, 'out');
});

async function run(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof printed) => ({ write: (text: string) => (printed[name] += text) });
  const status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr'), env: {} });
  return { status, ...printed };
}

function file(name: string, ...lines: string[]): string {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

const sheet = (...rows: string[]): string => file('sheet.csv', HEADER, ...rows);
const output = (name: string): string => readFileSync(join(out, name), 'utf8');
const pdfs = (): string[] => readdirSync(out).filter((name) => name.endsWith('.pdf'));

describe.each(['evaluate', 'sweep'])('the exit status of %s', (command) => {
  it.each([
    ['a pass and an exemption', [PASS, 'D,2450,-5,0,1'], 0],
    ['a failure', [PASS, FAIL], 1],
    ['a portable that needs evaluation', ['D,2450,20,0,1'], 1],
    ['an invalid row', [PASS, INVALID], 2],
    ['an invalid row beside a failure', [FAIL, INVALID], 2],
    ['a rejected sheet', [], 2],
  ])('for %s', async (_, rows, status) => {
    const path = sheet(...rows);
    expect(await run(command, command === 'sweep' ? folder : path, '--out', out)).toMatchObject({ status, stderr: '' });
  });
});

describe('evaluate', () => {
  it('runs the example as a program, and gives the LoRa radio its filed figures', () => {
    const args = ['bin/rf-exposure.ts', 'evaluate', 'examples/catalog.csv', '--out', out];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(stdout).toContain('1 of 8 products needs further evaluation');
    const [lora] = recordsOf(output('results.csv'));
    const columns = ['eirp_mw', 'fcc_density_mw_cm2', 'fcc_limit_mw_cm2', 'ised_density_w_m2', 'ised_limit_w_m2'];
    expect(columns.map((name) => Number(lora[name]).toFixed(2))).toEqual(['158.49', '0.03', '0.60', '0.32', '2.74']);
    expect(lora).toMatchObject({ fcc_verdict: 'pass', ised_verdict: 'pass' });
  });

  it("ends the README's first command with status 0", () => {
    const [, sheet] = /npx rf-exposure \w+ (\S+)/.exec(readFileSync('README.md', 'utf8'));
    expect(spawnSync(process.execPath, ['bin/rf-exposure.ts', 'evaluate', sheet, '--out', out]).status).toBe(0);
  });

  it('prints only the summary with --json, and applies every setting', async () => {
    const path = file('lab.csv', 'frequency_mhz,a=b,Gewinn', '915,20,2');
    const options = ['--distance', '1.5m', '--ised-issue', '5', '--encoding', 'windows-1252'];
    const maps = ['--map', 'a=b=power_dbm', '--map', 'Gewinn=gain_dbi'];
    const { stdout } = await run('evaluate', path, '--out', out, '--json', ...options, ...maps);
    expect(stdout).toBe(output('summary.json'));
    expect(JSON.parse(stdout).settings.encoding).toBe('windows-1252');
    expect(recordsOf(output('results.csv'))).toMatchObject([
      { distance_cm: '150', eirp_dbm: '22.00', ised_issue: '5' },
    ]);
  });

  it('leaves no older results beside a rejection', async () => {
    await run('report', sheet(PASS), '--out', out);
    await run('evaluate', sheet(), '--out', out);
    expect(readdirSync(out).sort()).toEqual(['report.html', 'summary.json']);
  });

  it('refuses a sheet that its results would overwrite, under any name', async () => {
    const path = file('products.csv', HEADER, PASS);
    symlinkSync(path, join(folder, 'link.csv'));
    for (const name of [path, join(folder, 'link.csv')]) {
      const result = await run('evaluate', name, '--out', `${folder}/.`);
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('would overwrite') });
    }
    expect(readFileSync(path, 'utf8')).toBe(`${HEADER}\n${PASS}`);
  });

  it.each([
    [['--distance', '-1'], 'Give a distance'],
    [['--ised-issue', '4'], '5, 6'],
    [['--encoding', 'klingon'], 'Give an encoding'],
    [['--map', 'P=watts'], 'power_dbm'],
    [['--map', 'P=power_w', '--map', 'p=power_mw'], 'already mapped'],
    [['--out', 'package.json'], 'Name a folder'],
    [['--out', 's3://'], 'Give a path'],
    [['--frobnicate'], 'unknown option'],
  ])('refuses %j', async (options, message) => {
    const result = await run('evaluate', sheet(PASS), '--out', out, ...options);
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('refuses a missing file and a folder', async () => {
    for (const path of [join(folder, 'none.csv'), folder]) {
      const result = await run('evaluate', path, '--out', out);
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('is not a file') });
    }
  });

  it('reports a fault of storage in one line', async () => {
    mkdirSync(join(out, 'results.csv'), { recursive: true });
    const result = await run('evaluate', sheet(PASS), '--out', out);
    expect(result).toEqual({
      status: 3,
      stdout: '',
      stderr: expect.stringMatching(/^rf-exposure: .*results\.csv.*\n$/),
    });
  });
});

describe('report', () => {
  it('writes a PDF for each product, or for the one named', async () => {
    await run('report', sheet(PASS, FAIL), '--out', out, '--product', 'B');
    expect(pdfs()).toEqual([expect.stringMatching(/^b-/)]);
    await run('report', sheet(PASS, FAIL), '--out', out);
    expect(pdfs()).toHaveLength(2);
  });

  it('refuses a product that is not in the sheet', async () => {
    const result = await run('report', sheet(PASS), '--out', out, '--product', 'Z');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no product named "Z"') });
  });
});

describe('limits', () => {
  it('prints both regimes, as text or JSON', async () => {
    expect((await run('limits', '902-928')).stdout).toMatch(/FCC.*0\.60133.*RSS-102 Issue 6.*2\.7398/s);
    expect(JSON.parse((await run('limits', '2.4 GHz', '--json')).stdout).fcc.general.sMwCm2).toBe(1);
  });

  it.each([['abc'], ['0'], ['900', '100']])('refuses %s', async (...words) => {
    expect(await run('limits', ...words)).toMatchObject({ status: 2, stdout: '' });
  });
});

it('has help with examples, and counts no command as wrong usage', async () => {
  expect(await run('sweep', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
  expect(await run()).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});
