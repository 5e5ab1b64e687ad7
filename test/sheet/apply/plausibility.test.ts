import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isPlausible, objectionsTo } from '../../../lib/sheet/apply/plausibility.ts';

it('lets by just the values that the schema does', () => {
  const ordinary = { powerDbm: undefined, gainDbi: 2, eirpDbm: 22, dutyCyclePercent: 100, distanceCm: 20 };
  const value = fc.oneof(
    fc.double(),
    fc.integer({ min: -400, max: 400 }),
    fc.constantFrom(NaN, Infinity, 0, 100, 200, -200, 1e8),
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(ordinary)), value, (field, odd) => {
      const values = { ...ordinary, [field]: odd };
      expect(isPlausible(values)).toBe(objectionsTo(values).length === 0);
    }),
    { numRuns: 2000 },
  );
});
