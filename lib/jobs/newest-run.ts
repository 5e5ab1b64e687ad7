/** What lies beside a sheet's runs, at keys that never change: `latest.json`, and a copy of the newest page. */
import * as z from 'zod';
import { VerdictSchema } from '../evaluation/summary.ts';
import { LATEST_FILE, PAGE_FILE } from '../names.ts';
import { withLinksInto } from '../report/html/sheet/links.ts';
import { unchangedSince, untilSettled } from '../storage/compare-and-swap.ts';
import { jsonBytes, readBytes, readJson, readTagged } from '../storage/json.ts';
import type { ObjectInfo, Store, WriteCondition } from '../storage/store.ts';
import type { Pipeline } from './run.ts';
import { sheetFolder } from './run-folder.ts';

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

/**
 * The write that would bring the fixed page into line with the pointer, or undefined if none is needed. The page's ETag
 * is taken before the pointer is read, so a write that is overtaken by a newer run's is refused.
 */
async function pageRepair(
  results: Store,
  folder: string,
): Promise<{ bytes: Buffer; condition: WriteCondition } | undefined> {
  const present = await results.stat(folder + PAGE_FILE);
  const latest = await readJson(results, folder + LATEST_FILE, LatestSchema);
  const page = latest && (await results.stat(latest.run + PAGE_FILE));
  if (!page) return undefined;
  const bytes = withLinksInto(latest.run.slice(folder.length), await readBytes(results, page));
  if (present?.sizeBytes === bytes.length && bytes.equals(await readBytes(results, present))) return undefined;
  return { bytes, condition: unchangedSince(present) };
}

export interface Claim {
  readonly sheet: string;
  /** What should replace the present pointer, or undefined if that is as new. It is asked again after a lost race. */
  readonly successorOf: (current: Latest | undefined) => Promise<Latest | undefined>;
}

/** The page is checked even if the pointer stays, so that a retry or the next sweep mends what a fault left behind. */
export async function advanceNewestRun(
  { results, fixedPages }: Pipeline,
  { sheet, successorOf }: Claim,
): Promise<void> {
  const folder = sheetFolder(sheet);
  await untilSettled(results, folder + LATEST_FILE, async () => {
    const current = await readTagged(results, folder + LATEST_FILE, LatestSchema);
    const next = await successorOf(current?.value);
    return !next || results.write(folder + LATEST_FILE, jsonBytes(next), unchangedSince(current));
  });
  if (!fixedPages) return;
  await untilSettled(results, folder + PAGE_FILE, async () => {
    const repair = await pageRepair(results, folder);
    return !repair || results.write(folder + PAGE_FILE, repair.bytes, repair.condition);
  });
}

/** Whether the fixed keys both show this run. Writes nothing. */
export async function isPublished({ results, fixedPages }: Pipeline, sheet: string, run: string): Promise<boolean> {
  const folder = sheetFolder(sheet);
  const latest = await readJson(results, folder + LATEST_FILE, LatestSchema);
  return latest?.run === run && !(fixedPages && (await pageRepair(results, folder)));
}

/** Whether the object is still what its key holds. Asked after the pointer was read, it sees any upload that that names. */
export async function isCurrent(source: Store, object: ObjectInfo): Promise<boolean> {
  const now = await source.stat(object.key);
  return now?.etag === object.etag && +now.modifiedAt === +object.modifiedAt;
}
