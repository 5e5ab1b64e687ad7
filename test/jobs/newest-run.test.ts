/** A sheet's `latest.json` and fixed page, when uploads, sweeps and faults cross. */
import { expect, it } from 'vitest';
import { recoverSheet, sweepSheet } from '../../lib/jobs/sweep/sheet.ts';
import { answerEvent } from '../../lib/jobs/upload/event.ts';
import { memoryPipeline, notifierFor, sheetOf, sweep } from '../support/pipeline.ts';

const [POINTER, PAGE] = ['sheets/a.csv/latest.json', 'sheets/a.csv/report.html'];
const FAILING = ['fail', 'Fail'];
const NO_DISTANCE = 'frequency_mhz,eirp_dbm\n2450,20';

/** The verdicts of the pointer and of the page. */
function shown({ results }) {
  const contents = results.contents();
  return [JSON.parse(contents[POINTER]).verdict, /<title>(\w+)/.exec(contents[PAGE])[1]];
}

const eventOf = (object, sequencer) => ({
  ...object,
  eventTime: new Date(+object.modifiedAt + 300).toISOString(),
  sequencer,
});

/** The same pipeline, which awaits `before` ahead of each write of a result. */
const intercepted = (pipeline, before) => ({
  ...pipeline,
  results: {
    ...pipeline.results,
    async write(key, ...rest) {
      await before(key);
      return pipeline.results.write(key, ...rest);
    },
  },
});

it.each([POINTER, PAGE])(
  'keeps an upload that overtakes a sweep at %s, though the sweep then dies',
  async (racedKey) => {
    const pipeline = memoryPipeline();
    const listed = pipeline.source.put('a.csv', sheetOf({ A: 20 }));
    let overtaken = false;
    const slow = intercepted(pipeline, async (key) => {
      if (overtaken) throw new Error('Storage fault');
      if (key !== racedKey) return;
      await answerEvent(pipeline, eventOf(pipeline.source.put('a.csv', sheetOf({ A: 45 })), '0B'));
      overtaken = true;
    });
    await sweepSheet(slow, listed).catch(() => undefined);
    expect(shown(pipeline)).toEqual(FAILING);
  },
);

it('mends a wrong or missing page in the next sweep, and leaves a right one alone', async () => {
  const pipeline = memoryPipeline();
  pipeline.source.put('a.csv', sheetOf({ A: 45 }));
  await sweep(pipeline, 1);
  pipeline.results.put(PAGE, pipeline.results.contents()[PAGE].replace('<title>Fail', '<title>Pass'));
  await sweep(pipeline, 2);
  expect(shown(pipeline)).toEqual(FAILING);

  await pipeline.results.remove(PAGE);
  await sweep(pipeline, 3);
  expect(shown(pipeline)).toEqual(FAILING);

  const written = [];
  await sweep(
    intercepted(pipeline, (key) => written.push(key)),
    4,
  );
  expect(written.filter((key) => key.startsWith('sheets/'))).toEqual([]);
});

it('lets only the later of two uploads in one second follow a sweep, and tells of that one', async () => {
  const pipeline = memoryPipeline();
  const modifiedAt = new Date('2026-01-01T00:00:00Z');
  const { stat } = pipeline.source;
  pipeline.source.stat = (...args) => stat(...args).then((object) => object && { ...object, modifiedAt });
  const [first, second] = [20, 45].map((dbm) => ({ ...pipeline.source.put('a.csv', sheetOf({ A: dbm })), modifiedAt }));
  await sweep(pipeline, 1);

  const notices = [];
  await answerEvent(pipeline, eventOf(first, '0A'), notifierFor(notices));
  expect(shown(pipeline)).toEqual(FAILING);
  await answerEvent(pipeline, eventOf(second, '0B'), notifierFor(notices));
  expect(notices).toMatchObject([{ verdict: 'fail' }]);
});

it("keeps a sweep's run under new settings from an upload that began under the old", async () => {
  const pipeline = memoryPipeline();
  const slow = intercepted(pipeline, async (key) => {
    if (!key.endsWith('summary.json')) return;
    pipeline.source.put('rf-exposure.json', '{"distanceCm": 1}');
    await sweep(pipeline, 1);
  });
  await answerEvent(slow, eventOf(pipeline.source.put('a.csv', NO_DISTANCE), '0A'));
  expect(shown(pipeline)).toEqual(['needs-evaluation', 'Needs']);
});

it.each([POINTER, PAGE])(
  'leaves a sheet unread whose batch finished its run but could not write %s',
  async (lostKey) => {
    const pipeline = memoryPipeline();
    const listed = pipeline.source.put('a.csv', NO_DISTANCE);
    await sweep(pipeline, 1);
    pipeline.source.put('rf-exposure.json', '{"distanceCm": 1}');
    const faulty = intercepted(pipeline, (key) => {
      if (key === lostKey) throw new Error('Storage fault');
    });
    await expect(sweepSheet(faulty, listed)).rejects.toThrow('Storage fault');
    expect(await recoverSheet(pipeline, listed, 'Failed')).toMatchObject({ status: 'unread' });

    await sweepSheet(pipeline, listed);
    expect(await recoverSheet(pipeline, listed, 'Failed')).toMatchObject({ status: 'evaluated' });
  },
);

it('skips prose in a failed batch too, unless it has been replaced since the listing', async () => {
  const pipeline = memoryPipeline();
  const listed = { ...pipeline.source.put('hello.txt', 'Put the sheets here.'), versionId: undefined };
  await sweepSheet(pipeline, listed);
  expect(await recoverSheet(pipeline, listed, 'Failed')).toMatchObject({ status: 'skipped' });

  pipeline.source.put('hello.txt', sheetOf({ A: 45 }));
  expect(await recoverSheet(pipeline, listed, 'Failed')).toMatchObject({ status: 'unread' });
});
