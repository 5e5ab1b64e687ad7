/** The main job: one sheet in, one folder of results out. The same code runs on a laptop and in Lambda. */
import { mapped } from '../mapped.ts';
import { sha256 } from '../platform/hash.ts';
import { CsvWriter } from '../report/csv/writer.ts';
import { type SheetAsRead, sheetPage } from '../report/html/sheet-page.ts';
import type { Highlights, ProductOutcome, RowOutcome } from '../evaluation/outcomes.ts';
import { ASSESSMENT_SUFFIX } from '../report/pdf/file-name.ts';
import { productHeadings, writeProduct } from '../report/csv/products.ts';
import { PROBLEM_COLUMNS, resultsLayout, writeProblem, writeResult } from '../report/csv/results.ts';
import { noCounts, SUMMARY_SCHEMA_VERSION, type Summary } from '../evaluation/summary.ts';
import { Tally } from '../evaluation/tally.ts';
import { type WhatIf, withWhatIf } from '../evaluation/what-if.ts';
import type { Regime } from '../rules/regimes.ts';
import { ruleSetOf } from '../rules/rule-set.ts';
import { type Reading, type Sheet, SheetRejectedError, type SheetSource, withSheet } from '../sheet/index.ts';
import { jsonBytes, readBytes } from '../storage/json.ts';
import type { Body, ObjectInfo, Store } from '../storage/store.ts';
import { rowAssessor } from '../evaluation/assess-rows.ts';
import { type AssessmentOptions, Assessments } from './assessments.ts';
import { Ledger } from '../evaluation/ledger/ledger.ts';
import { provenanceOf } from '../evaluation/provenance.ts';
import { fileNameOf } from './notice.ts';
import { ResultsWorkbook, wroteWorkbook } from './results-workbook.ts';
import type { SheetSettings } from './settings-files.ts';
import { openSink } from './sink.ts';

export interface SheetJob extends SheetSettings {
  readonly source: { readonly store: Store; readonly object: ObjectInfo };
  readonly output: { readonly store: Store; readonly prefix: string };
  /** Passed in, so that a retry writes the same bytes. */
  readonly date: Date;
  /** The folder is this run's alone: nothing in it is replaced or removed. */
  readonly immutable?: boolean | undefined;
  /** Asks for the files that people send on: the PDFs, and with them the workbook. */
  readonly assessments?: AssessmentOptions | undefined;
  /** Its name is taken, by the very sheet that is being read. */
  readonly withoutWorkbook?: boolean | undefined;
  /** The caller shows the results itself. For a small sheet the page is most of the work. */
  readonly withoutPage?: boolean | undefined;
  readonly onProgress?: ((rowsDone: number) => void) | undefined;
  readonly whatIf?: WhatIf | undefined;
  /** Called whenever the sheet is begun, which for a long one may be twice. */
  readonly watch?: (() => Watcher) | undefined;
}

/** Sees every outcome, where the summary has room for only some. */
export interface Watcher {
  addRow(outcome: RowOutcome): void;
  addProduct(product: ProductOutcome): void;
}

export interface SheetResult {
  readonly summary: Summary;
  readonly highlights: Highlights;
  /** Of a rejected sheet too, if it got as far as having one. */
  readonly reading?: Reading | undefined;
}

/** The summary is first: it is the sign of a finished run, so it is the first to be removed. */
export const OUTPUT_FILES = ['summary.json', 'report.html', 'results.csv', 'products.csv', 'problems.csv'];

export const WORKBOOK_FILE = 'results.xlsx';

interface Run {
  readonly job: SheetJob;
  readonly write: (name: string, body: Body) => Promise<unknown>;
  readonly ledger: Ledger;
  readonly tally: Tally;
  /** The tally, and whatever else takes the outcomes. */
  readonly watchers: readonly Watcher[];
}

export function hashedSource({ store, object }: SheetJob['source']): SheetSource & { sha256: string | undefined } {
  return {
    name: fileNameOf(object.key),
    sizeBytes: object.sizeBytes,
    sha256: undefined,
    skim: () => store.read(object),
    async *open() {
      const hash = sha256();
      for await (const chunk of store.read(object)) {
        hash.update(chunk);
        yield chunk;
      }
      this.sha256 = hash.digest('hex');
    },
  };
}

async function writeRows(sheet: Sheet, { job, write, ledger, tally, watchers }: Run): Promise<void> {
  const assessRow = rowAssessor(
    ruleSetOf(job.settings, sheet.regimes),
    job.settings.strict === true && sheet.standing().basis === 'guessed',
  );
  const layout = resultsLayout(sheet, job.settings);
  const results = new CsvWriter(layout.headings);
  const problems = new CsvWriter(PROBLEM_COLUMNS);
  const resultsSink = openSink((body) => write('results.csv', body));
  const problemsSink = openSink((body) => write('problems.csv', body));
  try {
    for await (const rows of sheet.batches) {
      // Each step takes the whole batch, so that its code stays in the processor's caches.
      const outcomes = mapped(rows, assessRow);
      for (const outcome of outcomes) writeResult(results, outcome, layout);
      for (const row of rows) for (const problem of row.problems) writeProblem(problems, row, problem);
      for (const outcome of outcomes) ledger.add(outcome);
      for (const watcher of watchers) for (const outcome of outcomes) watcher.addRow(outcome);
      if (results.full) await resultsSink.push(results.take());
      if (problems.full) await problemsSink.push(problems.take());
      job.onProgress?.(tally.rowCount);
    }
    await resultsSink.end(results.take());
    await problemsSink.end(problems.take());
  } catch (error) {
    await Promise.all([resultsSink.abort(), problemsSink.abort()]);
    throw error;
  }
}

