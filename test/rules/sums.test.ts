/** Sums that are more than one share added to another. Every figure here is from separate arithmetic. */
import { describe, expect, it } from 'vitest';
import { evaluateDevice } from '../../lib/index.ts';
import { assumptionsIn } from '../../lib/report/questions.ts';
import { evaluateText } from '../support/evaluate.ts';
import { under } from '../../lib/rules/regimes.ts';

const NE = 'needs-evaluation';
const has = (text) => expect.stringContaining(text);
const productOf = async (lines, settings = {}) => {
  const [product] = (await evaluateText(lines.join('\n'), settings)).products;
  return { ...product, fcc: Number(product.fcc_total_ratio), ised: Number(product.ised_total_ratio) };
};

describe('radios that are never on together', () => {
  const HEADER = 'radio,simultaneous,frequency_mhz,eirp_mw,duty_cycle_percent,distance_cm';
  /** At 10 GHz and 20 cm, 5026.548 mW is on both limits. `peak` is its share while it transmits. */
  const radio = (name, sets, peak, duty) => `${name},${sets},10000,${(5026.548 * peak).toFixed(3)},${duty},20`;

  it.each([
    ['both have time for their turn', [radio('A', 'No', 6, 10), radio('B', 'No', 7, 10)], 1.3],
    ['the period runs out', [radio('A', 'No', 1.2, 70), radio('B', 'No', 1.1, 80)], 0.84 + 0.33],
    ['one is on for the rest of it', [radio('A', 'No', 0.5, 100), radio('B', 'No', 8, 10)], 0.8 + 0.45],
    ['a third is always on', [radio('A', '1', 4, 10), radio('B', '2', 4, 10), radio('C', '', 3, 10)], 1.1],
    [
      'a set of two takes its turn',
      [radio('A', '1', 4, 10), radio('B', '1', 0.5, 100), radio('C', '2', 0.8, 100)],
      0.45 + 0.72,
    ],
    [
      'one is in both sets, and has one duty cycle',
      [radio('A', '1;2', 4, 10), radio('B', '1', 4, 10), radio('C', '2', 4, 10)],
      1.2,
    ],
    ['one has two modes', [radio('A', 'No', 6, 10), radio('A', 'No', 1, 20), radio('B', 'No', 5, 10)], 1.1],
  ])('are asked about where %s', async (_, rows, total) => {
    const { summary } = await evaluateText([HEADER, ...rows].join('\n'));
    expect(summary).toMatchObject({ verdict: NE, questions: [{ code: 'radios-may-take-turns' }] });
    expect(summary.questions[0].worst.ratio).toBeCloseTo(total, 3);

    expect((await productOf([HEADER, ...rows], summary.questions[0].plain.settings)).verdict).toBe('pass');
    expect(await productOf([HEADER, ...rows], summary.questions[0].worst.settings)).toMatchObject({
      verdict: 'fail',
      fcc: expect.closeTo(total, 3),
      ised: expect.closeTo(total, 3),
      notes: has('summed-in-turns'),
    });
  });

  it.each([
    ['no duty cycle is claimed', [radio('A', 'No', 0.9, 100), radio('B', 'No', 0.9, 100)]],
    ['both peaks are under the limit', [radio('A', 'No', 0.9, 80), radio('B', 'No', 0.9, 80)]],
    ['they are modes of one radio', [radio('A', '', 6, 10), radio('A', '', 7, 10)]],
  ])('pass where %s', async (_, rows) => {
    expect((await productOf([HEADER, ...rows])).verdict).toBe('pass');
  });

  it.each([
    // Both for a tenth of the period, B for four tenths more, and C for the other half.
    [
      'a set lists its shorter turn first',
      [radio('A', '1', 4, 10), radio('B', '1', 1, 50), radio('C', '2', 0.8, 100)],
      1.3,
    ],
    [
      'a set lists its longer turn first',
      [radio('B', '1', 1, 50), radio('A', '1', 4, 10), radio('C', '2', 0.8, 100)],
      1.3,
    ],
    // A for eight tenths of the period and B for the rest, whenever C is on.
    [
      'one that is always on takes no turn',
      [radio('A', '1', 1, 80), radio('B', '2', 0.4, 100), radio('C', '', 2, 30)],
      0.8 + 0.08 + 0.6,
    ],
    // B with the weaker mode of A for a tenth of the period, and then the stronger.
    [
      'only one mode is in every set',
      [radio('A', '', 0.1, 100), radio('A', '1', 0.6, 100), radio('B', '2', 8, 10)],
      0.81 + 0.54,
    ],
  ])('fill the period where %s', async (_, rows, total) => {
    expect((await productOf([HEADER, ...rows], { takeTurns: true })).fcc).toBeCloseTo(total, 3);
  });

  it.each([
    ['no duty cycle is claimed', [radio('A', 'No', 0.4, 100), radio('B', 'No', 0.4, 100)], 'never-together'],
    ['one is', [radio('A', 'No', 0.4, 50), radio('B', 'No', 0.4, 100)], 'duty-cycle-applied;summed-in-turns'],
    ['they are on together after all', [radio('A', '1', 0.4, 50), radio('B', '1', 0.4, 100)], 'duty-cycle-applied'],
  ])('say how they were summed where %s', async (_, rows, notes) => {
    expect((await productOf([HEADER, ...rows], { takeTurns: true })).notes).toBe(notes);
  });

  it('have a margin and a separation that hold in turns', async () => {
    // 0.8 in turns at 20 cm, and 3.2 at twice the power each, which reaches 35.8 cm.
    expect((await productOf([HEADER, radio('A', 'No', 4, 10), radio('B', 'No', 4, 10)])).margin_db).toBe('0.96');
    const far = [radio('A', 'No', 16, 10), radio('B', 'No', 16, 10)].map((row) => row.replace(/20$/, '100'));
    expect((await productOf([HEADER, ...far])).separation_cm).toBe('36');
  });

  it('are summed as portables too', async () => {
    // 6.31 mW over 8.13, and 2.51 mW over 2.74.
    const rows = ['lora,No,915,63.096,0,10,0.5,US', 'wifi,No,2450,25.119,0,10,0.5,US'];
    const header = 'radio,simultaneous,frequency_mhz,power_mw,gain_dbi,duty_cycle_percent,distance_cm,markets';
    expect(await productOf([header, ...rows], { takeTurns: true })).toMatchObject({
      verdict: NE,
      fcc: expect.closeTo(1.691, 2),
    });
  });

  const KINDS = ['Mode,Frequency (MHz),EIRP (dBm),Duty cycle (%)', 'Wi-Fi,2437,42,10', 'LTE,1900,41,10'];

  it.each([
    ['a note about them', ['Wi-Fi and LTE cannot transmit simultaneously.'], {}],
    ['a note about all radios', ['Only one radio transmits at a time.'], {}],
    ['an answer', [], { transmitTogether: false }],
  ])('are asked about where %s keeps them apart', async (_, note, settings) => {
    const { summary } = await evaluateText([...KINDS, ...note].join('\n'), settings);
    expect(summary.questions).toMatchObject([{ code: 'radios-may-take-turns' }]);
  });

  it('get no pass from the library until it is told', () => {
    const transmitters = ['a', 'b'].map((name) => ({
      radio: name,
      simultaneous: [name],
      frequencyMhz: 10_000,
      powerDbm: 45,
      gainDbi: 0,
      dutyCyclePercent: 10,
      distanceCm: 20,
    }));
    const verdicts = [undefined, false, true].map((takeTurns) => evaluateDevice({ transmitters, takeTurns }).verdict);
    expect(verdicts).toEqual([NE, 'pass', 'fail']);
  });
});

