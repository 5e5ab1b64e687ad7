import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../../support/evaluate.ts';
import { workbookOf } from '../../../support/workbook.ts';

const sheet = (...lines) => evaluateText(`${lines.join('\n')}\n`);

/** Each row as `frequency EIRP distance`, or `invalid`. */
async function read(...lines) {
  const { results } = await sheet(...lines);
  return results.map((row) =>
    row.verdict === 'invalid' ? 'invalid' : `${row.frequency_mhz} ${row.eirp_dbm} ${row.distance_cm}`,
  );
}

const HEADER = 'Mode,Frequency (MHz),Power (dBm),Gain (dBi)';

describe('a form', () => {
  it.each([
    ['in the label', ['Frequency (MHz),915', 'Power (dBm),20', 'Gain (dBi),2', 'Separation (cm),30']],
    ['in the value', ['Frequency:,915 MHz', 'Power:,100 mW', 'Antenna gain:,2 dBi', 'Separation:,0.3 m']],
    [
      'in a third cell',
      ['Parameter,Value,Unit', 'Frequency,915,MHz', 'Power,20,dBm', 'Gain,2,dBi', 'Separation,30,cm'],
    ],
    ['before the value', ['Frequency,MHz,915', 'Power,dBm,20', 'Gain,dBi,2', 'Separation,cm,30']],
    ['after a symbol', ['Frequency,f,915,MHz', 'Power,P,20,dBm', 'Gain,G,2,dBi', 'Separation,R,30,cm']],
    ['in one cell with the label', ['Frequency: 915 MHz', 'Power: 20 dBm', 'Antenna gain: 2 dBi', 'Separation: 30 cm']],
    ['among several pairs to a line', ['Frequency,915,MHz,Power,20,dBm', 'Antenna gain,2,dBi,Separation,30,cm']],
    ['twice for one value', ['Frequency,915,MHz', 'Power,20,dBm,100,mW', 'Gain,2,dBi', 'Separation,30,cm']],
    [
      'beside minimum and maximum',
      ['Parameter,Min,Typ,Max,Unit', 'Frequency,,915,,MHz', 'Power,18,19,20,dBm', 'Gain,,2,,dBi', 'Separation,30,,,cm'],
    ],
    ['and semicolons', ['Frequenz;915;MHz', 'Sendeleistung;20,0;dBm', 'Antennengewinn;2,0;dBi', 'Abstand;30;cm']],
  ])('is read with its unit %s', async (_, lines) => {
    expect(await read(...lines)).toEqual(['915 22.00 30']);
  });

  it('may be repeated for each band, and its captions label it', async () => {
    const form = (name, mhz, dbm) => [name, `Frequency,${mhz},MHz`, `Power,${dbm},dBm`, 'Gain,1,dBi', ''];
    const { results } = await sheet(...form('Bluetooth', 2440, 8), ...form('LoRa', 915, 20));
    expect(results).toMatchObject([
      { technology: 'Bluetooth', eirp_dbm: '9.00', power_cell: 'B3' },
      { technology: 'LoRa', eirp_dbm: '21.00', power_cell: 'B8' },
    ]);
  });

  it('has what stands beside a value searched', async () => {
    expect(await read('Frequency,2440,MHz', 'Power,8,dBm,worn at 10 mm', 'Gain,1,dBi')).toEqual(['2440 9.00 1']);
  });
});

describe('a transposed table', () => {
  const lines = [
    'Parameter,Unit,BLE,LoRa',
    'Frequency,MHz,2440,915',
    'Power,dBm,8,20',
    'Gain,dBi,1,2',
    'Distance,cm,25',
  ];

  it('has a transmitter in each column, and shares a distance that is given once', async () => {
    expect(await read(...lines)).toEqual(['2440 9.00 25', '915 22.00 25']);
  });

  it('never fills in a gain, and points at the cell that lacks it', async () => {
    const { problems } = await sheet(...lines.with(3, 'Gain,dBi,1,'));
    expect(problems).toMatchObject([{ cell: 'D4', code: 'missing' }]);
  });

  it('is found under an ordinary table', async () => {
    expect(await read(HEADER, 'Zigbee,2405,10,0', '', ...lines)).toEqual([
      '2405 10.00 20',
      '2440 9.00 25',
      '915 22.00 25',
    ]);
  });
});

