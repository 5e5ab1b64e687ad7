import { expect, it } from 'vitest';
import { merged } from '../../lib/portal/merge.ts';

const answer = (is) => ({ question: 'may-be-closer', about: 'Range', is });

it('keeps what each added and drops what each took back', () => {
  const opened = { distanceCm: 5, strict: true, ignore: ['a', 'b'], map: { Pwr: 'power_dbm' } };
  const mine = { distanceCm: 5, ignore: ['b', 'mine'], map: { Pwr: 'power_dbm', Ant: 'gain_dbi' } };
  const theirs = { distanceCm: 1, strict: true, ignore: ['a', 'theirs'], corrections: [answer('worst')] };
  expect(merged({ opened, mine, theirs })).toEqual({
    settings: { distanceCm: 1, ignore: ['theirs', 'mine'], map: { Ant: 'gain_dbi' }, corrections: [answer('worst')] },
    clashes: [],
  });
});

it.each([
  [{ distanceCm: 20 }, { distanceCm: 1 }, 'distanceCm'],
  [{ map: { Array: 'ignore' } }, { map: { Array: 'gain_dbi' } }, 'Array'],
  [{ corrections: [answer('plain')] }, { corrections: [answer('worst')] }, 'Range'],
  [{ corrections: [{ give: { gain_dbi: 0 } }] }, { corrections: [{ give: { gain_dbi: 9 }, rows: '3' }] }, 'gain_dbi'],
])('names the clash of %j with %j, and sees none where both say the same', (mine, theirs, subject) => {
  expect(merged({ opened: {}, mine, theirs }).clashes).toEqual([subject]);
  expect(merged({ opened: {}, mine, theirs: mine })).toEqual({ settings: mine, clashes: [] });
});
