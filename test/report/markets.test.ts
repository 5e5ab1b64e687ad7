/** 34 dBm at 868 MHz and 20 cm is 4.997 W/m² and 43.4 V/m: 86% of the FCC's limit, and 115% of the EU's. */
import { describe, expect, it } from 'vitest';
import { sheetText } from '../../lib/cli/terminal/sheet.ts';
import { evaluateText } from '../support/evaluate.ts';
import { pdfOf } from '../support/pdf.ts';

const HEADER = 'product,radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,markets';
const evaluate = (rows, settings) => evaluateText([HEADER, ...rows].join('\n'), settings);
const terminalOf = ({ summary, highlights }) => sheetText(summary, highlights, { colour: false }).replace(/\s+/g, ' ');

describe('a list of markets', () => {
  it.each([
    ['EU', 'EU', []],
    ['us, eu', 'US;EU', []],
    ['US EU UK', 'US;EU;UK', []],
    ['United Kingdom and Canada', 'CA;UK', []],
    ['Europe (CE)', 'EU', []],
    ['North America', 'US;CA', []],
    ['N/A', 'US;CA', []],
    ['AU/NZ', 'US;CA;AU', ['NZ']],
    ['US;JP', 'US;CA', ['JP']],
    ['South Australia', 'US;CA', ['South Australia']],
    ['Global', 'US;CA', ['Global']],
  ])('%j counts %s', async (cell, markets, notAssessed) => {
    const { products, summary } = await evaluate([`A,,868,0,0,20,"${cell}"`]);
    expect(products[0].markets).toBe(markets);
    expect(summary.warnings).toEqual(notAssessed.map((name) => expect.stringContaining(`Not assessed: ${name}.`)));
  });

  it('in the settings is for rows that name none', async () => {
    const { products } = await evaluate(['A,,868,34,0,20,', 'B,,868,34,0,20,US'], { markets: ['EU'] });
    expect(products.map(({ markets, verdict }) => [markets, verdict])).toEqual([
      ['EU', 'fail'],
      ['US', 'pass'],
    ]);
  });

  it('counts for the whole product, even if it comes far down a long file', async () => {
    const filler = Array.from({ length: 6000 }, (_, at) => `P${at},,868,0,0,20,US`);
    const found = await evaluate(['A,x,868,34,0,20,US', ...filler, 'A,x,868,0,0,20,EU']);
    expect(found.results).toHaveLength(6002);
    expect(found.products[0]).toMatchObject({ verdict: 'fail', fcc_verdict: 'pass', eu_deciding_rows: '2' });
    expect(terminalOf(found)).toMatch(/Row 2: x EU\/UK: 116% of the limit Another row/);
  });

  it("changes nothing in another product's results", async () => {
    const [alone, beside] = [
      await evaluate(['A,,868,34,0,20,US']),
      await evaluate(['A,,868,34,0,20,US', 'B,,868,0,0,0,EU;AU']),
    ];
    expect(beside.results[0]).toMatchObject(alone.results[0]);
    expect(beside.products[0]).toMatchObject(alone.products[0]);
  });

  it("adds its columns after the sheet's own, which never take their names", async () => {
    const { results } = await evaluateText('frequency_mhz,eirp_dbm,markets,eu_verdict\n868,34,EU,mine');
    expect(Object.keys(results[0]).join()).toMatch(/,power_cell,markets,input_eu_verdict,eu_verdict,.*,eu_exemption$/);
  });
});

describe('a product is shown only its own markets', () => {
  it('in the EU, in its terms', async () => {
    const found = await evaluate(['A,,863,12.2,0,20,EU']);
    const pdf = await pdfOf(found);
    expect(pdf).toMatch(/EN IEC 62311 .*E field \(V\/m\) .* 3\.528\d 40\.393/);
    expect(pdf).toMatch(/meets the reference levels for the general public .* at least 20 cm/);
    for (const text of [pdf, terminalOf(found)]) expect(text).not.toMatch(/FCC|ISED|RSS-102|ARPANSA|Français/);
    expect(found.files['report.html']).toContain('EU/UK limit');
    expect(found.files['report.html']).not.toMatch(/FCC limit|ISED limit/);
  });

  it('as a device of low power', async () => {
    const pdf = await pdfOf(await evaluate(['A,,2440,10,0,0,UK']));
    expect(pdf).toContain('Used on the body, this equipment is a low-power device under EN 62479');
    expect(pdf).not.toMatch(/FCC|ISED|not sold/);
  });

  it('in Australia, with figures that are marked as second-hand', async () => {
    const pdf = await pdfOf(await evaluate(['A,,915,20,0,20,AU;US']));
    expect(pdf).toMatch(
      /complies with the FCC limits .* ARPANSA RPS S-1 for the general public.* Confirm the Australian/,
    );
    expect(pdf).not.toMatch(/EN IEC 62311|RSS-102/);
  });

  it('and told of one that was not assessed, before anything else', async () => {
    const found = await evaluate(['A,,868,10,0,20,US;JP', 'B,,868,0,0,20,KR']);
    expect(terminalOf(found)).toMatch(/^PASS [^!]*! Not assessed: JP, KR\./);
    expect(await pdfOf(found)).toMatch(/Overall verdict: Pass .{0,150} Not assessed: JP\. /);
  });

  it('with its measured value, and no claim of an exemption', async () => {
    const pdf = await pdfOf(await evaluateText(`${HEADER},measured_sar_w_kg\nA,,1900,24,0,1,US,0.8`));
    expect(pdf).toMatch(/Measured values .* SAR, 47 CFR 1\.1310\(c\) 0\.8 W\/kg 1 1\.6 W\/kg 50% Pass/);
    expect(pdf).toContain('Used at 10 mm or more from the body, this equipment complies with the FCC requirements');
    expect(pdf).not.toContain('is exempt');
  });
});

describe('a market that the sheet only seems to name', () => {
  const TABLE = 'frequency_mhz,power_dbm,gain_dbi,distance_cm';

  it.each([`${TABLE},Sold in\n2440,20,0,10,"EU, UK"`, `Markets:,EU\n${TABLE}\n2440,20,0,10`])(
    'is not taken, and is pointed out: %j',
    async (sheet) => {
      const { summary } = await evaluateText(sheet);
      expect(summary).toMatchObject({ markets: ['US', 'CA'], warnings: [expect.stringContaining('only US and CA')] });
      expect((await evaluateText(sheet, { markets: ['US'] })).summary.warnings).toEqual([]);
    },
  );
});

it('a name that is not known does not displace the markets that were set', async () => {
  expect((await evaluate(['A,,868,0,0,20,Global'], { markets: ['EU'] })).products[0].markets).toBe('US;CA;EU');
});

it.each([
  ['10.9', 'pass', 0],
  ['5', 'pass', 1],
  ['75', 'needs-evaluation', 1],
])('a printed field of %s V/m is held against 10.9', async (printed, verdict, mismatches) => {
  const sheet = `Frequency (MHz),EIRP (dBm),Distance (m),E-field (V/m),Limit (V/m)\n2437,22,0.2,${printed},61`;
  const { summary } = await evaluateText(sheet, { markets: ['EU'] });
  expect([summary.verdict, summary.mismatches.total]).toEqual([verdict, mismatches]);
});
