/** Figures as lab reports and notes print them. Each source is a public repository and the document in it. */
import { describe, expect, it } from 'vitest';
import { evaluateDevice, evaluateTransmitter, limitsAt } from '../../lib/index.ts';
import { evaluateText } from '../support/evaluate.ts';

const dbi = (numeric) => 10 * Math.log10(numeric);

/** Within one of the last printed place, since some reports cut digits off. */
function expectPrinted(value, printed) {
  const lastPlace = 10 ** -(printed.split('.')[1]?.length ?? 0);
  expect(Math.abs(value - Number(printed))).toBeLessThanOrEqual(lastPlace);
}

const at20Cm = (market, frequencyMhz, powerDbm, gainDbi = 0) => ({
  frequencyMhz,
  powerDbm,
  gainDbi,
  distanceCm: 20,
  markets: [market],
});

describe('for the EU', () => {
  const CHESTER = 'hardwario/docs, IEC EN 62311 report';

  it.each([
    [CHESTER, 863, 12.2, 0, '3.53', '40.39'],
    [CHESTER, 2402, 10, 0, '2.74', '61'],
    [CHESTER, 1920, 27.5, 0, '20.54', '60.25'],
    [CHESTER, 1710, 27.5, 0, '20.54', '56.86'],
    [CHESTER, 880, 27.5, 0, '20.54', '40.79'],
    [CHESTER, 832, 27.5, 0, '20.54', '39.66'],
    [CHESTER, 703, 27.5, 0, '20.54', '36.46'],
    ['ruuvi/certifications, Air', 2480, -0.11, dbi(1.74), '1.128', '61'],
    ['beagleboard/beaglebone-ai', 2412, 15.89, dbi(1.4125), '6.4125', '61'],
    ['beagleboard/beaglebone-ai', 5180, 7.54, dbi(1.4125), '2.4521', '61'],
    ['balena-io/balena-fin, v1.1', 2412, 13.32, 2, '5.053', '61'],
    ['ruuvi/certifications, Gateway', 2440, 5.4, 0, '1.61', '61'],
    ['ruuvi/certifications, Gateway', 2437, 9.8, 0, '2.68', '61'],
  ])('%s, at %d MHz and %d dBm, has its field and limit', (_, mhz, powerDbm, gainDbi, fieldVM, limitVM) => {
    const result = evaluateTransmitter(at20Cm('EU', mhz, powerDbm, gainDbi));
    expectPrinted(result.fieldVM, fieldVM);
    expectPrinted(result.eu.limitVM, limitVM);
    expect(result.verdict).toBe('pass');
  });

  it.each([
    [2437, 15.9, '0.122'],
    [5775, 11.7, '0.046'],
  ])('balena-io/balena-fin, v1.0, at %d MHz has its density', (mhz, powerDbm, densityWM2) => {
    const { densityMwCm2, eu } = evaluateTransmitter(at20Cm('EU', mhz, powerDbm, 2));
    expectPrinted(10 * densityMwCm2, densityWM2);
    expect(eu.limitMwCm2).toBe(1);
  });

  // The report adds its fields. Their squares over 61 V/m come to 0.00262, and 0.16 A/m is stricter by (61 / 60.32)².
  it('ruuvi/certifications, Gateway, adds powers', () => {
    const { eu } = evaluateDevice({ transmitters: [at20Cm('EU', 2440, 5.4), at20Cm('EU', 2437, 9.8)] });
    expectPrinted(eu.totalRatio / (61 / 60.32) ** 2, '0.00262');
  });

  it.each([
    ['ruuvi/certifications, RuuviTag', 2440, 5.87, '3.86'],
    ['redbear/nRF5x', 2402, -2.81, '0.524'],
    ['redbear/nRF5x', 2440, -2.88, '0.515'],
    ['redbear/nRF5x', 2480, -2.64, '0.545'],
    ['OnionIoT/Omega2', 2437, 11.64, '14.59'],
    ['OnionIoT/Omega2, Omega2S', 2437, 10.6, '11.48'],
  ])('%s, at %d MHz and %d dBm, is of low power', (_, mhz, powerDbm, powerMw) => {
    const device = evaluateDevice({ transmitters: [{ ...at20Cm('EU', mhz, powerDbm), distanceCm: 0 }] });
    expectPrinted(20 * device.eu.totalRatio, powerMw);
    expectPrinted(powerDbm + device.marginDb, '13.01');
    expect(device.transmitters[0].eu).toMatchObject({ verdict: 'exempt', exemption: 'low-power' });
  });
});

