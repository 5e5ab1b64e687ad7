/** Where one rule ends and another begins. Every figure here is from the rules or from separate arithmetic. */
import { describe, expect, it } from 'vitest';
import { evaluateDevice, evaluateTransmitter } from '../../lib/index.ts';
import { evaluateText } from '../support/evaluate.ts';

const NE = 'needs-evaluation';
const rowOf = async (cells, settings = {}) =>
  (await evaluateText(`frequency_mhz,power_mw,gain_dbi,distance_mm\n${cells}\n`, settings)).results[0];

describe('exactly the limit', () => {
  /** 1 mW/cm² on a sphere of 20 cm. */
  const LIMIT_DBM = 10 * Math.log10(4 * Math.PI * 20 ** 2);
  const ON_THE_LIMIT = { frequencyMhz: 10_000, powerDbm: LIMIT_DBM, gainDbi: 0, distanceCm: 20 };

  it('passes', () => {
    expect(evaluateTransmitter(ON_THE_LIMIT)).toMatchObject({ verdict: 'pass', fcc: { ratio: 1 } });
  });

  it('passes as a sum', () => {
    const half = { ...ON_THE_LIMIT, gainDbi: 10 * Math.log10(0.5) };
    expect(evaluateDevice({ transmitters: [half, half] })).toMatchObject({ verdict: 'pass', fcc: { totalRatio: 1 } });
  });

  it('at 20 cm leaves a portable its exemption', () => {
    const portable = { ...ON_THE_LIMIT, powerDbm: 0, gainDbi: LIMIT_DBM, distanceCm: 1 };
    expect(evaluateTransmitter(portable).fcc.verdict).toBe('exempt');
  });
});

describe('a list of frequencies', () => {
  it.each([
    ['one under the nerve-stimulation limits', '5;2450,0.1,0,5', { ised_verdict: NE }],
    ['one above every ISED exemption', '2450;40000,0.1,0,5', { ised_verdict: NE }],
    ['one outside the FCC table', '2450;150000,10,0,200', { fcc_verdict: NE, ised_verdict: 'pass' }],
    ['one in the near field', '5;2450,10,0,200', { fcc_verdict: NE, ised_verdict: NE }],
  ])('is held back by %s', async (_, cells, expected) => {
    expect(await rowOf(cells)).toMatchObject(expected);
  });
});

describe('an exemption', () => {
  it.each([
    // Issue 6 has 5 mW at 5800 MHz and 10 mm.
    ['5900-6000', 'sar', '5'],
    ['6000', 'sar', '5'],
    ['5900-6100', 'sar+1mw', '1'],
    ['6000-6100', '1mw', '1'],
    ['30000', '1mw', '1'],
    ['30001', '', ''],
  ])("of ISED's at %s MHz is %j", async (mhz, ised_exemption, ised_threshold_mw) => {
    expect(await rowOf(`${mhz},0.5,0,10`)).toMatchObject({ ised_exemption, ised_threshold_mw });
  });

  it('by the SAR table takes a row that lies inside the band', async () => {
    // At 20 mm Issue 5 has 34, 30 and 32 mW at 1900, 2450 and 3500 MHz, so the edges give 33.3 and 31.0.
    expect(await rowOf('2000-3000,30.5,0,20', { isedIssue: 5 })).toMatchObject({
      ised_threshold_mw: '30',
      ised_verdict: NE,
    });
  });

  it('by radiated power takes no account of the conducted, from exactly 20 cm', async () => {
    // 400 mW of e.i.r.p. against 2713 mW, and 244 mW of ERP against 768 mW.
    expect(await rowOf('2450,4000,-10,200')).toMatchObject({ fcc_exemption: 'mpe-based', ised_exemption: 'eirp' });
  });

  it('for an implant ends with the range of the rules', () => {
    const implant = { frequencyMhz: 0.05, powerDbm: -10, gainDbi: 0, distanceCm: 0, bodyPart: 'implant' };
    expect(evaluateTransmitter(implant).fcc.verdict).toBe(NE);
  });
});

it("the FCC's table takes in 100 GHz itself", async () => {
  expect((await rowOf('100000,10,0,200')).fcc_verdict).toBe('pass');
});

describe('v06', () => {
  it.each([
    // (97 / 50) √2.45 = 3.04, where case b would allow 95.83 mW.
    ['50 mm by case a', '2450,97,0,50', { fcc_exemption: 'v06', fcc_v06_value: '3.0' }],
    // Half of 474.34 × (1 + log₁₀ 2.5).
    ['50 mm by the halved case c', '40,400,0,50', { fcc_exemption: '', fcc_v06_threshold_mw: '331.55' }],
    // (240 / 25) √0.1 = 3.04, where case c would allow 237.17 mW.
    ['100 MHz by case a', '100,240,0,25', { fcc_exemption: 'v06', fcc_v06_value: '3.0' }],
    ['a band that ends at 100 MHz by case a too', '50-100,100,0,5', { fcc_exemption: '', fcc_v06_value: '6.3' }],
    // 369.9 mW inside the band, though its edges allow 437.3 and 408.4.
    ['a band by its strictest case alone', '150-700,400,0,100', { fcc_exemption: '' }],
    ['6 GHz itself', '6000,5,0,5', { fcc_exemption: 'v06' }],
    ['nothing from 20 cm out', '2450,5,0,200', { fcc_exemption: '' }],
  ])('takes %s', async (_, cells, expected) => {
    expect(await rowOf(cells, { fccMethod: 'v06' })).toMatchObject(expected);
  });
});

describe("ISED's ratio, where it has no density limit,", () => {
  /** 100 MW at 2 km. */
  const DENSITY_W_M2 = 1e8 / (4 * Math.PI * 2000 ** 2);
  const ratioAt = (frequencyMhz) =>
    evaluateTransmitter({ frequencyMhz, powerDbm: 110, gainDbi: 0, distanceCm: 200_000 }).ised.ratio;

  it.each([
    ['the instantaneous E limit, the only one below 100 kHz', 0.05, 83 ** 2 / 377],
    ['the averaged E limit', 5, 87 ** 2 / 5 / 377],
    ['the averaged E limit at the top of a band', '2-5', 87 ** 2 / 5 / 377],
    ['the H limit at exactly 10 MHz, which is under the 2 W/m² there', 10, 0.0728 ** 2 * 377],
    ['the density limit for the part of a band above 10 MHz', '5-30', 8.944 / Math.sqrt(30)],
  ])('is against %s', (_, mhz, limitWM2) => {
    expect(ratioAt(mhz)).toBeCloseTo(DENSITY_W_M2 / limitWM2, 6);
  });
});
