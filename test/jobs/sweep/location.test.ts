import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { runSweep } from '../../../lib/jobs/sweep/sweep-location.ts';
import { UsageError } from '../../../lib/jobs/usage-error.ts';
import { sheetOf } from '../../support/pipeline.ts';

const CLI = join(import.meta.dirname, '../../../bin/rf-exposure.ts');
const settings = { isedIssue: 6 } as const;

async function catalogOf(sheet: string): Promise<string> {
  const catalog = await mkdtemp(join(tmpdir(), 'rf-catalog-'));
  onTestFinished(() => rm(catalog, { recursive: true }));
  await writeFile(join(catalog, 'a.csv'), sheet);
  return catalog;
}

it('refuses a missing catalog, and results in the catalog itself', async () => {
  const catalog = await catalogOf('');
  await expect(runSweep(join(catalog, 'none'), catalog, settings)).rejects.toThrow(UsageError);
  await expect(runSweep(catalog, `${catalog}/.`, settings)).rejects.toThrow(UsageError);
});

it('leaves out its own results, and reports a broken link as unread', async () => {
  const catalog = await catalogOf(sheetOf({ A: 20 }));
  await runSweep(catalog, join(catalog, 'out'), settings);
  await symlink('nowhere', join(catalog, 'b.csv'));
  const { sheets } = await runSweep(catalog, join(catalog, 'out'), settings);
  expect(sheets).toEqual({ total: 2, evaluated: 1, reused: 1, rejected: 0, unread: 1, skipped: 0 });
});

it('leaves nothing that looks finished when killed mid-write, and recovers', { timeout: 120_000 }, async () => {
  const rows = 100_000;
  const catalog = await catalogOf(sheetOf({ A: 20 }) + '\nA,2450,20,0,20'.repeat(rows - 1));
  const out = join(catalog, 'out');
  await mkdir(out);
  const filesEnding = async (end: string): Promise<string[]> =>
    (await readdir(out, { recursive: true })).filter((name) => name.endsWith(end));

  const child = spawn(process.execPath, [CLI, 'sweep', catalog, '--out', out], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  while (child.exitCode === null && (await filesEnding('.tmp')).length === 0) await setTimeout(2);
  child.kill('SIGKILL');

  expect(await exited).toEqual([null, 'SIGKILL']);
  expect(await filesEnding('summary.json')).toEqual([]);
  expect(existsSync(join(out, 'latest.json'))).toBe(false);
  expect(await runSweep(catalog, out, settings)).toMatchObject({ status: 'complete', rows: { total: rows } });
  const [results = ''] = await filesEnding('results.csv');
  expect((await readFile(join(out, results), 'utf8')).trimEnd().split('\n')).toHaveLength(rows + 1);
  expect(await filesEnding('.tmp')).toEqual([]);
});