async function writeProducts({ regimes }: Sheet, { job, write, ledger, watchers }: Run): Promise<void> {
  const csv = new CsvWriter(productHeadings(regimes));
  const sink = openSink((body) => write('products.csv', body));
  for (const product of ledger.products()) {
    writeProduct(csv, product, job.settings);
    for (const watcher of watchers) watcher.addProduct(product);
    if (csv.full) await sink.push(csv.take());
  }
  await sink.end(csv.take());
}

async function removeEarlierResults({ output: { store, prefix }, withoutWorkbook }: SheetJob): Promise<void> {
  // A results.xlsx may be the user's own, so it goes only if the last summary says that we wrote it.
  const earlier = withoutWorkbook ? undefined : await store.stat(`${prefix}summary.json`);
  if (earlier && wroteWorkbook(await readBytes(store, earlier))) await store.remove(prefix + WORKBOOK_FILE);
  for (const name of OUTPUT_FILES) await store.remove(prefix + name);
}

async function removeAssessments({ store, prefix }: SheetJob['output']): Promise<void> {
  for await (const { key } of store.list(prefix, { shallow: true })) {
    if (key.endsWith(ASSESSMENT_SUFFIX)) await store.remove(key);
  }
}

interface Written extends SheetResult {
  readonly assessments?: Assessments | undefined;
  readonly workbook?: ResultsWorkbook | undefined;
  readonly asRead: SheetAsRead | undefined;
}
type Identity = Pick<Summary, 'date' | 'source' | 'settingsFiles' | 'ownSettings'> & ReturnType<typeof provenanceOf>;

/** A long sheet may cut this short and start it again, so it keeps nothing from one call to the next. */
async function writeTables(
  sheet: Sheet,
  job: SheetJob,
  write: Run['write'],
  identity: (regimes: readonly Regime[]) => Identity,
): Promise<Written> {
  const { settings } = job;
  const assessments = job.assessments && new Assessments(job.assessments);
  const workbook = assessments && !job.withoutWorkbook ? new ResultsWorkbook(sheet, settings) : undefined;
  const tally = new Tally(sheet.regimes);
  const watchers = [tally, assessments, workbook, job.watch?.()].filter((watcher) => watcher !== undefined);
  const run: Run = { job, write, ledger: new Ledger(ruleSetOf(settings, sheet.regimes), settings), tally, watchers };
  await writeRows(sheet, run);
  await writeProducts(sheet, run);
  const [findings, account] = [tally.findings(), sheet.account()];
  const summary: Summary = {
    schemaVersion: SUMMARY_SCHEMA_VERSION,
    status: 'evaluated',
    ...findings,
    ...account,
    warnings: [...findings.warnings, ...account.warnings],
    ...identity(sheet.regimes),
    assessments: assessments?.summary(),
    workbook: workbook?.summary(),
  };
  const asRead = { grids: sheet.grids, reading: sheet.reading() };
  return { summary, highlights: tally.highlights(), reading: asRead.reading, assessments, workbook, asRead };
}

async function writeResults(job: SheetJob, write: Run['write']): Promise<Written> {
  const source = hashedSource(job.source);
  const identity = (regimes: readonly Regime[]): Identity => ({
    date: job.date.toISOString(),
    source: {
      name: source.name,
      location: job.source.store.locate(job.source.object.key),
      sizeBytes: source.sizeBytes,
      sha256: source.sha256,
    },
    ...provenanceOf(job.settings, regimes),
    settingsFiles: [...job.files],
    ownSettings: job.own,
  });

  try {
    if (job.fault) throw new SheetRejectedError('bad-settings', job.fault);
    return await withSheet(source, job.settings, (sheet) =>
      writeTables(withWhatIf(sheet, job.whatIf), job, write, identity),
    );
  } catch (error) {
    // Anything else is a fault of storage or of the program. It is thrown, and in Lambda a retry follows.
    if (!(error instanceof SheetRejectedError)) throw error;
    const summary: Summary = {
      schemaVersion: SUMMARY_SCHEMA_VERSION,
      status: 'rejected',
      verdict: 'invalid',
      error: { code: error.code, message: error.message },
      rows: noCounts(),
      products: noCounts(),
      ...identity([]),
    };
    return {
      summary,
      highlights: { rows: [], products: [] },
      reading: error.reading,
      asRead: error.grids && { grids: error.grids },
    };
  }
}

export async function evaluateSheet(job: SheetJob): Promise<SheetResult> {
  const { store, prefix } = job.output;
  if (!job.immutable) await removeEarlierResults(job);
  const write: Run['write'] = (name, body) =>
    store.write(prefix + name, body, job.immutable ? { ifAbsent: true } : undefined);
  const { summary, highlights, reading, assessments, workbook, asRead } = await writeResults(job, write);

  const replacesAssessments =
    summary.status === 'rejected' || (job.assessments && job.assessments.product === undefined);
  if (replacesAssessments && !job.immutable) await removeAssessments(job.output);
  if (assessments && summary.status === 'evaluated') {
    for await (const { name, bytes } of assessments.files(summary)) await write(name, bytes);
  }
  if (workbook && summary.status === 'evaluated' && summary.workbook?.written) {
    await write(WORKBOOK_FILE, await workbook.bytes(summary));
  }
  if (!job.withoutPage) {
    await write('report.html', sheetPage(summary, highlights, new Set(assessments?.fileNames()), asRead));
  }
  await write('summary.json', jsonBytes(summary));
  return { summary, highlights, reading };
}
