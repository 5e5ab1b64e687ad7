import { readFileSync } from 'node:fs';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { json } from '../../lib/cli/commands.ts';
import { sheetText } from '../../lib/cli/terminal/sheet.ts';
import { assessmentPdf } from '../../lib/report/pdf/assessment.ts';
import { assessmentFileName } from '../../lib/report/pdf/file-name.ts';
import { VERDICT_COLOURS } from '../../lib/report/wording.ts';
import { evaluateText } from '../support/evaluate.ts';
import { pdfOf } from '../support/pdf.ts';

const HEADER = 'product,radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,fcc_id';

/** 33 dBm at 20 cm is 3.969 W/m², against ISED's 5.404 at 2437 MHz: 73.5%, and twice that with 9 dBi. */
const QUESTIONED = `${HEADER}\nA,,2437,27,6,20\nNote: it is also sold with a 9 dBi antenna.`;

const evaluate = (...rows) => evaluateText([HEADER, ...rows].join('\n'));
const pdfText = async (...rows) => pdfOf(await evaluate(...rows));

describe('an assessment', () => {
  it('of very many rows prints those that decide, and says what it leaves out', async () => {
    const rows = Array.from({ length: 500 }, (_, at) => `Hub,wifi,2450,${at === 400 ? 45 : 10},0,20`);
    const text = await pdfText(...rows, 'Hub,faint,915,-30,0,20');
    expect(text).toMatch(/The verdict is for all 501 rows\. The 31 that decide/);
    // The failing row, and the faintest, which is in the sum all the same.
    for (const row of ['402 wifi', '502 faint']) expect(text).toContain(row);
    expect(text).not.toContain('300 wifi');
  });

  it('has no control character in its title', async () => {
    const { summary, highlights } = await evaluate('Hub\u001b[2J\u202e!,,2450,10,0,20');
    const pdf = await getDocumentProxy(
      new Uint8Array(await assessmentPdf(summary, highlights.products[0], highlights.rows)),
    );
    expect((await pdf.getMetadata()).info.Title).toBe('RF exposure assessment: Hub [2J !');
  });

  it('of a passing product has its figures, its identification and the statement in both languages', async () => {
    const text = await pdfText('Estación,,902-928,20,2,20,XYZ-123');
    for (const part of [
      'Estación',
      'XYZ-123',
      '158.49',
      'π',
      'cm²',
      'RSS-102 Issue 6',
      'at least 20 cm',
      'au moins 20 cm',
    ])
      expect(text).toContain(part);
  });

  it.each([
    ['fails', ['A,,2450,30,12,20']],
    ['fails only in sum', ['A,X,10000,35,0,20', 'A,Y,10000,35,0,20']],
    ['needs evaluation', ['A,,2450,20,0,1']],
    ['has an invalid row', ['A,,915,20,2,20', 'A,,915,,2,20']],
  ])('of a product that %s has no statement of compliance', async (_, rows) => {
    const text = await pdfText(...rows);
    expect(text).toContain('No statement is given');
    expect(text).not.toMatch(/equipment complies|equipment is exempt/);
  });

  it('of an exempt portable gives its own distance, and marks the unconfirmed table', async () => {
    const text = await pdfText('A,,2402-2480,-1,0,0.5');
    expect(text).toContain('at 5 mm or more');
    expect(text).toContain('cells of the SAR exemption table are unconfirmed');
  });

  /** Under v06, 20 mW at 5 mm and 2480 MHz is a value of 6.3: within a limb's 7.5, and over the body's 3.0. */
  it.each([
    [['2480,20,0,5,extremity'], 'from the hands, wrists, feet or ankles, and away from the head and trunk'],
    [['403,0.5,0,0,implant'], 'Used as a medical implant'],
    [['2480,20,0,5,extremity', '2480,1,0,5,body'], 'No single statement applies'],
  ])('of %j claims no exemption for the whole body', async (rows, statement) => {
    const header = 'radio,markets,frequency_mhz,power_mw,gain_dbi,distance_mm,body_part';
    const sheet = [header, ...rows.map((row) => `A,US,${row}`)].join('\n');
    const text = await pdfOf(await evaluateText(sheet, { fccMethod: 'v06' }));
    expect(text).toContain(statement);
    expect(text).not.toMatch(/(on|from) the body, this equipment/);
  });

  it("says beside a portable's statement that its distance was assumed", async () => {
    const text = await pdfOf(await evaluateText('Body-worn tag\nfrequency_mhz,power_mw,gain_dbi\n2480,1.5,0'));
    expect(text).toMatch(/at 5 mm or more from the body.*this distance was assumed/);
  });

  it('names exemptions and notes in words, and prints only the tables that it uses', async () => {
    const text = await pdfText('A,,2402-2480,2,0,0.5');
    expect(text).toContain('SAR-based exemption, 47 CFR 1.1307(b)(3)(i)(B)');
    expect(text).toContain('ERP₂₀ (W)');
    expect(text).not.toMatch(/sar-based|unverified-table|\^|ERP at 1 m|E \(V\/m\)|SAR test exclusion/);
  });

  it('under KDB 447498 v06 has that method in its appendix', async () => {
    const text = await pdfOf(await evaluateText(`${HEADER}\nA,,2480,9,0,0.5`, { fccMethod: 'v06' }));
    expect(text).toMatch(/Appendix B\. FCC .* SAR test exclusion, KDB 447498 D01 v06, section 4\.3\.1 P is the/);
    expect(text).not.toContain('ERP₂₀');
  });

  it('of a product with an open question leads with it, and has no statement', async () => {
    const text = await pdfOf(await evaluateText(QUESTIONED));
    expect(text).toMatch(/1\. Questions .*cell A3.* Pass, at 73.5% .* Fail, at 147%/);
    expect(text).toContain('No statement is given');
  });

  it('says what was assumed', async () => {
    const text = await pdfOf(await evaluateText('frequency_mhz,eirp_dbm\n915,20'));
    expect(text).toMatch(/takes on trust .{0,3}The sheet gives no distance, so 20 cm was assumed/);
  });

  it('claims nothing for a country where the product is not sold', async () => {
    const text = await pdfOf(await evaluateText('frequency_mhz,eirp_dbm,distance_cm,markets\n2437,36,20,US'));
    expect(text).toContain('complies with the FCC limits');
    expect(text).not.toMatch(/ISED|ISDE|RSS-102/);
  });

  it('has a file name of its own that no product name can steer', () => {
    const names = ['../../etc/passwd', 'C:\\x', 'a/b', 'a b', 'A B', '网关', '路由', 'x'.repeat(999)].map((name) =>
      assessmentFileName(name, ''),
    );
    expect(new Set(names).size).toBe(8);
    for (const name of names) expect(name).toMatch(/^[a-z0-9-]{1,80}\.assessment\.pdf$/);
  });
});

