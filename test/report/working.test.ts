/** Each expected figure was worked out apart from the code, from the clause that the step names. */
import { expect, it } from 'vitest';
import { percent } from '../../lib/report/wording.ts';
import { workingOf } from '../../lib/report/working.ts';
import { evaluateText } from '../support/evaluate.ts';

async function working(row, settings = {}) {
  const header = 'frequency_mhz,power_dbm,gain_dbi,distance_cm,cable_loss_db,duty_cycle_percent';
  const { highlights } = await evaluateText(`${header}\n${row}`, settings);
  const steps = workingOf(highlights.rows[0]);
  return Object.fromEntries(steps.map(({ label, formula }) => [label, formula]));
}

it('works a mobile row from its inputs to its share of each limit', async () => {
  expect(await working('902-928,28,3,20,1,50')).toMatchObject({
    EIRP: '28.00 dBm − 1.00 dB + 3.00 dBi = 30.00 dBm = 1000 mW',
    'Time average': '1000 mW × 50% = 500 mW',
    'Power density': '500 mW / (4π × (20 cm)²) = 0.09948 mW/cm² = 0.9948 W/m²',
    'FCC limit': expect.stringContaining(
      'At 902 MHz, the worst frequency: 902 / 1500 = 0.6013 mW/cm². 47 CFR 1.1310(e)(1)',
    ),
    'FCC share': '0.09948 / 0.6013 = 16.6%',
    'ISED limit': expect.stringContaining('0.02619 × 902^{0.6834} = 2.739 W/m²'),
  });
});

it('finds the worst frequency at the top of a band where the limit falls', async () => {
  expect((await working('14-28,30,0,500'))['FCC limit']).toContain(
    'At 28 MHz, the worst frequency: 180 / 28^{2} = 0.2295',
  );
});

it("works a portable's thresholds", async () => {
  expect(await working('2402-2480,3,0,0.5', { isedIssue: 5 })).toMatchObject({
    'FCC threshold': expect.stringContaining(
      'At 2480 MHz, the worst frequency: 3060 mW × (0.5 cm / 20 cm)^{1.905} = 2.717 mW',
    ),
    // 4 mW at 2450 MHz and 2 mW at 3500.
    'ISED threshold': expect.stringContaining("the table's 5 mm column gives 3.942 mW. SAR exemption, RSS-102 Issue 5"),
  });
});

it('shows the rounding of KDB 447498', async () => {
  // 9 dBm is 7.94 mW.
  const steps = await working('2402-2480,9,0,0.3', { fccMethod: 'v06' });
  expect(steps['FCC exclusion']).toContain('8 mW / 5 mm × √2.48 = 2.5, against 3.0');
});

it('says where a share comes from field limits', async () => {
  expect((await working('7,50,0,1000'))['ISED share']).toContain('(E / limit)²');
});

it.each([
  [1, '100%'],
  [1.000001, '101%'],
  [0.73451, '73.5%'],
  [0.0012345, '0.13%'],
  [1e-9, '0.01%'],
])('prints a share of %d as %s, never lower', (ratio, text) => {
  expect(percent(ratio)).toBe(text);
});
