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
  [undefined, false],
  ['false', false],
  ['true', true],
  [true, true],
])('reads strict=%j as %s', (strict, wanted) => {
  expect(read({ strict }).strict).toBe(wanted);
});

it.each([
  ['strict', 'yes'],
  ['emails', 'nobody'],
  ['defaultDistanceCm', ''],
  ['defaultDistanceCm', -1],
  ['isedIssue', '4'],
  ['schedule', 'cron(0 2 * * *)'],
  ['schedule', 'cron(0 2 * * * *)'],
  ['schedule', 'cron(0 24 * * ? *)'],
  ['schedule', 'cron(0 2 32 * ? *)'],
  ['schedule', 'cron(0 2 0 * ? *)'],
  ['schedule', 'cron(0 2 ? * 0 *)'],
  ['schedule', 'cron(0 2 ? * FOO *)'],
  ['schedule', 'cron(0 2 ? * MON#6 *)'],
  ['schedule', 'cron(0 2 ? * ?,2 *)'],
  ['schedule', 'cron(0 2 1 13 ? *)'],
  ['schedule', 'cron(0 2 1 MON ? *)'],
  ['schedule', 'cron(0 2 1 * ? 26)'],
  ['schedule', 'cron(*/0 2 * * ? *)'],
  ['schedule', 'cron(1,,2 2 * * ? *)'],
  ['schedule', 'cron(0 2- * * ? *)'],
  ['teams', { 'wi-fi': {}, wifi: {} }],
  ['teams', { catalog: {} }],
  ['teams', { 'a/*': {} }],
  ['uploadMemoryMb', '64'],
  ['timeZone', 'Canada/Toronto'],
  ['sweepConcurrency', '0'],
])('refuses %s = %j by name', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(name);
});

it.each([
  'cron(0/15 8-17 ? * MON-FRI *)',
  'cron(0,30 */6 1,15 jan-jun,12 ? 2026-2030)',
  'cron(0 20-2 L * ? *)',
  'cron(0 2 LW * ? *)',
  'cron(0 2 3W * ? *)',
  'cron(0 2 1/2 * ? *)',
  'cron(0 2 ? * 6L *)',
  'cron(0 2 ? * TUE#2 *)',
  'rate(12 hours)',
])('takes the schedule %s', (schedule) => {
  expect(read({ schedule })).toMatchObject({ schedule });
});
