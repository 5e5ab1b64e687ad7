/** What lies beside a sheet's runs, at keys that never change: `latest.json`, and a copy of the newest page. */
import * as z from 'zod';
import { VerdictSchema } from '../evaluation/summary.ts';
import { LATEST_FILE, PAGE_FILE } from '../names.ts';
import { noVerdictPage } from '../report/html/no-verdict-page.ts';
import { withLinksInto } from '../report/html/sheet/links.ts';
import { unchangedSince, untilSettled } from '../storage/compare-and-swap.ts';
import { jsonBytes, readBytes, readJson, readTagged } from '../storage/json.ts';
import type { ObjectInfo, Store, WriteCondition } from '../storage/store.ts';
import { type Pipeline, plannedFolder, type Run } from './run.ts';
import { compactTime, sheetFolder } from './run-folder.ts';

const LatestSchema = z.object({
  sheet: z.string(),
  run: z.string(),
  status: z.enum(['evaluated', 'rejected']),
  verdict: VerdictSchema,
  /** Of the object that the run is about. Earlier releases left it out. */
  etag: z.string().optional(),
  versionId: z.string().optional(),
  eventTime: z.string(),
  sequencer: z.string().optional(),
  /** No upload has named this run yet, so nobody has been told of it. */
  bySweep: z.literal(true).optional(),
  /** Why the run only stands in for a verdict. */
  by: z.enum(['deleted', 'not-checked', 'settings-changed']).optional(),
  /** Where this run is rejected: the last that was not. */
  lastEvaluated: z.string().optional(),
});
export type Latest = z.infer<typeof LatestSchema>;

export const readLatest = (results: Store, sheet: string): Promise<Latest | undefined> =>
  readJson(results, sheetFolder(sheet) + LATEST_FILE, LatestSchema);

/** A run's name starts with the time of its object. */
export const isAbout = ({ run, etag, by }: Latest, object: ObjectInfo): boolean =>
  by !== 'deleted' &&
  run.startsWith(sheetFolder(object.key) + compactTime(object.modifiedAt)) &&
  (etag ?? object.etag) === object.etag;

export const lastEvaluatedRun = ({ status, run, lastEvaluated }: Latest): string | undefined =>
  status === 'evaluated' ? run : lastEvaluated;

/** Its time never goes backwards. */
export function pointerTo(
  object: Pick<ObjectInfo, 'key' | 'etag' | 'modifiedAt'>,
  { folder, summary: { status, verdict } }: Pick<Run, 'folder' | 'summary'>,
  current: Latest | undefined,
): Latest {
  const eventTime = new Date(Math.max(+object.modifiedAt, current ? Date.parse(current.eventTime) : 0)).toISOString();
  const lastEvaluated = status === 'rejected' && current ? lastEvaluatedRun(current) : undefined;
  return { sheet: object.key, run: folder, status, verdict, etag: object.etag, eventTime, lastEvaluated };
}

/** The newest run's page, but never one with the verdict of an object that is no longer there. */
async function truePage({ source, results }: Pipeline, sheet: string): Promise<Buffer | undefined> {
  const latest = await readLatest(results, sheet);
  if (!latest) return undefined;
  const object = await source.stat(sheet);
  if (!object || !isAbout(latest, object)) return noVerdictPage(sheet, object ? 'checking' : 'deleted');
  const page = await results.stat(latest.run + PAGE_FILE);
  return page && withLinksInto(latest.run.slice(sheetFolder(sheet).length), await readBytes(results, page));
}

/**
 * The write that would make the fixed page true, or undefined if none is needed. The page's ETag is taken before the
 * pointer is read, so a write that is overtaken by a newer run's is refused.
 */
async function pageRepair(
  pipeline: Pipeline,
  sheet: string,
): Promise<{ bytes: Buffer; condition: WriteCondition } | undefined> {
  const { results, fixedPages } = pipeline;
  if (!fixedPages) return undefined;
  const present = await results.stat(sheetFolder(sheet) + PAGE_FILE);
  const bytes = await truePage(pipeline, sheet);
  if (!bytes) return undefined;
  if (present?.sizeBytes === bytes.length && bytes.equals(await readBytes(results, present))) return undefined;
  return { bytes, condition: unchangedSince(present) };
}

export function mendFixedPage(pipeline: Pipeline, sheet: string): Promise<void> {
  const key = sheetFolder(sheet) + PAGE_FILE;
  return untilSettled(pipeline.results, key, async () => {
    const repair = await pageRepair(pipeline, sheet);
    return !repair || pipeline.results.write(key, repair.bytes, repair.condition);
  });
}

export interface Claim {
  readonly sheet: string;
  /** What should replace the present pointer, or undefined if that is as new. It is asked again after a lost race. */
  readonly successorOf: (current: Latest | undefined) => Promise<Latest | undefined>;
}

/** The page is checked even if the pointer stays, so that a retry or the next sweep mends what a fault left behind. */
export async function advanceNewestRun(pipeline: Pipeline, { sheet, successorOf }: Claim): Promise<void> {
  const { results } = pipeline;
  const key = sheetFolder(sheet) + LATEST_FILE;
  await untilSettled(results, key, async () => {
    const current = await readTagged(results, key, LatestSchema);
    const next = await successorOf(current?.value);
    return !next || results.write(key, jsonBytes(next), unchangedSince(current));
  });
  await mendFixedPage(pipeline, sheet);
}

/** Whether the fixed keys both show this run. Writes nothing. */
export const isPublished = async (pipeline: Pipeline, sheet: string, run: string): Promise<boolean> =>
  (await readLatest(pipeline.results, sheet))?.run === run && !(await pageRepair(pipeline, sheet));

/** Whether the object is still what its key holds. Asked after the pointer was read, it sees any upload that that names. */
export async function isCurrent(source: Store, object: ObjectInfo): Promise<boolean> {
  const now = await source.stat(object.key);
  return now?.etag === object.etag && +now.modifiedAt === +object.modifiedAt;
}

/** Whether the run is about the object that is there now, under the settings that are there now. */
export const isPresentRun = async (pipeline: Pipeline, object: ObjectInfo, { folder }: Run): Promise<boolean> =>
  (await isCurrent(pipeline.source, object)) && (await plannedFolder(pipeline, object)) === folder;
