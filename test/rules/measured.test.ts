import { describe, expect, it } from 'vitest';
import { evaluateDevice, evaluateTransmitter, UsageError } from '../../lib/index.ts';
import { evaluateText } from '../support/evaluate.ts';
import { workbookOf } from '../support/workbook.ts';
import { findingsIn } from '../../lib/report/findings.ts';

const NE = 'needs-evaluation';
const MODEM = { frequencyMhz: 1900, powerDbm: 24, gainDbi: 0, distanceCm: 1, measuredSarWKg: 0.8, markets: ['US'] };
const modem = (given) => evaluateTransmitter({ ...MODEM, ...given });
const density = (measuredDensityMwCm2, given) => ({ measuredSarWKg: undefined, measuredDensityMwCm2, ...given });

describe('a measured value', () => {
  it.each([
    ['in the body', {}, 'fcc', 0.5],
    ['in a limb', { bodyPart: 'extremity' }, 'fcc', 0.2],
    ['for a worker', { population: 'occupational' }, 'fcc', 0.5],
    ['with a duty cycle, which it has already', { dutyCyclePercent: 10 }, 'fcc', 0.5],
    ['in Canada', { markets: ['CA'] }, 'ised', 0.5],
    ['in the EU', { markets: ['EU'] }, 'eu', 0.4],
    ['at 1 dB less than the power', { measuredAtPowerDbm: 23 }, 'fcc', 0.62946],
    ['at less than the power with its tolerance', { measuredAtPowerDbm: 24, tuneUpDb: 1 }, 'fcc', 0.62946],
    ['at more than the power', { measuredAtPowerDbm: 27 }, 'fcc', 0.5],
    ['of density at 28 GHz', density(0.7, { frequencyMhz: 28_000 }), 'fcc', 0.7],
    ['of density at 20 cm', density(0.3, { frequencyMhz: 900, powerDbm: 40, distanceCm: 20 }), 'fcc', 0.5],
    ['of both across 6 GHz', { frequencyMhz: '5925-6425', measuredDensityMwCm2: 0.6 }, 'fcc', 0.6],
  ])('%s is the ratio', (_, given, regime, ratio) => {
    const result = modem(given);
    expect([result.verdict, result[regime].ratio]).toEqual(['pass', expect.closeTo(ratio, 4)]);
    expect(result.notes).toContain('measured');
  });

  it.each([
    ['SAR at 28 GHz', { frequencyMhz: 28_000 }, NE],
    ['SAR alone across 6 GHz', { frequencyMhz: '5925-6425' }, NE],
    ['SAR of a coil', { frequencyMhz: 0.125 }, NE],
    ['SAR at 20 cm', { distanceCm: 20, gainDbi: 20 }, 'fail'],
    ['a density near the body at 1900 MHz', density(0.1), NE],
    ['a density near the body at 7 GHz in the EU', density(0.1, { frequencyMhz: 7000, markets: ['EU'] }), NE],
    ['a density in the near field', density(0.01, { frequencyMhz: 7, distanceCm: 20 }), NE],
  ])('does not settle a row as %s', (_, given, verdict) => {
    expect(modem(given)).toMatchObject({ verdict, notes: expect.arrayContaining(['measured-not-used']) });
  });

  it('fails a row that is exempt, or that it settles only in part', () => {
    expect(modem({ powerDbm: -5, measuredSarWKg: 1.61 }).verdict).toBe('fail');
    expect(modem({ frequencyMhz: '5925-6425', measuredSarWKg: 1.61 }).verdict).toBe('fail');
    expect(modem({ measuredSarWKg: 1.6 }).verdict).toBe('pass');
  });

  it('has only a lower power for a cure, and only down to that of the measurement', () => {
    expect(modem({ powerDbm: 28, measuredAtPowerDbm: 24 })).toMatchObject({
      verdict: 'fail',
      maxPowerDbm: expect.closeTo(27.0103, 3),
      maxGainDbi: undefined,
      maxDutyPercent: undefined,
      compliesFromCm: undefined,
    });
    expect(modem({ measuredSarWKg: 2 }).maxPowerDbm).toBeUndefined();
    expect(modem({ powerDbm: 20, measuredAtPowerDbm: 24 })).toMatchObject({
      marginDb: expect.closeTo(7.0103, 3),
      compliesFromCm: 1,
    });
  });

  it('adds to a sum, which no lower power brings under what was measured', () => {
    const both = (measuredSarWKg) => evaluateDevice({ transmitters: [MODEM, { ...MODEM, measuredSarWKg }] });
    expect(both(0.4)).toMatchObject({ verdict: 'pass', fcc: { totalRatio: 0.75 }, marginDb: expect.closeTo(1.249, 2) });
    expect(both(1.2)).toMatchObject({ verdict: NE, marginDb: undefined });
  });

  it('is not outweighed by a total under 1 mW', () => {
    const radar = { ...MODEM, ...density(0.6, { frequencyMhz: 60_000, powerDbm: -10 }) };
    expect(evaluateDevice({ transmitters: [radar, radar] }).verdict).toBe(NE);
  });

  it('gives a separation no shorter than its own distance', () => {
    const dish = { ...MODEM, ...density(0.01, { distanceCm: 75 }) };
    expect(evaluateDevice({ transmitters: [dish] }).separationCm).toBe(75);
  });
});

