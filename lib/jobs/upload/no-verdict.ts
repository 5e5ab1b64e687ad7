/**
 * For a sheet that was deleted, or that could not be checked. Each gets a rejected run of its own, so that a program
 * which follows `latest.json` finds what it always has, and no earlier pass.
 */
import { provenanceOf } from '../../evaluation/provenance.ts';
import { noCounts, SUMMARY_SCHEMA_VERSION, type Summary } from '../../evaluation/summary.ts';
import { PAGE_FILE } from '../../names.ts';
import { NO_VERDICT, noVerdictPage } from '../../report/html/no-verdict-page.ts';
import { jsonBytes } from '../../storage/json.ts';
import type { ObjectInfo } from '../../storage/store.ts';
import { advanceNewestRun, isAbout, isCurrent, type Latest, pointerTo } from '../newest-run.ts';
import { fileNameOf, type Notice, type Notifier, subjectOf, teamOf } from '../notice.ts';
import type { Pipeline } from '../run.ts';
import { isSheet, runFolder } from '../run-folder.ts';
import type { BucketEvent } from './event.ts';
import { objectOf } from './sheet.ts';

type Reason = 'deleted' | 'not-checked';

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
  await results.write(folder + PAGE_FILE, Buffer.from(noVerdictPage(key, reason)));
  await results.write(`${folder}summary.json`, jsonBytes(summary));
  return { ...pointerTo(object, { folder, summary }, current), by: reason };
}

/** A sheet that has no run yet is marked too, since the event of its upload may still be on its way. */
export function markDeleted(pipeline: Pipeline, { key, eventTime }: BucketEvent, notifier?: Notifier): Promise<void> {
  return advanceNewestRun(pipeline, {
    sheet: key,
    async successorOf(current) {
      if (current?.by === 'deleted' || (await pipeline.source.stat(key))) return undefined;
      await notifier?.send({
        kind: 'deleted',
        team: teamOf(key, notifier.teams),
        subject: subjectOf('Deleted', key),
        message: `${key} has been deleted, so it has no verdict and is no longer watched. Its earlier reports are kept.`,
      });
      return standIn(pipeline, { key, etag: '', sizeBytes: 0, modifiedAt: new Date(eventTime) }, 'deleted', current);
    },
  });
}

function faultNotice({ key, isRemoval }: BucketEvent, { teams }: Notifier): Notice {
  const failed = `The service failed while it was handling ${isRemoval ? 'the deletion' : 'the upload'} of ${key}.`;
  return {
    kind: isSheet(key) ? 'upload' : 'file',
    team: teamOf(key, teams),
    verdict: 'invalid',
    subject: subjectOf(NO_VERDICT['not-checked'].title, key),
    message:
      isSheet(key) && !isRemoval
        ? `${key}: ${NO_VERDICT['not-checked'].message}`
        : `${failed} Reports that depend on it may be out of date. Whoever runs the service has been told.`,
  };
}

/** For an event that has failed every attempt. The message goes first, since the fault may lie in the buckets. */
export async function reportFault(pipeline: Pipeline, event: BucketEvent, notifier: Notifier): Promise<void> {
  await notifier.send(faultNotice(event, notifier));
  const object = isSheet(event.key) && !event.isRemoval && (await objectOf(pipeline, event));
  if (!object) return;
  await advanceNewestRun(pipeline, {
    sheet: event.key,
    async successorOf(current) {
      if ((current && isAbout(current, object)) || !(await isCurrent(pipeline.source, object))) return undefined;
      return standIn(pipeline, object, 'not-checked', current);
    },
  });
}
