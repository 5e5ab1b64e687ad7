/** A sheet that says very much: what is left unweighed cannot matter, or is asked about. */
import { expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

const HEADER = 'product,radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,Notes';
const times = (count, line) => Array.from({ length: count }, (_, at) => line(at));
const summaryOf = async (lines, settings) => (await evaluateText([HEADER, ...lines].join('\n'), settings)).summary;

// ISED's limit at 2450 MHz and 20 cm is an EIRP of 34.355 dBm, so 20 dBm passes with any gain up to 14.35 dBi.
const ROW = 'Hub,,2450,20,0,20';
const gainNote = (dbi) => `All radios are also sold with a ${dbi} dBi antenna`;
const ownNote = (dbi) => `It can be ordered with a ${dbi} dBi antenna`;
const harmless = times(300, (at) => gainNote(3 + at / 100));

it.each([
  ['footnotes', (notes) => [ROW, '', ...notes]],
  ["rows' notes", (notes) => [ROW, ...notes.map((note) => `Hub,,2450,-20,0,20,${note}`)]],
])('finds the one that matters among hundreds of %s', async (_, sheetWith) => {
  expect((await summaryOf(sheetWith(harmless))).verdict).toBe('pass');
  const { questions } = await summaryOf(sheetWith(harmless.toSpliced(150, 0, gainNote(15))));
  expect(questions).toMatchObject([{ subject: gainNote(15) }]);
});

it('asks about the next note once those that outdid it have been answered', async () => {
  const higher = times(10, (at) => gainNote(20 + at));
  const corrections = higher.map((about) => ({ question: 'another-gain', about, is: 'plain' }));
  const { questions } = await summaryOf([ROW, '', ...harmless, gainNote(15), ...higher], { corrections });
  expect(questions).toMatchObject([{ subject: gainNote(15) }]);
});

it('gives no pass, and says why, where more notes add up than can be weighed', async () => {
  const adding = (count) => [ROW, '', ...times(count, (at) => `The booster adds ${(at + 1) / 100_000} dB`)];
  expect((await summaryOf(adding(200))).verdict).toBe('pass');
  expect(await summaryOf(adding(201))).toMatchObject({
    verdict: 'needs-evaluation',
    questions: [{ code: 'too-many-notes' }],
  });
});

it.each([
  [1000, 'another-gain'],
  [10_000, 'too-many-doubts'],
])('asks about a sum that comes after %i other doubts', async (count, code) => {
  const others = times(count, (at) => `P${at},A,2450,0,0,20,${ownNote(4 + at / 10_000)}`);
  // 29% and 46% of the limit. With 3 dB more the first is 58%, which passes alone and not in sum.
  const { verdict, questions } = await summaryOf([...others, `Hub,A,2450,29,0,20,${ownNote(3)}`, 'Hub,B,2450,31,0,20']);
  expect([verdict, questions]).toMatchObject(['needs-evaluation', [{ code, product: 'Hub' }]]);
});

it('says so when there are more questions than it lists', async () => {
  const { questions, warnings } = await summaryOf(times(21, (at) => `P${at},,2450,20,0,20,${ownNote(15 + at)}`));
  expect(questions).toHaveLength(20);
  expect(warnings).toContainEqual(expect.stringContaining('Only the first 20 questions'));
});
