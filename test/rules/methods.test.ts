import { describe, expect, it } from 'vitest';
import { directionalGainDbi } from '../../lib/rules/chains.ts';
import { evaluateText } from '../support/evaluate.ts';

const NE = 'needs-evaluation';
const has = (note) => expect.stringContaining(note);
const rowOf = async (header, cells, settings = {}) =>
  (await evaluateText(`${header}\n${cells}\n`, settings)).results[0];

describe('KDB 447498 D01 v06', () => {
  const v06 = (cells) => rowOf('frequency_mhz,power_mw,distance_mm,body_part', cells, { fccMethod: 'v06' });

  it.each([
    // Printed in the filings of FCC IDs ZNFHBSS80 and 2AN3WM5PAPERMONO.
    ['2480,3,0', '0.9', 'exempt'],
    ['2480,3.98,0', '1.3', 'exempt'],
    ['914.9,14.13,0', '2.7', 'exempt'],
    // 9.5 mW rounds to 10: 2 √2.48 = 3.15. 9.4 mW rounds to 9: 1.8 √2.48 = 2.83.
    ['2480,9.5,5', '3.1', NE],
    ['2480,9.4,5', '2.8', 'exempt'],
    // The top of the band: 2 √2.48 and not 2 √2.2 = 2.97.
    ['2200-2480,10,5', '3.1', NE],
    // 7.4 mm rounds to 7: (14 / 7) √2.48.
    ['2480,14,7.4', '3.1', NE],
    ['2450,20,5,extremity', '6.3', 'exempt'],
    ['2450,20,5,body', '6.3', NE],
  ])('case a gives %s the value %s', async (cells, value, verdict) => {
    expect(await v06(cells)).toMatchObject({ fcc_v06_value: value, fcc_verdict: verdict, fcc_method: 'v06' });
  });

  it.each([
    // 150 / √2.45 + 10 × 50.
    ['2450,1,100', 595.83],
    // 150 / √0.9 + 50 × 900 / 150.
    ['900,1,100', 458.11],
    // Lowest at 369.9 MHz, found by search. The edges give 437.3 and 408.4.
    ['150-700,1,100', 369.93],
    // Printed as 443 mW in the second filing above.
    ['13.56,1,5', 442.97],
    // (150 / √0.1 + 50 × 100 / 150) × (1 + log₁₀(100 / 13.56)).
    ['13.56,1,100', 948.21],
  ])('cases b and c give %s a threshold of %d mW', async (cells, thresholdMw) => {
    expect(Number((await v06(cells)).fcc_v06_threshold_mw)).toBeCloseTo(thresholdMw, 1);
  });

  it('is never mixed with the other method, and stops at 6 GHz', async () => {
    expect(await v06('6500,0.5,5')).toMatchObject({ fcc_verdict: NE, fcc_exemption: '' });
  });

  it('is pointed out under the default method only where it would help', async () => {
    const notesAt = async (mw) => (await rowOf('frequency_mhz,power_mw,gain_dbi,distance_mm', `2412,${mw},0,5`)).notes;
    expect(await Promise.all([2, 8, 50].map(async (mw) => (await notesAt(mw)).includes('v06-would')))).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('chains', () => {
  const HEADER = 'frequency_mhz,power_dbm,power_per_chain_dbm,chains,spatial_streams,correlation,gain_dbi';

  it.each([
    // The first three gains are printed in filings: FCC IDs PY316200344 and S8J-WMR8300, and Sporton's FR442525.
    ['20,,4,,correlated,1.41;1.41;1.41;0.86', 20, 7.3],
    ['27,,2,,,5', 27, 8.01],
    ['20,,2,,uncorrelated,2.66;2.76', 20, 2.71],
    [',24,4,,uncorrelated,6', 30.02, 6],
    ['20,,4,2,,3', 20, 6.01],
  ])('%s come to %d dBm and %d dBi', async (cells, powerDbm, gainDbi) => {
    const row = await rowOf(HEADER, `5180,${cells}`);
    expect([Number(row.power_dbm), Number(row.gain_dbi)]).toEqual([
      expect.closeTo(powerDbm, 1.7),
      expect.closeTo(gainDbi, 1.7),
    ]);
    expect(row.notes).not.toContain('inconsistent');
  });

  it('each have the highest gain where the gains are not one for each', () => {
    expect(directionalGainDbi([2, 6], { count: 4, correlation: 'correlated' })).toBeCloseTo(12.02, 2);
  });

  it.each([',24,,,,6', '20,,2,3,,6', '20,,two,,,6', '20,,2,,perhaps,6'])('%s are invalid', async (cells) => {
    expect((await rowOf(HEADER, `5180,${cells}`)).verdict).toBe('invalid');
  });

  it.each([
    ['Tx power per antenna (dBm),MIMO,Gain (dBi)', '20,2x2,3', 29.02],
    ['Tx power per antenna (dBm),NTX,Gain (dBi),Total EIRP (dBm)', '20,2,3,26.01', 26.01],
    ['Chain 0 power (dBm),Chain 1 power (dBm),chains,Directional gain (dBi)', '20,17,2,5', 26.76],
  ])("are read in a team's words: %s", async (headings, cells, eirpDbm) => {
    expect(Number((await rowOf(`frequency_mhz,${headings}`, `5180,${cells}`)).eirp_dbm)).toBeCloseTo(eirpDbm, 1.7);
  });
});

it('a field strength gives the EIRP (E d)² / 30', async () => {
  // 120 dBµV/m is 1 V/m.
  const header = 'frequency_mhz,field_strength_dbuv_m,field_distance_m,distance_cm';
  expect(Number((await rowOf(header, '915,120,3,20')).eirp_mw)).toBeCloseTo(300, 1);
});

describe('an implant', () => {
  const implant = (dbm, cm, settings) =>
    rowOf('frequency_mhz,power_dbm,gain_dbi,distance_cm,body_part', `403.5,${dbm},-20,${cm},implant`, settings);

  it.each([
    [0, {}],
    [30, {}],
    [0, { fccMethod: 'v06' }],
  ])('at %d cm has only the 1 mW routes, with %j', async (cm, settings) => {
    expect(await implant(0.1, cm, settings)).toMatchObject({ fcc_verdict: NE, ised_verdict: NE });
    expect(await implant(0, cm, settings)).toMatchObject({
      verdict: 'exempt',
      notes: has('unconfirmed-implant-limit'),
    });
  });
});

describe('markets', () => {
  // 33 dBm at 902 MHz is 0.660 of the FCC's limit and 1.449 of ISED's.
  const sold = (heading, ...cells) =>
    evaluateText(
      [`${heading},radio,frequency_mhz,power_dbm,gain_dbi`, ...cells.map((cell) => `${cell},X,902,30,3`)].join('\n'),
    );

  it.each([
    ['US', 'pass'],
    ['USA / EU', 'pass'],
    ['CA', 'fail'],
    ['', 'fail'],
    ['US;CA', 'fail'],
    ['US;Canda', 'fail'],
  ])('%j gives %s', async (cell, verdict) => {
    const { results, products } = await sold('markets', cell);
    expect([results[0], products[0]]).toMatchObject([{ verdict, ised_verdict: 'fail' }, { verdict }]);
  });

  it('decide the headroom and the caveats', async () => {
    const { results, summary } = await sold('markets', 'US');
    expect([results[0].margin_db, summary.caveats]).toEqual(['1.80', []]);
  });

  it('of a product are those of any of its rows', async () => {
    const sheet = 'markets,radio,frequency_mhz,eirp_dbm\nUS,X,902,33\nCA,Y,2440,0';
    expect((await evaluateText(sheet)).products).toMatchObject([{ verdict: 'fail', markets: 'US;CA' }]);
  });

  it('are never guessed from a region', async () => {
    expect((await sold('Region', 'US')).summary.verdict).toBe('fail');
  });
});

describe('with no gain column', () => {
  it('a mobile row gets the most gain allowed, and no pass', async () => {
    // ISED's 2.767 W/m² on a sphere of 20 cm is 31.43 dBm.
    expect(await rowOf('frequency_mhz,power_dbm', '915,20')).toMatchObject({
      verdict: NE,
      eirp_dbm: '',
      fcc_ratio: '',
      max_gain_dbi: '11.43',
      notes: has('gain-unknown'),
    });
  });

  it('a portable has what needs no gain decided', async () => {
    expect(await rowOf('frequency_mhz,power_dbm,distance_mm', '2480,-3,5')).toMatchObject({
      fcc_exemption: '1mw',
      fcc_verdict: 'exempt',
      ised_verdict: NE,
    });
    expect(await rowOf('frequency_mhz,power_dbm,distance_mm', '2480,3,5')).toMatchObject({
      fcc_exemption: '',
      fcc_verdict: NE,
    });
  });
});

describe('a cure', () => {
  it('gives a portable the distance from which it is exempt, and not a far-field one', async () => {
    // 3.98 mW is over ISED's 2.97 mW at 5 mm, and under the next column's 6.97 mW at 10 mm.
    expect(await rowOf('frequency_mhz,power_dbm,gain_dbi,distance_mm', '2402-2480,6,0,5')).toMatchObject({
      complies_from_cm: '1',
      max_duty_percent: '68.253',
    });
  });

  it('gives the least gain where only a radiated power is known', async () => {
    // 1 mW of EIRP needs no more than the FCC's 2.717 mW conducted from −4.34 dBi up.
    expect(await rowOf('frequency_mhz,eirp_dbm,distance_mm', '2480,0,5')).toMatchObject({
      verdict: NE,
      min_gain_dbi: '-4.34',
    });
  });
});

describe('ISED', () => {
  const tag = 'radio,frequency_mhz,power_mw,gain_dbi,distance_mm\nuwb,6500,0.8,0,5\nble,2450,1.5,0,5';

  it.each([
    [5, 0.08 + 1.5 / 4],
    [6, 0.8 + 1.5 / 3],
  ])('Issue %d sums a radio that is exempt above 6 GHz to %d', async (isedIssue, total) => {
    expect(Number((await evaluateText(tag, { isedIssue })).products[0].ised_total_ratio)).toBeCloseTo(total, 3);
  });

  it.each([
    [5, '915,0,0,20', []],
    [5, '835,0,0,1', []],
    [6, '2450,0,0,1', []],
    [6, '915,0,0,20', [/reference levels/]],
    [6, '835,0,0,1', [/60 of the 70 cells/]],
    [5, '915,0,0,1', [/between cells/]],
    [6, '8000,0,0,1', [/6-30 GHz/]],
  ])('Issue %d has for %s only the caveats that it rests on', async (isedIssue, cells, caveats) => {
    const { summary } = await evaluateText(`frequency_mhz,power_dbm,gain_dbi,distance_cm\n${cells}`, { isedIssue });
    expect(summary.caveats).toEqual(caveats.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('a filed sum', () => {
  const productOf = async (...rows) =>
    (await evaluateText(['radio,simultaneous,frequency_mhz,power_dbm,gain_dbi', ...rows].join('\n'))).products[0];

  it('of LTE, LoRa and BLE is 0.296', async () => {
    const lte = [1850, 824, 1710, 699, 777, 814].map((mhz) => `lte,,${mhz},24,3.5`);
    const { fcc_total_ratio } = await productOf(...lte, 'lora,,902.3,18.73,3.5', 'ble,,2480,7.9,0.41');
    // The filing adds densities that it has already rounded.
    expect(Math.abs(fcc_total_ratio - 0.296)).toBeLessThan(0.001);
  });

  it('of BLE and Wi-Fi is 0.00234', async () => {
    const { fcc_total_ratio } = await productOf('ble,,2440,5.055,0', 'wifi,,2452,9.38,0');
    expect(Math.abs(fcc_total_ratio / 0.00234 - 1)).toBeLessThan(0.01);
  });

  it('with a choice of two antennas is 1.3% for the FCC and 2.4% for ISED', async () => {
    const rows = [
      ['external', 1],
      ['embedded', 0],
    ].flatMap(([set, dbi]) =>
      ['bt,2441,1.31', 'ble,2440,2.65', 'wlan,2437,16.9', 'wlan,5775,12.7'].map(
        (row) => `${row.replace(',', `,${set},`)},${dbi}`,
      ),
    );
    const product = await productOf(...rows);
    expect([product.fcc_total_ratio, product.ised_total_ratio].map((ratio) => (100 * ratio).toFixed(1))).toEqual([
      '1.3',
      '2.4',
    ]);
  });
});
