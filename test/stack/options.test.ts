import { expect, it } from 'vitest';
import { readOptions } from '../../lib/stack/options.ts';

const read = (context: Record<string, unknown>) => readOptions((name) => context[name]);

it('reads the text of -c as it reads the values of cdk.json', () => {
  const typed = { emails: ['a@example.com', 'b@example.com'], isedIssue: 5, defaultDistanceCm: 0.5 };
  expect(read({ emails: 'a@example.com, b@example.com', isedIssue: '5', defaultDistanceCm: '0.5' })).toEqual(
    read(typed),
  );
  expect(read(typed)).toMatchObject(typed);
});

it.each([
  ['emails', 'nobody'],
  ['defaultDistanceCm', ''],
  ['defaultDistanceCm', -1],
  ['isedIssue', '4'],
  ['schedule', 'cron(0 2 * * *)'],
  ['schedule', 'cron(0 2 * * * *)'],
  ['schedule', 'cron(0 24 * * ? *)'],
  ['teams', { catalog: {} }],
  ['teams', { 'a/*': {} }],
  ['uploadMemoryMb', '64'],
  ['timeZone', 'Canada/Toronto'],
  ['sweepConcurrency', '0'],
])('refuses %s = %j by name', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(name);
});
