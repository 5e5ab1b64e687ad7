import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MARKET_CODES } from '../../lib/rules/markets.ts';
import { DEFINITIONS, furtherOf, HOME_REGIMES, REGIMES } from '../../lib/rules/regimes.ts';
import { complies, VERDICTS } from '../../lib/rules/verdict.ts';
import { evaluateText } from '../support/evaluate.ts';

/** For a sheet this small the page is most of the work, and no property here looks at it. */
const figuresOf = (csv, settings) => evaluateText(csv, settings, { withoutPage: true });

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

const sheetOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n');
const marketOf = (regime) => Object.keys(DEFINITIONS[regime].markets)[0];
/** The home regimes together, and each further one alone. */
const SOLD = [HOME_REGIMES, ...furtherOf(REGIMES).map((regime) => [regime])].map((regimes) => ({
  regimes,
  evaluate: (rows) => figuresOf(sheetOf(rows), { markets: regimes.map(marketOf) }),
}));
const levelOf = (verdict) => Math.min(VERDICTS.indexOf(verdict), VERDICTS.indexOf('pass'));
const forAll = (...args) => fc.assert(fc.asyncProperty(...args), { numRuns: 150 });

describe.each(SOLD)('under $regimes, a row', ({ regimes, evaluate }) => {
  const verdicts = async (rows) => (await evaluate(rows)).results.map((row) => row.verdict);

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

  it('passes at its minimum distance, or below 30 MHz at λ/2π if that is more', () =>
    forAll(mobile, async (row) => {
      const edgeCm = { 7: 682, 27: 177 }[row.frequency_mhz] ?? 0;
      const [result] = (await evaluate([row])).results;
      const distances = regimes.map((regime) => result[`${regime}_min_distance_cm`]);
      fc.pre(!/outside-\w+-table/.test(result.notes));
      const distance_cm = Math.max(20, edgeCm, ...distances);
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

describe.each(['2021', 'v06'])('under the %s method', (fccMethod) => {
  const sold = fc
    .tuple(anywhere, fc.constantFrom('', ...MARKET_CODES, MARKET_CODES.join(';')))
    .map(([row, markets]) => ({ ...row, markets }));
  const under = (rows) => figuresOf(sheetOf(rows), { fccMethod });
  const complying = async (rows) => (await under(rows)).results.map((row) => complies(row.verdict));

  it('a row complies at its printed duty cycle, and not just above', () =>
    forAll(sold, async (row) => {
      const most = (await under([row])).results[0].max_duty_percent;
      fc.pre(most !== '' && most < 99);
      const found = await complying([most, most * 1.001].map((duty_cycle_percent) => ({ ...row, duty_cycle_percent })));
      expect(found).toEqual([true, false]);
    }));

  it('a row complies from its printed distance outwards, and not a millimetre closer', () =>
    forAll(sold, hundredths(0, 25), async (row, furtherCm) => {
      const printed = (await under([row])).results[0].complies_from_cm;
      fc.pre(printed !== '');
      const fromCm = Number(printed);
      const at = (...distances) => complying(distances.map((cm) => ({ ...row, distance_cm: cm.toFixed(4) })));
      expect(await at(fromCm, fromCm + furtherCm, Math.max(fromCm, 5.01))).toEqual([true, true, true]);
      // Just past 50 mm the older method steps down, so there the nearest that does not comply is closer than a step.
      if (fromCm > 0) expect(await at(fromCm === 5.1 ? 5.0001 : fromCm - 0.1, fromCm - 0.1)).toContain(false);
    }));

  it('a portable known only by its EIRP is exempt at its printed least gain, and not just below', () =>
    forAll(portable, async ({ power_dbm, gain_dbi, ...rest }) => {
      const row = { ...rest, eirp_dbm: (power_dbm / 2 + gain_dbi).toFixed(2) };
      const least = (await under([row])).results[0].min_gain_dbi;
      fc.pre(least !== '');
      expect(await complying([least, (least - 0.02).toFixed(2)].map((dbi) => ({ ...row, gain_dbi: dbi })))).toEqual([
        true,
        false,
      ]);
    }));

  it('a product complies when all its radios move by its printed margin, and not by a little more', () =>
    forAll(fc.array(sold, { minLength: 1, maxLength: 5 }), async (given) => {
      const rows = given.map((row, index) => ({ ...row, product: 'A', radio: row.radio || `R${index}` }));
      const margin = (await under(rows)).products[0].margin_db;
      fc.pre(margin !== '');
      const movedBy = async (db) =>
        (await under(rows.map((row) => ({ ...row, power_dbm: (row.power_dbm + db).toFixed(2) })))).products[0];
      expect(complies((await movedBy(Number(margin))).verdict)).toBe(true);
      expect(complies((await movedBy(Number(margin) + 0.02)).verdict)).toBe(false);
    }));

  it('so does a product with measured rows', () =>
    forAll(
      fc.array(fc.tuple(portable, fc.option(hundredths(0.01, 1.2)), hundredths(-3, 3)), { minLength: 1, maxLength: 3 }),
      async (given) => {
        const rows = given.map(([row, sar, offDb], index) => ({
          ...row,
          product: 'A',
          radio: `R${index}`,
          frequency_mhz: '2402-2480',
          gain_dbi: 0,
          measured_sar_w_kg: sar ?? '',
          measured_at_power_dbm: (row.power_dbm + offDb).toFixed(2),
        }));
        const margin = (await under(rows)).products[0].margin_db;
        fc.pre(margin !== '');
        const compliesAt = async (db) =>
          complies(
            (await under(rows.map((row) => ({ ...row, power_dbm: (row.power_dbm + db).toFixed(2) })))).summary.verdict,
          );
        expect([await compliesAt(Number(margin)), await compliesAt(Number(margin) + 0.02)]).toEqual([true, false]);
      },
    ));

  it('a row never gets better with more chains, fewer streams or correlation', () =>
    forAll(sold, fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }), async (row, chains, more) => {
      const steps = [
        { chains, spatial_streams: '', correlation: 'uncorrelated' },
        { chains: chains + more, spatial_streams: '', correlation: 'uncorrelated' },
        { chains: chains + more, spatial_streams: 2, correlation: '' },
        { chains: chains + more, spatial_streams: 1, correlation: 'correlated' },
      ];
      const { power_dbm: power_per_chain_dbm, ...rest } = row;
      const { results } = await under(steps.map((step) => ({ ...rest, power_per_chain_dbm, ...step })));
      const levels = results.map(({ verdict }) => Number(complies(verdict)));
      expect(levels).toEqual(levels.toSorted((a, b) => b - a));
      const eirps = results.map(({ eirp_dbm }) => Number(eirp_dbm));
      expect(eirps).toEqual(eirps.toSorted((a, b) => a - b));
    }));
});

describe.each(SOLD)('under $regimes, a product', ({ evaluate }) => {
  const ofOne = (rows) => rows.map((row) => ({ ...row, product: 'A' }));
  const several = (row) => fc.array(row, { minLength: 1, maxLength: 6 });
  const productOf = async (rows) => (await evaluate(ofOne(rows))).products[0];

  it('passes at its printed separation, and not a centimetre closer', () =>
    forAll(several(mobile), async (rows) => {
      const { separation_cm, notes } = await productOf(rows);
      fc.pre(!/outside-\w+-table/.test(notes));
      const separation = Number(separation_cm);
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
