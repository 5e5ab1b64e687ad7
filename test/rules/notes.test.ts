/** A verdict comes with its reasons, and with what it takes on trust. */
import { describe, expect, it } from 'vitest';
import { evaluateTransmitter, NOTES } from '../../lib/index.ts';
import { assumptionsIn } from '../../lib/report/questions.ts';
import { evaluateText } from '../support/evaluate.ts';

/** 1 mW at 2450 MHz and 20 cm. */
const WEAK = { frequencyMhz: 2450, powerDbm: 0, gainDbi: 0, distanceCm: 20 };

describe("a row's notes", () => {
  it.each([
    [{}, []],
    [{ powerDbm: 40 }, ['over-fcc-limit', 'over-ised-limit']],
    // 35 dBm is 0.63 of the FCC's limit and 1.16 of ISED's.
    [{ powerDbm: 35, markets: ['US'] }, ['over-ised-limit', 'other-market']],
    [{ dutyCyclePercent: 50 }, ['duty-cycle-applied']],
    [{ frequencyMhz: 400_000 }, ['outside-fcc-table', 'outside-ised-table']],
    [{ frequencyMhz: 5, distanceCm: 1000 }, ['field-limits', 'unconfirmed-levels']],
    [{ population: 'occupational' }, ['occupational-claim']],
    [{ population: 'occupational', frequencyMhz: 5200 }, ['general-limits-apply', 'occupational-claim']],
    [{ distanceCm: 0.5 }, ['portable-exempt']],
    [{ distanceCm: 0.4 }, ['portable-exempt', 'computed-at-5mm']],
    [{ distanceCm: 0.5, powerDbm: 20 }, ['fcc-not-exempt', 'ised-not-exempt']],
    // 1 mW and 38 dBi is 1.26 of the FCC's limit at 20 cm.
    [{ distanceCm: 0.5, gainDbi: 38 }, ['fcc-not-exempt', 'ised-not-exempt', 'over-limit-at-20cm']],
    [{ distanceCm: 0.5, powerDbm: 38 }, ['fcc-not-exempt', 'ised-not-exempt']],
    [{ distanceCm: 1, frequencyMhz: 5800 }, ['portable-exempt']],
    [{ distanceCm: 1, frequencyMhz: 5801 }, ['portable-exempt', 'sar-row-held']],
    [{ distanceCm: 1, frequencyMhz: 8000 }, ['portable-exempt']],
    [{ bodyPart: 'implant' }, ['portable-exempt', 'implant', 'unconfirmed-implant-limit']],
  ])('with %j are %j', (changes, notes) => {
    expect(evaluateTransmitter({ ...WEAK, ...changes }).notes).toEqual(notes);
  });

  it('do not doubt the levels of Issue 5', () => {
    const { notes } = evaluateTransmitter({ ...WEAK, frequencyMhz: 5, distanceCm: 1000 }, { isedIssue: 5 });
    expect(notes).toEqual(['field-limits']);
  });
});

it.each([
  ['2450-3500,body', [/60 of the 70/, /between cells/]],
  ['2450;2460,body', [/60 of the 70/, /between cells/]],
  ['5900-6100,body', [/between cells/, /6-30 GHz/]],
  ['403.5,implant', [/implant/]],
])('a portable at %s has the caveats that it rests on', async (cells, patterns) => {
  const { summary } = await evaluateText(`frequency_mhz,body_part,power_mw,gain_dbi,distance_mm\n${cells},1,0,10`);
  expect(summary.caveats).toHaveLength(patterns.length);
  expect(summary.caveats).toEqual(expect.arrayContaining(patterns.map((pattern) => expect.stringMatching(pattern))));
});

it.each([
  ['duty-cycle-applied', 'eirp_dbm,duty_cycle_percent', ['20,50']],
  ['other-market', 'eirp_dbm,markets', ['35,US']],
  ['gain-assumed-low', 'power_dbm,markets', ['0,US']],
  ['not-summed', 'eirp_dbm', ['20', '21']],
  ['never-together', 'eirp_dbm,radio,simultaneous', ['20,X,A', '20,Y,B']],
])('%s is shown beside the verdict', async (code, headings, rows) => {
  const lines = [`frequency_mhz,distance_cm,${headings}`, ...rows.map((cells) => `2450,20,${cells}`)];
  const { summary } = await evaluateText(lines.join('\n'));
  expect(assumptionsIn(summary)).toContain(NOTES[code]);
});
