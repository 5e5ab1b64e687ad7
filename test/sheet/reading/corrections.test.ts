/** The user can overrule any guess. At 2437 MHz and 20 cm, ISED allows 34.34 dBm of EIRP. */
import { describe, expect, it } from 'vitest';
import { anchored } from '../../../lib/sheet/index.ts';
import { evaluateText } from '../../support/evaluate.ts';

const HEADER = 'Model,Frequency (MHz),Power (dBm),Gain (dBi)';
const corrected = (csv, ...corrections) => evaluateText(csv, { corrections });
const column = ({ results }, name) => results.map((row) => row[name]);

describe('a table', () => {
  const SHEET = 'x,Kanal,Stärke,Zuschlag,see the 9 dBi panel\ny,2437,27,3\nz,2437,20,3';
  const COLUMNS = [
    { column: 'B', heading: 'Kanal', is: 'frequency_mhz' },
    { column: 'C', heading: 'Stärke', is: 'power_dbm' },
    { column: 'D', heading: 'Zuschlag', is: 'gain_dbi' },
  ];

  it('is read where the user says, and what stands beside it is still searched', async () => {
    const found = await corrected(SHEET, { table: 'B1:D3' }, ...COLUMNS);
    expect(column(found, 'eirp_dbm')).toEqual(['30.00', '23.00']);
    expect(column(found, 'verdict')).toEqual(['needs-evaluation', 'pass']);
  });

  it('needs no header', async () => {
    const found = await corrected(
      '915,20\n2437,36',
      { table: 'A1:B', headerRows: 0 },
      { column: 'A', is: 'frequency_mhz' },
      { column: 'B', is: 'eirp_dbm' },
    );
    expect(column(found, 'verdict')).toEqual(['pass', 'fail']);
    expect(found.summary.reading.basis).toBe('declared');
  });

  it('does not hide a transmitter that was added under its last row', async () => {
    const { summary } = await corrected(`${HEADER}\nHub,2437,20,3\nMast,2437,36,9`, { table: 'A1:D2' });
    expect(summary.verdict).toBe('invalid');
  });

  it('runs on through a long file', async () => {
    const lines = [...Array(2500).fill('915,20'), '2437,36'];
    const { summary } = await corrected(
      lines.join('\n'),
      { table: 'A1:B', headerRows: 0 },
      { column: 'A', is: 'frequency_mhz' },
      { column: 'B', is: 'eirp_dbm' },
    );
    expect(summary.rows).toMatchObject({ pass: 2500, fail: 1, total: 2501 });
  });
});

describe('a column', () => {
  const SHEET = 'Model,Frequency (MHz),Power (dBm),Gain (dBi),Gain (dBi)\nHub,2437,27,3,30';

  it('is told from its namesake by its letter', async () => {
    expect(column(await corrected(SHEET, { column: 'E', heading: 'Gain (dBi)', is: 'ignore' }), 'eirp_dbm')).toEqual([
      '30.00',
    ]);
  });

  it('is left alone once another heading stands there, and the user is told', async () => {
    const { summary } = await corrected(SHEET, { column: 'E', heading: 'LNA gain', is: 'ignore' });
    expect(summary.verdict).toBe('fail');
    expect(summary.warnings).toEqual([expect.stringContaining('fits nothing')]);
  });
});

describe('a row', () => {
  const LEFT_OUT = { row: 'Mast 2437 36 9', is: 'ignore' };

  it('is left out by its text, wherever it moves', async () => {
    const { summary } = await corrected(`${HEADER}\nHub,2437,20,3\nMast,2437,36,9\nTag,2437,0,0`, LEFT_OUT);
    expect(summary).toMatchObject({
      verdict: 'pass',
      rows: { total: 2 },
      input: { skippedRows: { first: [{ row: 3 }] } },
    });
  });

  it('comes back when it changes', async () => {
    expect((await corrected(`${HEADER}\nHub,2437,20,3\nMast,2437,37,9`, LEFT_OUT)).summary.verdict).toBe('fail');
  });

  it('is a transmitter if the user says so', async () => {
    const found = await corrected(`${HEADER}\nHub,2437,20,3\nTotal,,21,`, { row: 'Total 21', is: 'transmitter' });
    expect(column(found, 'verdict')).toEqual(['pass', 'invalid']);
  });

  it('is searched if it is a note', async () => {
    const found = await corrected(`${HEADER}\nHub,2437,27,3\nOption,2437,33 dBm,3`, {
      row: 'Option 2437 33 dBm 3',
      is: 'note',
    });
    expect(column(found, 'verdict')).toEqual(['needs-evaluation']);
  });
});

it('holds a note only against the rows that it is said to be about', async () => {
  const NOTE = 'Note: also sold with a 12 dBi antenna.';
  const sheet = `${HEADER}\nHub,2437,27,3\nMast,2437,27,3\n${NOTE}`;
  expect(column(await corrected(sheet), 'verdict')).toEqual(['needs-evaluation', 'needs-evaluation']);
  expect(column(await corrected(sheet, { note: NOTE, rows: '3' }), 'verdict')).toEqual(['pass', 'needs-evaluation']);
});

