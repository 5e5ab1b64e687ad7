import { describe, expect, it } from 'vitest';
import { HOME_MARKETS } from '../../../lib/rules/markets.ts';
import { worstReading } from '../../../lib/sheet/index.ts';

/** 20 dBm, less 1 dB of cable, into 3 dBi. */
const OWN = {
  ranges: [{ lowMhz: 2400, highMhz: 2480 }],
  powerDbm: 20,
  gainDbi: 3,
  lossDb: 1,
  eirpDbm: 22,
  dutyCyclePercent: 50,
  distanceCm: 30,
  population: 'occupational',
  licensed: true,
  reflection: 'ground',
  bodyPart: 'extremity',
  markets: HOME_MARKETS,
};
const FURTHER = { lowMhz: 902, highMhz: 928 };
const near = (dbm) => expect.closeTo(dbm, 2);

describe('the worst reading', () => {
  it.each([
    ['a higher power', [{ powerDbm: 25 }], { powerDbm: 25, eirpDbm: 27 }],
    ['a higher gain', [{ gainDbi: 9 }], { eirpDbm: 28 }],
    ['a higher EIRP, which may mean a higher power', [{ eirpDbm: 30 }], { powerDbm: 28, eirpDbm: 30 }],
    ['a power and a gain from two places', [{ powerDbm: 25 }, { gainDbi: 9 }], { powerDbm: 25, eirpDbm: 33 }],
    ['the highest of two rivals', [{ powerDbm: 26 }, { powerDbm: 25 }], { powerDbm: 26, eirpDbm: 28 }],
    ['every amount', [{ addedDb: 1 }, { addedDb: 2 }, { addedDb: -5 }], { powerDbm: 23, eirpDbm: 25 }],
    ['an amount on the gain', [{ addedGainDb: 2 }, { addedGainDb: 4 }], { eirpDbm: 28 }],
    ['an amount on top of a rival', [{ powerDbm: 25 }, { addedDb: 2 }], { powerDbm: 27, eirpDbm: 29 }],
    ['the power of each chain', [{ powerChains: 4 }], { powerDbm: near(26.02), eirpDbm: near(28.02) }],
    ['the gain of each chain', [{ gainChains: 2 }, { gainChains: 4 }], { eirpDbm: near(28.02) }],
    ['a hundredth of a decibel', [{ addedDb: 0.01 }], { powerDbm: 20.01, eirpDbm: 22.01 }],
    ['the longest duty cycle', [{ dutyCyclePercent: 80 }, { dutyCyclePercent: 60 }], { dutyCyclePercent: 80 }],
    ['the shortest distance', [{ distanceCm: 0 }, { distanceCm: 10 }], { distanceCm: 0 }],
    ['further frequencies', [{ ranges: [FURTHER] }], { ranges: [...OWN.ranges, FURTHER] }],
    ['the public', [{ population: 'general' }, {}], { population: 'general' }],
    ['no licence', [{ licensed: false }, {}], { licensed: false }],
    ['the stronger reflection', [{ reflection: 'full' }, { reflection: 'ground' }], { reflection: 'full' }],
    ['an implant', [{ bodyPart: 'implant' }, { bodyPart: 'body' }], { bodyPart: 'implant' }],
    ['an overflow', [{ gainDbi: Infinity }], { powerDbm: Infinity, eirpDbm: Infinity }],
  ])('takes %s', (_, worsenings, changes) => {
    expect(worstReading(OWN, worsenings)).toEqual({ ...OWN, ...changes });
  });

  it.each([
    [{}],
    [{ powerDbm: 19, gainDbi: 2, eirpDbm: 21 }],
    [{ dutyCyclePercent: 50, distanceCm: 30, reflection: 'ground' }],
    [{ addedDb: 1e-9, powerChains: 1 }],
  ])('is none for %j', (worsening) => {
    expect(worstReading(OWN, [worsening])).toBeUndefined();
  });

  it.each([
    ['no gain', { gainDbi: undefined, eirpDbm: undefined }, { powerDbm: 25, eirpDbm: 40 }, { powerDbm: 25 }],
    ['no power', { powerDbm: undefined, gainDbi: undefined }, { eirpDbm: 25, addedDb: 1 }, { eirpDbm: 26 }],
    ['no power, and a rival one', { powerDbm: undefined, gainDbi: undefined }, { powerDbm: 30 }, { eirpDbm: 29 }],
    ['a gain that its power and EIRP imply', { gainDbi: undefined }, { powerDbm: 25 }, { powerDbm: 25, eirpDbm: 27 }],
  ])('of a row with %s leaves unknown what was', (_, lacking, worsening, changes) => {
    const own = { ...OWN, ...lacking };
    expect(worstReading(own, [worsening])).toEqual({ ...own, ...changes });
  });
});
