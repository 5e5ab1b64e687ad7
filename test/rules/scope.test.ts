/** Where the rules give no pass, though the ratio alone would. Every figure here is from separate arithmetic. */
import { describe, expect, it } from 'vitest';
import { evaluateTransmitter } from '../../lib/index.ts';
import { findingsIn } from '../../lib/report/findings.ts';
import { assumptionsIn } from '../../lib/report/questions.ts';
import { ratioOf } from '../../lib/rules/physics.ts';
import { evaluateText } from '../support/evaluate.ts';

const NE = 'needs-evaluation';
const has = (text) => expect.stringContaining(text);
const lacks = (text) => expect.not.stringContaining(text);
const V06 = { fccMethod: 'v06' };
const rowOf = async (header, cells, settings = {}) =>
  (await evaluateText(`${header}\n${cells}\n`, settings)).results[0];

describe('an occupational claim', () => {
  // 42 dBm at 20 cm is 3.153 mW/cm²: 63% of the FCC's occupational limit, and 315% of its general one.
  const HEADER = 'technology,frequency_mhz,eirp_dbm,distance_cm,population,markets';
  const claimed = (technology, mhz, settings) => rowOf(HEADER, `${technology},${mhz},42,20,occupational,US`, settings);

  it.each([
    ['Wi-Fi', '5150-5250'],
    ['802.11ax', '5925-6425'],
    ['U-NII', '4940-5160'],
    ['DECT', '1921.5'],
    ['LTE LAA', '5180'],
    ['unlicensed OFDM', '5800'],
  ])('does not hold for %s at %s MHz', async (technology, mhz) => {
    expect(await claimed(technology, mhz)).toMatchObject({
      fcc_verdict: 'fail',
      fcc_ratio: '3.1531',
      ised_limit_w_m2: expect.stringMatching(/^[2-5]\d/),
      notes: expect.stringMatching(/^over-fcc-limit.*general-limits-apply$/),
    });
  });

  it.each(['1920', '1930', '5150', '5350', '5470', '5895', '5925', '7125', '5300-5400', '2450;5800'])(
    'is a question for a radio with no name at %s MHz',
    async (mhz) => {
      expect((await claimed('', mhz)).verdict).toBe(NE);
      expect((await claimed('', mhz, { licensed: true })).verdict).toBe('pass');
      expect((await claimed('', mhz, { licensed: false })).verdict).toBe('fail');
    },
  );

  it.each([
    ['', '1919'],
    ['', '1850-1920'],
    ['', '1931'],
    ['', '5149'],
    ['', '5400'],
    ['', '5895-5925'],
    ['', '7126'],
    ['Wi-Fi', '2450'],
    ['LTE', '1920-1980'],
    ['radar', '5600'],
    ['licensed link', '6200'],
  ])('holds for "%s" at %s MHz', async (technology, mhz) => {
    expect(await claimed(technology, mhz)).toMatchObject({ verdict: 'pass', notes: has('occupational-claim') });
  });

  it.each([
    ['Mesh satellite', '5745'],
    ['DFS radar detect', '5600'],
    ['Licensed Assisted Access', '5180'],
    ['Licensed: no', '5745'],
    ['5G NR+', '1921-1928'],
  ])('is not granted for a word in "%s" at %s MHz', async (technology, mhz) => {
    expect((await claimed(technology, mhz)).verdict).toMatch(/fail|needs-evaluation/);
  });

  it('holds in the library only for a transmitter that is said to be licensed', () => {
    const bridge = { frequencyMhz: 5745, powerDbm: 30, gainDbi: 12, distanceCm: 20, population: 'occupational' };
    expect(evaluateTransmitter(bridge).fcc.verdict).toBe('fail');
    expect(evaluateTransmitter({ ...bridge, licensed: true }).fcc.verdict).toBe('pass');
  });

  it.each([
    // √(5012 mW / 4π / 0.3 mW/cm²) = 36.5 cm, and √2 times that for two radios.
    [['vhf'], 37],
    [['vhf', 'uhf'], 52],
  ])('of the radios %j is an assumption, with the %d cm that the public needs', async (radios, cm) => {
    const rows = radios.map((radio) => `Cab,${radio},450,37,30,occupational,US`);
    const { summary } = await evaluateText(
      ['product,radio,frequency_mhz,eirp_dbm,distance_cm,population,markets', ...rows].join('\n'),
    );
    expect(assumptionsIn(summary)).toEqual([has('occupational limits'), has(`The public needs ${cm} cm`)]);
  });

  it('beside a radio that makes none counts both in the distance that the public needs', async () => {
    const rows = ['occupational', 'general'].map((population, at) => `Cab,R${at},450,37,60,${population},US`);
    const { summary } = await evaluateText(
      ['product,radio,frequency_mhz,eirp_dbm,distance_cm,population,markets', ...rows].join('\n'),
    );
    expect(assumptionsIn(summary)).toContainEqual(has('The public needs 52 cm'));
  });
});

