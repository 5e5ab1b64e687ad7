/** The EU and Australia. At 20 cm the sphere is 5026.5 cm², so 1 W is 1.9894 W/m². */
import { describe, expect, it } from 'vitest';
import { evaluateDevice, evaluateTransmitter, limitsAt } from '../../lib/index.ts';
import { under } from '../../lib/rules/regimes.ts';

const NE = 'needs-evaluation';
const inMarket = (market) => (given) =>
  evaluateTransmitter({ frequencyMhz: 2450, powerDbm: 30, gainDbi: 0, distanceCm: 20, markets: [market], ...given });
const [inEu, inAu] = [inMarket('EU'), inMarket('AU')];

it("never gives one regime's value for another that was not worked out", () => {
  expect(() => under('eu', [{ regime: 'fcc' }, { regime: 'ised' }])).toThrow('not worked out');
  expect(inMarket('US')()).not.toHaveProperty('eu');
});

describe("the EU's levels", () => {
  // Typed from the laws' tables. Workers' H is B over 1.2566.
  it.each([
    ['general', 0.12, 87, 5, undefined, 6],
    ['general', 0.5, 87, 1.46, undefined, 6],
    ['general', 4, 43.5, 0.1825, undefined, 6],
    ['general', 100, 28, 0.073, 2, 6],
    ['general', 400, 27.5, 0.073, 2, 6],
    ['general', 900, 41.25, 0.111, 4.5, 6],
    ['general', 2000, 61, 0.16, 10, 6],
    ['general', 60_000, 61, 0.16, 10, 0.9235],
    ['occupational', 0.5, 610, 3.1831, undefined, 6],
    ['occupational', 5, 122, 0.3183, undefined, 6],
    ['occupational', 100, 61, 0.1592, undefined, 6],
    ['occupational', 900, 90, 0.2387, undefined, 6],
    ['occupational', 3500, 140, 0.3581, undefined, 6],
    ['occupational', 8000, 140, 0.3581, 50, 6],
    ['occupational', 28_000, 140, 0.3581, 50, 2.0559],
  ])('for the %s population at %d MHz', (population, mhz, e, h, s, minutes) => {
    expect(limitsAt(mhz).eu[population]).toMatchObject({
      eVM: expect.closeTo(e, 3),
      hAM: expect.closeTo(h, 3),
      sWM2: s && expect.closeTo(s, 6),
      averagingMinutes: expect.closeTo(minutes, 3),
    });
  });

  it.each([
    ['S', 868, 'general', 4.34],
    ['H', 2450, 'general', 9.6512],
    ["the workers' B", 150, 'occupational', 9.5495],
    ["the workers' B", 3500, 'occupational', 48.3445],
  ])('go by %s at %d MHz, which is the strictest column', (_, frequencyMhz, population, limitWM2) => {
    expect(inEu({ frequencyMhz, population }).eu.ratio).toBeCloseTo(1.98944 / limitWM2, 4);
  });

  it('hold a pulse to 1000 times the level, which no duty cycle cures', () => {
    // 10 kW is 2061 times the level.
    const radar = inEu({ powerDbm: 70, dutyCyclePercent: 0.01 });
    expect(radar).toMatchObject({ verdict: 'fail', maxDutyPercent: undefined, fcc: { verdict: 'pass' } });
    expect(radar.eu.ratio).toBeCloseTo(2.0613, 3);
  });

  it('give no pass in the near field, and no duty cycle against nerve stimulation', () => {
    expect(inEu({ frequencyMhz: 0.125, powerDbm: 0 }).verdict).toBe(NE);
    // 10 kW at 10 m is 7.958 W/m², against 87² / 377.
    const { ratio } = inEu({ frequencyMhz: 7, powerDbm: 70, distanceCm: 1000, dutyCyclePercent: 1 }).eu;
    expect(ratio).toBeCloseTo(0.3964, 3);
  });
});

describe("the EU's low-power exclusion", () => {
  const worn = (given) => inEu({ powerDbm: 13, distanceCm: 0, ...given });

  it.each([
    ['13 dBm', {}, 'exempt'],
    ['13.02 dBm', { powerDbm: 13.02 }, NE],
    ['more EIRP', { gainDbi: 1 }, NE],
    ['more conducted power', { powerDbm: 14, gainDbi: -5 }, NE],
    ['a duty cycle', { powerDbm: 23, dutyCyclePercent: 10 }, 'exempt'],
    ['a limb', { powerDbm: 14, bodyPart: 'extremity' }, NE],
    ['a worker', { powerDbm: 14, population: 'occupational' }, NE],
    ['an implant', { powerDbm: -10, bodyPart: 'implant' }, NE],
    ['10 MHz', { frequencyMhz: 10, powerDbm: -10 }, NE],
    ['13.56 MHz', { frequencyMhz: 13.56 }, 'exempt'],
  ])('with %s', (_, given, verdict) => {
    expect(worn(given).verdict).toBe(verdict);
  });

  it('is marked above 6 GHz', () => {
    expect(worn({ frequencyMhz: 6500 }).notes).toContain('eu-low-power-above-6ghz');
    expect(worn({ frequencyMhz: 5800 }).notes).not.toContain('eu-low-power-above-6ghz');
  });

  it('is shared among radios, with a note', () => {
    const radio = { frequencyMhz: 2450, powerDbm: 11, gainDbi: 0, distanceCm: 0, markets: ['UK'] };
    const { verdict, eu, notes } = evaluateDevice({ transmitters: [radio, radio] });
    expect([verdict, eu.totalRatio]).toEqual([NE, expect.closeTo(1.2589, 3)]);
    expect(notes).toContain('eu-low-power-sum');
  });
});

describe('Australia', () => {
  it.each([
    ['general', 150, 2],
    ['general', 915, 4.575],
    ['general', 2450, 10],
    ['occupational', 150, 10],
    ['occupational', 915, 22.875],
    ['occupational', 2450, 50],
  ])('holds the %s population at %d MHz to %d W/m², and says that it is second-hand', (population, mhz, limitWM2) => {
    const { au, notes, unconfirmed } = inAu({ frequencyMhz: mhz, population });
    expect(au.ratio).toBeCloseTo(1.98944 / limitWM2, 4);
    expect(notes).toContain('au-second-hand');
    expect([au.edition, unconfirmed.join()]).toEqual(Array(2).fill(expect.stringContaining('second-hand')));
  });

  it.each([
    ['under 20 cm', { distanceCm: 19 }],
    ['under 20 cm, even if measured', { distanceCm: 1, measuredSarWKg: 0.1 }],
    ['below 30 MHz', { frequencyMhz: 27, distanceCm: 1000 }],
    ['across 30 MHz', { frequencyMhz: '27-50', distanceCm: 1000 }],
  ])('decides nothing %s', (_, given) => {
    expect(inAu({ powerDbm: -20, ...given }).verdict).toBe(NE);
  });
});
