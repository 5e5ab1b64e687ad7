/** Several nights in a row: no answer goes stale, and no regression is missed or told twice. */
import { afterEach, expect, it, vi } from 'vitest';
import { MAX_CATALOG_PRODUCTS } from '../../../lib/jobs/sweep/night.ts';
import { sweepSheet } from '../../../lib/jobs/sweep/sheet.ts';
import { summariseSweep } from '../../../lib/jobs/sweep/summarise.ts';
import { answerEvent } from '../../../lib/jobs/upload/event.ts';
import { recordsOf } from '../../support/evaluate.ts';
import { memoryPipeline, notifierFor, sheetOf, sweep } from '../../support/pipeline.ts';

afterEach(() => vi.unstubAllGlobals());

function catalog() {
  const pipeline = memoryPipeline();
  let day = 0;
  async function night(sheets = {}, options = {}) {
    for (const [key, text] of Object.entries(sheets)) pipeline.source.put(key, text);
    const notices = [];
    const summary = await sweep(pipeline, ++day, notices, options);
    return { ...summary, notices, table: (name) => recordsOf(pipeline.results.contents()[summary.folder + name]) };
  }
  return { pipeline, night, stored: (key) => pipeline.results.contents()[key] };
}

it('moves the baseline every night, with a rejected sheet in the catalog', async () => {
  const { night } = catalog();
  await night({ 'a.csv': sheetOf({ A: 45, B: 20 }) });
  expect((await night({ 'bad.csv': '', 'a.csv': sheetOf({ A: 20, B: 45 }) })).changes).toMatchObject({ regressed: 1 });
  expect((await night()).firstChanges).toEqual([]);
  const last = await night({ 'a.csv': sheetOf({ A: 45, B: 45 }) });
  expect(last.firstChanges).toMatchObject([{ change: 'regressed', product: 'A' }]);
});

it('remembers a sheet through nights on which it is rejected, and through an empty catalog', async () => {
  const { night, pipeline } = catalog();
  await night({ 'a.csv': sheetOf({ A: 20 }) });
  expect((await night({ 'a.csv': '' })).firstChanges).toEqual([]);
  await night();
  await pipeline.source.remove('a.csv');
  expect((await night()).error.code).toBe('empty-catalog');
  expect((await night({ 'a.csv': sheetOf({ A: 45 }) })).firstChanges).toMatchObject([{ change: 'regressed' }]);
});

it('evaluates the catalog again when the code has changed and the version has not', async () => {
  const { night } = catalog();
  await night({ 'a.csv': sheetOf({ A: 20 }) });
  vi.stubGlobal('BUNDLED_CODE_DIGEST', 'corrected');
  expect(await night()).toMatchObject({ sheets: { reused: 0 }, firstChanges: [] });
});

it("moves a sheet's pointer and page when new settings fail it, and a late event does not move them back", async () => {
  const { night, pipeline, stored } = catalog();
  const object = pipeline.source.put('a.csv', 'frequency_mhz,eirp_dbm\n2450,20');
  const event = { ...object, eventTime: object.modifiedAt.toISOString(), sequencer: '0A' };
  await answerEvent(pipeline, event);
  expect(JSON.parse(stored('sheets/a.csv/latest.json')).verdict).toBe('pass');

  const { firstChanges } = await night({ 'rf-exposure.json': '{"distanceCm": 1}' });
  const { run, verdict } = JSON.parse(stored('sheets/a.csv/latest.json'));
  expect({ run, verdict }).toEqual({ run: firstChanges[0].run, verdict: 'needs-evaluation' });
  expect(stored('sheets/a.csv/report.html')).toContain('<title>Needs evaluation');

  await night({ 'a.csv': sheetOf({ A: 45 }) });
  await answerEvent(pipeline, event);
  expect(JSON.parse(stored('sheets/a.csv/latest.json')).verdict).toBe('fail');
  expect(stored('sheets/a.csv/report.html')).toContain('<title>Fail');
});

it("does not let one team's failing product hide the regression of another's, and tells only that team", async () => {
  const { night } = catalog();
  await night({ 'red/a.csv': sheetOf({ Gateway: 46 }), 'blue/b.csv': sheetOf({ Gateway: 20 }) });
  const { firstChanges, notices } = await night({ 'blue/b.csv': sheetOf({ Gateway: 45 }) }, { teams: ['red', 'blue'] });
  expect(firstChanges).toMatchObject([{ change: 'regressed', sheet: 'blue/b.csv' }]);
  expect(notices.map(({ team }) => team)).toEqual([undefined, 'blue']);
  expect(notices[1]).toMatchObject({ verdict: 'fail', message: expect.stringContaining('link:sheets/blue/b.csv/') });
  expect(notices[1].message).not.toContain('sweeps/');
});

