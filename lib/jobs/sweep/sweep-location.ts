import { randomUUID } from 'node:crypto';
import { realpath, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { outerSettingsFiles } from '../outer-settings.ts';
import type { Pipeline } from '../run.ts';
import { prefetch } from './prefetch.ts';
import { type Outcome, sweepSheet } from './sheet.ts';
import { summariseSweep } from './summarise.ts';
import { type Choices, DEFAULT_SETTINGS, overridden } from '../../evaluation/settings.ts';
import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { openFolder } from '../../storage/open.ts';
import type { ObjectInfo } from '../../storage/store.ts';
import { UsageError } from '../usage-error.ts';

/** Enough to hide the wait for S3. A disk has none to hide, and more sheets in memory only slow the collector. */
const SHEETS_AT_ONCE = { onS3: 4, onDisk: 1 };

const onS3 = (location: string): boolean => location.startsWith('s3://');

/** One spelling for each folder, ending in a slash. */
async function canonical(location: string): Promise<string> {
  const path = onS3(location) ? location : await realpath(location).catch(() => resolve(location));
  return path.replaceAll(sep, '/').replace(/\/?$/, '/');
}

export async function runSweep(
  catalog: string,
  out: string,
  flags: Choices,
  onProgress?: (sheetsDone: number) => void,
): Promise<SweepSummary> {
  if (!onS3(catalog) && !(await stat(catalog).catch(() => undefined))?.isDirectory()) {
    throw new UsageError(`${catalog} is not a folder. Name the folder that holds the sheets.`);
  }
  const [catalogRoot, outRoot] = [await canonical(catalog), await canonical(out)];
  if (catalogRoot === outRoot) throw new UsageError('The results would be swept as sheets. Give --out another folder.');
  const pipeline: Pipeline = {
    source: await openFolder(catalog),
    results: await openFolder(out),
    settings: overridden(DEFAULT_SETTINGS, flags),
    flags,
    outerFiles: await outerSettingsFiles(catalog),
  };

  async function* objects(): AsyncGenerator<ObjectInfo> {
    for await (const object of pipeline.source.list('')) {
      if (!(outRoot.startsWith(catalogRoot) && (catalogRoot + object.key).startsWith(outRoot))) yield object;
    }
  }

  const sweepOne = (object: ObjectInfo): Promise<Outcome> =>
    sweepSheet(pipeline, object).catch((error: unknown) => {
      // One locked sheet leaves the sweep incomplete. Any other fault ends it.
      const { path, message } = error as NodeJS.ErrnoException;
      if (path !== join(catalog, object.key)) throw error;
      return { status: 'unread', sheet: object.key, message };
    });

  async function* outcomes(): AsyncGenerator<Outcome> {
    let sheetsDone = 0;
    const atOnce = onS3(catalog) || onS3(out) ? SHEETS_AT_ONCE.onS3 : SHEETS_AT_ONCE.onDisk;
    for await (const outcome of prefetch(objects(), atOnce, sweepOne)) {
      if (outcome.status !== 'skipped') onProgress?.(++sheetsDone);
      yield outcome;
    }
  }

  return summariseSweep(pipeline, { startedAt: new Date(), name: randomUUID(), outcomes: outcomes() });
}
