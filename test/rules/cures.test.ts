/** What a row is told would make it comply. Every figure here is from separate arithmetic. */
import { describe, expect, it } from 'vitest';
import { evaluateTransmitter } from '../../lib/index.ts';
import { findingsIn } from '../../lib/report/findings.ts';
import { evaluateText } from '../support/evaluate.ts';

const rowOf = async (header, cells, settings = {}) =>
  (await evaluateText(`${header}\n${cells}\n`, settings)).results[0];

describe('the distance from which a row complies', () => {
  const fromCm = async (cells, settings = {}) =>
    (await rowOf('frequency_mhz,power_mw,gain_dbi,markets,distance_mm', `${cells},5`, settings)).complies_from_cm;

  it.each([
    // At 2450 MHz the FCC's SAR-based threshold is 3060 mW × (d / 20 cm)^1.9022.
    ['800 mW, which it reaches at 9.88 cm', '2450,800,0,US', '9.9'],
    ['an ERP of 609.5 mW, which it reaches at 8.56 cm', '2450,100,10,US', '8.6'],
    ['an ERP of 48.8 mW, which 19.2 R² reaches first, at 5.04 cm', '2450,800,-10,US', '5.1'],
    ['1 mW, at any gain', '2450,1,20,US', '0'],
    // ISED allows 3 mW at 5 mm, 7 at 10, 16 at 15, 209 at 45 and 245 from 50.
    ['10 mW conducted', '2450,10,-10,CA', '1.5'],
    ['10 mW radiated', '2450,1,10,CA', '1.5'],
    ['exactly the threshold', '2450,7,0,CA', '1'],
    ['what needs the last column', '2450,240,0,CA', '5'],
    ['more than the last column', '2450,250,0,CA', '20'],
    ['a frequency with no exemption', '60000,0.1,0,CA', '20'],
    ["what only the FCC's 2.74 mW at 5 mm rules out", '2450,2.9,0,US;CA', '0.6'],
    ['what the FCC exempts from 9.9 cm and ISED never does', '2450,800,0,US;CA', '20'],
    ['the most that can pass inside λ/2π', '14.05,1000,0,CA', '20'],
  ])('for %s', async (_, cells, expected) => {
    expect(await fromCm(cells)).toBe(expected);
  });

  it.each([
    // At 2450 MHz case a excludes up to 97.5 mW at 50 mm. Case b starts at 95.83 mW, and adds 10 mW a millimetre.
    ['2450,95,0,US', '4.9'],
    ['2450,95.7,0,US', '5'],
    ['2450,96.5,0,US', '5.1'],
    // ISED exempts its 242 mW of e.i.r.p. from exactly 50 mm.
    ['2450,96.5,4,US;CA', '5.1'],
    ['2450,600,0,US', '10.1'],
    ['2450,1590,0,US', '20'],
  ])('allows for the step down past 50 mm under v06: %s from %s cm', async (cells, expected) => {
    expect(await fromCm(cells, { fccMethod: 'v06' })).toBe(expected);
  });

  it.each([
    ['exempt in both regimes', '1,0', '0'],
    ['exempt only for the FCC', '1,3', ''],
    ['exempt in neither', '2,0', ''],
  ])('is any or none for an implant that is %s', async (_, cells, expected) => {
    const header = 'frequency_mhz,power_mw,gain_dbi,distance_cm,body_part';
    expect((await rowOf(header, `403.5,${cells},0,implant`)).complies_from_cm).toBe(expected);
  });
});

describe('the least gain', () => {
  const HEADER = 'frequency_mhz,eirp_mw,distance_mm,markets,cable_loss_db,reflection';

  it.each([
    // 1 mW over ISED's 3 mW is −4.77 dB.
    ['makes up for a cable', '2450,1,5,CA,2,none', '-2.77'],
    ['is none where the e.i.r.p. is itself too high', '2450,4,5,CA,0,none', ''],
    // The FCC's threshold is 2.744 mW.
    ['is that of the SAR-based threshold for an ERP of 2.44 mW', '2450,4,5,US,0,none', '1.64'],
    ['is that of the 1 mW rule for an ERP of 3.05 mW', '2450,5,5,US,0,none', '6.99'],
    ['is not needed where the ERP alone exempts', '2450,10,50,US,0,none', ''],
    // 4 × 200 mW at 20 cm is 0.80 of the FCC's limit and 1.23 of ISED's.
    ['is none for a row that is over one limit at 20 cm', '300,200,50,US;CA,0,full', ''],
    ['is not given from 20 cm out', '2450,1,200,US,0,none', ''],
  ])('%s', async (_, cells, expected) => {
    expect((await rowOf(HEADER, cells)).min_gain_dbi).toBe(expected);
  });

  it('is not given where the conducted power is known', async () => {
    expect((await rowOf('frequency_mhz,power_mw,gain_dbi,distance_mm', '2450,4,-6,5')).min_gain_dbi).toBe('');
  });
});

it('a row with only an EIRP is told the most EIRP, and no power or gain', async () => {
  // 1 mW/cm² on a sphere of 20 cm is 37.01 dBm.
  const { results, highlights } = await evaluateText('frequency_mhz,eirp_dbm,distance_cm,markets\n2450,40,20,US');
  expect(results).toMatchObject([{ margin_db: '-2.99', max_power_dbm: '', max_gain_dbi: '' }]);
  expect(findingsIn(highlights)).toMatchObject([{ cure: expect.stringContaining('37.01 dBm') }]);
});

it('a conducted power that is exactly on its threshold leaves a most gain', async () => {
  const header = 'frequency_mhz,power_mw,gain_dbi,distance_mm,markets';
  expect((await rowOf(header, '2450,7,3,10,CA')).max_gain_dbi).toBe('0.00');
});

it('no duty cycle cures a field that is over its instantaneous limit', async () => {
  // 826.7 kW at 50 m is 99.6 V/m, against 83.
  const header = 'frequency_mhz,eirp_w,distance_m,duty_cycle_percent,markets';
  expect(await rowOf(header, '1,826700,50,1,CA')).toMatchObject({ verdict: 'fail', max_duty_percent: '' });
});

it('nothing cures a frequency that is outside both tables', () => {
  const noRatio = { verdict: 'needs-evaluation', ratio: undefined, minDistanceCm: undefined };
  expect(evaluateTransmitter({ frequencyMhz: 400_000, powerDbm: 10, gainDbi: 0, distanceCm: 20 })).toMatchObject({
    fcc: noRatio,
    ised: noRatio,
    marginDb: undefined,
    maxPowerDbm: undefined,
    maxGainDbi: undefined,
    maxDutyPercent: undefined,
    compliesFromCm: undefined,
  });
});
