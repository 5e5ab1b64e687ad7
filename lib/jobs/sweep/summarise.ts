/** The second half of a sweep: the catalog's tables, what changed, and the pointer. */
import { LATEST_FILE, SWEEPS_PREFIX } from '../../names.ts';
import { sweepPage } from '../../report/html/sweep-page.ts';
import { noCounts } from '../../evaluation/summary.ts';
import { MAX_LISTED, type SweepSummary, SweepSummarySchema } from '../../evaluation/sweep-summary.ts';
import { complies, VERDICTS, worseOf } from '../../rules/verdict.ts';
import { advanceJson, jsonBytes, readJson } from '../../storage/json.ts';
import type { Store } from '../../storage/store.ts';
import { provenanceOf } from '../../evaluation/provenance.ts';
import type { Pipeline } from '../run.ts';
import { compactTime, digestOf, sheetFolder } from '../run-folder.ts';
import { type Catalog, countProducts, gatherCatalog, readBaseline, writeCatalog } from './catalog.ts';
import { type Change, findChanges, tightestFirst } from './changes.ts';
import { type Notice, noticeOf } from './notice.ts';
import type { Outcome } from './sheet.ts';
import { describeSheets, readOrigins, type SheetLine, writeSheets } from './sheets-table.ts';
import { writeTable } from './tables.ts';

export interface Sweep {
  readonly startedAt: Date;
  /** Tells apart sweeps that start in one second. A retry keeps it. */
  readonly name: string;
  readonly outcomes: AsyncIterable<Outcome>;
  readonly notify?: (notice: Notice) => Promise<void>;
}

const COMPARED = [
  ['verdict', 'verdict'],
  ['fcc_total_ratio', 'fccTotalRatio'],
  ['ised_total_ratio', 'isedTotalRatio'],
] as const;
const CHANGE_COLUMNS = ['change', 'product', 'variant', 'sheet', 'cause'].concat(
  COMPARED.flatMap(([column]) => [`previous_${column}`, column]),
);
const EMPTY_CATALOG = { code: 'empty-catalog', message: 'The catalog holds no sheets, so nothing was checked.' };

const readSweep = (results: Store, key: string): Promise<SweepSummary | undefined> =>
  readJson(results, key, SweepSummarySchema);

async function lastCompleteSweep(results: Store): Promise<SweepSummary | undefined> {
  const latest = await readSweep(results, LATEST_FILE);
  if (latest?.status !== 'incomplete') return latest;
  return latest.baseline === undefined ? undefined : readSweep(results, `${latest.baseline}summary.json`);
}

async function changesSince(
  { results, settings }: Pipeline,
  baseline: SweepSummary | undefined,
  catalog: Catalog,
  lost: readonly SheetLine[],
): Promise<Change[]> {
  if (!baseline) return findChanges(new Map(), catalog.standings, new Set(), false);
  const origins = await readOrigins(results, baseline.folder);
  const lostFolders = new Set(lost.map(({ sheet }) => sheetFolder(sheet)));
  const { standings, inDoubt } = await readBaseline(results, baseline.folder, origins, lostFolders);
  // Parsing puts the fields of both in one order.
  const provenance = SweepSummarySchema.pick({ tool: true, rules: true, settings: true });
  const provenanceChanged = digestOf(provenance.parse(baseline)) !== digestOf(provenance.parse(provenanceOf(settings)));
  return findChanges(standings, catalog.standings, inDoubt, provenanceChanged);
}

const writeChanges = (results: Store, folder: string, changes: readonly Change[]): Promise<void> =>
  writeTable(results, `${folder}changes.csv`, CHANGE_COLUMNS, [changes], (csv, line) => {
    const { product, variant, origin } = line.subject;
    for (const cell of [line.change, product, variant, origin.sheet, line.cause]) csv.text(cell);
    for (const [, field] of COMPARED) {
      for (const standing of [line.before, line.after]) csv.plain(String(standing?.[field] ?? ''));
    }
  });