describe('a sum under v06', () => {
  const v06 = (...rows) =>
    productOf(['radio,frequency_mhz,power_mw,gain_dbi,distance_mm,markets', ...rows.map((row) => `${row},US`)], {
      fccMethod: 'v06',
    });

  it('of the estimates filed for FCC ID 2AN3WM5PAPERMONO is 0.53 W/kg of 1.6', async () => {
    const product = await v06('ble,2480,3.98,0,5', 'lora,914.9,14.13,0,5');
    expect(product).toMatchObject({ verdict: 'exempt', notes: has('sum-of-estimates') });
    expect((1.6 * product.fcc).toFixed(2)).toBe('0.53');
  });

  it('is over 1 with five radios that are each just excluded', async () => {
    // 9 mW is 0.939 of 15 / √2.45.
    const rows = [...'ABCDE'].map((name) => `${name},2450,9,0,5`);
    expect(await v06(...rows)).toMatchObject({ verdict: NE, fcc: expect.closeTo(1.174, 3), margin_db: '-0.70' });
  });

  it('counts a weak radio beyond 50 mm as a quarter, which no lower power changes', async () => {
    // 4467 mW at 20 cm is 0.8887, and must come down to 0.75.
    expect(await v06('ble,2450,1,0,60', 'wifi,2450,1000,6.5,200')).toMatchObject({
      verdict: NE,
      fcc: expect.closeTo(1.1387, 3),
      margin_db: '-0.74',
    });
    expect(await v06(...[...'ABCDE'].map((name) => `${name},2450,1,0,51`))).toMatchObject({
      verdict: NE,
      margin_db: '',
    });
  });

  it.each([
    // 400 mW over 595.83, twice.
    ['case b', ['A,2450,400,0,100', 'B,2450,400,0,100'], 1.3427],
    // 300 mW over 442.97, twice.
    ['case c', ['A,13.56,300,0,5', 'B,13.56,300,0,5'], 1.3545],
    // 20 mW is 2.087 of its threshold, and 1 mW adds a quarter of 0.104.
    ['a row that is not excluded', ['A,2450,20,0,5', 'B,2450,1,0,5'], 2.1131],
  ])('takes the whole share of %s', async (_, rows, total) => {
    expect(await v06(...rows)).toMatchObject({ verdict: NE, fcc: expect.closeTo(total, 3) });
  });

  it('has a margin that counts a mobile radio beside an estimate', async () => {
    // 0.8887 and a quarter of 0.939.
    expect(await v06('ble,2450,9,0,5', 'wifi,2450,1000,6.5,200')).toMatchObject({
      verdict: NE,
      fcc: expect.closeTo(1.1234, 3),
      margin_db: '-0.51',
      notes: has('sum-of-estimates'),
    });
  });

  it('counts a weak radio at exactly 50 mm as its share', async () => {
    // 10 mW over 442.97, twice.
    expect((await v06('A,13.56,10,0,50', 'B,13.56,10,0,50')).fcc).toBeCloseTo(0.04515, 4);
  });

  it.each(['2400;2480', '2480;2400'])(
    'takes the higher of %s MHz, though both exclude the same whole power',
    async (mhz) => {
      // 9 mW over 15 / √2.48.
      expect((await v06(`A,${mhz},9,0,5`)).fcc).toBeCloseTo(0.9449, 3);
    },
  );

  it('is no estimate for one radio', async () => {
    expect(await v06('A,2450,9,0,5')).toMatchObject({
      fcc: expect.closeTo(0.939, 3),
      notes: expect.not.stringContaining('estimates'),
    });
  });
});

