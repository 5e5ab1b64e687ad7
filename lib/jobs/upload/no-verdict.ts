/**
 * For a sheet that was deleted, or has not been checked as it now is. Each gets a rejected run of its own, so that a program
 * which follows `latest.json` finds what it always has, and no earlier pass.
 */
import { provenanceOf } from '../../evaluation/provenance.ts';
import { noCounts, SUMMARY_SCHEMA_VERSION, type Summary } from '../../evaluation/summary.ts';
import { PAGE_FILE } from '../../names.ts';
import { NO_VERDICT, noVerdictPage } from '../../report/html/no-verdict-page.ts';
import { jsonBytes } from '../../storage/json.ts';
import type { ObjectInfo } from '../../storage/store.ts';
import { advanceNewestRun, isAbout, isCurrent, type Latest, pointerTo } from '../newest-run.ts';
import { fileNameOf, type Notifier, subjectOf, teamOf } from '../notice.ts';
import { type Pipeline, readSummary } from '../run.ts';
import { runFolder } from '../run-folder.ts';
import { restsOn, settingsFinder } from '../settings-files.ts';
import { prefetch } from '../sweep/prefetch.ts';

type Reason = NonNullable<Latest['by']>;

const SHEETS_AT_ONCE = 32;

async function standIn(
  { source, results, settings }: Pipeline,
  object: ObjectInfo,
  reason: Reason,
  current: Latest | undefined,
): Promise<Latest> {
  const { key, sizeBytes, modifiedAt } = object;
  const folder = runFolder(object, reason);
  const summary: Summary = {
    schemaVersion: SUMMARY_SCHEMA_VERSION,
    status: 'rejected',
    verdict: 'invalid',
    error: { code: reason, message: NO_VERDICT[reason].message },
    rows: noCounts(),
    products: noCounts(),
    date: modifiedAt.toISOString(),
    source: { name: fileNameOf(key), location: source.locate(key), sizeBytes },
    ...provenanceOf(settings),
    settingsFiles: [],
  };
  await results.write(folder + PAGE_FILE, noVerdictPage(key, reason));
  await results.write(`${folder}summary.json`, jsonBytes(summary));
  return { ...pointerTo(object, { folder, summary }, current), by: reason };
}

export function markDeleted(pipeline: Pipeline, key: string, notifier?: Notifier): Promise<void> {
  return advanceNewestRun(pipeline, {
    sheet: key,
    async successorOf(current) {
      if (current?.by === 'deleted' || (await pipeline.source.stat(key))) return undefined;
      await notifier?.send({
        kind: 'deleted',
        sheet: key,
        team: teamOf(key, notifier.teams),
        subject: subjectOf('Deleted', key),
        message: `${key} has been deleted, so it has no verdict and is no longer watched. Its earlier reports are kept.`,
      });
      return standIn(pipeline, { key, etag: '', sizeBytes: 0, modifiedAt: new Date() }, 'deleted', current);
    },
  });
}

export function markNotChecked(pipeline: Pipeline, object: ObjectInfo): Promise<void> {
  return advanceNewestRun(pipeline, {
    sheet: object.key,
    async successorOf(current) {
      if ((current && isAbout(current, object)) || !(await isCurrent(pipeline.source, object))) return undefined;
      return standIn(pipeline, object, 'not-checked', current);
    },
  });
}

async function markIfSettingsChanged(pipeline: Pipeline, object: ObjectInfo): Promise<boolean> {
  let isMarked = false;
  await advanceNewestRun(pipeline, {
    sheet: object.key,
    async successorOf(current) {
      if (!current || current.by || !isAbout(current, object)) return undefined;
      const summary = await readSummary(pipeline.results, current.run);
      const settings = await settingsFinder(pipeline.source, pipeline)(object.key);
      isMarked = summary !== undefined && !restsOn(summary, settings);
      return isMarked ? standIn(pipeline, object, 'settings-changed', current) : undefined;
    },
  });
  return isMarked;
}

/** Returns those of the sheets whose verdict rested on other settings than they now have. It evaluates none. */
export async function markSettingsChanged(pipeline: Pipeline, sheets: readonly ObjectInfo[]): Promise<string[]> {
  const marked: string[] = [];
  const marking = prefetch(sheets, SHEETS_AT_ONCE, async (object) =>
    (await markIfSettingsChanged(pipeline, object)) ? [object.key] : [],
  );
  for await (const keys of marking) marked.push(...keys);
  return marked;
}
