/**
 * The fixture was written by commit 3fdda7b: a complete sweep of the catalog beside it, then an incomplete one with a
 * rejected sheet. Only the pages were removed. Never write it again with later code.
 */
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runSweep } from '../../lib/jobs/sweep/sweep-location.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function releasedHistory() {
  const folder = temporaryFolder();
  cpSync('test/fixtures/released-history', folder, { recursive: true });
  const [catalog, results] = [join(folder, 'catalog'), join(folder, 'results')];
  return { catalog, results, sweep: () => runSweep(catalog, results, { isedIssue: 6 }) };
}

it('takes the released history as its baseline, and finds no change in the same catalog', async () => {
  const summary = await releasedHistory().sweep();

  expect(summary.baseline).toMatch(/^sweeps\/20261218T/);
  expect(summary.products.total).toBe(4);
  expect(summary.changes).toEqual({ regressed: 0, improved: 0, added: 0, removed: 0, moved: 0 });
});

it('reports what has changed since the released history', async () => {
  const { catalog, sweep } = releasedHistory();
  const gateways = join(catalog, 'gateways.csv');
  writeFileSync(gateways, readFileSync(gateways, 'utf8').replace('2412-2462,20', '2412-2462,36'));
  appendFileSync(gateways, 'Sensor,,ble,2402-2480,4,0,20\n');

  expect((await sweep()).firstChanges).toMatchObject([
    { change: 'regressed', product: 'Gateway', before: 'pass', after: 'fail' },
    { change: 'added', product: 'Sensor' },
  ]);
});
