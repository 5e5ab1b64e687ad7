/** At 5745 MHz and 20 cm, ISED's limit is 9.710 W/m², which an EIRP of 36.885 dBm reaches. */
import { describe, expect, it } from 'vitest';
import { findingsIn } from '../../lib/report/findings.ts';
import { evaluateText } from '../support/evaluate.ts';

const findingOf = async (header, cells) => findingsIn((await evaluateText(`${header}\n${cells}`)).highlights)[0];

describe("a cure is for the user's own cell", () => {
  it.each([
    // Four chains add 6.02 dB to the power and 6.02 dB to the gain.
    [
      'power_per_chain_dbm,chains,gain_dbi',
      '24,4,5',
      'power ≤ 19.84 dBm for each chain in B2, or gain ≤ 0.84 dBi in D2',
    ],
    ['power_dbm,tune_up_db,gain_dbi', '30,2,6', 'power ≤ 28.88 dBm in B2'],
    ['power_dbm,gain_dbd', '30±2,6', 'power ≤ 26.73 dBm in B2, or gain ≤ 2.73 dBd in C2'],
    ['power_w,gain_numeric', '2,4', 'power ≤ 1.22 W in B2, or gain ≤ 2.44 numeric in C2'],
    ['erp_dbm', '40', 'ERP ≤ 34.73 dBm in B2'],
    ['power_dbm,power_mw,gain_dbi', '30,1000,10', 'the power 3.12 dB lower in B2, C2'],
  ])('%s', async (headings, cells, cure) => {
    expect((await findingOf(`frequency_mhz,${headings}`, `5745,${cells}`)).cure).toContain(cure);
  });
});

describe('under a doubt', () => {
  const HEADER = 'Frequency (MHz),Power (dBm),Gain (dBi)';
  const rowOf = async (heading, cells) => {
    const { results, products } = await evaluateText(`${HEADER},${heading}\n5745,${cells}`);
    return { ...results[0], product_margin_db: products[0].margin_db };
  };

  it('the margin and the maxima of a pass hold under the worst reading', async () => {
    expect(await rowOf('Lens gain (dB)', '12,5,11')).toMatchObject({
      verdict: 'pass',
      margin_db: '8.88',
      product_margin_db: '8.88',
      max_power_dbm: '20.88',
      max_gain_dbi: '13.88',
    });
  });

  it('so do the cures of a failure', async () => {
    // 43 dBm is 4.08783 of the limit.
    expect(await rowOf('Lens gain (dB)', '30,10,3')).toMatchObject({
      verdict: 'fail',
      max_power_dbm: '23.88',
      max_gain_dbi: '3.88',
      max_duty_percent: '24.462',
      complies_from_cm: '40.437',
    });
  });

  it('a regime that only the worst reading fails says so', async () => {
    // 36 dBm is 0.792 of the FCC's limit, and 1.2994 of it if the gain is in dBd.
    const { cause } = await findingOf('frequency_mhz,power_dbm,Antenna gain', '2437,30,6');
    expect(cause).toBe('FCC: 130% under the worst reading; ISED: 147% of the limit');
  });

  it('no lower power is offered where a rival power would remain', async () => {
    expect(await rowOf('Maximum allowed power (dBm)', '30,10,33')).toMatchObject({
      margin_db: '-6.12',
      max_power_dbm: '',
      max_gain_dbi: '3.88',
    });
  });
});

it('a portable with no gain is held against the threshold that could exempt it', async () => {
  // 4 mW over 2.717 mW.
  const { cause } = await findingOf('frequency_mhz,power_mw,distance_mm,markets', '2480,4,5,US');
  expect(cause).toBe('FCC: at least 147% of the exemption threshold, whatever the gain');
});

it.each([
  ['0', 'If it is -4.34 dBi or more, the row is exempt as it is.'],
  ['-30', 'With any usual antenna the row is exempt as it is.'],
])('a portable with only an EIRP of %s dBm is told what gain it needs', async (dbm, advice) => {
  expect((await findingOf('frequency_mhz,eirp_dbm,distance_mm', `2480,${dbm},5`)).cure).toContain(advice);
});
