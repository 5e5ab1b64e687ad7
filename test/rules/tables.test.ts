/**
 * Every cell of every rule table, against the copies in test/fixtures/rule-tables. Those were taken from the sources
 * and not from the code. To correct a figure, go back to the source for each: never paste one into the other.
 */
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { evaluateTransmitter, limitsAt } from '../../lib/index.ts';
import { evaluateText } from '../support/evaluate.ts';

type Row = Record<string, string>;

const POPULATIONS = ['general', 'occupational'] as const;
const ISED_ISSUES = [5, 6] as const;

/** results.csv rounds a threshold down to five significant digits. */
const PRINTED = 1e-4;
const UNROUNDED = 1e-12;

const tableOf = (name: string): Row[] =>
  parse(readFileSync(`test/fixtures/rule-tables/${name}.csv`), { columns: true, comment: '#' });

/** The cells of a table that has a row for each frequency and a column for each distance. */
const cellsOf = (name: string) =>
  tableOf(name).flatMap(({ mhz, ...columns }) =>
    Object.entries(columns).map(([mm, text]) => ({ mhz: Number(mhz), mm: Number(mm), text })),
  );

/** Works out a cell as the rules print it: `614`, `f/300`, `1842/f`, `900/f^2` or `3.142 f^0.3417`. */
function workedOut(cell: string, mhz: number): number {
  if (cell.startsWith('f/')) return mhz / Number(cell.slice(2));

  const [, factor, operator, exponent = '1'] = /^([\d.e-]+)(?:([/ ])f(?:\^([\d.]+))?)?$/.exec(cell) ?? [];
  if (!factor) throw new Error(`"${cell}" is not a formula.`);
  if (!operator) return Number(factor);
  return Number(factor) * mhz ** (operator === '/' ? -Number(exponent) : Number(exponent));
}

const rowsAt = (rows: Row[], mhz: number) =>
  rows.filter((row) => Number(row.from_mhz) < mhz && mhz < Number(row.to_mhz));

/** What a column gives at a frequency, if anything. Where rows overlap, only one of them fills it. */
function figureAt(rows: Row[], column: string, mhz: number): number | undefined {
  const row = rowsAt(rows, mhz).find((candidate) => candidate[column] !== '');
  return row && workedOut(row[column], mhz);
}

/** Just either side of each edge, so that an edge that has moved shows as well as a figure that has changed. */
function frequenciesFor(rows: Row[]): number[] {
  const edges = new Set(rows.flatMap((row) => [Number(row.from_mhz), Number(row.to_mhz)]));
  return [...edges].flatMap((mhz) => [0.999, 1.001].map((side) => Number((mhz * side).toPrecision(9))));
}

/** Matches a figure to within a fraction of itself. */
const near = (expected: number | undefined, tolerance: number) =>
  expected === undefined ? undefined : expect.closeTo(expected, -Math.log10(2 * tolerance * expected));

const figureIn = (cell: string) => (cell === '' ? undefined : Number(cell));

/** The lines of results.csv for radios of 1 mW, each a product of its own. */
async function resultsAt(places: { mhz: number; mm: number }[], settings = {}): Promise<Row[]> {
  const lines = places.map(({ mhz, mm }, index) => `P${index},${mhz} MHz,0,0,${mm}`);
  const sheet = ['product,frequency_mhz,power_dbm,gain_dbi,distance_mm', ...lines].join('\n');
  const { results, problems } = await evaluateText(sheet, settings);

  expect(problems).toEqual([]);
  expect(results).toHaveLength(places.length);
  return results;
}

/** Holds a column of results.csv, in mW, to a table of watts by frequency. */
async function expectThresholds({ table, column, mm, times = 1, settings = {} }) {
  const rows = tableOf(table);
  const places = frequenciesFor(rows).map((mhz) => ({ mhz, mm }));

  const results = await resultsAt(places, settings);

  expect(places.map(({ mhz }, index) => ({ mhz, mw: figureIn(results[index][column]) }))).toEqual(
    places.map(({ mhz }) => {
      const watts = figureAt(rows, 'watts', mhz);
      return { mhz, mw: near(watts && 1000 * watts * times, PRINTED) };
    }),
  );
}

function expectLevels(rows: Row[], densityField: string, levelsAt: (mhz: number) => object): void {
  const averaged = rows.filter(({ minutes }) => minutes !== 'instantaneous');
  const instantaneous = rows.filter(({ minutes }) => minutes === 'instantaneous');

  for (const mhz of frequenciesFor(rows)) {
    const figure = (among: Row[], column: string) => near(figureAt(among, column, mhz), UNROUNDED);
    expect(levelsAt(mhz), `At ${mhz} MHz`).toMatchObject({
      covered: rowsAt(rows, mhz).length > 0,
      eVM: figure(averaged, 'e_v_m'),
      hAM: figure(averaged, 'h_a_m'),
      [densityField]: figure(averaged, 's'),
      averagingMinutes: figure(averaged, 'minutes'),
      instantEVM: figure(instantaneous, 'e_v_m'),
      instantHAM: figure(instantaneous, 'h_a_m'),
    });
  }
}

