import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { beforeEach, describe, expect, it } from 'vitest';
import { main } from '../../lib/cli/main.ts';
import { confirmSheet, evaluateSheet, readSheet, UsageError } from '../../lib/index.ts';
import { settingsAdvice } from '../../lib/report/questions.ts';
import { ReadingSchema } from '../../lib/sheet/index.ts';
import { recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { workbookOf } from '../support/workbook.ts';

const TITLE = 'RF exposure data';
const HEADER = 'Model,Frequency (MHz),Conducted power (dBm),Antenna gain (dBi),Distance (cm)';
const ROW = 'Hub,2450,20,0,20';
const FOOTNOTE = 'Note: measured by the lab in March.';
const LAB = [TITLE, HEADER, ROW, FOOTNOTE];
const OURS = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm';

/** Each of the two extra columns, if it is the power, takes 100 mW to 10 W, which is twice the FCC's limit. */
const TWO_QUESTIONS = [`${HEADER},Maximum allowed power (dBm),Array gain (dB)`, `${ROW},40,20`];

/** The FCC's ratio above 1,500 MHz, where the limit is 1 mW/cm². */
const ratioAt20Cm = (eirpMw: number): number => eirpMw / (4 * Math.PI * 20 ** 2);

let folder: string;
let out: string;
beforeEach(() => {
  folder = temporaryFolder();
  out = join(folder, 'out');
});

/** With `typed`, it runs on a terminal. */
async function run(args: string[], typed?: string) {
  const printed = { stdout: '', stderr: '' };
  const isTTY = typed !== undefined;
  const stream = (name) => ({ isTTY, write: (text: string) => (printed[name] += text) });
  const stdin = Object.assign(Readable.from([typed ?? '1\n1\n']), { isTTY });
  const status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr'), stdin, env: {} });
  return { status, ...printed };
}

function file(lines: string[] | Buffer, name = 'lab.csv'): string {
  writeFileSync(join(folder, name), Array.isArray(lines) ? lines.join('\n') : lines);
  return join(folder, name);
}

const ownFile = (sheet: string): string => `${sheet}.rf-exposure.json`;
const ownOf = (sheet: string) => JSON.parse(readFileSync(ownFile(sheet), 'utf8'));
const evaluated = (sheet: string, options = {}) => evaluateSheet(sheet, { out: join(folder, 'results'), ...options });

describe('read', () => {
  it('shows the basis, the weighty guesses, each column and the rows set aside, in that order', async () => {
    const { status, stdout } = await run(['read', file(LAB)]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^GUESSED.*a pass would rest on.*C2 .* conducted power \(dBm\).*set aside.*row 1 +RF exp/s);
  });

  it('prints the reading as its schema has it, and nothing else', async () => {
    const reading = JSON.parse((await run(['read', file(LAB), '--json', '--out', out])).stdout);
    expect(ReadingSchema.parse(reading)).toEqual(reading);
  });

  it('says why a sheet is refused, and leaves no earlier as-read.csv', async () => {
    await run(['read', file(LAB), '--out', out]);
    const refused = await run(['read', file(['name,price', 'Hub,3']), '--out', out]);
    expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('lab.csv was rejected') });
    expect(existsSync(join(out, 'as-read.csv'))).toBe(false);
  });

  it('does not overwrite the sheet itself', async () => {
    const sheet = file(LAB, 'as-read.csv');
    expect(await run(['read', sheet, '--out', folder])).toMatchObject({ status: 2 });
    expect(readFileSync(sheet, 'utf8')).toBe(LAB.join('\n'));
  });
});

