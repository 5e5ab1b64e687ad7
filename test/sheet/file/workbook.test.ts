import * as XLSX from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const HEADER = ['Product', 'Frequency (MHz)', 'Power (dBm)', 'Gain (dBi)', 'Distance (cm)', 'Duty cycle (%)'];
const tab = (...rows) => XLSX.utils.aoa_to_sheet([HEADER, ...rows]);
const book = (tabs, bookType = 'xlsx') =>
  XLSX.write({ SheetNames: Object.keys(tabs), Sheets: tabs }, { type: 'buffer', bookType, compression: true });

/** A workbook with one part changed, for what the library will not write. */
function edited(bytes, path, edit) {
  const zip = XLSX.CFB.read(bytes, { type: 'buffer' });
  const part = XLSX.CFB.find(zip, path);
  part.content = Buffer.from(edit(Buffer.from(part.content).toString()));
  return XLSX.CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true });
}

describe('a workbook', () => {
  it.each(['xlsx', 'xls', 'ods'])('as %s has its merges filled and its percentages read, tab by tab', async (type) => {
    const first = tab(['A', 915, 20, 2, 20, { t: 'n', v: 0.125, z: '0.0%' }], [null, 2450, 20, null, 20, 50]);
    first['!merges'] = [XLSX.utils.decode_range('D2:D3')];
    const tabs = { Cover: XLSX.utils.aoa_to_sheet([['Radios']]), One: first, Two: tab(['A', 915, 30, 2, 20]) };
    const { results, products, summary } = await evaluateText(book(tabs, type));
    expect(results).toMatchObject([
      { tab: 'One', row: '2', duty_cycle_percent: '12.5' },
      { tab: 'One', row: '3', product: 'A', gain_dbi: '2.00', duty_cycle_percent: '50' },
      { tab: 'Two', row: '2' },
    ]);
    expect(products).toMatchObject([{ rows: '3', fcc_deciding_rows: 'Two!2' }]);
    expect(summary.input.tabsPassedOver).toMatchObject([{ tab: 'Cover' }]);
  });

  it('gives stored formula values, and refuses errors, uncalculated formulas and dates', async () => {
    const rows = [
      { t: 'n', v: 0, f: '1-1' },
      { t: 'n', v: 1, z: '0 "W"' },
      { t: 'e', v: 0x07 },
      { t: 'n', f: '10+10' },
      { t: 'n', v: 46_030, z: 'd-mmm' },
    ].map((power) => ['A', 915, power, 2, 20]);
    const { results, problems } = await evaluateText(book({ One: tab(...rows) }));
    expect(results.map((row) => row.power_dbm)).toEqual(['0.00', '30.00', '', '', '']);
    expect(problems.map((problem) => problem.code)).toEqual(['formula-error', 'formula-error', 'date']);
  });

  it('evaluates a tab that has no gain column', async () => {
    const noGain = XLSX.utils.aoa_to_sheet([HEADER.slice(0, 3), ['B', 915, 50]]);
    const { results } = await evaluateText(book({ One: tab(['A', 915, 20, 2, 20]), Two: noGain }));
    expect(results).toMatchObject([{ verdict: 'pass' }, { tab: 'Two', verdict: 'needs-evaluation' }]);
  });

  const small = book({ One: tab(['A', 915, 20, 2, 20]) });
  const SHEET_XML = '/xl/worksheets/sheet1.xml';

  it('goes by its cells, not by a vast declared range', async () => {
    const vast = edited(small, SHEET_XML, (xml) =>
      xml.replace(/<dimension [^>]*>/, '<dimension ref="A1:XFD1048576"/>'),
    );
    expect((await evaluateText(vast)).results).toMatchObject([{ verdict: 'pass' }]);
  });

  it('names hidden and struck-out rows, and assesses them', async () => {
    const three = book({ One: tab(['A', 915, 20, 2, 20], ['B', 915, 40, 2, 20], ['C', 915, 20, 2, 20]) });
    const withFont = edited(three, '/xl/styles.xml', (xml) =>
      xml
        .replace('</fonts>', '<font><strike/></font></fonts>')
        .replace(/(<cellXfs[^>]*>).*<\/cellXfs>/s, '$1<xf fontId="0"/><xf fontId="1"/></cellXfs>'),
    );
    const marked = edited(withFont, SHEET_XML, (xml) =>
      xml.replace('<row r="3"', '<row r="3" hidden="1"').replace('<c r="C4"', '<c r="C4" s="1"'),
    );
    expect((await evaluateText(marked)).results).toMatchObject([
      { notes: '' },
      { verdict: 'fail', notes: expect.stringContaining('hidden-row') },
      { notes: 'struck-out-row' },
    ]);
  });

  const ods = book({ One: tab(['A', 915, 20, 2, 20]) }, 'ods');

  it('as ods names a hidden row', async () => {
    const hidden = edited(ods, '/content.xml', (xml) =>
      xml.replaceAll('<table:table-row', '<table:table-row table:visibility="collapse"'),
    );
    expect((await evaluateText(hidden)).results).toMatchObject([{ notes: 'hidden-row' }]);
  });

  it('as ods is named as protected by a password', async () => {
    const locked = edited(ods, '/META-INF/manifest.xml', (xml) =>
      xml.replace('</manifest:manifest>', '<manifest:encryption-data/>$&'),
    );
    expect((await evaluateText(locked)).summary.error).toMatchObject({ code: 'encrypted' });
  });

  it("has its cells' comments searched", async () => {
    const commented = tab(['A', 915, { t: 'n', v: 20, c: [{ a: 'QA', t: 'The new module gives 33 dBm' }] }, 2, 20]);
    expect((await evaluateText(book({ One: commented }))).summary.questions).toMatchObject([{ cell: 'C2' }]);
  });

  it('is rejected if it unpacks past the limit', async () => {
    const swollen = edited(small, SHEET_XML, (xml) => xml + ' '.repeat(201 * 2 ** 20));
    expect((await evaluateText(swollen)).summary.error).toMatchObject({ code: 'too-large' });
  });

  it.each([
    ['percentage', 0.125, '12,5 %'],
    ['float', 12.5, '12.5%'],
  ])('as ods has a %s with no style of its own read as it is shown', async (type, value, shown) => {
    const cell = `<table:table-cell office:value-type="${type}" office:value="${value}"><text:p>${shown}</text:p>`;
    const ods = edited(book({ One: tab(['A', 915, 20, 2, 20, 77]) }, 'ods'), '/content.xml', (xml) =>
      xml.replace(/<table:table-cell [^>]*><text:p>77<\/text:p>/, cell),
    );
    expect((await evaluateText(ods)).results).toMatchObject([{ duty_cycle_percent: '12.5' }]);
  });

  it('is rejected if one of its tabs is cut short', async () => {
    const two = book({ One: tab(['A', 915, 50, 2, 20]), Two: tab(['B', 915, 20, 2, 20]) });
    const cut = edited(two, SHEET_XML, (xml) => xml.slice(0, xml.indexOf('</sheetData>')));
    expect((await evaluateText(cut)).summary.error).toMatchObject({ code: 'damaged-workbook' });
  });

  it('is rejected if a digit changed after it was saved', async () => {
    const bytes = XLSX.write({ SheetNames: ['One'], Sheets: { One: tab(['A', 915, 50, 2, 20]) } }, { type: 'buffer' });
    bytes.write('<v>10</v>', bytes.indexOf('<v>50</v>'));
    expect((await evaluateText(bytes)).summary.error).toMatchObject({ code: 'damaged-workbook' });
  });

  it('is rejected if a part holds more than it declares', async () => {
    const bytes = Buffer.from(edited(small, SHEET_XML, (xml) => xml + ' '.repeat(2 ** 20)));
    // In the directory, the unpacked size stands 22 bytes before the name.
    const sizeAt = bytes.lastIndexOf(SHEET_XML.slice(1)) - 22;
    bytes.writeUInt32LE(bytes.readUInt32LE(sizeAt) - 2 ** 20, sizeAt);
    expect((await evaluateText(bytes)).summary.error).toMatchObject({ code: 'damaged-workbook' });
  });

  it('is rejected if it is cut short', async () => {
    expect((await evaluateText(small.subarray(0, 3000))).summary.error).toMatchObject({ code: 'damaged-workbook' });
  });
});