describe('a page', () => {
  it('leads with its questions, each with both outcomes and the settings that answer it', async () => {
    const page = (await evaluateText(QUESTIONED)).files['report.html'];
    expect(page).toContain('1 of 1 product cannot pass without an answer to 1 question');
    expect(/<h2>(.*?)<\/h2>/.exec(page)[1]).toBe('Questions');
    expect(page).toMatch(/at 73.5%[^]*<code>\{&quot;ignore&quot;[^]*at 147%/);
  });

  it('draws portables, and only them, against the thresholds', async () => {
    const pageOf = async (distanceCm) => (await evaluate(`A,,2440,2,0,${distanceCm}`)).files['report.html'];
    expect(await pageOf(1)).toContain('aria-label="Power against distance"');
    expect(await pageOf(20)).not.toContain('Power against distance');
  });

  it('stays under 2 MB with many long rows, keeps the worst and says where the rest are', async () => {
    const long = '<'.repeat(300);
    const rows = Array.from({ length: 5000 }, (_, row) => `${row}${long},${long},915,${row % 9 ? 40 : long},2,20`);
    const page = (await evaluate(...rows, 'Loudest,,915,60,2,20')).files['report.html'];
    expect(Buffer.byteLength(page)).toBeLessThan(2e6);
    expect(page).toContain('Loudest');
    expect(page).toContain('results.csv has them all');
  });
});

describe('the terminal', () => {
  it("gets colour only when asked, and never a sheet's own control characters", async () => {
    const { summary, highlights } = await evaluate('A\u001b[2J,,2450,30,12,20');
    expect(sheetText(summary, highlights, { colour: false })).not.toContain('\u001b');
    expect(sheetText(summary, highlights, { colour: true })).toContain('\u001b[');
  });
});

it('prints JSON that has the same value, and nothing that a terminal would obey', () => {
  const value = { name: 'a\u009b\u202e\u007f\u001b\n网关' };
  expect(json(value)).toBe('{\n  "name": "a\\u009b\\u202e\\u007f\\u001b\\n网关"\n}\n');
  expect(JSON.parse(json(value))).toEqual(value);
});

it("gives each verdict the page's colours in the PDF and the workbook", () => {
  const rules = readFileSync('lib/report/html/browser/verdicts.css', 'utf8').matchAll(
    /\.([\w-]+) \{\s+--ink: (#\w+);\s+--tint: (#\w+);/g,
  );
  expect(VERDICT_COLOURS).toEqual(Object.fromEntries([...rules].map(([, name, ink, tint]) => [name, { ink, tint }])));
});