it.each([21.5, 46])("tells a team of its new product, and nothing of another's namesake at %d dBm", async (dbm) => {
  const { night } = catalog();
  await night({ 'red/a.csv': sheetOf({ Gateway: dbm, Tag: 1 }) });
  const { notices } = await night(
    { 'red/a.csv': sheetOf({ Tag: 1 }), 'blue/b.csv': sheetOf({ Gateway: 45 }) },
    { teams: ['red', 'blue'] },
  );
  expect(notices.map(({ team }) => team)).toEqual([undefined, 'blue']);
  expect(notices[1].message).toContain('- Gateway: new -> fail (blue/b.csv)\n');
});

it("carries a sheet's warnings to the summary, the page and the messages", async () => {
  const { night, stored } = catalog();
  const notUtf8 = Buffer.from(sheetOf({ Café: 20 }), 'latin1');
  const { sheetsToCheck, folder, notices } = await night({ 'red/a.csv': notUtf8 }, { teams: ['red'] });
  const warning = expect.stringContaining('The file is not UTF-8');
  expect(sheetsToCheck.first).toMatchObject([{ questions: [], warnings: [warning] }]);
  expect(stored(`${folder}report.html`)).toEqual(warning);
  expect(notices).toMatchObject([{ message: warning }, { team: 'red', message: warning }]);
});

it("carries a sheet's questions to the summary, the page and one message", async () => {
  const { night, stored } = catalog();
  const first = await night({ 'a.csv': `${sheetOf({ A: 30 })}\nNote: also sold with a 9 dBi antenna.` });
  const [question] = first.sheetsToCheck.first[0].questions;
  expect(question).toContain('antenna');
  expect(stored(`${first.folder}report.html`)).toContain('Questions and warnings');
  expect(first.notices[0].message).toContain(question);
  expect(first.notices[0].message).toContain('upload what you changed');
  expect(await night()).toMatchObject({ sheetsToCheck: { total: 1 }, notices: [] });
});

it('skips prose, and rejects by name whatever looks like a spreadsheet', async () => {
  const { table } = await catalog().night({
    'README.txt':
      'Put the sheets here.\nEach needs a frequency, a power and a gain. Ask on extension 2412, or by mail.',
    'broken.txt': 'radio\tlevel\nLoRa\t27',
    'book.xlsb': 'not a workbook',
    'book.numbers': 'not a workbook',
    'a.csv': sheetOf({ A: 20 }),
  });
  expect(Object.fromEntries(table('sheets.csv').map(({ sheet, status }) => [sheet, status]))).toEqual({
    'README.txt': 'skipped',
    'a.csv': 'evaluated',
    'book.numbers': 'rejected',
    'book.xlsb': 'rejected',
    'broken.txt': 'rejected',
  });
});

it('counts only the markets where a product is sold', async () => {
  // 36 dBm at 20 cm is 0.79 of the FCC's limit, and over ISED's.
  const { tightestProducts, notices } = await catalog().night({
    'a.csv': 'frequency_mhz,eirp_dbm,distance_cm,markets\n2450,36,20,US',
  });
  expect(tightestProducts).toMatchObject([
    { verdict: 'pass', fccTotalRatio: expect.closeTo(0.792, 3), isedTotalRatio: undefined },
  ]);
  expect(notices).toEqual([]);
});

it('says which inputs moved', async () => {
  const { night, stored } = catalog();
  const sheet = (...rows) => ({ 'a.csv': ['product,radio,frequency_mhz,power_dbm,gain_dbi', ...rows].join('\n') });
  await night(sheet('Hub,wifi,2412,25,6', 'Hub,wifi,5180,20,6', 'Hub,ble,2402,4,0'));
  const { table, folder } = await night(sheet('Hub,wifi,5180,20,6', 'Hub,wifi,2412,27.8,6', 'Hub,lte,777,24,3'));
  const inputs = 'wifi: power 25 to 27.8 dBm; lte added; ble removed';
  expect(table('changes.csv')).toMatchObject([{ change: 'regressed', inputs }]);
  expect(stored(`${folder}report.html`)).toContain(inputs);
});

