/** A run: one object evaluated under one set of rules and settings, once. */
import { type Summary, SummarySchema } from '../evaluation/summary.ts';
import { readJson } from '../storage/json.ts';
import type { ObjectInfo, Store } from '../storage/store.ts';
import { evaluateSheet } from './evaluate-sheet.ts';
import { provenanceOf } from '../evaluation/provenance.ts';
import { runFolder } from './run-folder.ts';
import { type SettingsSources, type SheetSettings, settingsFinder } from './settings-files.ts';

export interface Pipeline extends SettingsSources {
  readonly source: Store;
  readonly results: Store;
  /** Absent for no PDFs. */
  readonly assessments?: { readonly maxProducts: number };
}

export interface Run {
  readonly folder: string;
  readonly summary: Summary;
  readonly reused: boolean;
}

export const settingsOf = (pipeline: Pipeline, { key }: ObjectInfo): Promise<SheetSettings> =>
  settingsFinder(pipeline.source, pipeline)(key);

export const runFolderOf = ({ assessments }: Pipeline, object: ObjectInfo, found: SheetSettings): string =>
  runFolder(object, [provenanceOf(found.settings), found.files, found.fault, assessments]);

/** The summary is written last, so a run that has one is finished. */
export const readRunSummary = (results: Store, folder: string): Promise<Summary | undefined> =>
  readJson(results, `${folder}summary.json`, SummarySchema);

export async function ensureRun(pipeline: Pipeline, object: ObjectInfo): Promise<Run> {
  const found = await settingsOf(pipeline, object);
  const folder = runFolderOf(pipeline, object, found);
  const finished = await readRunSummary(pipeline.results, folder);
  if (finished) return { folder, summary: finished, reused: true };
  const { summary } = await evaluateSheet({
    source: { store: pipeline.source, object },
    output: { store: pipeline.results, prefix: folder },
    ...found,
    date: object.modifiedAt,
    immutable: true,
    assessments: pipeline.assessments,
  });
  return { folder, summary, reused: false };
}