describe('several tables on one tab', () => {
  it('may be stacked with other headings, and each has its own caption', async () => {
    const lines = [
      'Antenna: 2 dBi',
      'Frequency (MHz),Power (dBm)',
      '915,20',
      '',
      'Antenna: 6 dBi',
      'Power (W),Frequency (GHz)',
      '1,2.45',
    ];
    expect(await read(...lines)).toEqual(['915 22.00 20', '2450 36.00 20']);
  });

  it('do not borrow a gain from the caption of another', async () => {
    const { results } = await sheet(
      'Chip antenna, 0 dBi',
      'Frequency (MHz),Power (dBm)',
      '915,20',
      '',
      'Yagi',
      'Frequency (MHz),Power (dBm)',
      '915,20',
    );
    expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'needs-evaluation']);
  });

  it('may stand next to each other', async () => {
    expect(await read(`${HEADER},,${HEADER}`, 'a,915,20,2,,b,2440,8,1', 'c,868,14,2,,,,,')).toEqual([
      '915 22.00 20',
      '868 16.00 20',
      '2440 9.00 20',
    ]);
  });

  it.each([
    [
      'named in the headings',
      ['Product,BLE freq (MHz),BLE power (dBm),LoRa freq (MHz),LoRa power (dBm),Gain (dBi),Distance (cm)'],
    ],
    [
      'named in a row above',
      [',BLE,,LoRa,,,', 'Product,Freq (MHz),Power (dBm),Freq (MHz),Power (dBm),Gain (dBi),Distance (cm)'],
    ],
  ])('may be radios side by side, %s', async (_, header) => {
    const { results } = await sheet(...header, 'A,2440,8,915,20,2,30', 'B,,,868,14,2,30');
    expect(results).toMatchObject([
      { product: 'A', technology: expect.stringMatching(/^Bl/i), power_dbm: '8.00', distance_cm: '30' },
      { product: 'A', technology: 'LoRa', eirp_dbm: '22.00' },
      { product: 'B', eirp_dbm: '16.00' },
    ]);
  });

  it('may name each band only in its headings', async () => {
    expect(
      await read(
        'Product,2.4 GHz power (dBm),2.4 GHz gain (dBi),5.8 GHz power (dBm),5.8 GHz gain (dBi)',
        'A,20,2,18,5',
      ),
    ).toEqual(['2400-2483.5 22.00 20', '5800 23.00 20']);
  });

  it('may be two halves of one row', async () => {
    expect(await read('Frequency (MHz),Distance (cm)', '915,30', '', 'Power (dBm),Gain (dBi)', '20,2')).toEqual([
      '915 22.00 30',
    ]);
  });

  it('may give the gains by band', async () => {
    const powers = ['Band,Mode,Power (dBm)', 'B2,QPSK,23', 'B2,16QAM,22', 'B13,QPSK,24'];
    expect(await read(...powers, '', 'Band,Gain (dBi)', 'B13,1', 'B2,3')).toEqual([
      '1850-1910 26.00 20',
      '1850-1910 25.00 20',
      '777-787 25.00 20',
    ]);
  });

  it('may begin with the table of limits', async () => {
    const limits = [
      'Frequency range (MHz),E field (V/m),Power density (mW/cm2),Averaging time (min)',
      '30-300,27.5,0.2,30',
    ];
    expect(await read(...limits, '', HEADER, 'LoRa,915,20,2')).toEqual(['915 22.00 20']);
  });
});

describe('a row that is no transmitter', () => {
  it.each([
    'Total,,,,0.09',
    'Sum of ratios,,,,0.09',
    '1. Gains are as declared.',
    '2,Gains are as the maker declared them.',
    '(0.1/0.6) + (0.2/1.0) = 0.37',
    ',,,0,#DIV/0!',
    'Checked by:,QA',
    'Confidential',
  ])('is set aside and listed: %s', async (line) => {
    const { summary } = await sheet(`${HEADER},Ratio`, 'LoRa,915,20,2,0.05', line);
    expect(summary).toMatchObject({
      verdict: 'pass',
      rows: { total: 1 },
      input: { skippedRows: { first: [{ row: 3 }] } },
    });
  });

  it.each(['Note Pro,TBD,TBD,TBD', 'Total Link,915,TBD,2', 'Power Strip,TBD,TBD,TBD', 'LTE', 'LTE,1900,,'])(
    'is not %s',
    async (line) => {
      expect(await read(HEADER, 'LoRa,915,20,2', line, 'BLE,2440,8,1')).toEqual([
        '915 22.00 20',
        'invalid',
        '2440 9.00 20',
      ]);
    },
  );

  it('labels the rows under it, and gives them what it says, if it is a banner', async () => {
    const lines = [
      'Frequency (MHz),Power (dBm),Gain (dBi)',
      'LoRa',
      '915,20,2',
      'Body-worn',
      '2440,0,1',
      'BLE',
      '2480,0,1',
    ];
    expect((await sheet(...lines)).results).toMatchObject([
      { technology: 'LoRa', distance_cm: '20' },
      { distance_cm: '0.5' },
      { technology: 'BLE', distance_cm: '0.5' },
    ]);
  });

  it('still counts at worst if it is a total of the powers', async () => {
    const { summary } = await sheet(HEADER, 'a,2437,26,6', 'b,2437,26,6', 'Total,,29,');
    expect(summary).toMatchObject({ verdict: 'needs-evaluation', questions: [{ code: 'another-power' }] });
  });
});

