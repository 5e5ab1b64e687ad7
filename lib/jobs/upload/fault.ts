/** For an event that has failed every attempt: tells the team, and takes away each verdict that may be stale. */
import { NO_VERDICT } from '../../report/html/no-verdict-page.ts';
import { isAbout, readLatest } from '../newest-run.ts';
import { type Notice, type Notifier, subjectOf, teamOf } from '../notice.ts';
import type { Pipeline } from '../run.ts';
import { isSheet } from '../run-folder.ts';
import type { BucketEvent } from './event.ts';
import { markDeleted, markNotChecked, markSettingsChanged } from './no-verdict.ts';
import { isSettingsFile, sheetsUnder } from './settings.ts';

function faultNotice(key: string, { teams }: Notifier): Notice {
  const { title, message } = NO_VERDICT['not-checked'];
  const about = { team: teamOf(key, teams), verdict: 'invalid', subject: subjectOf(title, key) } as const;
  if (isSheet(key)) return { ...about, kind: 'upload', sheet: key, message: `${key}: ${message}` };
  return {
    ...about,
    kind: 'file',
    message: `The service failed while it was handling ${key}. A sheet that it affects may have no verdict until it is uploaded again. Whoever runs the service has been told.`,
  };
}

/** Another delivery of the event, or a later upload, may have succeeded. */
async function isAnswered({ source, results }: Pipeline, sheet: string): Promise<boolean> {
  const [object, latest] = [await source.stat(sheet), await readLatest(results, sheet)];
  if (!object) return latest?.by === 'deleted';
  return latest !== undefined && isAbout(latest, object);
}

/** The message waits for no bucket that cannot be read, since the fault may lie there. */
export async function reportFault(pipeline: Pipeline, { key }: BucketEvent, notifier: Notifier): Promise<void> {
  const isDone = isSheet(key) && (await isAnswered(pipeline, key).catch(() => false));
  if (!isDone) await notifier.send(faultNotice(key, notifier));

  if (isSettingsFile(key)) await markSettingsChanged(pipeline, await sheetsUnder(pipeline.source, key));
  else if (isSheet(key)) {
    const object = await pipeline.source.stat(key);
    await (object ? markNotChecked(pipeline, object) : markDeleted(pipeline, key, notifier));
    if (object) await markSettingsChanged(pipeline, [object]);
  }
}