describe('inside λ/2π', () => {
  const HEADER = 'frequency_mhz,power_w,gain_dbi,duty_cycle_percent,distance_cm,markets';

  it.each([
    // λ/2π is 339.6 cm at 14.05 MHz.
    ['a 20 W loop', '14.05,20,0,100,61', { verdict: NE, complies_from_cm: '339.6', notes: has('near-field') }],
    ['the same, outside it', '14.05,20,0,100,340', { verdict: 'pass', notes: '' }],
    ['exactly 1 W', '14.05,1,0,100,61', { verdict: 'pass', notes: 'close-to-antenna', margin_db: '0.00' }],
    ['just over 1 W', '14.05,1.001,0,100,61', { verdict: NE }],
    ['2 W for half the time', '14.05,2,0,50,61', { verdict: 'pass', max_duty_percent: '50', max_gain_dbi: '0.00' }],
    ['a reader, whose margin ends at 1 W', '13.56,0.1,0,100,20', { verdict: 'pass', margin_db: '10.00' }],
    ['29.9 MHz', '29.9,2,0,100,100', { verdict: NE }],
    ['30 MHz', '30,2,0,100,100', { verdict: 'pass', notes: 'close-to-antenna' }],
    ['exactly 10 MHz', '10,0.1,0,100,100', { verdict: NE, margin_db: '-20.00' }],
    ['just above 10 MHz', '10.001,0.1,0,100,100', { verdict: 'pass' }],
    ['a row over the limit', '14.05,100,0,100,20', { verdict: 'fail' }],
  ])('%s', async (_, cells, expected) => {
    expect(await rowOf(HEADER, `${cells},US`)).toMatchObject(expected);
  });

  it('a manual gets no distance, and any other pass there is an assumption', async () => {
    expect((await evaluateText(`${HEADER}\n14.05,20,0,100,400,US`)).products[0].separation_cm).toBe('340');
    const { summary } = await evaluateText(`${HEADER}\n13.56,0.1,0,100,20,US`);
    expect(assumptionsIn(summary)).toEqual([has('λ/2π')]);
  });

  it("a portable at exactly 10 MHz is under ISED's nerve-stimulation limits", async () => {
    expect(await rowOf(HEADER, '10,0.0001,0,100,1,CA')).toMatchObject({ verdict: NE, notes: has('nerve') });
    expect((await rowOf(HEADER, '10.001,0.0001,0,100,1,CA')).verdict).toBe('exempt');
  });
});

