import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { markerOf } from '../../lib/report/marks/index.ts';
import { columnLetter, positionOf, SheetRejectedError, withSheet } from '../../lib/sheet/index.ts';

const CORPUS = 'test/corpus/sheets';
const HEADER = 'Product,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)';

function read(bytes, options = {}) {
  async function* open() {
    yield bytes;
  }
  return withSheet({ name: 'sheet', sizeBytes: bytes.length, open, skim: open }, options, async (sheet) => {
    await Array.fromAsync(sheet.batches);
    return { grids: sheet.grids, markOf: markerOf(sheet.reading()) };
  });
}

async function marksOf(bytes, options = {}) {
  const { grids, markOf } = await read(Buffer.from(bytes), options);
  return (address) => {
    const { tab, row, index } = positionOf(address, '');
    return markOf(
      tab,
      grids.get(tab).find(({ number }) => number === row),
      index,
    );
  };
}

describe('marks', () => {
  it('cover every filled cell of the corpus, but for those past the end of a ragged row', async () => {
    const names = readdirSync(CORPUS, { recursive: true }).filter(
      (name) => statSync(join(CORPUS, name)).isFile() && !name.endsWith('.json'),
    );
    const uncovered = [];
    let count = 0;
    for (const name of names) {
      const sheet = await read(readFileSync(join(CORPUS, name))).catch((error) => {
        if (!(error instanceof SheetRejectedError)) throw error;
      });
      for (const [tab, rows] of sheet?.grids ?? []) {
        for (const row of rows) {
          for (const [index, text] of row.cells.entries()) {
            if (text.trim() === '') continue;
            count++;
            const mark = sheet.markOf(tab, row, index);
            if (!mark?.sentence || !mark.rule || mark.rule === 'uncovered')
              uncovered.push(`${name} ${tab}!${columnLetter(index)}${row.number} ${text}`);
          }
        }
      }
    }
    expect(count).toBeGreaterThan(5000);
    expect(uncovered).toEqual(['ragged.csv !H4 shifted']);
  }, 60_000);

  it.each([
    ['questions/downlink-power-dropped.csv', { A1: 'heading', A2: 'name', D2: 'input', E2: 'input' }],
    ['fresh/client-omni-equals-form.csv', { A3: 'input', A6: 'input' }],
    ['tables/small-cell-mimo-transposed.csv', { A2: 'heading', C2: 'input', C7: 'may-be-input', C12: 'result' }],
    ['tables/two-tables-eirp.csv', { A2: 'heading', A3: 'input', D3: 'result', A7: 'input' }],
    ['questions/tab-continuation-no-header.xlsx', { 'Page 2!D1': 'may-be-input' }],
    [
      'fresh/joined-tabs.xlsx',
      { 'Antennas!A1': 'heading', 'Antennas!A2': 'name', 'Antennas!B2': 'carried', 'Antennas!D3': 'input' },
    ],
  ])('follow the layout of %s', async (name, kinds) => {
    const at = await marksOf(readFileSync(join(CORPUS, name)));
    expect(Object.fromEntries(Object.keys(kinds).map((cell) => [cell, at(cell).kind]))).toEqual(kinds);
  });

  it('keep each of two tables to its own strip', async () => {
    const header = 'frequency_mhz,power_dbm,gain_dbi';
    const corrections = [{ table: 'A1:C' }, { table: 'E1:G' }];
    const at = await marksOf(`${header},,gain_dbi,frequency_mhz,power_dbm\n915,20,2,,3,2440,10`, { corrections });
    expect([at('A2').sentence, at('E2').sentence]).toEqual(['Frequency (MHz).', 'Gain (dBi).']);
  });

  it('say what a note means, under a table or in a row', async () => {
    const at = await marksOf(
      `${HEADER},Remarks\nA,915,20,2,20,also with a 6 dBi whip\nNote: sold with a 9 dBi antenna.`,
    );
    expect(at('F2')).toMatchObject({ kind: 'note', sentence: expect.stringContaining('a gain of 6 dBi') });
    expect(at('A3')).toMatchObject({ kind: 'note', sentence: expect.stringContaining('a gain of 9 dBi') });
  });

  it("show the user's word as theirs", async () => {
    const at = await marksOf('Whip,2\nProduct,Frequency (MHz),Level,Other\nA,915,20,7\nOld,915,40,7', {
      map: { Level: 'power_dbm', Other: 'ignore' },
      corrections: [{ row: 'Old 915 40 7', is: 'ignore' }, { give: { gain_dbi: '=B1' } }],
    });
    expect(['B1', 'C2', 'D3', 'C4'].map((cell) => at(cell).kind)).toEqual(Array(4).fill('own-word'));
    expect(at('C3').kind).toBe('input');
  });

  it('show the cells of a transmitter that the user spells out', async () => {
    const corrections = [{ transmitter: { frequency_mhz: 915, eirp_dbm: '=B1' } }];
    const at = await marksOf('Level,20', { corrections });
    expect(at('B1')).toMatchObject({ kind: 'own-word', sentence: 'You gave this as: EIRP (dBm).' });
  });

  it('leave an empty cell alone', async () => {
    expect((await marksOf(`${HEADER}\nA,915,20,,20`))('D2')).toBeUndefined();
  });
});
