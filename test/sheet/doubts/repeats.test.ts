/**
 * At 915 MHz and 20 cm, ISED's limit is 0.02619 × 915^0.6834 = 2.767 W/m², which an EIRP of 31.43 dBm reaches. As it
 * is plainly read, each row here is 4 dB or more under that.
 */
import { expect, it } from 'vitest';
import { confirmationOf } from '../../../lib/sheet/reading/index.ts';
import { evaluateText } from '../../support/evaluate.ts';
import { readText } from '../../support/reading.ts';

async function outcomeOf(headings, cells) {
  const { summary } = await evaluateText(`Frequency (MHz),Distance (cm),${headings}\n915,20,${cells}`);
  return [summary.verdict, ...summary.questions.map(({ code }) => code)];
}

const ALT_ANTENNA = 'Power (dBm),Gain (dBi),Note,Alt. antenna';
const MAX_POWER = 'Target power (dBm),Max,Gain (dBi)';

it.each([
  ['a gain that is as high as the power', 'another-gain', ALT_ANTENNA, '25,2,,24'],
  // The occupational limit at 915 MHz is 19.53 W/m² in Canada, which allows 39.92 dBm, or 14.92 dBi at this power.
  ['a gain that equals the most allowed by chance', 'another-gain', ALT_ANTENNA, '25,2,,14.9'],
  ['a whole number that does', 'another-gain', 'Power (dBm),Gain (dBi),Max', '25,2,15'],
  ['a gain as high as the power, beside the gain', 'another-gain', 'Power (dBm),Gain (dBi),External', '20,2,19'],
  ['a figure that is too much only as a power', 'another-power', ALT_ANTENNA, '3,24,,8'],
  ['a highest power 8 dB above the target', 'another-power', MAX_POWER, '25,33,2'],
  ['one that is 20 dB above', 'another-power', MAX_POWER, '25,45,2'],
  ['one that can only be in milliwatts', 'another-power', MAX_POWER, '25,4000,2'],
  ['one in watts, after the lowest', 'another-power', 'Power (W),Min,Max,Gain (dBi)', '0.3,0.2,4,2'],
  ['one after a tolerance', 'another-power', 'EIRP (dBm),Tolerance (dB),Peak', '25,1,45'],
  ['one that is spelt out, after an average', 'another-power', 'Power (mW),Avg,Maximum,Gain (dBi)', '300,280,4000,2'],
  ['one in dBm that follows the milliwatts', 'another-power', 'Power (dBm),Power (mW),Max,Gain (dBi)', '25,316,30,2'],
  ['a conducted one that follows the EIRP', 'another-power', 'Power (dBm),Gain (dBi),EIRP (dBm),Max', '18,9,27,23'],
  // The FCC's threshold here is 2040 × 0.915 = 1,867 mW.
  ['one that is near a threshold by chance', 'another-power', 'Power (mW),Max,Gain (dBi)', '300,1850,2'],
  ['one that stands apart', 'another-power', 'Power (dBm),Gain (dBi),Duty cycle (%),Max', '25,2,100,39'],
])('asks about %s', async (_, code, headings, cells) => {
  expect(await outcomeOf(headings, cells)).toEqual(['needs-evaluation', code]);
});

it.each([
  ['another antenna that complies', ALT_ANTENNA, '25,2,,5'],
  ['a highest power that complies', MAX_POWER, '25,29,2'],
  ['a measured power beside the gain', 'Power (dBm),Gain (dBi),Measured', '20,2,19'],
  ['a highest power beside the gain', 'Power (dBm),Gain (dBi),Min,Typ,Max', '18,3,16,18,20'],
  ['test frequencies beside the power', 'Power (dBm),Low,Mid,High,Gain (dBi)', '17,2412,2437,2462,3'],
  ['the most of something else', 'Power (dBm),Max clients,Gain (dBi)', '25,40,2'],
])('asks nothing about %s', async (_, headings, cells) => {
  expect(await outcomeOf(headings, cells)).toEqual(['pass']);
});

it('is not talked out of a gain by a confirmation that doubted the column as a power', async () => {
  const sheet = 'Frequency (MHz),Distance (cm),Power (dBm),Gain (dBi),Alt. antenna\n915,20,25,2,24';
  const confirmed = confirmationOf((await readText(sheet)).reading);
  const stored = JSON.parse(JSON.stringify(confirmed).replace('doubtful-gain', 'doubtful-power'));
  expect(stored).not.toEqual(confirmed);
  const { summary } = await evaluateText(sheet, { confirmed: stored });
  expect(summary.questions.map(({ code }) => code)).toEqual(['another-gain']);
});
