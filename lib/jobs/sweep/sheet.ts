/** The first half of a sweep: what became of each object in the catalog. */
import * as z from 'zod';
import { CountsSchema } from '../../evaluation/summary.ts';
import { clip } from '../../sheet/index.ts';
import { ObjectChangedError, type ObjectInfo } from '../../storage/store.ts';
import { advanceNewestRun, isPresentRun, isPublished, pointerTo } from '../newest-run.ts';
import { isProse } from '../prose.ts';
import { ensureRun, finishedRun, type Pipeline, type Run } from '../run.ts';
import { isSheet } from '../run-folder.ts';

const MAX_ATTEMPTS = 3;

/** A batch's outcomes pass through the state machine, whose payloads are small. */
const MOST_REMARKS = { count: 3, length: 400 };

/** It has all that the summary needs of a run, which spares the summariser a request for each sheet. */
const FinishedSchema = z.object({
  status: z.enum(['evaluated', 'rejected']),
  sheet: z.string(),
  run: z.string(),
  reused: z.boolean(),
  /** Its team has had a message about this very run. */
  isTold: z.boolean().default(false),
  sha256: z.string(),
  recipe: z.string(),
  message: z.string(),
  rows: CountsSchema,
  products: z.int(),
  questions: z.array(z.string()),
  warnings: z.array(z.string()),
});
export type Finished = z.infer<typeof FinishedSchema>;

export const OutcomeSchema = z.union([
  FinishedSchema,
  z.object({ status: z.literal('unread'), sheet: z.string(), message: z.string() }),
  z.object({ status: z.literal('skipped'), sheet: z.string() }),
]);
export type Outcome = z.infer<typeof OutcomeSchema>;

const firstOf = (texts: readonly string[]): string[] =>
  texts.slice(0, MOST_REMARKS.count).map((text) => clip(text, MOST_REMARKS.length));

function outcomeOf(sheet: string, { folder, summary, reused, recipe }: Run, isTold = false): Finished {
  const { questions = [], warnings = [] } = summary.status === 'evaluated' ? summary : {};
  return {
    status: summary.status,
    sheet,
    run: folder,
    reused,
    isTold,
    sha256: summary.source.sha256 ?? '',
    recipe,
    message: summary.status === 'rejected' ? clip(summary.error.message, 4000) : '',
    rows: summary.rows,
    products: summary.products.total,
    questions: firstOf(questions.map(({ question }) => question)),
    warnings: firstOf(warnings),
  };
}

/** New rules or settings give an unchanged sheet a new run. Returns whether an upload has announced it already. */
async function publish(pipeline: Pipeline, object: ObjectInfo, run: Run): Promise<boolean> {
  let isTold = false;
  await advanceNewestRun(pipeline, {
    sheet: object.key,
    async successorOf(current) {
      isTold = current?.run === run.folder && !current.bySweep;
      if (current?.run === run.folder || !(await isPresentRun(pipeline, object, run))) return undefined;
      return { ...pointerTo(object, run, current), bySweep: true };
    },
  });
  return isTold;
}

/** A sheet replaced since the listing is evaluated as it now is. Faults of storage are thrown. */
export async function sweepSheet(pipeline: Pipeline, listed: ObjectInfo): Promise<Outcome> {
  const sheet = listed.key;
  if (!isSheet(sheet)) return { status: 'skipped', sheet };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    // The listing may be minutes old, and a finished run of a sheet since replaced would be false comfort.
    const object = await pipeline.source.stat(sheet);
    if (!object) return { status: 'unread', sheet, message: 'It was deleted during the sweep, or is a broken link.' };
    try {
      const run = await ensureRun(pipeline, object);
      if (await isProse(pipeline, object, run)) return { status: 'skipped', sheet };
      return outcomeOf(sheet, run, await publish(pipeline, object, run));
    } catch (error) {
      if (!(error instanceof ObjectChangedError)) throw error;
    }
  }
  return { status: 'unread', sheet, message: 'It kept changing while it was being read.' };
}

/**
 * For a sheet whose batch failed: one bad neighbour does not undo a run that was finished. A run that the sheet's fixed
 * keys do not show is not finished, since the sweep would be complete while they gave an older verdict.
 */
export async function recoverSheet(pipeline: Pipeline, listed: ObjectInfo, message: string): Promise<Outcome> {
  const sheet = listed.key;
  if (!isSheet(sheet)) return { status: 'skipped', sheet };
  try {
    const run = await finishedRun(pipeline, listed);
    if (run && (await isProse(pipeline, listed, run))) return { status: 'skipped', sheet };
    if (run && (await isPublished(pipeline, sheet, run.folder))) return outcomeOf(sheet, run);
  } catch (error) {
    // Replaced since the listing, so it is unread. After any other fault the state machine retries.
    if (!(error instanceof ObjectChangedError)) throw error;
  }
  return { status: 'unread', sheet, message };
}
