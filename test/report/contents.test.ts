import { extractText } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { sheetText } from '../../lib/cli/terminal/sheet.ts';
import { assessmentPdf } from '../../lib/report/pdf/assessment.ts';
import { assessmentFileName } from '../../lib/report/pdf/file-name.ts';
import { evaluateText } from '../support/evaluate.ts';

const evaluate = (...rows) =>
  evaluateText(['product,radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,fcc_id', ...rows].join('\n'));

async function pdfText(...rows) {
  const { summary, highlights } = await evaluate(...rows);
  const bytes = await assessmentPdf(summary, highlights.products[0], highlights.rows);
  return (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, ' ');
}

describe('an assessment', () => {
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
    expect(text).toContain('unverified-table');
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