describe('as-read.csv', () => {
  async function asRead(lines: string[], options = {}) {
    await readSheet(file(lines), { out, ...options });
    const path = join(out, 'as-read.csv');
    const summary = await evaluated(path);
    return { path, summary, lines: recordsOf(readFileSync(path, 'utf8')), product: summary.tightestProducts[0] };
  }

  it('keeps figures unrounded, with the cable loss, and guards text that looks like a formula', async () => {
    const { lines, product } = await asRead([
      'product,frequency_mhz,power_mw,gain_dbi,cable_loss_db',
      '=A1,2450,123,-3,1',
    ]);
    expect(lines).toMatchObject([{ product: "'=A1", gain_dbi: '-3', cable_loss_db: '1', distance_cm: '20' }]);
    expect(Number(lines[0].power_dbm)).toBeCloseTo(10 * Math.log10(123), 12);
    expect(product.fccTotalRatio).toBeCloseTo(ratioAt20Cm(123 * 10 ** -0.4), 5);
  });

  it('holds a row in question back until its cell is emptied', async () => {
    const { path, summary, lines } = await asRead(TWO_QUESTIONS);
    expect(lines[0].open_question).toMatch(/Maximum allowed power.*Array gain|Array gain.*Maximum allowed power/);
    expect(summary.verdict).toBe('needs-evaluation');
    writeFileSync(path, readFileSync(path, 'utf8').replace(/,".*"\r\n$/, ','));
    expect((await evaluated(path)).verdict).toBe('pass');
  });

  describe('of two kinds of radio, each at 60% of the limit', () => {
    const RADIOS = ['product,technology,frequency_mhz,eirp_mw,markets', 'A,Wi-Fi,2450,3000,US', 'A,LTE,1900,3000,US'];

    it.each([
      [undefined, 'needs-evaluation', 3000, 2],
      [false, 'pass', 3000, 0],
      [true, 'fail', 6000, 0],
    ])('under transmitTogether: %s is %s', async (transmitTogether, verdict, eirpMw, asking) => {
      const { product, lines, path } = await asRead(RADIOS, { transmitTogether });
      expect(product).toMatchObject({ verdict, fccTotalRatio: expect.closeTo(ratioAt20Cm(eirpMw), 3) });
      expect(lines.filter((line) => line.open_question)).toHaveLength(asking);
      expect(existsSync(ownFile(path))).toBe(false);
    });
  });

  it.each([
    [false, 'pass', 'needs-evaluation'],
    [true, 'fail', 'needs-evaluation'],
  ])('under takeTurns: %s is %s, and without its settings file %s', async (takeTurns, verdict, without) => {
    const { product, path } = await asRead(
      [
        'product,radio,simultaneous,frequency_mhz,eirp_mw,duty_cycle_percent,markets',
        'A,one,no,2450,7500,40,US',
        'A,two,no,1900,7500,40,US',
      ],
      { takeTurns },
    );
    expect(product.verdict).toBe(verdict);
    writeFileSync(ownFile(path), '{}');
    expect((await evaluated(path)).verdict).toBe(without);
  });

  it.each([
    [true, 'pass'],
    [false, 'fail'],
  ])('under licensed: %s, 10 W for workers at 5,500 MHz is a %s', async (licensed, verdict) => {
    const lines = ['frequency_mhz,eirp_w,population,markets', '5500,10,occupational,US'];
    expect((await asRead(lines, { licensed })).summary.verdict).toBe(verdict);
  });

  it('keeps an invalid row, whatever its product is called', async () => {
    const { summary } = await asRead([OURS, ROW, 'G,2450,2o,0,20']);
    expect(summary.rows).toMatchObject({ total: 2, invalid: 1 });
  });

  it('lets no guess pass under strict', async () => {
    expect((await asRead(LAB, { strict: true })).summary.verdict).toBe('needs-evaluation');
  });

  it('streams a sheet that is too long to be held', async () => {
    const rows = Array.from({ length: 30_000 }, (_, at) => `Product ${at % 5000},2450,${at === 29_999 ? 45 : 20},0,20`);
    const { summary } = await asRead([HEADER, ...rows]);
    expect(summary).toMatchObject({ rows: { total: 30_000, fail: 1 }, products: { total: 5000, fail: 1 } });
  });
});

describe('a confirmation', () => {
  it.each([
    ['new values', [TITLE, HEADER, 'Hub,915,17.5,2,25', FOOTNOTE]],
    ['new rows', [TITLE, HEADER, ROW, 'Tag,915,10,0,20', FOOTNOTE]],
    [
      'moved columns',
      [
        TITLE,
        'Model,Distance (cm),Antenna gain (dBi),Frequency (MHz),Conducted power (dBm)',
        'Hub,20,0,2450,20',
        FOOTNOTE,
      ],
    ],
  ])('survives %s', async (_, lines) => {
    await confirmSheet(file(LAB));
    expect(await evaluated(file(lines), { strict: true })).toMatchObject({
      verdict: 'pass',
      reading: { basis: 'confirmed' },
    });
  });

  it.each([
    ['Colour', { RF: [TITLE, `${HEADER},Colour`, `${ROW},red`, FOOTNOTE] }],
    ['Output power', { RF: [TITLE, HEADER.replace('Conducted', 'Output'), ROW, FOOTNOTE] }],
    ['Spares', { RF: LAB, Spares: ['Ask the stores'] }],
    ['Radio', { Radio: LAB }],
    ['Draft figures', { RF: ['Draft figures', HEADER, ROW, FOOTNOTE] }],
    ['in April', { RF: [TITLE, HEADER, ROW, FOOTNOTE.replace('March', 'April')] }],
    ['See the annex', { RF: [...LAB, '* See the annex for more.'] }],
  ])('falls, and names "%s"', async (named, tabs) => {
    await confirmSheet(file(workbookOf({ RF: LAB }), 'lab.xlsx'));
    const sheet = file(workbookOf(tabs), 'lab.xlsx');
    expect(await readSheet(sheet)).toMatchObject({
      basis: 'guessed',
      changes: expect.arrayContaining([expect.stringContaining(named)]),
    });
    expect((await evaluated(sheet, { strict: true })).verdict).toBe('needs-evaluation');
    expect((await confirmSheet(sheet)).basis).toBe('confirmed');
  });

  // Users keep such files. Never write this fixture again.
  it('of version 1 still opens, and still covers its sheet', async () => {
    expect(await readSheet('test/fixtures/confirmed-v1/lab.csv')).toMatchObject({ basis: 'confirmed', changes: [] });
  });
});

