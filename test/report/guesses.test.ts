import { extractText } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { sheetText } from '../../lib/cli/terminal/sheet.ts';
import { correctionText } from '../../lib/report/corrections.ts';
import { groundsIn } from '../../lib/report/guesses.ts';
import { sheetPage } from '../../lib/report/html/sheet-page.ts';
import { assessmentPdf } from '../../lib/report/pdf/assessment.ts';
import { evaluateText } from '../support/evaluate.ts';

const HEADER = 'Model,Frequency (MHz),Power (dBm),Gain (dBi),Separation (cm)';
const PASSES = `${HEADER}\nA,915,20,2,25`;

/** The terminal, the page and the PDF of the last product, as plain text. */
async function textsOf({ summary, highlights }) {
  const pdf = await assessmentPdf(summary, highlights.products.at(-1), highlights.rows);
  return [
    sheetText(summary, highlights, { colour: false }),
    sheetPage(summary, highlights, new Set()).toString().replaceAll('&quot;', '"'),
    (await extractText(new Uint8Array(pdf), { mergePages: true })).text,
  ].map((text) => text.replace(/\s+/g, ' '));
}

describe('the terminal, the page and the PDF', () => {
  it.each([
    ['passes', PASSES, {}],
    ['passes in part', `${PASSES}\nB,915,50,2,25`, {}],
    ['is held back only by strict', PASSES, { strict: true }],
  ])('lead with the guesses of a sheet that %s', async (_, sheet, settings) => {
    for (const text of await textsOf(await evaluateText(sheet, settings))) {
      expect(text).toMatch(
        /rests on 5 guesses.*Guessed:.*"Model" was taken as: product.*"Separation \(cm\)" was taken/,
      );
      expect(text).toMatch(/rf-exposure read \S*sheet.csv.*rf-exposure confirm \S*sheet.csv/);
    }
  });

  it('list no guess where nothing complies', async () => {
    for (const text of await textsOf(await evaluateText(`${HEADER}\nB,915,50,2,25`)))
      expect(text).not.toContain('was taken as');
  });

  it('say that a declared sheet is so', async () => {
    for (const text of await textsOf(await evaluateText('frequency_mhz,eirp_dbm,distance_cm\n915,20,20'))) {
      expect(text).toContain('Declared:');
      expect(text).not.toContain('rf-exposure confirm');
    }
  });

  it('say why a confirmation no longer holds', async () => {
    const confirmed = { version: 1, tabs: [{ name: '', tables: [], texts: [] }] };
    for (const text of await textsOf(await evaluateText(PASSES, { confirmed })))
      expect(text).toContain('no longer holds. The heading "Model" is new.');
  });

  it('warn first of all that the rows were taken as one product', async () => {
    const sheet = 'Thing,Frequency (MHz),EIRP (dBm),Separation (cm)\nAlpha,915,20,25\nBeta,915,20,25';
    for (const text of await textsOf(await evaluateText(sheet))) {
      expect(text).toMatch(/taken as one product.*This rests on/);
      expect(text.match(/All rows were taken/g)).toHaveLength(1);
    }
  });

  it('draw the summary of an earlier release, which has no reading', async () => {
    const { summary, highlights } = await evaluateText(PASSES);
    for (const text of await textsOf({ summary: { ...summary, reading: undefined }, highlights }))
      expect(text).not.toMatch(/Guessed:|undefined/);
  });

  it("give a correction as the user's own, but for the terminal", async () => {
    const sheet = 'Model,Frequency (MHz),Power (dBm)\nA,915,20';
    const [, ...texts] = await textsOf(await evaluateText(sheet, { corrections: [{ give: { gain_dbi: 3 } }] }));
    for (const text of texts) expect(text).toMatch(/Your own word.*In every row.*gain_dbi is 3\./);
  });
});

describe('the guesses that are not shown', () => {
  function groundsOf(lowering, total, name = 'a.csv') {
    const first = Array.from({ length: Math.min(30, total) }, (_, at) => ({ lowers: at < lowering }));
    return groundsIn({ source: { name }, reading: { basis: 'guessed', changes: [], guesses: { total, first } } }, true);
  }

  it.each([
    [2, 3, 3, undefined],
    [6, 20, 6, '14 more guesses are not shown here. None of them lowers the exposure or removes a doubt.'],
    [9, 50, 8, '42 more guesses are not shown here. 1 of them lowers the exposure or removes a doubt.'],
    [40, 50, 8, '42 more guesses are not shown here. At least 22 of them lower the exposure or remove a doubt.'],
  ])('are counted where %i of %i lower the exposure', (lowering, total, shown, rest) => {
    expect(groundsOf(lowering, total)).toMatchObject({ guesses: { length: shown }, rest });
  });

  it('are a command away, whatever the sheet is called', () => {
    expect(groundsOf(1, 1, "Jo's $list.csv").commands[0][1]).toBe("rf-exposure read 'Jo'\\''s $list.csv'");
  });
});

it.each([
  [{ table: 'A3:F', tab: 'RF' }, 'There is a table at A3:F, with 1 row of headings (tab "RF").'],
  [{ column: 'C', is: 'power_dbm' }, 'Column C is power_dbm.'],
  [{ row: 'Old 915', is: 'ignore' }, 'The row "Old 915" has no bearing.'],
  [{ note: 'Worn', rows: '3-7' }, 'The note "Worn" is about rows 3-7.'],
  [{ give: { gain_dbi: '=B3' }, rows: '4' }, 'In row 4, unless the sheet has a value, gain_dbi is what is in B3.'],
  [{ transmitter: { eirp_dbm: 20 } }, 'There is a further transmitter, whose eirp_dbm is 20.'],
])('the correction %j has its words', (correction, words) => {
  expect(correctionText(correction)).toBe(words);
});