describe("ISED's instantaneous fields", () => {
  // 826.7 kW at 100 m is 49.801 V/m, or 0.60001 of 83 V/m. Its square is 0.36.
  const mast = (radio, sets = '') => `${radio},${sets},1,826700,100,1,CA`;
  const HEADER = 'radio,simultaneous,frequency_mhz,eirp_w,distance_m,duty_cycle_percent,markets';

  it('add before they are squared', async () => {
    expect(await productOf([HEADER, mast('A')])).toMatchObject({ verdict: 'pass', ised: expect.closeTo(0.36, 3) });
    expect(await productOf([HEADER, mast('A'), mast('B')])).toMatchObject({
      verdict: 'fail',
      ised: expect.closeTo(1.44, 3),
      margin_db: '-1.59',
      separation_cm: '12001',
    });
  });

  it('add in the same way for the distance that the public needs', async () => {
    // Each reaches 170 V/m at 29.3 m, and 83 V/m at 60.001 m.
    const rows = ['A', 'B'].map((radio) => `${mast(radio)},occupational`);
    const { summary, products } = await evaluateText([`${HEADER},population`, ...rows].join('\n'));
    expect(products).toMatchObject([{ verdict: 'pass', separation_cm: '5859' }]);
    expect(assumptionsIn(summary)).toContainEqual(has('The public needs 12001 cm'));
  });

  it('do not add for radios that take turns', async () => {
    expect((await productOf([HEADER, mast('A', 'No'), mast('B', 'No')])).verdict).toBe('pass');
  });
});