describe('confirm', () => {
  it('keeps what the file holds, and adds the flags', async () => {
    const sheet = file(['Model,Frequency (MHz),Wert,Gain (dBi),Preis', 'Hub,2450,20,0,3']);
    writeFileSync(ownFile(sheet), JSON.stringify({ $schema: 's.json', takeTurns: false, map: { Preis: 'ignore' } }));
    expect(await run(['confirm', sheet, '--map', 'Wert=power_dbm', '--distance', '0.3m'])).toMatchObject({ status: 0 });
    expect(ownOf(sheet)).toEqual({
      $schema: 's.json',
      takeTurns: false,
      map: { Wert: 'power_dbm', Preis: 'ignore' },
      distanceCm: 30,
      confirmed: expect.objectContaining({ version: 1 }),
    });
    expect(await evaluated(sheet)).toMatchObject({ reading: { basis: 'confirmed' }, settingsFiles: [ownFile(sheet)] });
  });

  it.each(['{"map":', '{"distance":20}', '{"sheets":{}}'])(
    'leaves the faulty file %s alone, as answer does',
    async (text) => {
      const sheet = file(LAB);
      writeFileSync(ownFile(sheet), text);
      expect(await run(['confirm', sheet])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(ownFile(sheet)),
      });
      expect(await run(['answer', sheet, '{}'])).toMatchObject({ status: 2 });
      await expect(confirmSheet(sheet)).rejects.toThrow(UsageError);
      expect(readFileSync(ownFile(sheet), 'utf8')).toBe(text);
    },
  );

  it.each([
    ['with no terminal', undefined, 2, 'needs-evaluation'],
    ['when the input ends', '', 2, 'needs-evaluation'],
    ['when one is left open', 'what\n1\n\n', 1, 'needs-evaluation'],
    ['when both are harmless', '1\n1\n', 0, 'pass'],
    ['when the worst is so', '2\n2\n', 0, 'fail'],
  ])('confirms the reading that holds after the answers, %s', async (_, typed, open, verdict) => {
    const sheet = file(TWO_QUESTIONS);
    expect(await run(['confirm', sheet], typed)).toMatchObject({ status: 0 });
    const summary = await evaluated(sheet);
    expect(summary).toMatchObject({ verdict, reading: { basis: 'confirmed' } });
    expect(summary.questions).toHaveLength(open);
  });
});

describe("a question's advice", () => {
  async function followFirst(sheet: string): Promise<string> {
    const summary = await evaluated(sheet);
    const { line } = settingsAdvice(summary.questions[0].plain, summary);
    if (line.startsWith('{')) {
      writeFileSync(ownFile(sheet), line);
      return 'file';
    }
    const words = execFileSync('sh', ['-c', line.replace('rf-exposure', "printf '%s\\n'")], { encoding: 'utf8' });
    const [command, name, answer] = words.split('\n');
    expect(await run([command, join(folder, name), answer])).toMatchObject({ status: 0 });
    return 'command';
  }

  it('keeps the answer to an earlier question', async () => {
    const sheet = file(TWO_QUESTIONS);
    expect([await followFirst(sheet), await followFirst(sheet)]).toEqual(['file', 'file']);
    expect(await evaluated(sheet)).toMatchObject({ verdict: 'pass', questions: [] });
  });

  it('keeps a confirmation too, by a command that a shell can take', async () => {
    const sheet = file(TWO_QUESTIONS, "Ann's lab.csv");
    await confirmSheet(sheet);
    expect([await followFirst(sheet), await followFirst(sheet)]).toEqual(['command', 'command']);
    expect(await evaluated(sheet, { strict: true })).toMatchObject({
      verdict: 'pass',
      reading: { basis: 'confirmed' },
    });
  });
});

it.each(['evaluate', 'report', 'sweep'])(
  '%s --strict lets a guessed sheet pass only once it is confirmed',
  async (command) => {
    const sheet = file(LAB);
    const args = [command, command === 'sweep' ? folder : sheet, '--out', out, '--strict'];
    expect(await run(args)).toMatchObject({ status: 1 });
    await run(['confirm', sheet]);
    expect(await run(args)).toMatchObject({ status: 0 });
  },
);
