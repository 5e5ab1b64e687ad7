/**
 * At 915 MHz and 20 cm, ISED's limit is 0.02619 × 915^0.6834 = 2.767 W/m², which an EIRP of 31.43 dBm reaches. As it
 * is plainly read, each row here is 4 dB or more under that.
 */
import { expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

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
  ['one that stands apart', 'another-power', 'Power (dBm),Gain (dBi),Duty cycle (%),Max', '25,2,100,39'],
])('asks about %s', async (_, code, headings, cells) => {
  expect(await outcomeOf(headings, cells)).toEqual(['needs-evaluation', code]);
});

it.each([
  ['another antenna that complies', ALT_ANTENNA, '25,2,,5'],
  ['a highest power that complies', MAX_POWER, '25,29,2'],
  ['a measured power beside the gain', 'Power (dBm),Gain (dBi),Measured', '20,2,19'],
  ['the most of something else', 'Power (dBm),Max clients,Gain (dBi)', '25,40,2'],
])('asks nothing about %s', async (_, headings, cells) => {
  expect(await outcomeOf(headings, cells)).toEqual(['pass']);
});
