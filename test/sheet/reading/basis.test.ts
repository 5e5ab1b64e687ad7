import { describe, expect, it } from 'vitest';
import { confirmationOf } from '../../../lib/sheet/index.ts';
import { evaluateText } from '../../support/evaluate.ts';
import { readText } from '../../support/reading.ts';

const OURS = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm';
const THEIRS = 'Model,Freq (MHz),Pout (dBm),Antenna gain (dBi),Separation (cm)';
const standingOf = async (csv, options) => (await readText(csv, options)).account.reading;

describe('the basis', () => {
  it.each([
    ['our own names', `${OURS}\nHub,915,20,2,20`, {}, 'declared'],
    ['a mapped column', `${OURS},Colour\nHub,915,20,2,20,red`, { map: { Colour: 'ignore' } }, 'declared'],
    ['an ignored title', `Catalog 2026\n${OURS}\nHub,915,20,2,20`, { ignore: ['Catalog 2026'] }, 'declared'],
    ['a title', `Catalog 2026\n${OURS}\nHub,915,20,2,20`, {}, 'guessed'],
    ['a further column', `${OURS},Colour\nHub,915,20,2,20,red`, {}, 'guessed'],
    ['other headings', `${THEIRS}\nHub,915,20,2,20`, {}, 'guessed'],
  ])('with %s', async (_, csv, options, basis) => {
    expect((await standingOf(csv, options)).basis).toBe(basis);
  });

  it('falls for a row that is set aside far down a long file, and strict knows that in time', async () => {
    const csv = [OURS, ...Array(2500).fill('Hub,915,20,2,20'), 'Confidential'].join('\n');
    expect((await standingOf(csv)).basis).toBe('guessed');
    expect((await evaluateText(csv, { strict: true })).summary.rows).toMatchObject({ pass: 0, total: 2500 });
  });
});

describe('in our own columns', () => {
  it.each(['Distance Meter', 'Power', 'Total', 'AP-20dB', 'Portable air conditioner', 'Wearable hub 5 mm'])(
    '%s is only a name',
    async (name) => {
      const { summary, results } = await evaluateText(`${OURS}\nHub,2437,10,0,20\n\n${name},2437,30,3,20`);
      expect(results[1]).toMatchObject({ product: name, verdict: 'pass', notes: '' });
      expect(summary.reading.basis).toBe('declared');
    },
  );

  it('a description can hold a verdict back, and never lowers the exposure', async () => {
    const sheet = (text) => `product,frequency_mhz,power_dbm,gain_dbi,description\nHub,2437,30,3,${text}`;
    expect((await evaluateText(sheet('Kept 90 cm from the user'))).results[0].distance_cm).toBe('20');
    expect((await evaluateText(sheet('Also sold with a 9 dBi antenna'))).summary.verdict).toBe('needs-evaluation');
  });

  it('a figure outweighs a declared distance, and a word does not', async () => {
    const verdictUnder = async (title) => (await evaluateText(`${title}\n${OURS}\nHub,2437,20,3,20`)).summary.verdict;
    expect(await verdictUnder('Wearable range')).toBe('pass');
    expect(await verdictUnder('Used within 20 cm of the body')).toBe('needs-evaluation');
    expect(await verdictUnder('Worn 5 mm from the body')).toBe('needs-evaluation');
  });
});

describe('the guesses', () => {
  it('start with what could hide a failure', async () => {
    const { guesses } = await standingOf(
      `${THEIRS}\nHub,915,20,2,30\nTotal,,23,,\nPowers include a tolerance of 1 dB.`,
    );
    expect(guesses.first.filter(({ lowers }) => lowers).map(({ cell }) => cell)).toEqual(['A3', 'A1', 'E1', 'A4']);
  });

  it('leave no cell unaccounted for', async () => {
    const { notUnderstood } = await standingOf(`Zorble flimflam\n${THEIRS}\nHub,915,20,2,30\nMeasured at 3 m.`);
    expect(notUnderstood.first).toEqual([{ cell: 'A1', text: 'Zorble flimflam' }]);
  });
});

it('says first that all rows were taken as one product, where some column may name them', async () => {
  const { summary } = await evaluateText('Frequency (MHz),EIRP (dBm),Codename\n915,20,Heron\n2437,20,Egret');
  expect(summary.warnings[0]).toMatch(/^All rows were taken as one product/);
});

it.each([
  ["a row's note that comes to give a distance", 'Blue', 'Installed 200 cm from people', 'guessed'],
  ['a footnote with a bearing that has gone', 'Blue\nNote: worn on the body.', 'Blue', 'guessed'],
  ["a row's note that changes in any other way", 'Blue', 'Red, with a 9 dBi option', 'confirmed'],
])('a confirmation, after %s', async (_, before, after, basis) => {
  const sheet = (end) => `Model,Frequency (MHz),Power (dBm),Gain (dBi),Notes\nHub,2437,20,3,${end.replace(',', ';')}`;
  const confirmed = confirmationOf((await readText(sheet(before))).reading);
  expect((await standingOf(sheet(after), { confirmed })).basis).toBe(basis);
});

it('lets no description lower the exposure beside an empty column either', async () => {
  const { summary } = await evaluateText(
    'product,frequency_mhz,,eirp_dbm,description\nHub,2437,,40,Kept 200 cm from the user',
  );
  expect(summary).toMatchObject({ verdict: 'fail', reading: { basis: 'declared' } });
});
