/** Updating an object that others may be updating too. */
import { ObjectChangedError, type Store, type WriteCondition } from './store.ts';

const MAX_ATTEMPTS = 20;

export const unchangedSince = (found: { etag: string } | undefined): WriteCondition =>
  found ? { ifEtag: found.etag } : { ifAbsent: true };

/** Repeats an attempt until it returns true. An object replaced between the look and the read is a lost race. */
export async function untilSettled(store: Store, key: string, attempt: () => Promise<boolean>): Promise<void> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    try {
      if (await attempt()) return;
    } catch (error) {
      if (!(error instanceof ObjectChangedError)) throw error;
    }
  }
  throw new Error(`${store.locate(key)} kept changing while it was being updated.`);
}
