import { describe, expect, it } from 'vitest';
import { allLimitsOver } from '../../lib/api/limits.ts';
import { unconfirmedIn } from '../../lib/rules/ised/editions.ts';
import { lowestCell, parseSarTable } from '../../lib/rules/ised/sar-lookup.ts';

const over = (lowMhz, highMhz = lowMhz) => allLimitsOver([{ lowMhz, highMhz }], { isedIssue: 6 });

// The density just below and just above each breakpoint, by separate arithmetic. FCC in mW/cm², ISED in W/m².
const EDGES = [
  [
    'fcc',
    'general',
    [
      [0.3, undefined, 100],
      [1.34, 100, 100.245],
      [30, 0.2, 0.2],
      [300, 0.2, 0.2],
      [1500, 1, 1],
      [1e5, 1, undefined],
    ],
  ],
  [
    'fcc',
    'occupational',
    [
      [0.3, undefined, 100],
      [3, 100, 100],
      [30, 1, 1],
      [300, 1, 1],
      [1500, 5, 5],
      [1e5, 5, undefined],
    ],
  ],
  [
    'ised',
    'general',
    [
      [10, undefined, 2],
      [20, 2, 1.99994],
      [48, 1.29096, 1.291],
      [300, 1.291, 1.29122],
      [6000, 10.0029, 10],
      [15e3, 10, 10],
      [15e4, 10, 10.005],
      [3e5, 20.01, undefined],
    ],
  ],
  [
    'ised',
    'occupational',
    [
      [10, undefined, 10],
      [20, 10, 9.9997],
      [48, 6.45478, 6.455],
      [100, 6.455, 6.455],
      [6000, 50.0002, 50],
      [15e3, 50, 50],
      [15e4, 50, 49.95],
      [3e5, 99.9, undefined],
    ],
  ],
];

describe.each(EDGES)('%s, %s', (regime, population, edges) => {
  const at = (mhz) => over(mhz)[regime][population];
  const density = (mhz) => {
    const value = at(mhz)[regime === 'fcc' ? 'sMwCm2' : 'sWM2'];
    return value && Number(value.toPrecision(6));
  };

  it.each(edges)('has at %d MHz the lower of %s and %s', (mhz, below, above) => {
    expect([density(mhz * (1 - 1e-9)), density(mhz * (1 + 1e-9))]).toEqual([below, above]);
    expect(density(mhz)).toBe(Math.min(below ?? Infinity, above ?? Infinity));
  });

  it('has field limits that are those of a plane wave at the density limit', () => {
    const inside = edges
      .flatMap(([mhz]) => [at(mhz * 0.9), at(mhz * 1.1)])
      .filter((levels) => levels.eVM && levels.sWM2);
    expect(inside.length).toBeGreaterThan(4);
    for (const { eVM, hAM, sWM2 } of inside) {
      expect(eVM ** 2 / 377 / sWM2).toBeCloseTo(1, 1.7);
      expect((hAM ** 2 * 377) / sWM2).toBeCloseTo(1, 1.7);
    }
  });
});

describe('the limits', () => {
  it('below 10 MHz are fields only for ISED, with an instantaneous row', () => {
    expect(over(4).ised.general).toMatchObject({
      eVM: 43.5,
      hAM: 0.1825,
      sWM2: undefined,
      instantEVM: 83,
      instantHAM: 90,
    });
    expect(over(4).ised.occupational).toMatchObject({ eVM: 96.5, hAM: 0.4, instantEVM: 170, instantHAM: 180 });
    expect([1.09, 1.11].map((mhz) => over(mhz).ised.general.eVM)).toEqual([undefined, expect.closeTo(82.577, 2)]);
    expect([1.28, 1.3].map((mhz) => over(mhz).ised.occupational.eVM)).toEqual([undefined, expect.closeTo(169.27, 1)]);
    expect([0.099, 0.1].map((mhz) => over(mhz).ised.general.hAM)).toEqual([undefined, expect.closeTo(7.3)]);
    expect([0.0029, 0.003].map((mhz) => over(mhz).ised.general.covered)).toEqual([false, true]);
  });

  it('have their averaging times', () => {
    const { fcc, ised } = over(100_000);
    expect([fcc.general, fcc.occupational, ised.general].map((levels) => levels.averagingMinutes)).toEqual([
      30,
      6,
      expect.closeTo(0.616, 5),
    ]);
  });

  it('over a range are the lowest, even in its middle', () => {
    expect(over(10, 1000).fcc.general.sMwCm2).toBeCloseTo(0.2, 10);
  });
});

describe('a SAR table', () => {
  it('is confirmed over a band only if every cell that it touches is', () => {
    const [column] = parseSarTable('MHz 5\n100 10\n200 20\n300 30?');
    expect(lowestCell(column, [{ lowMhz: 150, highMhz: 200 }])).toMatchObject({ thresholdMw: 15, confirmed: true });
    expect(lowestCell(column, [{ lowMhz: 150, highMhz: 201 }])).toMatchObject({ thresholdMw: 15, confirmed: false });
  });

  it('has its marks counted for the reports', () => {
    expect(unconfirmedIn({ unconfirmed: [], sarTable: parseSarTable('MHz 5\n100 1?\n200 2') })).toEqual([
      expect.stringContaining('1 of the 2'),
    ]);
    expect(unconfirmedIn({ unconfirmed: [], sarTable: parseSarTable('MHz 5\n100 1') })).toEqual([]);
  });

  it.each([
    ['lost a cell', '10'],
    ['added a cell', '10 15 20'],
    ['put a letter before a figure', '10 l5'],
    ['put a letter after a figure', '10 2O'],
  ])('stops the program if an edit has %s', (_, cells) => {
    expect(() => parseSarTable(`MHz 5 10\n100 ${cells}`)).toThrow('100 MHz');
  });

  it('may have decimals', () => {
    expect(parseSarTable('MHz 5\n100 2.75?')[0].cells).toMatchObject([{ thresholdMw: 2.75, confirmed: false }]);
  });
});
