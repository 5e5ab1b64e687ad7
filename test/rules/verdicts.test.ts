import { describe, expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

const has = (note) => expect.stringContaining(note);
const NE = 'needs-evaluation';

describe('a row', () => {
  it.each([
    ['1 W into 12 dBi', '2450,30,12,20', { fcc_verdict: 'fail', fcc_exemption: '' }],
    ['a failure in Canada only', '902-928,30,3,20', { fcc_verdict: 'pass', ised_verdict: 'fail' }],
    ['exactly 1 mW', '2450,0,0,0', { fcc_exemption: '1mw', verdict: 'exempt' }],
    ['exactly the threshold', '2450,7 mW,0,1', { ised_exemption: 'sar', notes: 'portable-exempt' }],
    ['the shorter column', '2450,8 mW,0,1.49', { ised_threshold_mw: '7', ised_verdict: NE }],
    [
      'negative gain, where conducted power governs',
      '2450,5,-10,0.5',
      { fcc_verdict: NE, ised_verdict: NE, max_gain_dbi: '', max_power_dbm: '4.38' },
    ],
    ['an unconfirmed cell', '915,0,0,1', { notes: has('unverified-table') }],
    [
      'a band across 6 GHz',
      '5925-6425,2,0,5',
      { ised_threshold_mw: '1', ised_verdict: NE, fcc_exemption: 'mpe-based' },
    ],
    ['a portable above 30 GHz', '60000,-10,0,5', { fcc_verdict: 'exempt', ised_verdict: NE }],
    ['a portable below 10 MHz', '0.125,-10,0,5', { ised_verdict: NE, notes: has('nerve-stimulation') }],
    ['the near field', '2.45,3,0,100', { fcc_verdict: NE, ised_verdict: NE, margin_db: '' }],
    ['1 mW in the near field', '2.45,0,0,100', { fcc_verdict: 'exempt', ised_verdict: NE, margin_db: '' }],
    ['a band partly outside the FCC table', '95000-105000,0,0,20', { fcc_verdict: NE, ised_verdict: 'pass' }],
    ['just under 20 cm', '2450,20,0,19.999999', { verdict: 'exempt', distance_cm: '19.999' }],
    // 1 mW/cm² on a sphere of 20 cm is 5026.548 mW.
    ['a hair over the limit', '2450,5026.55 mW,0,20', { fcc_verdict: 'fail', fcc_ratio: '1.0001' }],
  ])('with %s', async (_, cells, expected) => {
    const { results } = await evaluateText(`frequency_mhz,power_dbm,gain_dbi,distance_cm\n${cells}\n`);
    expect(results).toMatchObject([expected]);
  });

  it('gets no exemption that needs a conducted power which is unknown', async () => {
    const { results } = await evaluateText('frequency_mhz,eirp_dbm,distance_cm\n2450,-10,0.5\n');
    expect(results).toMatchObject([{ fcc_exemption: '', ised_exemption: '', notes: has('conducted-power-unknown') }]);
  });

  it('follows the ISED issue', async () => {
    const sheet = 'frequency_mhz,power_mw,gain_dbi,distance_mm\n2450,3.5,0,5\n';
    expect((await evaluateText(sheet)).results).toMatchObject([{ ised_threshold_mw: '3', ised_verdict: NE }]);
    expect((await evaluateText(sheet, { isedIssue: 5 })).results).toMatchObject([
      { ised_threshold_mw: '4', ised_verdict: 'exempt' },
    ]);
  });

  it("gets no duty cycle against ISED's instantaneous limit, and is reflected", async () => {
    // 4 × 1 MW at 100 m is 31.83 W/m², or 12,000 (V/m)²; against 83² that is 1.742.
    const { results } = await evaluateText(
      'frequency_mhz,eirp_w,distance_m,duty_cycle_percent,reflection\n1,1000000,100,2,full\n',
    );
    expect(Number(results[0].ised_ratio)).toBeCloseTo(1.742, 3);
  });
});

describe('a product', () => {
  // At 10 GHz and 20 cm, 3015.9 mW is 0.6 of both limits.
  const most = (radio, sets = '') => `${radio},${sets},10000,3015.9,0,20`;
  // At 2450 MHz and 10 mm, 6 mW is 6/7 of ISED's threshold.
  const portable = (radio) => `${radio},,2450,6,0,1`;

  it.each([
    [
      'two radios',
      [most('X'), most('Y')],
      { verdict: 'fail', fcc_total_ratio: '1.2', separation_cm: '22', fcc_deciding_rows: '2;3' },
    ],
    [
      'two bands of one radio',
      [most('X'), most('X')],
      { verdict: 'pass', fcc_total_ratio: '0.6', separation_cm: '20' },
    ],
    ['no radios named', [most(''), most('')], { verdict: 'pass', notes: 'not-summed' }],
    ['rows without a radio beside one with', [most(''), most(''), most('X')], { fcc_total_ratio: '1.8' }],
    ['separate sets', [most('X', 'A'), most('Y', 'B')], { verdict: 'pass', notes: 'never-together' }],
    ['a shared set', [most('X', 'A'), most('Y', 'a;B')], { verdict: 'fail' }],
    ['a radio in every set', [most('X', 'A'), most('Y')], { verdict: 'fail' }],
    ['sets that name radios', [most('P', 'Q'), most('Q', 'P')], { verdict: 'fail', notes: has('sets-name-radios') }],
    ['a portable that tips the sum', [most('X'), portable('Y')], { ised_verdict: NE, separation_cm: '' }],
    [
      'radios under 1 mW in all',
      ['X,,150,0.4,0,1', 'Y,,150,0.5,0,1'],
      { verdict: 'exempt', notes: has('sum-under-1mw') },
    ],
    ['a 1 mW radio with no term', ['X,,150,0.5,0,1', portable('Y')], { fcc_verdict: NE, notes: has('sum-incomplete') }],
    [
      'an invalid row',
      [most('X'), 'Y,,915,?,0,20'],
      { verdict: 'invalid', separation_cm: '', fcc_deciding_rows: '3;2' },
    ],
    ['very many rows and no radios', Array(300).fill(most('')), { verdict: 'pass', fcc_total_ratio: '0.6' }],
    ['very many rows and then a radio', [...Array(299).fill(most('')), most('X')], { fcc_total_ratio: '180' }],
  ])('with %s', async (_, rows, expected) => {
    const { products, summary } = await evaluateText(
      ['radio,simultaneous,frequency_mhz,power_mw,gain_dbi,distance_cm', ...rows].join('\n'),
    );
    expect(products).toMatchObject([expected]);
    expect(summary.verdict).toBe(products[0].verdict);
  });

  it.each(['HUB 2', 'Hub  2', 'Hub2'])('is summed across the sheet, with its name also spelt %j', async (name) => {
    const { products } = await evaluateText(
      `product,radio,frequency_mhz,eirp_mw\nHub 2,X,10000,3016\nTag,X,10000,1\n${name},Y,10000,3016\n`,
    );
    expect(products).toMatchObject([
      { product: 'Hub 2', verdict: 'fail', notes: has('name-spelt-two-ways') },
      { verdict: 'pass' },
    ]);
  });
});
