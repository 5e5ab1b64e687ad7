/** At 2437 MHz and 20 cm, 30 dBm passes with 3 dBi and fails with 9. */
import { expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const OWN_GAIN = 'Product,Frequency (MHz),Power (dBm),Gain (dBi),Antenna PN\nHub,2437,30,3,A-1';
const NO_GAIN = 'Product,Frequency (MHz),Power (dBm),Antenna PN\nHub,2437,30,A-1';

it.each([
  ["another row's line", `${NO_GAIN}\n\nAntenna PN,Peak gain (dBi)\nA-1,3\nA-2,9`, 'pass'],
  ['the worst of its own lines', `${NO_GAIN}\n\nAntenna PN,Peak gain (dBi)\nA-1,3\nA-1,9`, 'fail'],
  [
    'a line that is about all',
    `${OWN_GAIN}\n\nAntenna PN,Peak gain (dBi),Use\nA-1,3,Standard\nA-2,9,Optional on all models`,
    'needs-evaluation',
  ],
  [
    'a line that may be spelt otherwise',
    `${OWN_GAIN}\nMast,2437,30,3,A 2\n\nAntenna PN,Peak gain (dBi)\nA-1,3\nA-2,9`,
    'needs-evaluation',
  ],
  [
    'a loss that only one of its lines has',
    `${NO_GAIN}\n\nAntenna PN,Peak gain (dBi),Cable loss (dB)\nA-1,9,6\nA-1,9,`,
    'invalid',
  ],
])('a joined list with %s', async (_, sheet, verdict) => {
  expect((await evaluateText(sheet)).summary.verdict).toBe(verdict);
});
