import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

// Figures printed in public filings, manuals and FCC 19-126; `origin` says which. Where a source gave only a limit or
// a threshold, 0 dBm, 0 dBi and 20 cm fill the row.
const { results } = await evaluateText(readFileSync(new URL('../fixtures/published.csv', import.meta.url)));

function lastPlace(printed) {
  const [digits, exponent = 0] = printed.toLowerCase().split('e');
  return 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0));
}

describe('published figures', () => {
  it('are all evaluated', () => {
    expect(results.filter((row) => row.verdict !== 'invalid')).toHaveLength(74);
  });

  // Sources take π as 3.14, round their inputs and truncate their limits, which moves a figure by up to 1.1%.
  it.each(results)('row $row, from $origin: $printed', (row) => {
    for (const [column, printed] of row.printed.split(' ').map((pair) => pair.split('='))) {
      expect(Math.abs(Number.parseFloat(row[column]) - printed)).toBeLessThanOrEqual(
        Math.max(0.51 * lastPlace(printed), 0.011 * printed),
      );
    }
  });

  it.each([
    [
      'FCC ID 2AVRXDBOARDR2',
      '902-928,20,2,20,general',
      {
        eirp_mw: 158.49,
        fcc_density_mw_cm2: 0.03,
        fcc_limit_mw_cm2: 0.6,
        ised_density_w_m2: 0.32,
        ised_limit_w_m2: 2.74,
      },
    ],
    ['the fcc-rf-formulas tests', '450,0,0,1,general', { fcc_sar_threshold_mw: 44.37 }],
    ['the fcc-rf-formulas tests', '444,0,0,100,general', { fcc_erp_threshold_mw: 5683.2 }],
    ["a test lab's note on KDB 447498 D04", '2400,0,0,0.5,general', { fcc_sar_threshold_mw: 2.79 }],
    ["a test lab's note on KDB 447498 D04", '5800,0,0,0.5,general', { fcc_sar_threshold_mw: 1.38 }],
    [
      'the AntennaWorkshop calculator',
      '146,0,0,1000,occupational',
      { fcc_erp_threshold_mw: 383_000, ised_limit_w_m2: 7.8 },
    ],
    ["Health Canada's Technical Guide, example C-1", '1200,50 W,0,109,general', { ised_limit_w_m2: 3.33 }],
  ])('from %s: %s', async (_, cells, figures) => {
    const {
      results: [row],
    } = await evaluateText(`frequency_mhz,power_dbm,gain_dbi,distance_cm,population\n${cells}\n`);
    for (const [column, value] of Object.entries(figures)) expect(Number(row[column])).toBeCloseTo(value, 2);
  });
});
