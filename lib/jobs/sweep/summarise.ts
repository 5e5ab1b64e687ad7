/** The second half of a sweep: the catalog's tables, what changed, the messages and the pointer. */
import * as z from 'zod';
import { VerdictSchema } from '../../evaluation/summary.ts';
import { type SweepSummary, SweepSummarySchema } from '../../evaluation/sweep-summary.ts';
import { LATEST_FILE, PAGE_FILE, SWEEPS_PREFIX } from '../../names.ts';
import { sweepPage } from '../../report/html/sweep-page.ts';
import { advanceJson, jsonBytes, readJson } from '../../storage/json.ts';
import type { Store } from '../../storage/store.ts';
import type { Notice, Notifier } from '../notice.ts';
import type { Pipeline } from '../run.ts';
import { compactTime, digestOf } from '../run-folder.ts';
import { readSweep, writeSheets } from './baseline.ts';
import { writeCatalog } from './catalog.ts';
import { writeChanges } from './changes-table.ts';
import { nightOf } from './night.ts';
import { noticesOf } from './notice.ts';
import type { Outcome } from './sheet.ts';
import { summaryOf } from './summary.ts';

export interface Sweep {
  readonly startedAt: Date;
  /** Tells apart sweeps that start in one second. A retry keeps it. */
  readonly name: string;
  readonly outcomes: AsyncIterable<Outcome>;
  /** Where the catalog lies in the source. */
  readonly prefix?: string;
  readonly notifier?: Notifier;
  /** For how long earlier sweeps keep their `products.csv`. For ever, if absent. */
  readonly tableDays?: number | undefined;
}

/** They are kept, so that a retry can send them without comparing again. */
const NOTICES_FILE = 'messages.json';
const NoticesSchema: z.ZodType<Notice[]> = z.array(
  z.object({
    kind: z.literal('sweep'),
    team: z.string().optional(),
    verdict: VerdictSchema,
    subject: z.string(),
    message: z.string(),
  }),
);

const DAY_MS = 86_400_000;

async function writeSweep(
  { source, results, settings }: Pipeline,
  sweep: Sweep,
  id: string,
  folder: string,
): Promise<SweepSummary> {
  const night = await nightOf(results, sweep.outcomes, source.locate(sweep.prefix ?? ''), sweep.notifier?.teams ?? []);
  const summary = summaryOf(night, { id, date: sweep.startedAt.toISOString(), folder }, settings);

  await writeSheets(results, folder, night.outcomes, night.baseline);
  await writeCatalog(results, folder, night.lines(), night.catalog);
  await writeChanges(results, folder, night);
  if (sweep.notifier) await results.write(folder + NOTICES_FILE, jsonBytes(noticesOf(night, summary, sweep.notifier)));
  await results.write(folder + PAGE_FILE, sweepPage(summary));
  await results.write(`${folder}summary.json`, jsonBytes(summary));
  return summary;
}

/** A lifecycle rule could not spare the newest table, however old it is. A sweep's name starts with its time. */
async function expireTables(results: Store, newest: SweepSummary, days: number): Promise<void> {
  const firstKept = SWEEPS_PREFIX + compactTime(new Date(Date.parse(newest.date) - days * DAY_MS));
  for await (const { key } of results.list(SWEEPS_PREFIX)) {
    if (key < firstKept && key.endsWith('/products.csv')) await results.remove(key);
  }
}

/** Safe to retry: a sweep whose summary was written is not compared again, least of all with itself. */
export async function summariseSweep(pipeline: Pipeline, sweep: Sweep): Promise<SweepSummary> {
  const { results } = pipeline;
  const { notifier, tableDays } = sweep;
  const id = `${compactTime(sweep.startedAt)}-${digestOf(sweep.name)}`;
  const folder = `${SWEEPS_PREFIX}${id}/`;
  const summary =
    (await readSweep(results, `${folder}summary.json`)) ?? (await writeSweep(pipeline, sweep, id, folder));

  // Before the baseline moves: a message may then come twice, but a regression is never left unannounced.
  const notices = notifier && (await readJson(results, folder + NOTICES_FILE, NoticesSchema));
  for (const notice of notices ?? []) await notifier?.send(notice);
  await advanceJson(
    results,
    LATEST_FILE,
    SweepSummarySchema,
    summary,
    (now) => now.id !== id && now.date <= summary.date,
  );

  // A sweep that compared nothing has no table to take the place of the last.
  if (tableDays !== undefined && !summary.error) await expireTables(results, summary, tableDays);
  return summary;
}