it('reads the runs only of sheets that changed, and still lists the whole catalog', async () => {
  const { night, pipeline } = catalog();
  const many = Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`Long product name ${at}`, 20]));
  await night({
    'a.csv': sheetOf({ '=A': 20, Twin: 20 }),
    'b.csv': sheetOf({ B: 20, Twin: 20 }),
    'c.csv': sheetOf(many),
  });
  const read = vi.spyOn(pipeline.results, 'read');
  const second = await night({ 'b.csv': sheetOf({ B: 45 }) });
  const tablesRead = read.mock.calls.map(([{ key }]) => key).filter((key) => /^sheets.*products.csv$/.test(key));
  expect(tablesRead.filter((key) => !key.startsWith('sheets/b.csv/'))).toEqual([]);

  const fresh = catalog();
  const first = await fresh.night({
    'a.csv': sheetOf({ '=A': 20, Twin: 20 }),
    'b.csv': sheetOf({ B: 45 }),
    'c.csv': sheetOf(many),
  });
  const withoutRuns = (swept) => swept.table('products.csv').map((line) => ({ ...line, run: '' }));
  expect(withoutRuns(second)).toEqual(withoutRuns(first));
  expect(second.products).toMatchObject({ total: 3003, fail: 1 });
});

it('refuses a catalog past its limit, tells the teams that have sheets in it, and keeps the baseline', async () => {
  const { night, pipeline } = catalog();
  const { folder } = await night({ 'red/a.csv': sheetOf({ A: 20 }) });
  async function* outcomes() {
    yield {
      ...(await sweepSheet(pipeline, await pipeline.source.stat('red/a.csv'))),
      products: MAX_CATALOG_PRODUCTS + 1,
    };
  }
  const notices = [];
  const huge = {
    startedAt: new Date(Date.UTC(2026, 1, 1, 12)),
    name: 'huge',
    outcomes: outcomes(),
    notifier: notifierFor(notices, ['red', 'blue']),
  };
  expect(await summariseSweep(pipeline, huge)).toMatchObject({
    verdict: 'invalid',
    error: { code: 'catalog-too-large' },
  });
  expect(notices).toMatchObject([
    { message: expect.stringContaining('at most 2,000,000') },
    { team: 'red', verdict: 'invalid', message: expect.stringContaining('more products than a sweep can compare') },
  ]);
  expect(await night()).toMatchObject({ baseline: folder, firstChanges: [] });
});

it("lets old sweeps' tables expire, but never the newest", async () => {
  const { night, stored } = catalog();
  const nights = [await night({ 'a.csv': sheetOf({ A: 20 }) }), await night(), await night({}, { tableDays: 1 })];
  expect(nights.map(({ folder }) => stored(`${folder}products.csv`) !== undefined)).toEqual([false, true, true]);
  expect(stored(`${nights[0].folder}changes.csv`)).toBeDefined();
});

it("follows a further regime's ratio, in columns that come last", async () => {
  const { night } = catalog();
  const sold = (market, dbm) =>
    `product,frequency_mhz,eirp_dbm,distance_cm,markets\n${market} hub,868,${dbm},20,${market}`;
  // 33 dBm is 0.9146 of the EU's and Australia's level, and 34 dBm 1.1514.
  await night({ 'a.csv': sold('AU', 33), 'b.csv': sold('EU', 33), 'c.csv': sold('US', 33) });
  const { table, tightestProducts, markets } = await night({ 'b.csv': sold('EU', 34) });

  expect(markets).toEqual(['US', 'EU', 'AU']);
  expect(tightestProducts[0]).toMatchObject({ verdict: 'fail', euTotalRatio: 1.1515, fccTotalRatio: undefined });
  expect(table('changes.csv')).toMatchObject([
    { change: 'regressed', previous_eu_total_ratio: '0.91462', eu_total_ratio: '1.1515' },
  ]);
  expect(table('products.csv').map((line) => [line.sheet, line.eu_total_ratio, line.au_total_ratio])).toEqual([
    ['a.csv', '', '0.91462'],
    ['b.csv', '1.1515', ''],
    ['c.csv', '', ''],
  ]);
  expect(Object.keys(table('products.csv')[0]).join()).toContain('markets,sheet,run,eu_verdict');
});

it('points out a power that rose while its measured value stood still, and nothing else', async () => {
  const { night } = catalog();
  const phones = (...cells) =>
    ['product,radio,frequency_mhz,distance_mm,power_dbm,gain_dbi,measured_sar_w_kg']
      .concat(cells.map((own, at) => `P${at},wwan,1900,10,${own}`))
      .join('\n');
  await night({ 'a.csv': phones('24,0,0.8', '24,0,0.8', '24,0,0.8', '24,0,0.8') });
  const second = await night({ 'a.csv': phones('26,0,0.8', '23,0,0.8', '24,0,0.8', '25,0,1') });

  expect(second.firstChanges.map(({ product, inputs }) => [product, inputs])).toEqual([
    ['P3', 'wwan: power 24 to 25 dBm'],
    ['P0', expect.stringMatching(/^wwan: power 24 to 26 dBm; .*the power rose, and the measured value did not/)],
  ]);
  expect(second.staleMeasurements).toBe(1);
  expect(second.notices).toMatchObject([{ subject: 'RF exposure sweep: 1 to measure again' }]);
  expect((await night()).notices).toEqual([]);
});
