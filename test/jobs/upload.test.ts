import { expect, it } from 'vitest';
import { answerEvent, type BucketEvent } from '../../lib/jobs/upload/event.ts';
import { FAULTS, faultAt } from '../support/faults.ts';
import { type MemoryPipeline, memoryPipeline, notifierFor, sheetOf } from '../support/pipeline.ts';

function upload({ source }: MemoryPipeline, powerDbm: number, sequencer = '0A'): BucketEvent {
  const object = source.put('a.csv', sheetOf({ A: powerDbm }));
  return { ...object, eventTime: object.modifiedAt.toISOString(), sequencer };
}

const latestOf = ({ results }: MemoryPipeline): unknown =>
  JSON.parse(results.contents()['sheets/a.csv/latest.json'] ?? 'null');

it('changes nothing on a duplicate event', async () => {
  const pipeline = memoryPipeline();
  const event = upload(pipeline, 20);
  const notices = [];
  await answerEvent(pipeline, event, notifierFor(notices));
  const before = pipeline.results.contents();
  expect(await answerEvent(pipeline, event, notifierFor(notices))).toMatchObject({ reused: true });
  expect(notices).toHaveLength(1);
  expect(pipeline.results.contents()).toEqual(before);
});

it.each(['0B', '00B'])('keeps the newest upload when events are reversed (sequencer %s)', async (sequencer) => {
  const pipeline = memoryPipeline();
  const [older, newer] = [upload(pipeline, 20), upload(pipeline, 45, sequencer)];
  await answerEvent(pipeline, newer);
  expect(await answerEvent(pipeline, older)).toMatchObject({ summary: { verdict: 'pass' } });
  expect(latestOf(pipeline)).toMatchObject({ verdict: 'fail' });
});

it('keeps the newest upload when events run at once', async () => {
  const pipeline = memoryPipeline();
  const events = [upload(pipeline, 20), upload(pipeline, 21, '0B'), upload(pipeline, 45, '0C')];
  await Promise.all([...events, ...events].map((event) => answerEvent(pipeline, event)));
  expect(latestOf(pipeline)).toMatchObject({ verdict: 'fail' });
  expect(pipeline.results.contents()['sheets/a.csv/report.html']).toContain('<title>Fail');
});

it('passes over an unversioned object that has been replaced', async () => {
  const pipeline = memoryPipeline();
  const event = { ...upload(pipeline, 20), versionId: undefined };
  upload(pipeline, 45);
  expect(await answerEvent(pipeline, event)).toBe('gone');
});

it.each(FAULTS)('ends as a clean run does when each storage call in turn is %s', async (kind) => {
  const clean = memoryPipeline();
  await answerEvent(clean, upload(clean, 20));
  const expected = clean.results.contents();
  for (let call = 0; ; call++) {
    const pipeline = memoryPipeline();
    const event = upload(pipeline, 20);
    const { wrap, error, struck } = faultAt(call, kind);
    const faulty = { ...pipeline, source: wrap(pipeline.source), results: wrap(pipeline.results) };
    const notices = [];
    const outcome = await answerEvent(faulty, event, notifierFor(notices)).catch((thrown: unknown) => thrown);
    if (!struck()) break;
    expect(outcome).toBe(error);
    const left = pipeline.results.contents();
    expect(expected).toMatchObject(left);
    if (Object.keys(left).some((key) => key.endsWith('summary.json'))) {
      expect(Object.keys(expected).filter((key) => !(key in left) && key.split('/').length > 3)).toEqual([]);
    }
    await answerEvent(pipeline, event, notifierFor(notices));
    expect(pipeline.results.contents()).toEqual(expected);
    expect(notices[0]?.subject).toBe('RF exposure: Pass: a.csv');
  }
});

it('says whether the newest settings file is valid, in a folder with no sheets', async () => {
  const pipeline = memoryPipeline();
  const notices = [];
  const put = (text) => ({ ...pipeline.source.put('red/rf-exposure.json', text), eventTime: '' });
  const deliver = (event) => answerEvent(pipeline, event, notifierFor(notices, ['red']));

  const wrong = put('{"distance": 1}');
  await deliver(wrong);
  await deliver(put('{"distanceCm": 1}'));
  expect(await deliver(wrong)).toBe('gone');

  expect(notices).toMatchObject([
    { kind: 'settings', team: 'red', verdict: 'invalid', message: expect.stringContaining('"distance"') },
    { kind: 'settings', team: 'red', message: expect.stringContaining('No sheet is affected') },
  ]);
  expect(Object.keys(pipeline.results.contents())).toEqual(['sheets/red/rf-exposure.json/last-valid.json']);
});