describe('in a sheet', () => {
  const HEADER = 'frequency_mhz,power_dbm,gain_dbi,distance_mm,markets';
  const sheet = (headings, cells, settings) =>
    evaluateText(`${HEADER},${headings}\n1900,24,0,10,US,${cells}`, settings);

  it.each([
    ['0.8', '0.5'],
    ['"0,8"', '0.5'],
    ['0.8 W/kg', '0.5'],
    ['<0.016', '0.01'],
  ])('%s is a SAR', async (cell, ratio) => {
    expect((await sheet('measured_sar_w_kg', cell)).results[0]).toMatchObject({ verdict: 'pass', fcc_ratio: ratio });
  });

  it.each(['0,', '-1,', '>0.8,', '0.8 mW,', '0.8 / 1.9,', 'TBD,', '0.8,23-24', '0.8,24±1', '0.8,<24'])(
    '%s is invalid',
    async (cells) => {
      expect((await sheet('measured_sar_w_kg,measured_at_power_dbm', cells)).results[0].verdict).toBe('invalid');
    },
  );

  it.each(['SAR 1g (W/kg)', 'Measured SAR', 'Reported SAR (W/kg)'])(
    'the heading %s is never taken, but says how to declare it',
    async (heading) => {
      const { summary } = await sheet(heading, '0.8');
      expect([summary.verdict, summary.warnings]).toEqual([NE, [expect.stringContaining('measured_sar_w_kg')]]);
      const mapped = await sheet(heading, '0.8', { map: { [heading]: 'measured_sar_w_kg' } });
      expect([mapped.summary.verdict, mapped.summary.warnings]).toEqual(['pass', []]);
    },
  );

  it('a limit on SAR gets no such advice', async () => {
    expect((await sheet('SAR limit (W/kg)', '1.6')).summary.warnings).toEqual([]);
  });

  it('it needs no gain', async () => {
    const { results } = await evaluateText('frequency_mhz,power_dbm,distance_mm,measured_sar_w_kg\n1900,24,10,0.8');
    expect(results[0]).toMatchObject({ verdict: 'pass', notes: 'measured', margin_db: '3.01', max_duty_percent: '' });
  });

  it('its power cannot be held against an EIRP', async () => {
    const text = 'frequency_mhz,eirp_dbm,distance_mm,measured_sar_w_kg,measured_at_power_dbm\n1900,24,10,0.8,24';
    expect((await evaluateText(text)).problems).toMatchObject([{ cell: 'E2', code: 'missing' }]);
  });

  it('with no distance column, it puts the other radios near the body too', async () => {
    const text = 'radio,frequency_mhz,power_dbm,gain_dbi,measured_sar_w_kg\nwwan,1900,24,0,0.8\nwifi,2450,20,0,';
    expect((await evaluateText(text)).results.map(({ verdict }) => verdict)).toEqual(['pass', NE]);
  });

  it.each([
    ['more power', 'Boost (dB)', '4'],
    ['more gain', 'Notes', 'Also sold with a 5 dBi antenna'],
    ['a shorter distance', 'Notes', 'Worn at 2 mm from the body'],
  ])('it does not survive a doubt of %s', async (_, heading, cell) => {
    const { summary } = await sheet(`measured_sar_w_kg,${heading}`, `0.8,${cell}`);
    expect([summary.verdict, summary.questions.length]).toEqual([NE, 1]);
  });
});

