/** Tables as test reports and exports lay them out. Each has something that is no transmitter, and must not stop it. */
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../../support/evaluate.ts';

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
    ['a revision history', [HEADER, ROW, '', 'Revision history', 'Rev,Date,Author,Change', 'A,2026-01-12,RF,First']],
    ['a list of actions', [HEADER, ROW, '', 'Action,Owner,Due', 'Book the chamber,Lab,Friday']],
    ['measurement uncertainty', [HEADER, ROW, '', 'Parameter,Uncertainty', 'RF power,±0.8 dB', 'Frequency,±10 Hz']],
    ['a receiver and a passive tag', [HEADER, ROW, 'GPS (receive only),1575.42,N/A,2', 'NFC tag (passive),13.56,-,-']],
    ['an accessory', [`${HEADER},Kind`, `${ROW},Finished good`, 'N/A,N/A,N/A,N/A,Accessory']],
    ['an item with no radio', [`Contains radio,${HEADER},Item`, `Y,${ROW},1001`, 'N,,,,,1003']],
    ['headings in Russian', ['"Частота, МГц","Мощность, Вт","Усиление, дБи"', '2412,0.1,2']],
    [
      'a form whose first line is its product',
      ['Produkt,Ostwald Box', 'Frequenzbereich,2412-2462 MHz', 'Sendeleistung,20 dBm', 'Antennengewinn,2 dBi'],
    ],
    ['a form in Chinese', ['产品名称,网关', '工作频率,2412-2462MHz', '最大发射功率,20dBm', '天线增益,2dBi']],
    [
      'words after the units of a form',
      ['Frequency,2412,MHz', 'P =,100,mW (Maximum output power)', 'G =,1.58489,Numerical antenna gain'],
    ],
    [
      'a comment that starts with a figure',
      ['Frequency,2412,MHz', 'Power,20,dBm', 'Gain,2,dBi,3 samples were measured in all'],
    ],
    [
      'results beside the inputs of a form',
      [
        'Frequency (MHz),2412,,EIRP (mW),158.48',
        'Power (dBm),20,,Density (mW/cm2),0.0315',
        'Gain (dBi),2,,FCC limit (mW/cm2),1.0',
        'Distance (cm),20,,Compliance distance (cm),3.55',
      ],
    ],
    ['units with a space in them', ['Frequency (㎒),Output Power (㏈ m),Antenna Gain (㏈ i)', '2412,20,2']],
    ['the root of the frequency', withColumn('√f(GHz)', '1.553')],
    ['a limit under any name', withColumn('Power density (W/m2),Reference level (W/m2)', '0.315,5.37')],
    [
      'a result and a limit under one heading',
      [`${HEADER},Power Density (W/m²),`, ',,,,Result,Limit', `${ROW},0.315,5.37`],
    ],
    ['a named range', ['Band,Power (dBm),Gain (dBi)', 'ISM (2412-2462 MHz),20,2']],
    [
      'targets by channel',
      ['Channel,Channel 1,Channel 6,Channel 11', 'Target (dBm),19,19,19', 'Tolerance ±(dB),1,1,1', '', HEADER, ROW],
    ],
    ['a worked example', [HEADER, ROW, 'Sample calculation:', 'P =,100,mW', 'R =,20,cm']],
    ['a legend of formulas', [`${HEADER},EIRP (dBm)`, ',,,,(C)+(D)', `${ROW},22`]],
    ['a limit cut short', withColumn('Pwr Dens. [mW/cm²],FCC Lmt [mW/cm²]', '0.0315,1')],
    [
      'a limit over a distance',
      [`${HEADER},Power Density,MPE Limit`, ',,,,at 20 cm mW/cm^2,at 20 cm mW/cm^2', `${ROW},0.0315,1`],
    ],
    ['power times gain', withColumn('Pmax x G (mW)', '158.48')],
    ['volts and amperes under Power input', withColumn('Power input', '5 V / 1 A')],
    ['a unit in a label and in a cell', ['Frequency,2412,MHz', 'Power (dBm) P =,20,dBm,100,mW', 'Gain (dB) G =,2,dBi']],
    [
      'options that are not ticked',
      ['Frequency,2412 MHz', 'Category,☐ Portable', ',☒ Mobile', 'Power,20 dBm', 'Gain,2 dBi'],
    ],
    [
      'a power that only the caption names',
      ['Output power (dBm)', 'Mode,Frequency (MHz),Target,Tolerance,Max,Gain (dBi)', 'WLAN,2412,19,+1/-3,20,2'],
    ],
    [
      'a note between a form and the header',
      [
        'Test Site,No.3 OATS',
        '',
        'Antenna Gain: The maximum gain measured in the anechoic chamber is 2 dBi or 1.58 in linear scale.',
        'Channel,Frequency (MHz),Output Power (mW)',
        '1,2412,100',
      ],
    ],
    [
      'a data sheet under a list of antennas',
      [
        'Item,Type,Peak gain',
        '1,Chip,2 dBi',
        '',
        'Parameter,Min,Typ,Max,Unit',
        'Frequency,2412,,2462,MHz',
        'Output power,0,18,20,dBm',
      ],
    ],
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

