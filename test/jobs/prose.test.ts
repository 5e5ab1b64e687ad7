import { expect, it } from 'vitest';
import { sweepSheet } from '../../lib/jobs/sweep/sheet.ts';
import { answerEvent } from '../../lib/jobs/upload/event.ts';
import { memoryPipeline, notifierFor, sheetOf, sweep } from '../support/pipeline.ts';

async function statusOf(key, text) {
  const pipeline = memoryPipeline();
  return (await sweepSheet(pipeline, pipeline.source.put(key, text))).status;
}

it.each([
  'Put the sheets here.\nLast updated March 3, 2026\n',
  'Steps:\n1. Save, then upload.\n2. Wait, then read the mail.\n',
  'Revision history\n1.0  First issue\n',
  'Questions? Call Ann,\n5551234\n',
  'Sheets for the radios team.\nAll at a distance of 20 cm, 100% duty, unless noted.\n',
])('skips prose with a figure in it, whatever its name: %j', async (text) => {
  expect(await statusOf('for-new-staff.txt', text)).toBe('skipped');
});

it.each(['README.txt', 'red/Read me first.TXT', 'LICENSE.txt', 'notes.txt'])('skips %s by its name', async (key) => {
  expect(await statusOf(key, '')).toBe('skipped');
  expect(await statusOf(key, '1.0  First issue\n1.1  Second issue\n')).toBe('skipped');
});

it.each([
  ['a.txt', 'product freq level\nHub 2450 45'],
  ['a.txt', 'product\tfrequency_mhz\tpower_dbm\tgain_dbi\n'],
  ['a.txt', 'Our radios\nHub, 45\nTag, 30'],
  ['a.txt', 'Power: 20 dBm\nGain: 3 dBi'],
  ['a.txt', ''],
  ['license-free.txt', 'radio,level\nLoRa,27'],
  ['notes.csv', 'Put the sheets here.'],
])('rejects %s that holds %j', async (key, text) => {
  expect(await statusOf(key, text)).toBe('rejected');
});

it.each(['a.txt', 'notes.txt'])('never takes %s for prose once it has had a verdict', async (key) => {
  const pipeline = memoryPipeline();
  pipeline.source.put(key, sheetOf({ A: 20 }));
  await sweep(pipeline, 1);

  const object = pipeline.source.put(key, 'See the new sheet.');
  const notices = [];
  await answerEvent(pipeline, { ...object, eventTime: object.modifiedAt.toISOString() }, notifierFor(notices));

  expect(notices).toMatchObject([{ subject: `RF exposure: Rejected: ${key}` }]);
  expect(JSON.parse(pipeline.results.contents()[`sheets/${key}/latest.json`]).verdict).toBe('invalid');
  for (const day of [2, 3]) {
    expect(await sweep(pipeline, day)).toMatchObject({ sheets: { rejected: 1 }, firstChanges: [] });
  }
});
