import { expect, it } from 'vitest';
import { mapOutcomes } from '../../../lib/jobs/sweep/map-results.ts';
import type { Notice } from '../../../lib/jobs/notice.ts';
import { sweepSheet } from '../../../lib/jobs/sweep/sheet.ts';
import { summariseSweep } from '../../../lib/jobs/sweep/summarise.ts';
import { FAULTS, faultAt } from '../../support/faults.ts';
import { type MemoryPipeline, memoryPipeline, sheetOf, sweep } from '../../support/pipeline.ts';

async function sweptOnce(): Promise<MemoryPipeline> {
  const pipeline = memoryPipeline();
  pipeline.source.put('a.csv', sheetOf({ A: 20 }));
  pipeline.source.put('b.csv', sheetOf({ B: 45 }));
  await sweep(pipeline, 1);
  return pipeline;
}

it('reuses every run and sends nothing on a quiet night', async () => {
  const notices: Notice[] = [];
  expect(await sweep(await sweptOnce(), 2, notices)).toMatchObject({ sheets: { reused: 2 }, firstChanges: [] });
  expect(notices).toEqual([]);
});

it("does not take a rejected sheet's products for removed, or new", async () => {
  const pipeline = await sweptOnce();
  pipeline.source.put('b.csv', '');
  expect(await sweep(pipeline, 2)).toMatchObject({ status: 'incomplete', verdict: 'invalid', firstChanges: [] });
  pipeline.source.put('b.csv', sheetOf({ B: 20 }));
  expect((await sweep(pipeline, 3)).changes).toMatchObject({ improved: 1, added: 0 });
});

it('flags a product in two sheets and counts its worse verdict', async () => {
  const pipeline = await sweptOnce();
  pipeline.source.put('c.csv', sheetOf({ b: 20 }));
  const { products, folder } = await sweep(pipeline, 2);
  expect(products).toMatchObject({ total: 2, fail: 1 });
  expect(pipeline.results.contents()[`${folder}products.csv`]?.match(/in-several-sheets/g)).toHaveLength(2);
});

it('calls an empty catalog an error', async () => {
  expect(await sweep(memoryPipeline(), 1)).toMatchObject({ status: 'incomplete', error: { code: 'empty-catalog' } });
});

it('takes a sheet replaced since the listing as it now is, and a deleted one as unread', async () => {
  const pipeline = memoryPipeline();
  const listed = pipeline.source.put('a.csv', sheetOf({ A: 20 }));
  await sweepSheet(pipeline, listed);
  pipeline.source.put('a.csv', sheetOf({ A: 45 }));
  expect(await sweepSheet(pipeline, listed)).toMatchObject({ status: 'evaluated', reused: false });
  await pipeline.source.remove('a.csv');
  expect(await sweepSheet(pipeline, listed)).toMatchObject({ status: 'unread' });
});

it('keeps the finished runs of a failed child', async () => {
  const pipeline = await sweptOnce();
  pipeline.source.put('c.csv', sheetOf({ C: 20 }));
  const Items = [];
  for await (const { key, etag, sizeBytes, modifiedAt } of pipeline.source.list('')) {
    Items.push({ Key: key, Etag: `"${etag}"`, Size: sizeBytes, LastModified: modifiedAt.getTime() / 1000 });
  }
  pipeline.results.put('failed', JSON.stringify([{ Input: JSON.stringify({ Items }), Error: 'States.Timeout' }]));
  pipeline.results.put('manifest', JSON.stringify({ ResultFiles: { FAILED: [{ Key: 'failed' }] } }));
  const outcomes = mapOutcomes(pipeline, 'manifest');
  const summary = await summariseSweep(pipeline, { startedAt: new Date(), name: 'map', outcomes });
  expect(summary).toMatchObject({ status: 'incomplete', sheets: { evaluated: 2 }, unreadSheets: [{ sheet: 'c.csv' }] });
});

it.each(FAULTS)('ends as a clean sweep does when each storage call in turn is %s', async (kind) => {
  async function regressed(): Promise<MemoryPipeline> {
    const pipeline = await sweptOnce();
    pipeline.source.put('a.csv', sheetOf({ A: 45 }));
    return pipeline;
  }
  // A retry rightly reuses more, which the summary and its page count.
  const comparable = ({ results }: MemoryPipeline): string[][] =>
    Object.entries(results.contents())
      .filter(([key]) => !/^sweeps.*html$/.test(key))
      .map(([key, text]) => [key, text.replace(/"reused": \d+/, '')])
      .sort();
  const clean = await regressed();
  await sweep(clean, 2);
  for (let call = 0; ; call++) {
    const pipeline = await regressed();
    const notices: Notice[] = [];
    const { wrap, error, struck } = faultAt(call, kind);
    const faulty = { ...pipeline, source: wrap(pipeline.source), results: wrap(pipeline.results) };
    const outcome = await sweep(faulty, 2, notices).catch((thrown: unknown) => thrown);
    if (!struck()) break;
    expect(outcome).toBe(error);
    await sweep(pipeline, 2, notices);
    expect(comparable(pipeline)).toEqual(comparable(clean));
    expect(notices[0]?.message).toContain('A: pass -> fail (a.csv)');
  }
});
