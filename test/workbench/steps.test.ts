/** At 2437 MHz and 20 cm the FCC allows 5026.5 mW of EIRP, and ISED 2716.4 mW. Shares are printed rounded up. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { extractText } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { evaluateSheet } from '../../lib/index.ts';
import { skipsBrowserTests } from '../support/browser.ts';
import { evaluateText, recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { workbenchUsers } from './user.ts';

const HEADER = 'Model,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)';
const SHEET = `${HEADER}\nHub,2437,27,3,20\nMast,2437,30,6,20\n`;
const ASKED = `${HEADER},Boost (dB)\nHub,2437,27,3,20,6\n`;
const corpus = (name) => readFileSync(`test/corpus/sheets/${name}`);

describe.skipIf(skipsBrowserTests('the workbench'))('the workbench', { timeout: 120_000 }, () => {
  const newUser = workbenchUsers();
  async function userWith(content, name = 'plan.csv', width = undefined) {
    const user = await newUser(width);
    await user.open({ [name]: content });
    return user;
  }

  it('assesses the markets that are ticked', async () => {
    const user = await userWith(SHEET);
    for (const market of ['EU', 'CA']) {
      await user.page.getByRole('checkbox', { name: market }).click();
      await user.settled();
    }
    // The EU allows 4851.2 mW.
    await expect.poll(() => user.shares('Hub')).toBe('FCC 19.9% EU/UK 20.7%');
  });

  describe('starts', () => {
    it('from a dropped file', async () => {
      const user = await newUser();
      await user.page.evaluate((text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], 'plan.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      }, SHEET);
      await user.settled();
      expect(await user.verdict()).toContain('1 of 2 products is over a limit');
    });

    it.each([
      ['Excel', 'Mode\tFrequency (MHz)\tEIRP (dBm)\nWi-Fi\t2437\t30'],
      ['a PDF', 'Mode Frequency (MHz) Power (dBm) Gain (dBi)\nWi-Fi HT 20 2437 27 3'],
    ])('from a table copied from %s', async (_, text) => {
      const user = await newUser();
      await user.page.getByLabel('Paste a table').fill(text);
      await user.click('Read it');
      expect(await user.shares('pasted')).toBe('FCC 19.9% ISED 36.9%');
    });

    it('from an example, and as a calculator', async () => {
      const user = await newUser();
      await user.click('Two products that comply');
      expect(await user.verdict()).toContain('All 2 products pass');

      await user.page.getByRole('button', { name: 'Start again' }).click();
      await user.page.getByRole('button', { name: 'Open the calculator' }).click();
      const typed = {
        'Frequency, MHz': '2437',
        'Power, dBm': '500 mW',
        'Antenna gain, dBi': '0',
        'Distance, cm': '20',
      };
      for (const [label, value] of Object.entries(typed))
        await user.page.getByLabel('Calculator').getByLabel(label).fill(value);
      await user.settled();
      expect(await user.shares('My transmitter')).toBe('FCC 10% ISED 18.5%');
    });

    it('with a pointer to the command line, past its size', async () => {
      const user = await userWith(`frequency_mhz,eirp_dbm\n${'915,20\n'.repeat(100_001)}`);
      expect(await user.page.getByRole('alert').innerText()).toContain('Use the command line');
    });
  });

  describe('shows', () => {
    it('each cell with its mark, and leads from a guess to its cell on another tab', async () => {
      const user = await userWith(corpus('fresh/joined-tabs.xlsx'), 'plan.xlsx');
      expect(await user.cell('D2').getByRole('img').getAttribute('aria-label')).toBe('Input');
      await user.click(/Show all/);
      await user.click(/Antennas!D1/);
      expect(await user.page.locator('[aria-selected=true]').innerText()).toContain('Peak Gain (dBi)');
    });

    it("a sheet's text as text", async () => {
      const user = await userWith(`${HEADER}\n<img src=x onerror=alert(1)>,2437,20,3,20`, '<b>.csv');
      expect(await user.cell('A2').innerText()).toContain('<img src=x');
      expect(await user.page.locator('img').count()).toBe(0);
    });

    it('only the rows in view of a long sheet, and goes to its end by keyboard', async () => {
      const user = await userWith(`${HEADER}\n${'Hub,2437,20,3,20\n'.repeat(4999)}Mast,2437,30,6,20`);
      expect(await user.page.getByRole('row').count()).toBeLessThan(50);
      await user.page.getByRole('grid').focus();
      for (const key of ['ArrowDown', 'Control+ArrowDown']) await user.page.keyboard.press(key);
      expect(await user.cell('A5001').getAttribute('aria-selected')).toBe('true');
    });

    it.each([1360, 390])('nothing that axe objects to, at %i pixels', async (width) => {
      const user = await newUser(width);
      expect(await user.accessibilityFaults()).toEqual([]);
      await user.click("A team's own sheet");
      await user.cell('A2').click();
      expect(await user.accessibilityFaults()).toEqual([]);
      expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await user.page.getByRole('button', { name: 'Keep…' }).click();
      expect(await user.accessibilityFaults()).toEqual([]);
    });
  });

  describe('is corrected', () => {
    it('by answering a question, which can be undone and redone', async () => {
      const user = await userWith(ASKED);
      expect(await user.verdict()).toContain('Needs evaluation');
      await user.click(/^Yes, it must be added/);
      expect(await user.shares('Hub')).toBe('FCC 79.3% ISED 147%');
      await user.click('Undo');
      expect(await user.verdict()).toContain('Needs evaluation');
      await user.click('Redo');
      expect(await user.verdict()).toContain('Fail');
    });

    it('by pointing at the table and the columns of a sheet that was refused', async () => {
      const user = await userWith('Kanal,Stärke\n2437,30\n2437,36');
      expect(await user.verdict()).toContain('could not be read');
      await user.cell('A1').click();
      await user.cell('B3').click({ modifiers: ['Shift'] });
      await user.click('With a row of headings');
      for (const [address, label] of [
        ['A2', 'Frequency, MHz'],
        ['B2', 'EIRP, dBm'],
      ]) {
        await user.cell(address).click();
        await user.page.getByLabel(/^The column/).selectOption({ label });
        await user.click('Set the column');
      }
      expect(await user.shares('plan')).toBe('FCC 79.3% ISED 147%');
    });

    it('by leaving a row out, and taking that back', async () => {
      const user = await userWith(SHEET);
      await user.cell('A3').click();
      await user.click('Has no bearing');
      expect(await user.verdict()).toContain('The product passes');
      await user.click(/^Take back/);
      expect(await user.verdict()).toContain('Fail');
    });

    it('by saying that a note gives the gain of some rows', async () => {
      const user = await userWith(
        'Model,Frequency (MHz),Power (dBm),Gain (dBi)\nHub,2437,27,3\nMast,2437,27,see note\nNote: the panel has 9 dBi.',
      );
      await user.cell('A4').click();
      await user.page.getByLabel('in rows').fill('3');
      await user.click('Give the value');
      expect([await user.shares('Hub'), await user.shares('Mast')]).toEqual([
        'FCC 19.9% ISED 36.9%',
        'FCC 79.3% ISED 147%',
      ]);
      expect(await user.page.locator('.question').count()).toBe(0);
    });

    const MODEM = { Radio: 'modem', 'Distance, cm': '25' };
    const BOARD = { 'Frequency, MHz': '915', 'Power, dBm': '27', 'Distance, cm': '20' };
    it.each([
      [
        'letter',
        [
          { ...MODEM, 'Frequency, MHz': '824.7-848.3', 'Power, dBm': '=B3', 'Gain, dBi': '5' },
          { ...MODEM, 'Frequency, MHz': '1851.25-1908.75', 'Power, dBm': '=B4', 'Gain, dBi': '3' },
        ],
        { letter: [0.211, 0.451] },
      ],
      [
        'worked-lines',
        [{ 'Frequency, MHz': '902.75', 'Power, dBm': '=C3 W', 'Gain, dBi': '=C4 linear', 'Distance, cm': '=C6 m' }],
        { 'worked-lines': [0.47, 1.032] },
      ],
      [
        'two-lists',
        [
          { ...BOARD, Product: 'Yard', 'Gain, dBi': '=B7' },
          { ...BOARD, Product: 'Field', 'Gain, dBi': '=B8' },
        ],
        { Yard: [0.259, 0.571], Field: [1.298, 2.863] },
      ],
    ])('until %s, which only a person can read, has its answer', async (name, transmitters, ratios) => {
      const user = await userWith(corpus(`by-hand/${name}.csv`), `${name}.csv`);
      for (const fields of transmitters) await user.add(fields);
      const products = recordsOf((await user.keep(/^products\.csv/)).bytes.toString());
      const found = products.map(({ product, verdict, fcc_total_ratio: fcc, ised_total_ratio: ised }) => [
        product,
        verdict,
        Number(fcc),
        Number(ised),
      ]);
      const wanted = Object.entries(ratios).map(([product, [fcc, ised]]) => [
        product,
        ised > 1 ? 'fail' : 'pass',
        expect.closeTo(fcc, 2),
        expect.closeTo(ised, 2),
      ]);
      expect(found).toEqual(wanted);
    });
  });

  describe('asks what if', () => {
    it('a figure were other, and marks it in the grid and in every export', async () => {
      const user = await userWith(`${HEADER}\nMast,2437,30,6,20`);
      await user.page.getByRole('group', { name: 'Row 2' }).getByLabel('power, dBm').fill('24');
      await user.settled();
      expect(await user.shares('Mast')).toBe('FCC 19.9% ISED 36.9%');
      expect(await user.cell('C2').innerText()).toContain('if 24 dBm');

      const textOf = async (name) => (await user.keep(name)).bytes.toString();
      for (const name of [/^results\.csv/, /^products\.csv/, /^summary/])
        expect(await textOf(name)).toContain('what-if');
      expect(await textOf(/^report/)).toContain('power 24 dBm, not 30');
      expect((await evaluateText(await textOf(/^as-read/))).summary.verdict).toBe('needs-evaluation');
      const { Sheets } = read((await user.keep(/^results\.xlsx/)).bytes);
      expect(Object.values(Sheets).map(utils.sheet_to_csv).join()).toContain('power 24 dBm, not 30');
      const { text } = await extractText(new Uint8Array((await user.keep(/^PDF/)).bytes));
      expect(text[0]).toContain('What if');
      expect(await textOf(/rf-exposure\.json/)).toBe('{}\n');
    });

    it('a cure were applied, to a row or to a sum', async () => {
      const user = await userWith(SHEET);
      // 10 log(2716.4) is 34.34 dBm, less 6 dBi.
      await user.click(/^power 28\.3\d dBm/);
      expect(await user.verdict()).toContain('All 2 products pass');

      await user.page.getByRole('group', { name: 'Row 3' }).getByLabel('power, dBm').fill('2 W');
      await user.settled();
      expect(await user.verdict()).toContain('Fail');

      await user.open({ 'sum.csv': 'product,radio,frequency_mhz,eirp_dbm\nHub,a,2437,33\nHub,b,2437,33' });
      await user.click(/^every radio 1\.6\d dB lower/);
      expect(await user.verdict()).toContain('The product passes');
    });
  });

  describe('keeps', () => {
    it('the same bytes as the command line', async () => {
      const user = await userWith(ASKED, 'sheet.csv');
      const { name, bytes } = await user.keep(/^results\.csv/);
      expect([name, bytes.toString()]).toEqual(['results.csv', (await evaluateText(ASKED)).files['results.csv']]);
    });

    it('a typed transmitter, and asks about it once the prose that it came from has changed', async () => {
      const user = await userWith('Our hub sends 27 dBm into a stub.');
      await user.add({ 'Frequency, MHz': '2437', 'Power, dBm': '27', 'Gain, dBi': '3', 'Distance, cm': '20' });
      const { name, bytes } = await user.keep(/rf-exposure\.json/);
      await user.open({ 'same.csv': 'Our hub sends 27 dBm into a stub.', [name]: bytes });
      expect(await user.verdict()).toContain('Pass');
      await user.open({ 'later.csv': 'Our hub sends 27 dBm into a horn.', [name]: bytes });
      expect(await user.verdict()).toContain('Needs evaluation');
      await user.click(/^Yes, I have checked them/);
      expect(await user.verdict()).toContain('Pass');
    });

    it('settings that the command line honours, and that ask nothing of a later revision', async () => {
      const user = await userWith(ASKED);
      await user.click(/^No, it is included/);
      await user.click(/confirm/);
      const { name, bytes } = await user.keep(/rf-exposure\.json/);
      const revised = `${ASKED}Tag,2437,26,3,20,9\n`;

      const later = await newUser();
      await later.open({ 'plan-b.csv': revised, [name]: bytes });
      expect(await later.page.locator('.band').innerText()).toMatch(/All 2 products pass[^]*Confirmed/);

      const folder = temporaryFolder();
      writeFileSync(join(folder, 'plan.csv'), revised);
      writeFileSync(join(folder, name), bytes);
      const summary = await evaluateSheet(join(folder, 'plan.csv'), { out: join(folder, 'out'), strict: true });
      expect(summary).toMatchObject({ verdict: 'pass', reading: { basis: 'confirmed' } });
    });
  });
});
