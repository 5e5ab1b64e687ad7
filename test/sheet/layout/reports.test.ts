/** Tables as test reports and exports lay them out. Each has something that is no transmitter, and must not stop it. */
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const sheet = (...lines) => evaluateText(`${lines.join('\n')}\n`);

const HEADER = 'Mode,Frequency (MHz),Power (dBm),Gain (dBi)';
const ROW = 'WLAN,2412,20,2';
const withColumn = (heading, cell) => [`${HEADER},${heading}`, `${ROW},${cell}`];

// 22 dBm at 20 cm is 158.5 mW / 5026.5 cm² = 0.0315 mW/cm².
describe('one transmitter of 22 dBm EIRP', () => {
  it.each([
    [
      'a limit over a row of units',
      ['Frequency,Power,Gain,MPE,Limit', 'MHz,dBm,dBi,mW/cm2,mW/cm2', '2412,20,2,0.0315,1'],
    ],
    ['results divided by country', [`${HEADER},FCC,`, ',,,,S (mW/cm²),Limit', `${ROW},0.0315,1`]],
    ['headings that start with a figure', withColumn('6 dB BW (kHz),1-g Limit,10-g Limit', '620,3.0,7.5')],
    ['a tune-up limit with its unit in the cell', ['Frequency (MHz),Tune-up Limit,Gain (dBi)', '2412,20 dBm,2']],
    ['a power "w/" tolerance', ['Frequency (MHz),Target Power W/tolerance (dBm),Gain (dBi)', '2412,19.5 ± 0.5,2']],
    ['a power class', ['Frequency (MHz),Output power,Gain (dBi)', '2412,Class 1 (18 dBm ±2 dB),2']],
    ['a power for each mode', ['Frequency (MHz),Power,Gain (dBi)', '2412,20 dBm for 802.11b; 18 dBm for 802.11g,2']],
    ['a supply voltage under Power', withColumn('Power', '12 VDC')],
    ['a package of 4x4', withColumn('Package', 'QFN 4x4')],
    ['a certification body', withColumn('Certification body', 'TCB')],
    ['decibels that are no gain', withColumn('Front-to-back (dB),Headroom (dB),Mic gain (dB)', '20,15,20')],
    ['a sum of named radios', [...withColumn('Ratio', '0.0315'), 'WLAN + BT,,,,0.04']],
    ['a table of ratios', [HEADER, ROW, '', 'WLAN ratio,BT ratio,Sum,Limit', '0.0315,0.001,0.0325,1']],
    ['a dated signature', [HEADER, ROW, 'Approved by,Date,2026-01-05']],
    ['the fence of a code block', ['```csv', HEADER, ROW, '```']],
    ['a list of antennas', ['Antenna,Model,Frequency (MHz),Peak gain (dBi)', '1,A-24,2400-2500,2', '', HEADER, ROW]],
    ['a list of parts', [HEADER, ROW, '', 'Ref,Part,Frequency,Power', 'Y1,Crystal,32 MHz,', 'R1,Resistor,,0.25 W']],
    ['symbols for labels', ['Frequency,2412 MHz', 'P,20 dBm', 'G,2 dBi', 'R,20 cm']],
    ['a range in French', ['Fréquence (MHz),Puissance (dBm),Gain (dBi)', '2412 à 2462,20,2']],
    [
      'a warning to keep away',
      ['SAR testing is not required.', HEADER, ROW, 'Keep 20 cm between the antenna and the body.'],
    ],
    [
      "KDB 447498's thresholds above it",
      [
        'MHz,5,10,15,mm',
        '150,39,77,116,SAR Test Exclusion Threshold (mW)',
        '2450,10,19,29',
        '',
        `${HEADER},Distance (cm)`,
        `${ROW},20`,
      ],
    ],
    [
      "RSS-102's exemption limits above it",
      [
        'Frequency (MHz),Exemption Limits (mW),,',
        ',At separation distance of ≤5 mm,At separation distance of 10 mm,At separation distance of 15 mm',
        '≤300,71 mW,101 mW,132 mW',
        '2450,4 mW,7 mW,15 mW',
        '',
        HEADER,
        ROW,
      ],
    ],
  ])('passes with %s', async (_, lines) => {
    const { summary, results } = await sheet(...lines);
    expect(results).toMatchObject([{ eirp_dbm: '22.00', distance_cm: '20' }]);
    expect(summary.verdict).toBe('pass');
    expect(summary.mismatches?.total ?? 0).toBe(0);
  });

  it.each([
    ['in a note', [HEADER, ROW, 'Note: sum of ratios = 0.6 + 0.53 = 1.13 > 1']],
    ['in a table of ratios', [HEADER, ROW, '', 'WLAN ratio,LTE ratio,Sum,Limit', '0.0315,1.1,1.13,1']],
    ['in a row of named radios', [...withColumn('Ratio', '0.0315'), 'WLAN + LTE,,,,1.13']],
  ])('does not pass beside a sum over 1 %s', async (_, lines) => {
    const { summary } = await sheet(...lines);
    expect(summary).toMatchObject({ verdict: 'needs-evaluation', questions: [{ code: 'printed-failure' }] });
  });
});

it('takes a field strength at the distance that the power beside it implies', async () => {
  // EIRP = E + 20 log(3 m) − 104.77 = 73.2 − 95.228 dBm.
  const { results } = await sheet('Frequency (MHz),Field strength (dBµV/m),Power (dBm)', '902.3,73.2,-22.03');
  expect(results).toMatchObject([{ eirp_dbm: '-22.028' }]);
});

it('adds a rise in percent as a tolerance', async () => {
  // 10 log(1.5) = 1.761 dB.
  const { results } = await sheet(HEADER, ROW, 'Output power may vary by +50% in production.');
  expect(results).toMatchObject([{ eirp_dbm: '23.761' }]);
});

it('continues a product under a ditto', async () => {
  const { summary } = await sheet(`Product,${HEADER}`, `Hub,${ROW}`, `same as above,${ROW}`, `〃,${ROW}`);
  expect(summary.products.total).toBe(1);
});

// Uplinks from 3GPP TS 36.104, Table 5.5-1.
it.each([
  ['LTE Cat-M1 Band 12', '699-716'],
  ['NB-IoT B85', '698-716'],
  ['CDMA1900MHz', '1850-1910'],
])('reads %s as a band', async (band, range) => {
  const { results } = await sheet('Band,Power (dBm),Gain (dBi)', `${band},20,2`);
  expect(results).toMatchObject([{ frequency_mhz: range }]);
});
