import { expect, it } from 'vitest';
import { Evidence } from '../../../lib/sheet/guess/evidence.ts';

const row = (...cells) => ({ number: 1, cells });
const [first, second] = [{ index: 0 }, { index: 1 }];
const inWatts = (text) => text.endsWith('W');

it('answers from the filled cells at hand, trimmed', () => {
  const evidence = new Evidence([row(' 1 W ', 'N/A'), row('1 W', '-'), row('')]);
  expect([evidence.all(first, inWatts), evidence.varies(first), evidence.isFilled(second)]).toEqual([
    true,
    false,
    false,
  ]);
});

it('lets a later row overturn each answer once, in every column at a time', () => {
  const evidence = new Evidence([row('20 dBm', '3')]);
  evidence.any(first, inWatts);
  evidence.any(first, (text) => text === 'TBD');
  evidence.any(second, inWatts);
  const later = [row('21 dBm', 'N/A'), row('1 W', '2 W'), row('1 W', '3 W'), row('TBD'), row('TBD')];
  expect(later.map((record) => evidence.isOverturnedBy(record))).toEqual([false, true, false, true, false]);
});

it('holds a cell that has gone by to a question that is asked afterwards', () => {
  const evidence = new Evidence([row('20 dBm')]);
  evidence.any(first, (text) => text === 'TBD');
  expect(evidence.isOverturnedBy(row('1 W'))).toBe(false);
  evidence.any(first, inWatts);
  expect(evidence.isOverturnedBy(row('1 W'))).toBe(true);
});