describe('for Australia', () => {
  it('ruuvi/certifications, Air, has its field, and a limit that is 61.4 V/m', () => {
    const { fieldVM, au } = evaluateTransmitter(at20Cm('AU', 2480, -0.11, dbi(1.74)));
    expectPrinted(fieldVM, '1.128');
    expectPrinted(Math.sqrt(3770 * au.limitMwCm2), '61.4');
  });

  it('SUTD-SPACE-BAR/RF-Research has its limit and distance', () => {
    expectPrinted(limitsAt(433).au.general.sWM2, '2.165');
    expectPrinted(evaluateTransmitter(at20Cm('AU', 433, 44.5)).au.minDistanceCm / 100, '1.02');
  });
});

describe('for Canada', () => {
  const thresholdMw = async (mhz, distanceCm, isedIssue) => {
    const sheet = `frequency_mhz,power_dbm,gain_dbi,distance_cm\n${mhz},0,0,${distanceCm}`;
    return Number((await evaluateText(sheet, { isedIssue })).results[0].ised_threshold_mw);
  };

  it.each([
    ['ruuvi/certifications, Air', 2480, 20, 6, '2736'],
    ['balena-io/balena-fin', 2412, 25, 5, '2684.0'],
    ['balena-io/balena-fin', 5180, 25, 5, '4525.2'],
    ['balena-io/balena-fin', 5260, 25, 5, '4572.9'],
    ['balena-io/balena-fin', 5700, 25, 5, '4830.9'],
    ['ruuvi/certifications, RuuviTag', 2450, 0.5, 5, '4.0'],
  ])('%s, at %d MHz and %d cm, has its threshold', async (_, mhz, distanceCm, issue, printed) => {
    expectPrinted(await thresholdMw(mhz, distanceCm, issue), printed);
  });

  it('balena-io/balena-fin has its sum of 2.4%', () => {
    const transmitters = [at20Cm('CA', 2441, 1.31, 1), at20Cm('CA', 2440, 2.65, 1), at20Cm('CA', 2437, 16.9, 1)];
    expectPrinted(100 * evaluateDevice({ transmitters }, { isedIssue: 5 }).ised.totalRatio, '2.4');
  });
});

describe('for the FCC', () => {
  const totalOf = (transmitters, options) => evaluateDevice({ transmitters }, options).fcc.totalRatio;

  it('hardwario/docs and ruuvi/certifications, Gateway, have their sums', () => {
    const chester = [at20Cm('US', 699, 24, 3.5), at20Cm('US', 902.3, 18.73, 3.5), at20Cm('US', 2480, 7.9, 0.41)];
    expectPrinted(totalOf(chester), '0.296');
    expectPrinted(totalOf([at20Cm('US', 2440, 5.055), at20Cm('US', 2452, 9.38)]), '0.0023');
  });

  describe('the SAR report of FCC ID 2AN3WM5PAPERMONO, as developing-today/hardware-doc summarises it', () => {
    const worn = (mhz, powerDbm) => ({ ...at20Cm('US', mhz, powerDbm), distanceCm: 0 });
    const lora = worn(914.9, dbi(14.13));
    const sarOf = (...transmitters) => 1.6 * totalOf(transmitters, { fccMethod: 'v06' });

    it('has its sum of estimates', () => {
      expectPrinted(sarOf(worn(2480, dbi(3.98)), lora), '0.53');
    });

    it('has its scaled measurement, alone and with an estimate', () => {
      const wifi = { ...worn(2437, 17.5), measuredSarWKg: 0.167 * 1.002, measuredAtPowerDbm: 17.05 };
      expectPrinted(sarOf(wifi), '0.19');
      expectPrinted(sarOf(wifi, lora), '0.55');
    });
  });

  // Its second term is at 10 m, where we add the lower density ratio. Here only the other two are replayed.
  it('gregweir/AntennaWorkshop adds an evaluated term of 0.5 to an exempt one of 0.2', () => {
    const exempt = { ...at20Cm('US', 1500, dbi(612)), distanceCm: 19.9999 };
    const evaluated = { ...at20Cm('US', 2450, 40), measuredDensityMwCm2: 0.5 };
    expectPrinted(totalOf([exempt, evaluated]), '0.700');
  });
});
