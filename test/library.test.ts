import { expect, it } from 'vitest';
import { evaluateDevice, evaluateSheet, evaluateTransmitter, limitsAt, UsageError } from '../lib/index.ts';
import { temporaryFolder } from './support/temporary-folder.ts';

const LORA = { frequencyMhz: '902-928', powerDbm: 20, gainDbi: 2, distanceCm: 20 };

it('evaluates a transmitter, with its tolerance, loss and duty cycle', () => {
  const { verdict, eirpMw, densityMwCm2, ised } = evaluateTransmitter({
    ...LORA,
    tuneUpDb: 1,
    cableLossDb: 3,
    dutyCyclePercent: 50,
  });
  // 50 mW over a sphere of 20 cm, which has 5026.55 cm².
  expect([verdict, eirpMw, densityMwCm2]).toEqual(['pass', expect.closeTo(100), expect.closeTo(0.0099472, 7)]);
  expect(ised.edition).toBe('RSS-102 Issue 6');
  expect(evaluateTransmitter({ ...LORA, powerDbm: 40 }).verdict).toBe('fail');
});

it.each([
  { frequencyMhz: 'UHF-ish' },
  { frequencyMhz: 0 },
  { powerDbm: NaN },
  { distanceCm: undefined },
  { tuneUpDb: -1 },
  { dutyCyclePercent: 0 },
  { tuneupDb: 3 },
])('refuses %j, and names the field', (change) => {
  const call = () => evaluateTransmitter({ ...LORA, ...change });
  expect(call).toThrow(UsageError);
  expect(call).toThrow(Object.keys(change)[0]);
});

it('evaluates a sheet', async () => {
  const out = temporaryFolder();
  const summary = await evaluateSheet('examples/template.csv', { out, isedIssue: 5 });
  expect(summary).toMatchObject({ verdict: 'pass', rows: { total: 1 }, settings: { isedIssue: 5 } });
  await expect(evaluateSheet('examples/template.csv', { out, map: { P: 'watts' } })).rejects.toThrow(UsageError);
});

it('looks up limits, at the worst frequency of a range', () => {
  expect(limitsAt('902-928').fcc.general.sMwCm2).toBeCloseTo(902 / 1500, 10);
  expect(limitsAt(915, { isedIssue: 5 }).ised.edition).toContain('Issue 5');
});

it('takes chains, a part of the body, markets and the older FCC method', () => {
  const mimo = evaluateTransmitter({ frequencyMhz: 2437, powerPerChainDbm: 20, chains: 2, gainDbi: 0, distanceCm: 20 });
  // Twice the power, and twice the gain.
  expect(mimo.eirpMw).toBeCloseTo(400, 6);

  const watch = { frequencyMhz: 2450, powerDbm: 13, gainDbi: 0, distanceCm: 0, bodyPart: 'extremity', markets: ['US'] };
  expect(evaluateTransmitter(watch).verdict).toBe('needs-evaluation');
  expect(evaluateTransmitter(watch, { fccMethod: 'v06' })).toMatchObject({
    verdict: 'exempt',
    fcc: { exemption: 'v06' },
  });
});

it.each([
  { powerPerChainDbm: 20 },
  { powerDbm: 20, powerPerChainDbm: 20, chains: 2 },
  { powerDbm: 20, gainDbi: [1, 2] },
])('refuses %j', (fields) => {
  expect(() => evaluateTransmitter({ frequencyMhz: 2437, gainDbi: 0, distanceCm: 20, ...fields })).toThrow(UsageError);
});

it('sums a device from objects', () => {
  // At 10 GHz and 20 cm, 34.794 dBm is 0.6 of both limits.
  const radio = { frequencyMhz: 10_000, powerDbm: 34.794, gainDbi: 0, distanceCm: 20 };
  const verdictOf = (...labels) => evaluateDevice({ transmitters: labels.map((label) => ({ ...radio, ...label })) });

  expect(verdictOf({}, {})).toMatchObject({
    verdict: 'fail',
    fcc: { totalRatio: expect.closeTo(1.2, 3) },
    marginDb: expect.closeTo(-0.79, 2),
    separationCm: 22,
    transmitters: [{ verdict: 'pass' }, { verdict: 'pass' }],
  });
  expect(verdictOf({ radio: 'modem' }, { radio: 'modem' }).verdict).toBe('pass');
  expect(verdictOf({ simultaneous: ['home'] }, { simultaneous: ['away'] }).verdict).toBe('pass');
  expect(verdictOf({ simultaneous: ['no'] }, { simultaneous: ['no'] }).verdict).toBe('fail');
});
