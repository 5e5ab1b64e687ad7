import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { complies, rankOf } from '../../lib/rules/verdict.ts';
import { evaluateText } from '../support/evaluate.ts';

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const rowAt = (distance_cm) =>
  fc.record({
    product: fc.constantFrom('A', 'B'),
    radio: fc.constantFrom('X', 'Y', 'Z', ''),
    simultaneous: fc.constantFrom('', '', '1', '2', '1;2'),
    frequency_mhz: fc.constantFrom(
      '7',
      '27',
      '150-174',
      '225-400',
      '902-928',
      '2402-2480',
      '5925-6425',
      '28000',
      '77000',
    ),
    power_dbm: hundredths(-10, 36),
    gain_dbi: hundredths(-6, 12),
    duty_cycle_percent: fc.constantFrom(100, 12.5),
    population: fc.constantFrom('general', 'occupational'),
    distance_cm,
  });
const mobile = rowAt(hundredths(20, 900));
const portable = rowAt(hundredths(0, 19.5));
const anywhere = fc.oneof(mobile, portable);

const evaluate = (rows) => evaluateText([Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'));
const verdicts = async (rows) => (await evaluate(rows)).results.map((row) => row.verdict);
const levelOf = (verdict) => Math.min(rankOf(verdict), rankOf('pass'));
const forAll = (...args) => fc.assert(fc.asyncProperty(...args), { numRuns: 150 });

describe('a row', () => {
  it('never gets better with more power', () =>
    forAll(anywhere, hundredths(0, 20), async (row, moreDb) => {
      const [before, after] = await verdicts([row, { ...row, power_dbm: (row.power_dbm + moreDb).toFixed(2) }]);
      expect(levelOf(after)).toBeLessThanOrEqual(levelOf(before));
    }));

  it('never gets better at less distance, on one side of 20 cm', () =>
    forAll(fc.oneof(fc.tuple(mobile, mobile), fc.tuple(portable, portable)), async ([row, other]) => {
      const [far, near] = await verdicts([row, { ...row, distance_cm: Math.min(row.distance_cm, other.distance_cm) }]);
      expect(levelOf(near)).toBeLessThanOrEqual(levelOf(far));
    }));

  it('under 20 cm neither passes nor fails', () =>
    forAll(portable, async (row) => {
      expect(['exempt', 'needs-evaluation']).toContain((await verdicts([row]))[0]);
    }));

  it('passes at its minimum distance', () =>
    forAll(mobile, async (row) => {
      fc.pre(row.frequency_mhz !== '7');
      const [result] = (await evaluate([row])).results;
      const distance_cm = Math.max(20, result.fcc_min_distance_cm, result.ised_min_distance_cm);
      expect(await verdicts([{ ...row, distance_cm }])).toEqual(['pass']);
    }));

  it.each(['power_dbm', 'gain_dbi'])('complies at its printed maximum %s, and not just above', (column) =>
    forAll(anywhere, async (row) => {
      const most = (await evaluate([row])).results[0][`max_${column}`];
      fc.pre(most !== '');
      const found = await verdicts(
        [most, (Number(most) + 0.02).toFixed(2)].map((value) => ({ ...row, [column]: value })),
      );
      expect(found.map(complies)).toEqual([true, false]);
    }),
  );
});

describe('a product', () => {
  const ofOne = (rows) => rows.map((row) => ({ ...row, product: 'A' }));
  const several = (row) => fc.array(row, { minLength: 1, maxLength: 6 });
  const productOf = async (rows) => (await evaluate(ofOne(rows))).products[0];

  it('passes at its printed separation, and not a centimetre closer', () =>
    forAll(several(mobile), async (rows) => {
      const separation = Number((await productOf(rows)).separation_cm);
      const at = async (distance_cm) => (await productOf(rows.map((row) => ({ ...row, distance_cm })))).verdict;
      expect(await at(separation)).toBe('pass');
      expect(await at(separation - 1)).not.toBe('pass');
    }));

  it('has the same verdict in any order of rows', () =>
    forAll(
      several(anywhere).chain((rows) =>
        fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })),
      ),
      async (orders) => {
        const [first, second] = await Promise.all(
          orders.map(async (rows) => (await evaluate(rows)).products.map((p) => `${p.product} ${p.verdict}`).sort()),
        );
        expect(second).toEqual(first);
      },
    ));

  it('never gets better with another radio', () =>
    forAll(several(anywhere), anywhere, async (rows, added) => {
      const [before, after] = [await productOf(rows), await productOf([...rows, { ...added, radio: 'New' }])];
      expect(levelOf(after.verdict)).toBeLessThanOrEqual(levelOf(before.verdict));
    }));
});
