/** The figures are those that docs/questions.md lists. */
import { expect, it } from 'vitest';
import { COLUMN_DOUBTS, remarkDoubt } from '../../../lib/sheet/doubts/index.ts';

it.each([
  ['10 dB more, and at least 1 W', remarkDoubt('may-be-amplified', { text: 'External PA' })],
  ['6 dB more', remarkDoubt('power-may-be-higher', { text: 'At reduced power' })],
  ['6 dB more', COLUMN_DOUBTS.leastPower('Min. power')],
  ['6 dB more', COLUMN_DOUBTS.averageGain('Average gain')],
])('says what it takes where the sheet gives no figure: %s', (amount, doubt) => {
  expect(doubt.worst.reading).toContain(`The outcome here takes ${amount}.`);
});
