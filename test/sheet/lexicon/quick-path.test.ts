import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCell } from '../../../lib/sheet/lexicon/index.ts';

const UNITS = {
  power: ['dBm', 'mW', 'W', 'dB'],
  gain: ['dBi', 'dBd'],
  length: ['cm', 'mm', 'm', 'in'],
  duty: ['%', 'cm'],
};

it('reads a figure with its unit as the tokeniser does, which takes over at a second space', () => {
  const kinds = Object.entries(UNITS).flatMap(([quantity, units]) => units.map((unit) => [quantity, unit]));
  const conventions = fc.constantFrom('point', 'comma', 'mixed', 'unknown');
  const figures = fc.stringMatching(/^-?\d{1,4}(\.\d{1,4})?$/);
  fc.assert(
    fc.property(fc.constantFrom(...kinds), figures, conventions, ([quantity, unit], figure, convention) => {
      function read(space) {
        const { value, code } = readCell(figure + space + unit, { quantity, units: [], convention }, []);
        return code ?? Number(value.toPrecision(12)) + 0;
      }
      expect(read(' ')).toBe(read('  '));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
