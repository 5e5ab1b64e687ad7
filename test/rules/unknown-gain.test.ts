/** Sheets with no gain column. Every figure here is from separate arithmetic. */
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

const NE = 'needs-evaluation';
const V06 = { fccMethod: 'v06' };
const HEADER = 'radio,frequency_mhz,power_mw,duty_cycle_percent,distance_mm,markets';
const sheetOf = (rows, settings = {}) => evaluateText([HEADER, ...rows].join('\n'), settings);

describe('a row with no gain', () => {
  it.each([
    ['0.5 mW', '0.5,100,5,US', { verdict: 'exempt', margin_db: '3.01', max_duty_percent: '100' }],
    ['2 mW', '2,100,5,US', { verdict: NE, margin_db: '-3.02', max_power_dbm: '0.00', max_duty_percent: '50' }],
    ['4 mW for a tenth of the time', '4,10,5,US', { verdict: 'exempt', max_duty_percent: '25' }],
    ['0.5 mW, sold in Canada too', '0.5,100,5,US;CA', { verdict: NE, margin_db: '', max_duty_percent: '' }],
  ])('has only the cures that need none: %s', async (_, cells, expected) => {
    expect((await sheetOf([`,2450,${cells}`])).results).toMatchObject([expected]);
  });

  it('may have as much more gain as its cable loses', async () => {
    // ISED's 2.767 W/m² on a sphere of 20 cm is 31.43 dBm.
    const { results } = await evaluateText('frequency_mhz,power_dbm,cable_loss_db,distance_cm\n915,20,2,20');
    expect(results).toMatchObject([{ max_gain_dbi: '13.43' }]);
  });

  it('is not excluded under v06 if even 0 dBi is over the limit at 20 cm', async () => {
    // The threshold is 1612 mW, but 4 × 1500 mW is 1.194 of the limit.
    const sheet = 'frequency_mhz,power_mw,distance_mm,reflection,markets\n1500,1500,199,full,US';
    expect((await evaluateText(sheet, V06)).results).toMatchObject([
      { verdict: NE, margin_db: '-0.77', notes: expect.stringContaining('over-limit-at-20cm') },
    ]);
  });

  it.each([
    ['some gain would exempt it', '2,100,5,US;CA', 'v06-would-exclude;gain-unknown'],
    ['no gain would do for the FCC', '2.9,100,5,US;CA', 'fcc-not-exempt;v06-would-exclude;gain-unknown'],
    ['no gain would do for either', '20,50,5,US;CA', 'fcc-not-exempt;ised-not-exempt;gain-unknown'],
    ['it is mobile', '20,100,200,US;CA', 'gain-unknown'],
    ['it needs none', '1,100,5,US', 'other-market;gain-assumed-low'],
    ['it needs none, and a duty cycle', '2,50,5,US', 'other-market;gain-assumed-low;duty-cycle-applied'],
  ])('says so where %s', async (_, cells, notes) => {
    const [row] = (await sheetOf([`,2450,${cells}`])).results;
    expect(row.notes.split(';').sort()).toEqual(notes.split(';').sort());
  });
});

describe('a product with no gain', () => {
  it.each([
    // The thresholds at 5 mm are 2.7438 mW and 3 mW, and at 50 mm 219 mW and 245 mW.
    ['none where a gain could raise it', '2,100,5', '', ''],
    ['none on the threshold itself', '3,100,5', '1.0934', ''],
    ['the least that it can be where that is over 1', '6,100,5', '2.1868', '2'],
    ['none where a low gain would exempt by ERP', '490,100,50', '', '2'],
    ['none from 20 cm out', '4000,100,300', '', ''],
  ])('has for its total %s', async (_, cells, fcc_total_ratio, ised_total_ratio) => {
    const { products } = await sheetOf([`A,2450,${cells},US;CA`]);
    expect(products).toMatchObject([{ verdict: NE, fcc_total_ratio, ised_total_ratio }]);
  });

  it('is summed under v06, which needs none', async () => {
    // Each adds a quarter of 9 mW over 15 / √2.45.
    const { products } = await sheetOf(['A,2450,9,100,5,US', 'B,2450,9,100,5,US'], V06);
    expect(products).toMatchObject([{ verdict: 'exempt', fcc_total_ratio: '0.46958' }]);
  });
});