describe('each row gets its own frequency and EIRP', () => {
  const read = async (...lines) =>
    (await sheet(...lines)).results.map((row) => `${row.frequency_mhz} ${row.eirp_dbm} ${row.distance_cm}`);
  const POWERS = ['Mode,Frequency (MHz),Power (dBm)', '802.11b,2412,19', '802.11a,5745,26'];

  it.each([
    ['a gain heading divided by band', ['Ant.,Type,Gain (dBi)', ',,2.4GHz,5GHz', '1,Panel,4,14', '']],
    ['a note with a gain for each band', ['Antenna gain 2.4 GHz: 4 dBi; 5 GHz: 14 dBi']],
  ])('under %s', async (_, above) => {
    expect(await read(...above, ...POWERS)).toEqual(['2412 23.00 20', '5745 40.00 20']);
  });

  it.each(['"2.4 GHz, 5 GHz: 14 dBi"', 'Antenna gain 14 dBi; 5 GHz is off', '2.4/5 GHz antenna 14 dBi'])(
    'and the highest gain, where %s does not part them plainly',
    async (note) => {
      expect(await read(note, ...POWERS)).toEqual(['2412 33.00 20', '5745 40.00 20']);
    },
  );

  it('from the nicknames of bands', async () => {
    expect(await read('Mode,EIRP (dBm)', '2.4G;G1D,20', '5.2G;D1D,21', '5.8G WIFI,22', '5G WLAN Band 1,23')).toEqual([
      '2400-2483.5 20.00 20',
      '5150-5250 21.00 20',
      '5725-5850 22.00 20',
      '5150-5250 23.00 20',
    ]);
  });

  it('from its own banner, and not the one before', async () => {
    expect(await read('Power (dBm),Gain (dBi)', 'For 2.4GHz:', '18,2', 'For 5GHz UNII-1:', '16,3')).toEqual([
      '2400-2483.5 20.00 20',
      '5150-5250 19.00 20',
    ]);
  });

  it('in a grid of modes by frequencies', async () => {
    expect(await read('Conducted power (dBm)', 'Antenna gain: 2 dBi', 'Mode,5180 MHz,5745 MHz', 'HT20,15,17')).toEqual([
      '5180 17.00 20',
      '5745 19.00 20',
    ]);
  });

  it('and the least of its distances to the edges', async () => {
    const header = ['Frequency (MHz),EIRP (dBm),Separation Distances (mm),,', ',,Rear,Edge 1,Edge 2'];
    expect(await read(...header, '2480,3,8,5,45')).toEqual(['2480 3.00 0.5']);
  });

  it('and the stated separation, beside distances that were worked out', async () => {
    // 25 W × 2 × 50% is 24,941 mW, which falls to 1 and 0.2 mW/cm² at 44.5 and 99.6 cm.
    const header = 'Frequency (MHz),Power (W),Duty (%),Gain (dBi),Distance (cm),Distance (cm)';
    const [row] = await read(header, '156.8,25,50,3,44.5,99.6', 'Mount the antenna at least 1.5 m from all persons.');
    expect(row).toBe('156.8 46.98 150');
  });
});

it.each([
  ['a transmitter beside it', 'A,Wi-Fi + GPS (receive only),2412,,2', 'B,BLE,2440,0,2'],
  ['rows below that take its name', 'A,GPS (receive only),1575,,2', ',BLE,2440,0,2'],
])('keeps a receiver in the table where it has %s', async (_, ...rows) => {
  const { results } = await sheet(`Product,${HEADER}`, `Z,${ROW}`, ...rows);
  expect(results[1]).toMatchObject({ product: 'A', verdict: 'invalid' });
});

describe('what is set aside hides no transmitter', () => {
  it('in a table that goes on after a revision history', async () => {
    const { results } = await sheet(HEADER, ROW, '', 'Rev,Date,Change', 'A,2026-01-12,First issue', 'LoRa,915,30,5');
    expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
  });

  it.each([
    ['a passive antenna', [HEADER, ROW, 'Passive,2412,,16']],
    [
      'a tolerance among uncertainties',
      [HEADER, 'WLAN,2412,27,6', '', 'Item,Uncertainty', 'Power,±0.8 dB', 'Tune-up tolerance,+2 dB'],
    ],
    [
      'a measured value with its uncertainty',
      [HEADER, ROW, '', 'Item,Value,Uncertainty', 'LoRa 915 MHz conducted power,33 dBm,±0.8 dB'],
    ],
    [
      'the note of an item with no radio',
      [`${HEADER},Notes`, `${ROW},`, 'No radio,,,,"Optional LTE card: 25 dBm, 7 dBi"'],
    ],
    [
      'a note after an empty box',
      [
        'Frequency,2412 MHz',
        'Power,27 dBm',
        'Gain,2 dBi',
        'Antenna,☒ Internal ☐ External (Note: Pro ships with 9 dBi whip)',
      ],
    ],
  ])('in %s', async (_, lines) => {
    expect((await sheet(...lines)).summary.verdict).toMatch(/fail|invalid|needs-evaluation/);
  });
});

it('gives a form that is repeated for each radio the product that it names once', async () => {
  const form = (radio, mhz, dbi) => ['', `Radio,${radio}`, `Frequency,${mhz},MHz`, 'Power,27,dBm', `Gain,${dbi},dBi`];
  // 0.64 and 0.58 of ISED's limits.
  const { products } = await sheet('Product,Hub', ...form('LoRa', 915, 2.5), ...form('Wi-Fi', 2437, 5));
  expect(products).toMatchObject([{ product: 'Hub', rows: '2', ised_verdict: 'fail' }]);
});
