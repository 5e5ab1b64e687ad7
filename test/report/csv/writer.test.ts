import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CsvWriter } from '../../../lib/report/csv/writer.ts';
import { decibels, figure, type Rounding } from '../../../lib/evaluation/figures.ts';

const OPTIONS = { record_delimiter: '\r\n', quoted_match: /[\r\n]/ };
const rounding = fc.constantFrom<Rounding>('up', 'down');
const character = fc.constantFrom(...'aZ09 .,;"\'\r\n\t\0\x7f=+-@＝＋－＠é中📡');
const text = fc.oneof(fc.string(), fc.string({ unit: character, maxLength: 5 }), fc.string({ unit: 'binary' }));
const decimal = fc
  .tuple(fc.oneof(fc.integer(), fc.constantFrom(1, 99_999, 999_995, 100_001)), fc.integer({ min: -22, max: 8 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
const value = fc.option(fc.oneof(fc.double(), fc.double({ min: 1e-13, max: 1e10 }), decimal), { nil: undefined });

function cellOf(write: (csv: CsvWriter) => void): string {
  const csv = new CsvWriter(['heading']);
  csv.take();
  write(csv);
  csv.endLine();
  return Buffer.from(csv.take()).toString().slice(0, -2);
}

it.each(['text', 'plain'] as const)('writes %s cells as csv-stringify does, wherever the chunks end', (kind) => {
  const line = fc.record({ cells: fc.array(text, { minLength: 2 }), take: fc.boolean() });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 200, size: 'max' }), (lines) => {
      const csv = new CsvWriter(['a', 'b']);
      const chunks: Uint8Array[] = [];
      for (const { cells, take } of lines) {
        for (const cell of cells) csv[kind](cell);
        csv.endLine();
        if (take) chunks.push(Buffer.from(csv.take()));
      }
      const records = [['a', 'b'], ...lines.map(({ cells }) => cells)];
      const expected = stringify(records, { ...OPTIONS, bom: true, escape_formulas: kind === 'text' });
      expect(Buffer.concat([...chunks, csv.take()]).toString('hex')).toBe(Buffer.from(expected).toString('hex'));
    }),
    { numRuns: 50 },
  );
});

it('grows for a cell larger than its buffer, and guards a repeated cell only where asked', () => {
  const long = '中'.repeat(5000);
  const written = cellOf((csv) => {
    csv.text(long);
    csv.plain('=é');
    csv.text('=é');
  });
  expect(written).toBe(`${long},=é,'=é`);
});

it.each([
  ['figure', figure],
  ['decibels', decibels],
] as const)('writes the same digits as %s()', (method, reference) => {
  fc.assert(
    fc.property(value, rounding, (number, direction) => {
      expect(cellOf((csv) => csv[method](number, direction))).toBe(reference(number, direction));
    }),
    { numRuns: 20_000 },
  );
});

it.each([
  [0.999_999, 'up', '1'],
  [9_999.99, 'up', '10000'],
  [99_998.5, 'up', '99999'],
  [99_999.5, 'up', '100000'],
  [1200, 'down', '1200'],
  [10.5, 'down', '10.5'],
  [0.125, 'up', '0.125'],
  [1.234_561e-7, 'up', '0.00000012346'],
  [1.000_001e-7, 'down', '0.0000001'],
  [9.999_99e-8, 'down', '0.000000099999'],
] as const)('writes %d, rounded %s, as %s', (number, direction, expected) => {
  expect(cellOf((csv) => csv.figure(number, direction))).toBe(expected);
});

it('writes every hundredth of a decibel as JavaScript does', () => {
  const levels = Array.from({ length: 24_001 }, (_, at) => (at - 12_000) / 100);
  const expected = levels.map((level) => level.toFixed(2));
  expect(levels.map((level) => decibels(level, 'down'))).toEqual(expected);
  expect(cellOf((csv) => levels.forEach((level) => csv.decibels(level, 'up')))).toBe(expected.join());
});

it('writes counts and declared levels exactly', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: -300_000, max: 300_000 }), (count, thousandths) => {
      const level = thousandths / 1000;
      expect(cellOf((csv) => csv.count(count))).toBe(String(count));
      expect(cellOf((csv) => csv.level(level))).toBe(level.toFixed(3).replace(/0$/, ''));
    }),
  );
});
