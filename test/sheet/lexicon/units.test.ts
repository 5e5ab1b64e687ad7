/** Every unit, against test/fixtures/units.csv, which was worked out from their definitions and not from the code. */
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

type Cells = Record<string, string>;

const PLAIN_ROW: Cells = { frequency_mhz: '2450', power_dbm: '0', gain_dbi: '0', distance_cm: '20' };

/** For each quantity: a heading with no unit, the rest of a row, and where results.csv shows what was read. */
const QUANTITIES = {
  frequency: { heading: 'Frequency', rest: without('frequency_mhz'), shownIn: 'frequency_mhz' },
  power: { heading: 'Conducted power', rest: without('power_dbm'), shownIn: 'power_dbm' },
  gain: { heading: 'Antenna gain', rest: without('gain_dbi'), shownIn: 'gain_dbi' },
  tolerance: { heading: 'Tune-up tolerance', rest: PLAIN_ROW, shownIn: 'power_dbm' },
  duty: { heading: 'Duty cycle', rest: PLAIN_ROW, shownIn: 'duty_cycle_percent' },
  distance: { heading: 'Separation', rest: without('distance_cm'), shownIn: 'distance_cm' },
  field: { heading: 'Field strength', rest: { ...without('power_dbm'), field_distance_m: '3' }, shownIn: 'eirp_dbm' },
};

const FIXTURE: Cells[] = parse(readFileSync('test/fixtures/units.csv'), { columns: true, comment: '#' });

const AMOUNTS = FIXTURE.flatMap(({ quantity, amount, spellings, expected }) =>
  spellings.split(';').map((unit) => ({ quantity, amount, unit, expected: Number(expected) })),
);

function without(column: string): Cells {
  return Object.fromEntries(Object.entries(PLAIN_ROW).filter(([name]) => name !== column));
}

/** The line of results.csv for a sheet of one row. */
async function resultOf(cells: Cells): Promise<Cells> {
  const quoted = Object.values(cells).map((cell) => `"${cell.replaceAll('"', '""')}"`);
  const { results, problems } = await evaluateText(`${Object.keys(cells).join()}\n${quoted.join()}\n`);

  expect(problems).toEqual([]);
  expect(results).toHaveLength(1);
  return results[0];
}

describe.each(AMOUNTS)('a $quantity of $amount $unit', ({ quantity, amount, unit, expected }) => {
  const { heading, rest, shownIn } = QUANTITIES[quantity];

  it(`comes to ${expected} with the unit in the heading`, async () => {
    const result = await resultOf({ ...rest, [`${heading} (${unit})`]: amount });

    expect(Number(result[shownIn])).toBeCloseTo(expected, 2);
  });

  it(`comes to ${expected} with the unit in the cell`, async () => {
    const result = await resultOf({ ...rest, [heading]: `${amount} ${unit}` });

    expect(Number(result[shownIn])).toBeCloseTo(expected, 2);
  });
});

it.each(['10"', '10″'])('reads %s as inches', async (distance) => {
  expect(await resultOf({ ...without('distance_cm'), Separation: distance })).toMatchObject({ distance_cm: '25.4' });
});

// Only in a cell: a column in kilometres is taken for the range of a link, and not for a separation.
it('reads kilometres', async () => {
  expect(await resultOf({ ...without('distance_cm'), Separation: '0.02 km' })).toMatchObject({ distance_cm: '2000' });
});

it('takes an EIRP to be 2.15 dB above an ERP', async () => {
  expect(await resultOf({ ...without('power_dbm'), erp_dbm: '20' })).toMatchObject({ eirp_dbm: '22.15' });
});

describe('of two amounts, the one with more exposure counts', () => {
  it.each(['20-50', '20-50 cm', '20 to 50', '50 / 20'])('the nearer end of a distance of %s', async (distance) => {
    expect(await resultOf({ ...PLAIN_ROW, distance_cm: distance })).toMatchObject({ distance_cm: '20' });
  });

  it.each([
    ['1', '3'],
    ['3', '1'],
  ])('the smaller of two loss columns, of %s and %s dB', async (first, second) => {
    const result = await resultOf({ ...PLAIN_ROW, cable_loss_db: first, 'Feeder loss (dB)': second });

    expect(result.eirp_dbm).toBe('-1.00');
    expect(result.notes).toContain('inconsistent-inputs');
  });
});
