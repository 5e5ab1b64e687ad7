/** A run: one object evaluated under one set of rules and settings, once. */
import type { Settings } from '../evaluation/settings.ts';
import { type Summary, SummarySchema } from '../evaluation/summary.ts';
import { readJson } from '../storage/json.ts';
import type { ObjectInfo, Store } from '../storage/store.ts';
import { evaluateSheet } from './evaluate-sheet.ts';
import { provenanceOf } from '../evaluation/provenance.ts';
import { runFolder } from './run-folder.ts';

export interface Pipeline {
  readonly source: Store;
  readonly results: Store;
  readonly settings: Settings;
  /** Absent for no PDFs. */
  readonly assessments?: { readonly maxProducts: number };
}

export interface Run {
  readonly folder: string;
  readonly summary: Summary;
  readonly reused: boolean;
}

export const runFolderOf = ({ settings, assessments }: Pipeline, object: ObjectInfo): string =>
  runFolder(object, [provenanceOf(settings), assessments]);

/** The summary is written last, so a run that has one is finished. */
export const readRunSummary = (results: Store, folder: string): Promise<Summary | undefined> =>
  readJson(results, `${folder}summary.json`, SummarySchema);

export async function ensureRun(pipeline: Pipeline, object: ObjectInfo): Promise<Run> {
  const folder = runFolderOf(pipeline, object);
  const finished = await readRunSummary(pipeline.results, folder);
  if (finished) return { folder, summary: finished, reused: true };
  const { summary } = await evaluateSheet({
    source: { store: pipeline.source, object },
    output: { store: pipeline.results, prefix: folder },
    settings: pipeline.settings,
    date: object.modifiedAt,
    immutable: true,
    assessments: pipeline.assessments,
  });
  return { folder, summary, reused: false };
}