describe('an on-time and a period', () => {
  const rowOf = async (cells, mhz = 2450, markets = '') => {
    const header = 'frequency_mhz,eirp_dbm,distance_cm,markets,on_time_s,period_s,duty_cycle_percent';
    return (await evaluateText(`${header}\n${mhz},20,20,${markets},${cells}`)).results[0];
  };

  it.each([
    ['60,900,', 100 / 6],
    ['1 min,0.25 h,', 100 / 6],
    ['4 ms,100 ms,', 4],
    ['400,3600,', 100],
    // Two bursts fit in 360 s, and then one and 60 s of the next.
    ['10,200,', 100 / 18],
    ['100,300,', 400 / 9],
    ['60,900,6.7', 100 / 6],
    ['60,900,50', 50],
    [',,25', 25],
    [',,', 100],
  ])('%s give %d%%', async (cells, percent) => {
    expect(Number((await rowOf(cells)).duty_cycle_percent)).toBeCloseTo(percent, 2);
  });

  // At 60 GHz ISED averages over 68.23 s, and the EU over 55.41 s.
  it.each([
    ['', 14.657],
    ['EU', 18.047],
  ])('have a shorter window at 60 GHz for the markets %j', async (markets, percent) => {
    expect(Number((await rowOf('10,900,', 60_000, markets)).duty_cycle_percent)).toBeCloseTo(percent, 1);
  });

  it("have the EU's window where only another row of the product names it", async () => {
    // 45 dBm is 62.91 W/m², and 18.047% of that is 1.176 of the EU's 9.651.
    const text = 'radio,frequency_mhz,eirp_dbm,markets,on_time_s,period_s\na,60000,45,US,10,900\na,900,0,EU,,';
    expect(Number((await evaluateText(text)).products[0].eu_total_ratio)).toBeCloseTo(1.176, 2);
  });

  it.each([
    '60,,',
    ',900,',
    '60,30,',
    '0,900,',
    '60,0,',
    '>60,900,',
    '60,<900,',
    '1:00,15:00,',
    '60,900,0',
    '60,900,150',
  ])('%s are invalid', async (cells) => {
    expect((await rowOf(cells)).verdict).toBe('invalid');
  });

  it('are checked in the library too', () => {
    const tracker = { frequencyMhz: 2450, powerDbm: 30, gainDbi: 0, distanceCm: 20, onTimeS: 60 };
    expect(evaluateTransmitter({ ...tracker, periodS: 900 }).fcc.ratio).toBeCloseTo(0.19894 / 6, 5);
    expect(() => evaluateTransmitter(tracker)).toThrow(UsageError);
    expect(() => evaluateTransmitter({ ...tracker, periodS: 30 })).toThrow(UsageError);
  });
});

describe("a time's unit", () => {
  const HEADER = 'frequency_mhz,eirp_dbm,distance_cm';
  const dutyOf = async (sheet, settings) => Number((await evaluateText(sheet, settings)).results[0].duty_cycle_percent);

  it('is taken from a mapped heading', async () => {
    const map = { 'On (min)': 'on_time_s', 'Cycle [h]': 'period_s' };
    expect(await dutyOf(`${HEADER},On (min),Cycle [h]\n868,20,20,5,1`, { map })).toBeCloseTo(83.33, 1);
  });

  it('is taken from a row of units', async () => {
    expect(await dutyOf(`${HEADER},on_time_s,period_s\n,,,s,ms\n868,20,20,0.5,1000`)).toBe(50);
  });

  it('is taken from a number format', async () => {
    const rows = [`${HEADER},on_time_s,period_s`, '868,20,20,5|min,60|min'];
    expect(await dutyOf(workbookOf({ Radios: rows }))).toBeCloseTo(83.33, 1);
  });
});

it.each([
  ['30,600', 60_000],
  ['100,300', 868],
  ['0.05,0.1', 868],
])('a burst of %s at %d MHz complies at the on-time of its cure, and not just above', async (cells, mhz) => {
  const evaluate = (burst) => evaluateText(`frequency_mhz,eirp_dbm,markets,on_time_s,period_s\n${mhz},40,EU,${burst}`);
  const [{ cure }] = findingsIn((await evaluate(cells)).highlights);
  const onTimeS = Number(/on-time ≤ ([\d.]+) s/.exec(cure)[1]);
  const verdictAt = async (factor) => (await evaluate(`${onTimeS * factor},${cells.split(',')[1]}`)).summary.verdict;
  expect([await verdictAt(1), await verdictAt(1.02)]).toEqual(['pass', 'fail']);
});

