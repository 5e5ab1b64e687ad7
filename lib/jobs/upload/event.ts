/** Answers whatever is put in the upload bucket or deleted from it. Safe to repeat, to run late and to run twice at once. */
import type { Notifier } from '../notice.ts';
import type { Pipeline, Run } from '../run.ts';
import { isSheet } from '../run-folder.ts';
import { isLitter, notReadNotice } from './not-read.ts';
import { followSettings, isSettingsFile } from './settings.ts';
import { evaluateUploadedSheet, settle, type Upload } from './sheet.ts';

export interface BucketEvent extends Upload {
  readonly isRemoval?: boolean;
}

/** `gone`: the object has been replaced since, and what replaced it has an event of its own. */
export type Answer = Run | 'settings' | 'deleted' | 'not-a-sheet' | 'gone';

export async function answerEvent(pipeline: Pipeline, event: BucketEvent, notifier?: Notifier): Promise<Answer> {
  const { key } = event;
  if (isSettingsFile(key)) return followSettings(pipeline, event, notifier);
  // To delete a version, or the marker of a deletion, can bring an earlier sheet back.
  if (event.isRemoval) return isSheet(key) ? settle(pipeline, key, notifier) : 'not-a-sheet';

  const answer = isSheet(key) ? await evaluateUploadedSheet(pipeline, event, notifier) : 'not-a-sheet';
  if (answer === 'not-a-sheet' && !isLitter(key)) await notifier?.send(notReadNotice(key, notifier));
  return answer;
}
