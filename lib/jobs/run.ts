/** A run: one object evaluated by one version of the code, under one set of rules and settings, once. */
import { type Summary, SummarySchema } from '../evaluation/summary.ts';
import { readJson } from '../storage/json.ts';
import { type ObjectInfo, type Store, WriteConflictError } from '../storage/store.ts';
import { codeDigest } from './code-digest.ts';
import { evaluateSheet } from './evaluate-sheet.ts';
import { provenanceOf } from '../evaluation/provenance.ts';
import { digestOf, runFolder } from './run-folder.ts';
import { type SettingsSources, type SheetSettings, settingsFinder } from './settings-files.ts';

export interface Pipeline extends SettingsSources {
  readonly source: Store;
  readonly results: Store;
  /** Each sheet's newest page is copied to one key. On a laptop, the sweep's page links to them all. */
  readonly fixedPages?: true;
  /** Absent for no PDFs. */
  readonly assessments?: { readonly maxProducts: number };
}

export interface Run {
  readonly folder: string;
  /** A digest of all but the sheet that the verdicts depend on. */
  readonly recipe: string;
  readonly summary: Summary;
  readonly reused: boolean;
}

const MAX_ATTEMPTS = 3;

interface Plan extends Pick<Run, 'folder' | 'recipe'> {
  readonly found: SheetSettings;
}

async function planOf(pipeline: Pipeline, object: ObjectInfo): Promise<Plan> {
  const found = await settingsFinder(pipeline.source, pipeline)(object.key);
  const { settings, files, own, fault } = found;
  // A confirmation records how the sheet was read already. Only under `strict` does a verdict wait for it.
  const deciding = settings.strict ? settings : { ...settings, confirmed: undefined };
  const recipe = digestOf([codeDigest(), provenanceOf(deciding)]);
  const folder = runFolder(object, [recipe, files, fault, pipeline.assessments, settings.confirmed, own]);
  return { found, recipe, folder };
}

export const plannedFolder = async (pipeline: Pipeline, object: ObjectInfo): Promise<string> =>
  (await planOf(pipeline, object)).folder;

export const readSummary = (results: Store, run: string): Promise<Summary | undefined> =>
  readJson(results, `${run}summary.json`, SummarySchema);

/** The summary is written last, so a run that has one is finished. */
async function finishedAs({ folder, recipe }: Plan, results: Store): Promise<Run | undefined> {
  const summary = await readSummary(results, folder);
  return summary && { folder, recipe, summary, reused: true };
}

export const finishedRun = async (pipeline: Pipeline, object: ObjectInfo): Promise<Run | undefined> =>
  finishedAs(await planOf(pipeline, object), pipeline.results);

export async function ensureRun(pipeline: Pipeline, object: ObjectInfo): Promise<Run> {
  const plan = await planOf(pipeline, object);
  const { folder, recipe, found } = plan;
  for (let attempt = 1; ; attempt++) {
    const finished = await finishedAs(plan, pipeline.results);
    if (finished) return finished;
    try {
      const { summary } = await evaluateSheet({
        source: { store: pipeline.source, object },
        output: { store: pipeline.results, prefix: folder },
        ...found,
        date: object.modifiedAt,
        immutable: true,
        assessments: pipeline.assessments,
      });
      return { folder, recipe, summary, reused: false };
    } catch (error) {
      // An upload and a sweep, or two deliveries of one event, are making this same run.
      if (!(error instanceof WriteConflictError) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