async function writeSweep(pipeline: Pipeline, sweep: Sweep, id: string, folder: string): Promise<SweepSummary> {
  const { results } = pipeline;
  const lines = await describeSheets(results, sweep.outcomes);
  const having = (status: SheetLine['status']): SheetLine[] => lines.filter((line) => line.status === status);
  const [evaluated, rejected, unread] = [having('evaluated'), having('rejected'), having('unread')];
  const lost = [...rejected, ...unread];
  const total = evaluated.length + lost.length;
  const complete = total > 0 && lost.length === 0;

  const catalog = await gatherCatalog(results, evaluated);
  const baseline = await lastCompleteSweep(results);
  // An empty catalog is more likely a wrong location than the end of every product.
  const changes = total === 0 ? [] : await changesSince(pipeline, baseline, catalog, lost);
  const countOf = (kind: Change['change']): number => changes.filter(({ change }) => change === kind).length;
  const products = countProducts(catalog);
  const rows = noCounts();
  for (const line of evaluated) for (const field of ['total', ...VERDICTS] as const) rows[field] += line.rows[field];

  const summary = SweepSummarySchema.parse({
    schemaVersion: 1,
    status: complete ? 'complete' : 'incomplete',
    error: total === 0 ? EMPTY_CATALOG : undefined,
    verdict: VERDICTS.filter((verdict) => products[verdict] > 0).reduce(worseOf, complete ? 'exempt' : 'invalid'),
    id,
    date: sweep.startedAt.toISOString(),
    folder,
    baseline: baseline?.folder,
    ...provenanceOf(pipeline.settings),
    sheets: {
      total,
      evaluated: evaluated.length,
      reused: lines.filter((line) => line.reused).length,
      rejected: rejected.length,
      unread: unread.length,
      skipped: lines.length - total,
    },
    rows,
    products,
    productsInSeveralSheets: catalog.inSeveralSheets.size,
    changes: {
      regressed: countOf('regressed'),
      improved: countOf('improved'),
      added: countOf('added'),
      removed: countOf('removed'),
      moved: countOf('moved'),
    },
    addedNotPassing: changes.filter(({ change, subject }) => change === 'added' && !complies(subject.verdict)).length,
    firstChanges: changes.slice(0, MAX_LISTED).map(({ subject, before, after, ...change }) => ({
      ...change,
      ...subject,
      ...subject.origin,
      before: before?.verdict,
      after: after?.verdict,
    })),
    tightestProducts: [...catalog.standings.values()]
      .sort(tightestFirst)
      .slice(0, MAX_LISTED)
      .map((standing) => ({ ...standing, ...standing.origin })),
    rejectedSheets: rejected.slice(0, MAX_LISTED),
    unreadSheets: unread.slice(0, MAX_LISTED),
  } satisfies SweepSummary);

  await writeSheets(results, folder, lines);
  await writeCatalog(results, folder, evaluated, catalog);
  await writeChanges(results, folder, changes);
  await results.write(`${folder}report.html`, Buffer.from(sweepPage(summary)));
  await results.write(`${folder}summary.json`, jsonBytes(summary));
  return summary;
}

/** Safe to retry: a sweep whose summary was written is not compared again, least of all with itself. */
export async function summariseSweep(pipeline: Pipeline, sweep: Sweep): Promise<SweepSummary> {
  const { results } = pipeline;
  const id = `${compactTime(sweep.startedAt)}-${digestOf(sweep.name)}`;
  const folder = `${SWEEPS_PREFIX}${id}/`;
  const summary =
    (await readSweep(results, `${folder}summary.json`)) ?? (await writeSweep(pipeline, sweep, id, folder));
  // Before the baseline moves: a message may then come twice, but a regression is never left unannounced.
  const notice = noticeOf(summary, results.locate(`${folder}report.html`));
  if (notice) await sweep.notify?.(notice);
  await advanceJson(
    results,
    LATEST_FILE,
    SweepSummarySchema,
    summary,
    (now) => now.id !== id && now.date <= summary.date,
  );
  return summary;
}
