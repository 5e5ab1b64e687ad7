/** Answers whatever is put in the upload bucket or deleted from it. Safe to repeat, to run late and to run twice at once. */
import type { Notifier } from '../notice.ts';
import type { Pipeline, Run } from '../run.ts';
import { isSheet } from '../run-folder.ts';
import { markDeleted } from './no-verdict.ts';
import { isLitter, notReadNotice } from './not-read.ts';
import { followSettings, isSettingsFile } from './settings.ts';
import { evaluateUploadedSheet, recheck, type Upload } from './sheet.ts';

export interface BucketEvent extends Upload {
  readonly isRemoval?: boolean;
}

/** `gone`: the object has been replaced since, and what replaced it has an event of its own. */
export type Answer = Run | 'settings' | 'deleted' | 'not-a-sheet' | 'gone';

/** To delete a version, or the marker of a deletion, brings back an earlier sheet. So the bucket is asked. */
async function answerRemoval(pipeline: Pipeline, event: BucketEvent, notifier?: Notifier): Promise<Answer> {
  if (!isSheet(event.key)) return 'not-a-sheet';
  if (await pipeline.source.stat(event.key)) return recheck(pipeline, event.key, notifier);
  await markDeleted(pipeline, event, notifier);
  return 'deleted';
}

export async function answerEvent(pipeline: Pipeline, event: BucketEvent, notifier?: Notifier): Promise<Answer> {
  const { key } = event;
  if (isSettingsFile(key)) return followSettings(pipeline, event, notifier);
  if (event.isRemoval) return answerRemoval(pipeline, event, notifier);

  const answer = isSheet(key) ? await evaluateUploadedSheet(pipeline, event, notifier) : 'not-a-sheet';
  if (answer === 'not-a-sheet' && !isLitter(key)) await notifier?.send(notReadNotice(key, notifier));
  return answer;
}
