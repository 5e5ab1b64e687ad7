/**
 * The fixture was written by release 1.1.0, commit 4d709f9: a sweep of the catalog beside it, then another after the
 * Bridge's power was raised and a sheet that is rejected was added. Its rf-exposure.json has every key of that release.
 * Only the pages were removed. Never write it again with later code.
 */
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SummarySchema } from '../../lib/evaluation/summary.ts';
import { SweepSummarySchema } from '../../lib/evaluation/sweep-summary.ts';
import { runSweep } from '../../lib/jobs/sweep/sweep-location.ts';
import { recordsOf } from '../support/evaluate.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const FIXTURE = 'test/fixtures/released-1.1.0';
const STORED = join(FIXTURE, 'results');

const jsonAt = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));
const tableAt = (...path: string[]) => recordsOf(readFileSync(join(...path), 'utf8'));

const summariesUnder = (folder: string) =>
  readdirSync(join(STORED, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('summary.json'))
    .map((path) => jsonAt(STORED, folder, path));

const lastSweep = jsonAt(STORED, 'latest.json');

function releasedHistory() {
  const folder = temporaryFolder();
  cpSync(FIXTURE, folder, { recursive: true });
  const [catalog, results] = [join(folder, 'catalog'), join(folder, 'results')];
  return { catalog, results, sweep: () => runSweep(catalog, results, {}) };
}

// A schema drops the fields that it does not know, so one that was renamed or removed would be missing here.
it("reads each sheet's stored summary whole", () => {
  const stored = summariesUnder('sheets');

  expect(stored).toHaveLength(6);
  expect(stored.map((summary) => SummarySchema.parse(summary))).toMatchObject(stored);
});

it("reads each sweep's stored summary whole", () => {
  const stored = [...summariesUnder('sweeps'), lastSweep];

  expect(stored).toHaveLength(3);
  expect(stored.map((summary) => SweepSummarySchema.parse(summary))).toMatchObject(stored);
});

it('takes the released sweep as its baseline, and finds no change in the same catalog', async () => {
  const summary = await releasedHistory().sweep();

  expect(summary.baseline).toBe(lastSweep.folder);
  expect(summary.sheets).toMatchObject({ evaluated: 4, reused: 0, rejected: 1, unread: 0 });
  expect(summary.products).toEqual(lastSweep.products);
  expect(summary.firstChanges).toEqual([]);
});

it.each(['gateways.csv', 'legacy/meters.csv', 'wearables/tags.csv'])(
  'gives %s the settings that the release took from rf-exposure.json',
  async (sheet) => {
    const { results, sweep } = releasedHistory();
    const newestRunIn = (root: string) => jsonAt(root, 'sheets', sheet, 'latest.json').run;

    await sweep();

    expect(newestRunIn(results)).not.toBe(newestRunIn(STORED));
    expect(jsonAt(results, newestRunIn(results), 'summary.json').settings).toMatchObject(
      jsonAt(STORED, newestRunIn(STORED), 'summary.json').settings,
    );
  },
);

it('applies those settings', async () => {
  const { results, sweep } = releasedHistory();

  const { folder } = await sweep();

  const products = Object.fromEntries(tableAt(results, folder, 'products.csv').map((line) => [line.product, line]));
  expect(products).toMatchObject({
    // The sum of two radios at 25 cm, with the power from a mapped column and the title about a pouch ignored.
    Gateway: { verdict: 'pass', ised_issue: '5', fcc_method: '2021', fcc_total_ratio: '0.058963' },
    // In Shift JIS, at 30 cm.
    電力計: { verdict: 'pass', ised_issue: '5', fcc_method: 'v06', fcc_total_ratio: '0.0057392' },
    Tag: { verdict: 'exempt', ised_issue: '6', fcc_method: '2021' },
  });
});

it('reports what has changed since the released sweep, and which input moved', async () => {
  const { catalog, sweep } = releasedHistory();
  const gateways = join(catalog, 'gateways.csv');
  writeFileSync(gateways, readFileSync(gateways, 'utf8').replace('5725-5850,24', '5725-5850,36'));
  appendFileSync(gateways, 'Beacon,BLE,2402-2480,4,0,1,Radios\n');
  rmSync(join(catalog, 'wearables/tags.csv'));

  expect((await sweep()).firstChanges).toMatchObject([
    { change: 'regressed', product: 'Bridge', before: 'pass', after: 'fail', inputs: 'Wi-Fi: power 24 to 36 dBm' },
    { change: 'added', product: 'Beacon', after: 'pass' },
    { change: 'removed', product: 'Tag', before: 'exempt' },
  ]);
});