describe("what may be the lab's own conditions", () => {
  // 1.2 W/kg is 75%, and at 3 dB more 150%.
  const HEADER = 'frequency_mhz,power_dbm,gain_dbi,distance_mm,measured_sar_w_kg';

  it.each([
    ['Measured power (dBm)', '17', 'measured-at-lower-power'],
    ['SAR test power (dBm)', '17', 'measured-at-lower-power'],
    ['Notes', 'SAR measured at 17 dBm', 'measured-at-lower-power'],
    ['Notes', 'tolerance +2 dB not included', 'measured-at-lower-power'],
    ['Scaling factor', '1.4', 'measured-at-lower-power'],
    ['SAR factor', '"1,4"', 'measured-at-lower-power'],
    ['Tune-up scaling factor', '1.4', 'measured-at-lower-power'],
    ['Notes', 'Scaling factor of 1.4', 'measured-at-lower-power'],
    ['Notes', 'SAR measured at 25% duty', 'measured-at-lower-duty'],
    ['SAR test distance (mm)', '15', 'measured-farther-away'],
    ['Notes', 'SAR tested at 15 mm', 'measured-farther-away'],
  ])('%s: %s is asked about, and can be answered', async (heading, cell, code) => {
    const sheet = `${HEADER},${heading}\n2440,20,0,5,1.2,${cell}`;
    const { questions } = (await evaluateText(sheet)).summary;
    expect(questions).toMatchObject([{ code }]);
    expect((await evaluateText(sheet, questions[0].plain.settings)).summary.verdict).toBe('pass');
    expect((await evaluateText(sheet, questions[0].worst.settings)).summary.verdict).not.toBe('pass');
  });

  it('is not asked about where it cannot matter, or is declared', async () => {
    const declared = `${HEADER},measured_at_power_dbm,Measured power (dBm)\n2440,20,0,5,1.2,20,17`;
    expect((await evaluateText(declared)).summary.verdict).toBe('pass');
    expect((await evaluateText(`${HEADER},Measured power (dBm)\n2440,20,0,5,1.2,19.5`)).summary.verdict).toBe('pass');
  });

  // 1.2 W/kg × 1.33 is 1.596, and × 1.34 is 1.608.
  it.each([
    ['Scaling factor', '1.33', 'pass'],
    ['Scaling factor', '1.34', NE],
    ['Scaling factor', '133%', 'pass'],
    ['Scaling factor', 'x1.34', NE],
    ['Notes', 'Scaling factors: power 1.16 and duty 1.16', NE],
    ['Notes', 'Scaling factor = 10^(ΔP/10)', 'pass'],
    ['Spreading factor', '7', 'pass'],
    ['measured_at_power_dbm,Scaling factor', '19,1.26', 'pass'],
  ])('%s: %s is %s', async (headings, cells, verdict) => {
    const { summary } = await evaluateText(`${HEADER},${headings}\n2440,20,0,5,1.2,${cells}`);
    expect(summary.verdict).toBe(verdict);
  });

  it('is asked about for a density with no distance', async () => {
    const { summary } = await evaluateText('frequency_mhz,eirp_dbm,measured_density_mw_cm2\n2440,40,0.2');
    expect(summary.questions).toMatchObject([{ code: 'measured-farther-away' }]);
  });

  it.each([
    ['US', 'body', NE],
    ['US', 'extremity', 'pass'],
    ['EU', 'body', 'pass'],
  ])('SAR over 10 g in %s for the %s is %s', async (market, part, verdict) => {
    const sheet = `frequency_mhz,power_dbm,gain_dbi,distance_mm,body_part,SAR 10g (W/kg)\n2440,20,0,5,${part},1.2`;
    const settings = { markets: [market], map: { 'SAR 10g (W/kg)': 'measured_sar_w_kg' } };
    expect((await evaluateText(sheet, settings)).summary.verdict).toBe(verdict);
  });
});

