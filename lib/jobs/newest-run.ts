/** What lies beside a sheet's runs, at keys that never change: `latest.json`, and a copy of the newest page. */
import * as z from 'zod';
import { VerdictSchema } from '../evaluation/summary.ts';
import { LATEST_FILE, PAGE_FILE } from '../names.ts';
import { withLinksInto } from '../report/html/sheet/links.ts';
import { jsonBytes, readBytes, readTagged } from '../storage/json.ts';
import { ObjectChangedError, type Store } from '../storage/store.ts';
import type { Pipeline } from './run.ts';
import { sheetFolder } from './run-folder.ts';

const MAX_ATTEMPTS = 20;

const LatestSchema = z.object({
  sheet: z.string(),
  run: z.string(),
  status: z.enum(['evaluated', 'rejected']),
  verdict: VerdictSchema,
  versionId: z.string().optional(),
  eventTime: z.string(),
  sequencer: z.string().optional(),
  /** No upload has named this run yet. */
  bySweep: z.literal(true).optional(),
});
export type Latest = z.infer<typeof LatestSchema>;

async function copyPage(results: Store, { sheet, run }: Latest): Promise<void> {
  const page = await results.stat(run + PAGE_FILE);
  if (!page) return;
  const folder = sheetFolder(sheet);
  await results.write(folder + PAGE_FILE, withLinksInto(run.slice(folder.length), await readBytes(results, page)));
}

/** Undefined where it was replaced between the look and the read. */
const readLatest = (results: Store, key: string): Promise<{ value?: Latest; etag?: string } | undefined> =>
  readTagged(results, key, LatestSchema).then(
    (found) => found ?? {},
    (error: unknown) => {
      if (error instanceof ObjectChangedError) return undefined;
      throw error;
    },
  );

export interface Claim {
  readonly sheet: string;
  /** What should replace the present pointer, or undefined if that is as new. It is asked again after a lost race. */
  readonly successorOf: (current: Latest | undefined) => Promise<Latest | undefined>;
  /** An earlier attempt may have died with the wrong page in place, so it is copied even if the pointer stays. */
  readonly repairsPage?: true;
}

/**
 * Compare-and-swap on the pointer. The page is copied first, so a pointer is never ahead of it; a writer that then loses
 * the race puts the winner's page back.
 */
export async function advanceNewestRun(
  { results, fixedPages }: Pipeline,
  { sheet, successorOf, repairsPage }: Claim,
): Promise<void> {
  const key = sheetFolder(sheet) + LATEST_FILE;
  let pageInDoubt = repairsPage ?? false;
  let copiedRun: string | undefined;

  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const current = await readLatest(results, key);
    if (!current) continue;
    const next = await successorOf(current.value);
    const wanted = next ?? current.value;
    if (!wanted || (!next && (!pageInDoubt || copiedRun === wanted.run))) return;

    if (fixedPages) await copyPage(results, wanted);
    [pageInDoubt, copiedRun] = [true, wanted.run];
    const unchanged = current.etag === undefined ? ({ ifAbsent: true } as const) : { ifEtag: current.etag };
    if (next && (await results.write(key, jsonBytes(next), unchanged))) return;
  }
  throw new Error(`${results.locate(key)} kept changing while it was being updated.`);
}