describe('an input outside the columns', () => {
  it.each([
    [['Antenna gain: 2 dBi', 'Frequency (MHz),Power (dBm)', '915,20'], '915 22.00 20'],
    [['Antenna gain (dBi),2', '', 'Frequency (MHz),Power (dBm)', '915,20'], '915 22.00 20'],
    [['Operating band 902-928 MHz', 'Power (dBm),Gain (dBi)', '20,2'], '902-928 22.00 20'],
    [[HEADER, 'a,915,20,2', 'Note: tune-up tolerance is ±1.5 dB.'], '915 23.50 20'],
    [['Frequency (MHz),Power (dBm) ±1 dB,Gain (dBi)', '915,20,2'], '915 23.00 20'],
    [['Separation distance: 50 cm', HEADER, 'a,915,20,2'], '915 22.00 50'],
    [[`${HEADER},Power density at 1 m (W/m2)`, 'a,915,20,2,0.0126'], '915 22.00 100'],
    [['SAR test exclusion', HEADER, 'a,915,0,2'], '915 2.00 0.5'],
    [['Portable (10 mm)', HEADER, 'a,915,0,2'], '915 2.00 1'],
    [['Mode,Power (dBm),Gain (dBi)', 'LTE B13,23,1'], '777-787 24.00 20'],
  ])('applies to its table: %j', async (lines, expected) => {
    expect(await read(...lines)).toEqual([expected]);
  });

  it('may stand on a cover tab', async () => {
    const { results } = await evaluateText(
      workbookOf({ Cover: ['Antenna gain,2 dBi'], Data: ['Frequency (MHz),Power (dBm)', '915,20'] }),
    );
    expect(results).toMatchObject([{ eirp_dbm: '22.00', notes: expect.stringContaining('input-from-text') }]);
  });

  it('never fills a blank gain', async () => {
    expect(await read('Antenna gain: 2 dBi', HEADER, 'a,915,20,')).toEqual(['invalid']);
  });
});

describe('merged cells saved as CSV', () => {
  it('continue a band and a mode, but not a gain', async () => {
    const lines = ['Band,Mode,Power (dBm),Gain (dBi)', 'LTE B13,QPSK,23,1', ',16QAM,22,1', ',,21,'];
    expect(await read(...lines)).toEqual(['777-787 24.00 20', '777-787 23.00 20', 'invalid']);
  });

  it.each([
    ['into another product', ['Product,Band,Power (dBm),Gain (dBi)', 'A,LTE B2,23,1', 'B,,23,1'], 1],
    ['into another mode', [HEADER, 'Wi-Fi,2437,20,1', 'LoRa,,20,1'], 1],
    ['from the middle of its block', ['Band,Power (dBm),Gain (dBi)', ',23,1', 'LTE B2,23,1', ',23,1'], 2],
  ])('do not continue a frequency %s', async (_, lines, invalid) => {
    expect((await read(...lines)).filter((row) => row === 'invalid')).toHaveLength(invalid);
  });

  it('let a heading span the columns to its right', async () => {
    expect(await read('Frequency (MHz),Power (dBm),,,Gain (dBi)', '915,10,20,15,2')).toEqual(['915 22.00 20']);
  });
});