describe.each([
  ['an exempt row', 'frequency_mhz,power_dbm,gain_dbi,distance_mm', '2440,0,0,5', 'exempt'],
  ['a measured row', 'frequency_mhz,power_dbm,gain_dbi,distance_mm,measured_sar_w_kg', '2440,20,0,5,0.4', 'pass'],
])('a further SAR beside %s', (_, header, row, verdict) => {
  const summaryOf = async (heading, cell) => (await evaluateText(`${header},${heading}\n${row},"${cell}"`)).summary;

  it.each([
    ['Notes', 'Hotspot SAR 1.9 W/kg'],
    ['Notes', 'Head 1.1 W/kg, body 1,61 mW/g'],
    ['Notes', 'Hotspot 1.9 W/kg, extremity 3.1 W/kg'],
    ['Notes', 'Reported SAR: 2.0 W/kg'],
    ['Notes', 'Extremity SAR 4.1 W/kg'],
    ['Reported SAR (W/kg)', '1,9'],
    ['Reported SAR', '1.9 W/kg'],
    ['Scaled SAR', '1.9'],
    ['Ear/wrist SAR (W/kg)', '2.45'],
    ['Notes', 'Non-extremity SAR 2.45 W/kg'],
    ['SAR (W/kg)', '1.2E+01'],
    ['SAR (W/kg)', '1.2-1.9'],
    ['SAR (W/kg)', '>1.6'],
    ['Measured 1g (W/kg)', '25'],
    ['Notes', 'SAR (W/kg): 1.9'],
    ['Notes', 'SAR exceeds 1.6 W/kg'],
    ['Lab result', '1.74 W/kg'],
    ['SAR (W/kg)', '1.74 (rear)'],
    ['Measured SAR / Limit (W/kg)', '1.74 / 1.6'],
    ['Peak spatial-average SAR (W/kg)', '1.9'],
    ['SAR (mW/g)', '1.9'],
    ['Head SAR 10g (W/kg)', '2.5'],
  ])('is asked about where it is over the limit: %s, %s', async (heading, cell) => {
    expect(await summaryOf(heading, cell)).toMatchObject({ verdict: NE, questions: [{ code: 'printed-failure' }] });
  });

  it.each([
    ['1.74', NE],
    ['1.54', verdict],
  ])('in a list over the table, %s W/kg is %s', async (wKg, expected) => {
    const list = `Position,SAR 1g (W/kg),Limit (W/kg)\nFront,0.9,1.6\nBack,${wKg},1.6`;
    expect((await evaluateText(`${list}\n\n${header}\n${row}`)).summary.verdict).toBe(expected);
  });

  it.each([
    ['Notes', 'Hotspot SAR 1.6 W/kg'],
    ['Notes', 'SAR limits: 1.6 W/kg in the US, 2.0 W/kg in the EU'],
    ['Notes', 'Head 1.1 W/kg, wrist 3.1 W/kg'],
    ['SAR 10g (W/kg)', '3.1'],
    ['SAR (W/kg)', 'N/A per KDB 447498'],
    ['SAR (W/kg)', '1.10 (802.11b)'],
    ['Estimated SAR (W/kg)', '4.2E-02'],
    ['Notes', 'Dipole target SAR 52.4 W/kg'],
    ['SAR (W/kg)', '<2'],
    ['SAR limit', '4 W/kg'],
    ['Notes', 'Retest if SAR exceeds 1.6 W/kg'],
    ['Notes', 'No test is due when the reported SAR is ≤ 0.8 W/kg or 2.0 W/kg'],
    ['SAR (W/kg)', '0.9 (ch 11, 10 g)'],
  ])('changes nothing where it is within the limit, or is one: %s, %s', async (heading, cell) => {
    expect((await summaryOf(heading, cell)).verdict).toBe(verdict);
  });
});

// 33 dBm at 20 cm is 3.97 W/m², or 73% of ISED's 5.40 W/m² at 2437 MHz.
it.each([
  ['1.3', 'pass'],
  ['1.4', NE],
])('with no measured value, a note of a scaling factor of %s is %s', async (factor, verdict) => {
  const sheet = `frequency_mhz,eirp_dbm,distance_cm,Notes\n2437,33,20,Scaling factor ${factor}`;
  expect((await evaluateText(sheet)).summary.verdict).toBe(verdict);
});

it('a power that may be averaged already is in doubt beside an on-time', async () => {
  const sheet = 'Frequency (MHz),Time-averaged power (dBm),Gain (dBi),on_time_s,period_s\n868,36,0,1,10';
  expect((await evaluateText(sheet)).summary).toMatchObject({ verdict: NE, questions: [expect.anything()] });
});