it('takes the reading of a question that the user says holds', async () => {
  const sheet = `${HEADER},Notes\nHub,2437,27,3,Optional 9 dBi whip`;
  const [{ worst }] = (await corrected(sheet)).summary.questions;
  const found = await evaluateText(sheet, worst.settings);
  expect(found.results).toMatchObject([
    { eirp_dbm: '36.00', verdict: 'fail', notes: expect.stringContaining('given-in-settings') },
  ]);
  expect(found.summary).toMatchObject({ questions: [], warnings: [] });
});

describe('a value', () => {
  it('is given for some rows, which say so, and the others are read as before', async () => {
    const found = await corrected(`${HEADER}\nHub,2437,20,3\nMast,2437,33,6`, { give: { distance_m: 1.5 }, rows: '3' });
    expect(column(found, 'distance_cm')).toEqual(['20', '150']);
    expect(column(found, 'notes')).toEqual(['assumed-distance', 'given-in-settings']);
  });

  it('fills a cell that has none, and never overrules a figure', async () => {
    const found = await corrected(`${HEADER}\nHub,2437,20,see annex\nMast,2437,20,9\nTag,2437,20,`, {
      give: { gain_dbd: 0 },
    });
    expect(column(found, 'gain_dbi')).toEqual(['2.15', '9.00', '2.15']);
  });

  it('follows the cell that it points at', async () => {
    const sheet = (gain) => `Zorble,${gain}\n\nModel,Frequency (MHz),Power (dBm)\nHub,2437,30`;
    expect((await corrected(sheet(3), { give: { gain_dbi: '=B1' } })).summary.verdict).toBe('pass');
    expect((await corrected(sheet(6), { give: { gain_dbi: '=B1' } })).summary.verdict).toBe('fail');
  });
});

it('assesses a transmitter that the sheet gives only in prose', async () => {
  const found = await corrected('Our hub sends with one watt into its whip.', {
    transmitter: { product: 'Hub', frequency_mhz: 2437, power_w: 1, gain_dbi: 6 },
  });
  expect(found.results).toMatchObject([
    { product: 'Hub', eirp_dbm: '36.00', verdict: 'fail', notes: expect.stringContaining('given-in-settings') },
  ]);
});

it('sums the transmitters that the user adds', async () => {
  const radios = ['a', 'b'].map((radio) => ({ transmitter: { radio, frequency_mhz: 2437, eirp_dbm: 33 } }));
  const { products } = await corrected('Two radios, as the letter says.', ...radios);
  expect(products[0].verdict).toBe('fail');
  expect(Number(products[0].ised_total_ratio)).toBeCloseTo((2 * 1995.26) / 2716.4, 3);
});

describe('with anchors', () => {
  const sheet = (...lines) => [...lines, 'Model,Frequency (MHz),Power (dBm)', 'Hub,2437,27', 'Mast,2437,27'].join('\n');
  const FIRST = sheet('Stub,2', 'Panel,9', '');
  const grids = new Map([['', FIRST.split('\n').map((line, at) => ({ number: at + 1, cells: line.split(',') }))]]);
  const GAINS = [
    { give: { gain_dbi: '=B1' }, rows: '5' },
    { give: { gain_dbi: '=B2' }, rows: '6' },
  ].map((correction) => anchored(correction, grids));

  it('follows rows and cells that have moved', async () => {
    expect(column(await corrected(sheet('Chip,0', 'Stub,2', 'Panel,10', ''), ...GAINS), 'gain_dbi')).toEqual([
      '2.00',
      '10.00',
    ]);
  });

  it('rejects a sheet in which its row is lost', async () => {
    expect((await corrected(sheet('Stub,2', 'Dish,24', ''), ...GAINS)).summary.error.code).toBe('correction-lost');
  });
});

it('never overrules a cell that says something', async () => {
  const found = await corrected('frequency_mhz,eirp_dbm,distance_cm\n2437,20,touching\n2437,20,body-worn', {
    give: { distance_cm: 30 },
  });
  expect(column(found, 'verdict')).toEqual(['needs-evaluation', 'invalid']);
});

it('does not give a value to a new row between its anchors', async () => {
  const far = { give: { distance_cm: 200 }, rows: '2-3', anchors: { 2: 'Mast A', 3: 'Mast B' } };
  const sheet = (...names) => ['product,frequency_mhz,eirp_dbm', ...names.map((name) => `${name},2437,40`)].join('\n');
  expect((await corrected(sheet('Mast A', 'Mast B'), far)).summary.verdict).toBe('pass');
  expect((await corrected(sheet('Mast A', 'Desk unit', 'Mast B'), far)).summary.error.code).toBe('correction-lost');
});