describe('the FCC', () => {
  it.each(POPULATIONS)('has the limits of Table 1 for the %s population', (population) => {
    const rows = tableOf('fcc-limits').filter((row) => row.population === population);

    expect(rows).toHaveLength(5);
    expectLevels(rows, 'sMwCm2', (mhz) => limitsAt(mhz).fcc[population]);
  });

  // At 0.3 MHz the thresholds hold only from λ/2π, which is 159 m.
  it('has the MPE-based thresholds', () =>
    expectThresholds({ table: 'fcc-mpe-based', column: 'fcc_erp_threshold_mw', mm: 200_000, times: 200 ** 2 }));

  it.each([200, 400])('has the ERP at 20 cm as its SAR-based threshold at %i mm', (mm) =>
    expectThresholds({ table: 'fcc-erp-20cm', column: 'fcc_sar_threshold_mw', mm }),
  );

  it('has no SAR-based threshold beyond 40 cm', async () => {
    expect(await resultsAt([{ mhz: 2450, mm: 401 }])).toMatchObject([{ fcc_sar_threshold_mw: '' }]);
  });

  it('has the SAR-based thresholds from 5 to 50 mm', async () => {
    const cells = cellsOf('fcc-sar-based-grid');

    const results = await resultsAt(cells);

    // The grid is rounded to 0.1 mW and results.csv down to 0.01 mW at most.
    const wrong = cells.filter(({ text }, index) => {
      return !(Math.abs(Number(results[index].fcc_sar_threshold_mw) - Number(text)) <= 0.06);
    });
    expect(cells).toHaveLength(70);
    expect(wrong).toEqual([]);
  });
});

describe('KDB 447498 D01 v06', () => {
  // At 1 GHz and 10 mm, the value (P / d) √f is a tenth of the power.
  it.each([
    { bodyPart: 'body', threshold: 3.0 },
    { bodyPart: 'extremity', threshold: 7.5 },
  ] as const)('excludes the $bodyPart up to a value of $threshold', ({ bodyPart, threshold }) => {
    const verdictAt = (powerMw: number) =>
      evaluateTransmitter(
        { frequencyMhz: 1000, powerDbm: 10 * Math.log10(powerMw), gainDbi: 0, distanceCm: 1, bodyPart },
        { fccMethod: 'v06' },
      ).fcc.verdict;

    expect(verdictAt(10 * threshold)).toBe('exempt');
    expect(verdictAt(10 * threshold + 1)).toBe('needs-evaluation');
  });

  const at50Mm = (mhz: number) => (50 * 3.0) / Math.sqrt(mhz / 1000);

  it.each([
    { name: 'b1', mhz: 1490, mm: 100, mw: at50Mm(1490) + (50 * 1490) / 150 },
    { name: 'b2', mhz: 1510, mm: 100, mw: at50Mm(1510) + 50 * 10 },
    { name: 'c1', mhz: 40, mm: 100, mw: (at50Mm(100) + (50 * 100) / 150) * (1 + Math.log10(100 / 40)) },
    { name: 'c2', mhz: 40, mm: 25, mw: (at50Mm(100) * (1 + Math.log10(100 / 40))) / 2 },
  ])('has the threshold of case $name', async ({ mhz, mm, mw }) => {
    const [result] = await resultsAt([{ mhz, mm }], { fccMethod: 'v06' });

    expect(figureIn(result.fcc_v06_threshold_mw)).toEqual(near(mw, PRINTED));
  });
});

describe.each(ISED_ISSUES)('RSS-102 Issue %i', (isedIssue) => {
  it.each(POPULATIONS)('has the reference levels for the %s population', (population) => {
    const rows = tableOf('ised-levels').filter((row) => row.population === population);

    expect(rows).toHaveLength(10);
    expectLevels(rows, 'sWM2', (mhz) => limitsAt(mhz, { isedIssue }).ised[population]);
  });

  it('has the e.i.r.p. thresholds', () =>
    expectThresholds({ table: 'ised-eirp', column: 'ised_threshold_mw', mm: 1000, settings: { isedIssue } }));

  // A column holds until the next one starts, so its far end shows a distance that has moved.
  it.each([0, 4.9])('has each cell of its SAR table, and its mark, %d mm past its distance', async (pastMm) => {
    const cells = cellsOf(`ised-sar-issue-${isedIssue}`);
    const places = cells.map(({ mhz, mm }) => ({ mhz, mm: mm + pastMm }));

    const results = await resultsAt(places, { isedIssue });

    const found = results.map(({ ised_threshold_mw, notes }, index) => ({
      ...cells[index],
      text: notes.split(';').includes('unverified-table') ? `${ised_threshold_mw}?` : ised_threshold_mw,
    }));
    expect(cells).toHaveLength(70);
    expect(found).toEqual(cells);
  });
});

it.each([
  ['none', 1],
  ['ground', 2.56],
  ['full', 4],
] as const)("has OET Bulletin 65's factor for the reflection %s", (reflection, factor) => {
  const result = evaluateTransmitter({ frequencyMhz: 2450, powerDbm: 30, gainDbi: 0, distanceCm: 100, reflection });

  expect(result.densityMwCm2).toEqual(near((factor * 1000) / (4 * Math.PI * 100 ** 2), UNROUNDED));
});

it('has the range of each band', async () => {
  const bands = tableOf('bands');
  const lines = bands.map(({ band }, index) => `P${index},${band},0,0,20`);

  const { results } = await evaluateText(['product,band,power_dbm,gain_dbi,distance_cm', ...lines].join('\n'));

  expect(bands).toHaveLength(175);
  expect(results.map(({ band, frequency_mhz }) => ({ band, mhz: frequency_mhz }))).toEqual(bands);
});