describe("the FCC's 1 mW rule", () => {
  const HEADER = 'frequency_mhz,power_mw,gain_dbi,distance_cm,markets';

  it.each([
    ['in the near field', '6.78,1,0,30', { verdict: 'exempt', margin_db: '0.00', complies_from_cm: '0' }],
    ['just over it', '6.78,1.01,0,30', { verdict: NE, max_gain_dbi: '' }],
    ['below the table', '0.1,0.1,0,30', { verdict: 'exempt', notes: has('exempt-at-any-distance') }],
    ['below 100 kHz', '0.099,0.1,0,30', { verdict: NE, complies_from_cm: '' }],
    ['on a portable below 100 kHz', '0.099,0.1,0,1', { verdict: NE }],
    ['above 100 GHz', '100001,0.1,0,30', { verdict: NE }],
    ['where the formula holds', '2450,0.1,0,30', { verdict: 'pass' }],
    // 1 mW and 45 dBi at 20 cm is 6.3 mW/cm², against 3.9.
    ['over the limit', '6.78,1,45,20', { verdict: 'fail' }],
  ])('%s', async (_, cells, expected) => {
    expect(await rowOf(HEADER, `${cells},US`)).toMatchObject(expected);
  });

  it('leaves a sum that no distance completes', async () => {
    const { products } = await evaluateText(`radio,${HEADER}\ncoil,0.125,1,0,30,US\nwifi,2450,100,0,30,US`);
    expect(products).toMatchObject([{ verdict: NE, separation_cm: '' }]);
  });

  it('is not part of v06, nor of RSS-102', async () => {
    expect((await rowOf(HEADER, '6.78,0.1,0,30,US', V06)).verdict).toBe(NE);
    expect((await rowOf(HEADER, '6.78,0.1,0,30,CA')).verdict).toBe(NE);
  });

  it('needs no gain, and says that it assumes a modest one', async () => {
    const header = 'frequency_mhz,power_mw,distance_cm,markets';
    expect(await rowOf(header, '2450,1,30,US')).toMatchObject({ verdict: 'exempt', notes: has('gain-assumed-low') });
    expect((await rowOf(header, '2450,1.1,30,US')).verdict).toBe(NE);
  });
});

describe('a portable that would be over the limit at 20 cm', () => {
  const HEADER = 'radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,markets';

  it('is not exempt closer in', async () => {
    // 50 dBm is 19.89 mW/cm² at 20 cm, and 1 mW/cm² at 89.2 cm.
    const { results, highlights } = await evaluateText(`${HEADER}\n,5800,27,23,15,US`, V06);
    expect(results).toMatchObject([
      {
        verdict: NE,
        fcc_exemption: '',
        margin_db: '-12.99',
        max_gain_dbi: '10.01',
        complies_from_cm: '89.207',
        notes: has('over-limit-at-20cm'),
      },
    ]);
    expect(findingsIn(highlights)).toMatchObject([{ cause: 'FCC: 1990% of the limit at 20 cm' }]);
  });

  it('is not told that v06 would exclude it', async () => {
    expect((await rowOf(HEADER, ',5800,27,23,15,US')).notes).toEqual(lacks('v06'));
  });

  it('is not exempt in a sum either', async () => {
    // Each is 0.63 of the limit at 20 cm, and 0.09 of its threshold.
    const { products } = await evaluateText(`${HEADER}\nA,5800,10,25,5,US\nB,5800,10,25,5,US`, V06);
    expect(products).toMatchObject([{ verdict: NE, fcc_total_ratio: '1.2583' }]);
  });
});

it.each(['0.125', '6.78', '10'])('v06 does not exclude a charger at %s MHz', async (mhz) => {
  const header = 'frequency_mhz,power_mw,gain_dbi,distance_cm,markets';
  expect((await rowOf(header, `${mhz},200,0,1,US`, V06)).verdict).toBe(NE);
});

describe('what is not finite', () => {
  it('is infinitely over a limit where it is no number at all', () => {
    expect([ratioOf(NaN, 1), ratioOf(0, 0), ratioOf(Infinity, Infinity)]).toEqual([Infinity, Infinity, Infinity]);
  });

  it.each(['TX power 5000 dBm', 'Antenna of 5000 dBi', 'TX power 5000 dBm; antenna of 5000 dBi'])(
    'never complies: %s',
    async (note) => {
      for (const distanceCm of [20, 1]) {
        const sheet = `Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Notes\n2437,0,0,${distanceCm},${note}`;
        const { summary, files } = await evaluateText(sheet);
        expect(summary.verdict).toBe(NE);
        expect(Object.values(files).join()).not.toMatch(/NaN cm|Infinity/);
      }
    },
  );
});