describe('a column', () => {
  it.each([
    [',Power (dBm),Gain (dBi)', '2402MHz,8,1', '2402 9.00 20'],
    ['Channel,Power (dBm),Gain (dBi)', '2.402GHz,8,1', '2402 9.00 20'],
    ['Channel,Power (dBm),Gain (dBi)', '149 / 5745,8,1', '5745 9.00 20'],
    ['Channel (MHz),Power (dBm),Gain (dBi)', 'CH11 (2462),8,1', '2462 9.00 20'],
    ['Channel Freq. (MHz),Power (dBm),Gain (dBi)', '433/915,8,1', '433; 915 9.00 20'],
    // 22.75 as a ratio is 13.570 dBi.
    ['Frequency (MHz),Power (dBm),G (dBi)', '5800,0,22.75 (13 dBi)', '5800 13.57 20'],
    ['Frequency (MHz),Tune-up power,Gain (dBi),Distance', '2440,-2dBm to 0dBm,1,20 cm min.', '2440 1.00 20'],
    ['Tần số (MHz),Công suất (dBm),Độ lợi (dBi)', '915,20,2', '915 22.00 20'],
    ['周波数 (MHz),空中線電力 (mW),空中線利得 (dBi),距離 (cm)', '915,100,2,30', '915 22.00 30'],
    ['Frecuencia (MHz),PIRE (dBm),Distancia (cm)', '915,22,30', '915 22.00 30'],
  ])('is known by its units and values: %s over %s', async (header, cells, expected) => {
    expect(await read(header, cells)).toEqual([expected]);
  });
});

describe("a sheet's own results", () => {
  // 22 dBm at 915 MHz and 20 cm: 0.03153 mW/cm² against 0.61; ISED's limit is 2.767 W/m² and is reached at 6.75 cm.
  it.each([
    ['Power density (mW/cm2)', '0.03', '0.063'],
    ['Power density (W/m2)', '0.315', '0.0315'],
    ['Limit (mW/cm2)', '0.61', '1.0'],
    ['ISED limit (W/m2)', '2.76', '10'],
    ['MPE ratio', '0.052', '0.02'],
    ['Safe distance (cm)', '7', '2'],
  ])('are checked: %s', async (heading, right, wrong) => {
    const { results, summary } = await sheet(`${HEADER},${heading}`, `a,915,20,2,${right}`, `b,915,20,2,${wrong}`);
    expect(results.map(({ notes }) => notes.includes('printed-result-differs'))).toEqual([false, true]);
    expect(summary.mismatches).toMatchObject({ total: 1, first: [{ cell: 'E3', printed: wrong }] });
  });

  it.each([
    ['d (m)', '0.068'],
    // ISED's e.i.r.p. threshold: 0.0131 × 915^0.6834 W.
    ['Output power level (mW)', '1383.9'],
  ])('are known by their values: %s', async (heading, value) => {
    const { results } = await sheet(`${HEADER},${heading}`, `a,915,20,2,${value}`);
    expect(results).toMatchObject([{ verdict: 'pass', eirp_dbm: '22.00', notes: 'assumed-distance' }]);
  });

  it('are not a separation that happens to be near ours', async () => {
    // Ours is 6.67 cm.
    const { summary } = await sheet(`${HEADER},Min distance (cm)`, 'a,2437,22.8,2,7');
    expect(summary.questions).toMatchObject([{ code: 'may-be-closer' }]);
  });
});

describe('a refusal', () => {
  it.each([
    [
      ['Power (mW),Gain (dBi),Safe distance (cm)', '5890,2.1,62'],
      /no column for frequency.*Row 1 starts a table with: Power \(mW\)/,
    ],
    [['Frequency,915,MHz', 'Gain,2,dBi'], /no column for power.*Frequency, Gain/],
    [['Dear colleague,', 'please find the figures attached.'], /No table of transmitters/],
  ])('says what was found and what is lacking: %j', async (lines, message) => {
    expect((await sheet(...lines)).summary.error.message).toMatch(message);
  });

  it.each(['08-Jan', '2026-04-02', '02.04.2026'])('names %s as a date', async (value) => {
    expect((await sheet(HEADER, `a,915,20,${value}`)).problems).toMatchObject([{ code: 'date' }]);
  });
});

describe('a row with a frequency and a power', () => {
  const HEADER = 'product,frequency_mhz,power_dbm,power_mw,gain_dbi,distance_cm';
  const NAMES = ['Distance Meter', 'Power', 'Antenna Gain', 'Total', 'Gain (dBi)', 'Model:', 'P =', 'Note 1', 'Draft'];

  it.each(NAMES)('is a transmitter, though it is called "%s"', async (name) => {
    const [named, other] = [`${name},5725-5850,29.88,,16,20`, 'Sensor,915,,100,2,20'];
    for (const rows of [
      [named, other],
      [other, named],
      [other, '', named],
      [other, 'Indoor use only.', named],
    ]) {
      const { results } = await evaluateText([HEADER, ...rows].join('\n'));
      expect(results.find(({ product }) => product === name)).toMatchObject({ verdict: 'fail' });
    }
  });
});