it.each([
  ['0.499', 'exempt'],
  ['0.5', NE],
])('two radios with no term, of 0.5 mW and %s mW, are %s: the total must be under 1 mW', async (mw, verdict) => {
  const rows = ['radio,frequency_mhz,power_mw,gain_dbi,distance_cm,markets', 'A,150,0.5,0,1,US', `B,150,${mw},0,1,US`];
  expect((await productOf(rows)).verdict).toBe(verdict);
});

it('two radios with no term have a margin that stops short of 1 mW', () => {
  const radio = { frequencyMhz: 150, powerDbm: -13, gainDbi: 0, distanceCm: 1, markets: ['US'] };
  const { marginDb, fcc } = evaluateDevice({ transmitters: [radio, radio] });
  expect(fcc.totalRatio).toBeUndefined();
  expect(marginDb).toBeCloseTo(13 - 10 * Math.log10(2), 6);

  const raised = { ...radio, powerDbm: radio.powerDbm + marginDb };
  expect(evaluateDevice({ transmitters: [raised, raised] }).verdict).toBe('exempt');
});

it('two radios whose conducted powers are unknown do not total under 1 mW', async () => {
  // Each has an ERP of 36.57 mW, against 19.2 W × 0.05².
  const rows = ['radio,frequency_mhz,eirp_mw,distance_mm,markets', 'A,2450,60,50,US', 'B,2450,60,50,US'];
  expect(await productOf(rows)).toMatchObject({ verdict: NE, fcc: expect.closeTo(1.5238, 3), margin_db: '-1.83' });
});

describe('radios that are on together', () => {
  const HEADER = 'radio,simultaneous,frequency_mhz,eirp_mw,duty_cycle_percent,distance_cm';
  /** At 10 GHz and 20 cm, 5026.548 mW is on both limits. */
  const radio = (name, sets, share, duty = 100) =>
    `${name},${sets},10000,${((502_654.8 * share) / duty).toFixed(3)},${duty},20`;

  it('each add their worst mode, whatever its duty cycle, and are listed largest first', async () => {
    const modes = [radio('A', '', 0.1), radio('A', '', 0.5, 50), radio('A', '', 0.2, 25)];
    const rows = [HEADER, ...modes, radio('B', '', 0.6), radio('C', '', 0.3)];
    expect(await productOf(rows)).toMatchObject({
      verdict: 'fail',
      fcc: expect.closeTo(1.4, 3),
      fcc_deciding_rows: '5;3;6',
    });

    const [product] = (await evaluateText(rows.join('\n'))).highlights.products;
    expect(under('fcc', product.byRegime).shares.map(({ share }) => share)).toEqual(
      [0.6, 0.5, 0.3].map((share) => expect.closeTo(share, 4)),
    );
  });

  it.each([
    ['one set names another radio', [radio('P', 'Q', 0.6), radio('Q', 'A', 0.6)], 1.2, has('sets-name-radios')],
    ['a set is named after its own radio', [radio('P', 'P', 0.3), radio('Q', 'P', 0.3), radio('R', 'A', 0.3)], 0.6, ''],
    ['one radio is in two sets', [radio('P', 'A', 0.6), radio('P', 'B', 0.5)], 0.6, ''],
  ])('are found where %s', async (_, rows, total, notes) => {
    expect(await productOf([HEADER, ...rows])).toMatchObject({ fcc: expect.closeTo(total, 3), notes });
  });

  it('need evaluating, and do not fail, where portables tip their sum over', async () => {
    // Each is 6/7 of ISED's threshold.
    const rows = ['radio,frequency_mhz,power_mw,gain_dbi,distance_mm,markets', 'A,2450,6,0,10,CA', 'B,2450,6,0,10,CA'];
    expect(await productOf(rows)).toMatchObject({ verdict: NE, notes: 'sum-not-exempt' });
  });
});
