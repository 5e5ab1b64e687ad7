/**
 * A figure that stands in one row, or beside the table, and may hold for another row. At 2437 MHz and 20 cm ISED's
 * limit is reached at 34.34 dBm EIRP, and at 915 MHz at 31.43 dBm.
 */
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const sheet = (lines, settings) => evaluateText(`${lines.join('\n')}\n`, settings);
const codesOf = async (lines) => (await sheet(lines)).summary.questions.map(({ code }) => code);

const HEADER = 'Mode,Frequency (MHz),Power (dBm),Gain (dBi)';

describe('a figure that may have been merged down a block', () => {
  it.each([
    ['Tolerance (dB)', '3'],
    ['Max tune-up power (dBm)', '29'],
    ['Directional gain (dBi)', '9'],
    ['Beamforming gain (dB)', '3'],
    ['Reflection', 'ground'],
  ])('under %s is asked about, until the blank says N/A', async (heading, cell) => {
    const [header, first] = [`${HEADER},${heading}`, `802.11n,2412,10,0,${cell}`];
    expect(await codesOf([header, first, ',2437,26,6,'])).toEqual(['blank-may-be-merged']);
    expect((await sheet([header, first, ',2437,26,6,N/A'])).summary.verdict).toBe('pass');
  });

  it('may stand in the middle of it', async () => {
    const rows = ['802.11b,2412,26,6,', ',2437,20,6,±3', ',2462,20,6,'];
    expect(await codesOf([`${HEADER},Tolerance (dB)`, ...rows])).toEqual(['blank-may-be-merged']);
  });

  it.each([
    ['another mode', [`${HEADER},Directional gain (dBi)`, '802.11n,2412,20,6,9', '802.11b,2437,26,6,']],
    ['another product', [`Product,${HEADER},Tolerance (dB)`, 'A,802.11b,2412,20,6,3', 'B,802.11b,2437,26,6,']],
    ['a column of our own', ['technology,frequency_mhz,power_dbm,gain_dbi,tune_up_db', 'b,2412,20,6,3', ',2437,26,6,']],
  ])('does not reach %s', async (_, lines) => {
    expect((await sheet(lines)).summary.verdict).toBe('pass');
  });
});

describe('a list beside the table', () => {
  const POWERS = 'Mode,Frequency (MHz),Power (dBm)';

  it.each([
    ['another-gain', [`${POWERS},,Antenna,Gain (dBi)`, '802.11b,2437,26,,Dipole,2', '802.11n,2437,22,,Panel,10']],
    [
      'another-power',
      [`${HEADER},,Mode,Tune-up (dBm)`, '802.11b,2437,25,8,,802.11a,16', '802.11a,5180,15,2,,802.11b,27'],
    ],
    ['may-be-closer', [`${HEADER},,Parameter,Value`, '802.11b,2437,18,2,,Separation (mm),5', '802.11g,2437,17,2,,,']],
  ])('is not paired with its rows in silence: %s', async (code, lines) => {
    expect(await codesOf(lines)).toContain(code);
  });

  it('is the rest of each row where it has only figures', async () => {
    const { summary } = await sheet([`${POWERS},,Gain (dBi)`, '802.11b,2437,26,,2', '802.11n,2437,22,,10']);
    expect(summary.verdict).toBe('pass');
  });
});

describe("one row's note", () => {
  const withNote = (note, second) => [
    `Product,${HEADER},Notes`,
    `A,802.11g,2412,-10,2,${note}`,
    `${second},2437,26,2,`,
  ];

  it.each([
    ['amount-to-add', 'All powers ±7 dB'],
    ['another-gain', 'Optional panel antenna: 10 dBi'],
    ['may-be-closer', 'Worn on the body'],
  ])('raises %s for the rest of its product, and for no other', async (code, note) => {
    expect(await codesOf(withNote(note, 'A,802.11b'))).toEqual([code]);
    expect(await codesOf(withNote(note, 'B,802.11b'))).toEqual([]);
  });

  it('gives its antenna to no other kind of radio', async () => {
    expect(await codesOf(withNote('Optional panel antenna: 10 dBi', 'A,Zigbee'))).toEqual([]);
  });
});

describe('a transmitter that is in no row is held against the limit at its own frequency', () => {
  it.each([
    ['a footnote', ['"Second module: 902-928 MHz, 33 dBm EIRP"']],
    ['a caption over gains', ['', 'Output power: 27 dBm', 'Channel,Frequency (MHz),Gain (dBi)', '0,903,6']],
    ['a caption over bands', ['', 'Power class 3: 25 dBm', 'Band,Antenna gain (dBi)', 'LTE B13,7']],
  ])('in %s', async (_, below) => {
    expect(await codesOf([HEADER, '802.11b,2437,10,1', ...below])).toEqual(['another-power']);
  });
});

describe("a unit that is not the heading's", () => {
  it.each([
    ['Power (dBm),,Gain (dBi)', '2,W,2', '35.011'],
    ['Power,Unit,Gain (dBi)', '2,W,2', '35.011'],
    ['Power (dBm),Gain (dBi),', '27,3,dBd', '32.15'],
  ])('is read from the next cell, under %s', async (headings, cells, eirpDbm) => {
    const { results } = await sheet([`Frequency (MHz),${headings}`, `915,${cells}`]);
    expect(results).toMatchObject([{ eirp_dbm: eirpDbm, verdict: 'fail' }]);
  });

  it.each([
    ['another-power', ['UHF*,915,2,2', '* Value in watts']],
    ['gain-may-be-higher', ['LoRa,915,27,3', 'Note: the gain is in dBd.']],
  ])('raises %s from a note', async (code, lines) => {
    expect(await codesOf([HEADER, ...lines])).toEqual([code]);
  });
});

it.each([
  ['a row of gains', ['Mode A,20,27', 'Antenna gain (dBi),8,8']],
  ['a second caption', ['Low,10,10', 'Conducted power (W)', 'High,2,2']],
  ['a second row of frequencies', ['GFSK,8,8', ',903 MHz,915 MHz', 'FSK,29,29']],
])('refuses a grid of powers that has %s', async (_, lines) => {
  const { summary } = await sheet(['Conducted power (dBm)', 'Mode,2412 MHz,2437 MHz', ...lines]);
  expect(summary.status).toBe('rejected');
});
