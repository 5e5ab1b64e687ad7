import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { runEvaluate } from '../../lib/jobs/evaluate-location.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { workbookOf } from '../support/workbook.ts';

const HEADER = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm,Remarks';
const SHEET = `${HEADER}
=1+1,915,20,2,20,007
00123,2437,27,6,20,also sold with a 9 dBi antenna
Typo\u0001,915,2o,2,20,
`;

async function report(text = SHEET, folder = temporaryFolder()) {
  writeFileSync(join(folder, 'sheet.csv'), text);
  const { summary } = await runEvaluate(join(folder, 'sheet.csv'), folder, {}, { assessments: { maxProducts: 3 } });
  return { summary, folder, path: join(folder, 'results.xlsx') };
}

describe('results.xlsx', () => {
  it("has numbers as numbers, verdicts in words, and users' text as text", async () => {
    const { Sheets, SheetNames } = XLSX.read(readFileSync((await report()).path));
    expect(SheetNames).toEqual(['Products', 'Rows', 'Questions and problems']);
    expect(XLSX.utils.sheet_to_json(Sheets.Rows)).toMatchObject([
      { row: 2, product: '=1+1', verdict: 'Pass', frequency_mhz: 915, eirp_dbm: 22, eirp_mw: 158.49, Remarks: '007' },
      { product: '00123', verdict: 'Needs evaluation' },
      { verdict: 'Invalid' },
    ]);
    expect(Sheets.Rows.B2.f).toBeUndefined();
    expect(XLSX.utils.sheet_to_json(Sheets.Products)).toHaveLength(3);
    expect(XLSX.utils.sheet_to_json(Sheets['Questions and problems'])).toMatchObject([
      { kind: 'Question', cell: 'F3' },
      { kind: 'Problem', cell: 'C4', value: '2o' },
    ]);
  });

  it('has a frozen header and a filter on every tab, and no character that XML forbids', async () => {
    const files = unzipSync(readFileSync((await report()).path));
    for (const tab of [1, 2, 3]) {
      expect(strFromU8(files[`xl/worksheets/sheet${tab}.xml`])).toMatch(
        /state="frozen".*<\/sheetData><autoFilter ref="A1:/s,
      );
    }
    for (const bytes of Object.values(files)) expect(strFromU8(bytes)).not.toContain('\u0001');
  });

  it('is the same, byte for byte, whenever it is made', async () => {
    const first = readFileSync((await report()).path);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-05-06') });
    const later = await report().finally(() => vi.useRealTimers());
    expect(readFileSync(later.path).equals(first)).toBe(true);
  });

  it('is linked from the page, as is the PDF of each product', async () => {
    const { folder } = await report();
    const links = [...readFileSync(join(folder, 'report.html'), 'utf8').matchAll(/<a href="([^#].*?)"/g)].map(
      ([, name]) => name,
    );
    expect(links).toContain('results.xlsx');
    expect(links.filter((name) => name.endsWith('.pdf'))).toHaveLength(3);
    expect(links.filter((name) => !existsSync(join(folder, name)))).toEqual([]);
  });

  it('is left out past its limit, which the summary says, and the earlier one goes', async () => {
    const { folder } = await report();
    const { summary, path } = await report(`${HEADER}\n${'A,915,20,2,20,\n'.repeat(10_001)}`, folder);
    expect(summary.workbook).toEqual({ written: false, leftOut: expect.stringContaining('more than 10,000 rows') });
    expect(existsSync(path)).toBe(false);
  });

  it("never takes the place of a user's own sheet of that name", async () => {
    const folder = temporaryFolder();
    const own = join(folder, 'results.xlsx');
    const bytes = workbookOf({ Radios: ['frequency_mhz,eirp_dbm', '915,20'] });
    writeFileSync(own, bytes);
    await runEvaluate(own, folder, {}, { assessments: {} });
    writeFileSync(join(folder, 'sheet.csv'), SHEET);
    await runEvaluate(join(folder, 'sheet.csv'), folder, {});
    expect(readFileSync(own).equals(bytes)).toBe(true);
  });
});
