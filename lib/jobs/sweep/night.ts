/** What one sweep found: every sheet's outcome, and what changed since each was last read. */
import type { SweepChange, SweepSummary } from '../../evaluation/sweep-summary.ts';
import { grouped } from '../../report/wording.ts';
import type { Store } from '../../storage/store.ts';
import { type Baseline, readBaseline } from './baseline.ts';
import { Catalog } from './catalog.ts';
import { type Change, type Changes, Comparison, NO_CHANGES } from './changes.ts';
import { explainChanges } from './moved-inputs.ts';
import { prefetch } from './prefetch.ts';
import { type Lines, productLines, readStandings } from './product-lines.ts';
import type { Finished, Outcome } from './sheet.ts';
import { staleMeasurements } from './stale-measurements.ts';

/** The summariser keeps something of every product, and this many is the most that has been measured. */
export const MAX_CATALOG_PRODUCTS = 2_000_000;

/** Each holds all the products of two runs. */
const SHEETS_AT_ONCE = 4;

export interface Night {
  /** In key order, whatever order the batches finished in. */
  readonly outcomes: readonly Outcome[];
  readonly evaluated: readonly Finished[];
  /** Why nothing was compared. */
  readonly error: SweepSummary['error'];
  readonly baseline: Baseline;
  readonly catalog: Catalog;
  readonly lines: () => AsyncIterable<Lines> | readonly Lines[];
  readonly changes: Changes;
  readonly movedInputs: ReadonlyMap<Change, string>;
  /** Those in which a power rose while its measured value stood still. */
  readonly staleMeasurements: ReadonlySet<Change>;
}

function errorOf(outcomes: readonly Outcome[], evaluated: readonly Finished[], location: string): Night['error'] {
  // An empty catalog is more likely a wrong location than the end of every product.
  if (outcomes.every(({ status }) => status === 'skipped')) {
    const message = `The catalog holds no sheets, so nothing was checked. Put the sheets to be watched in ${location}`;
    return { code: 'empty-catalog', message };
  }
  const products = evaluated.reduce((sum, sheet) => sum + sheet.products, 0);
  if (products <= MAX_CATALOG_PRODUCTS) return undefined;
  const message = `The catalog has ${grouped(products)} products, and a sweep compares at most ${grouped(MAX_CATALOG_PRODUCTS)}. Each sheet has its own results, but no change was looked for. Split the catalog.`;
  return { code: 'catalog-too-large', message };
}

/** Only sheets with a new run, and those that are gone, are read. One that could not be used keeps what was known. */
async function changesOf(
  results: Store,
  { outcomes, evaluated, baseline, catalog }: Pick<Night, 'outcomes' | 'evaluated' | 'baseline' | 'catalog'>,
  teams: readonly string[],
): Promise<Changes> {
  const present = new Set(outcomes.filter(({ status }) => status !== 'skipped').map(({ sheet }) => sheet));
  const pairs = [
    ...evaluated.map((after) => ({ before: baseline.known.get(after.sheet), after })),
    ...[...baseline.known.values()]
      .filter(({ sheet }) => !present.has(sheet))
      .map((before) => ({ before, after: undefined })),
  ].filter(({ before, after }) => before?.run !== after?.run);

  const comparison = new Comparison(teams);
  const read = prefetch(pairs, SHEETS_AT_ONCE, async ({ before, after }) => ({
    earlier: await readStandings(results, before),
    later: await readStandings(results, after),
  }));
  for await (const { earlier, later } of read) comparison.addSheet(earlier, later);
  return comparison.finish((key) => catalog.has(key));
}

/** `location` is the catalog's, for people. */
export async function nightOf(
  results: Store,
  source: AsyncIterable<Outcome>,
  location: string,
  teams: readonly string[],
): Promise<Night> {
  const outcomes: Outcome[] = [];
  // Folder markers are left out.
  for await (const outcome of source) if (/[^/]$/.test(outcome.sheet)) outcomes.push(outcome);
  outcomes.sort((a, b) => (a.sheet < b.sheet ? -1 : 1));
  const evaluated = outcomes.filter((outcome): outcome is Finished => outcome.status === 'evaluated');

  const error = errorOf(outcomes, evaluated, location);
  const baseline = await readBaseline(results);
  const lines: Night['lines'] = () => (error ? [] : productLines(results, evaluated, baseline));
  const catalog = await Catalog.of(lines());
  const found = error ? NO_CHANGES : await changesOf(results, { outcomes, evaluated, baseline, catalog }, teams);
  const stale = await staleMeasurements(results, found.others);
  const changes = { ...found, others: found.others.filter((change) => !change.isTentative || stale.has(change)) };
  const movedInputs = await explainChanges(results, changes.others);
  for (const [change, text] of stale)
    movedInputs.set(change, [movedInputs.get(change), text].filter(Boolean).join('; '));
  return {
    outcomes,
    evaluated,
    error,
    baseline,
    catalog,
    lines,
    changes,
    movedInputs,
    staleMeasurements: new Set(stale.keys()),
  };
}

export function listedChange(change: Change, { movedInputs }: Night): SweepChange {
  const { product, variant, origin } = change.subject;
  return {
    change: change.change,
    product,
    variant,
    sheet: origin.sheet,
    run: origin.run,
    before: change.before?.verdict,
    after: change.after?.verdict,
    cause: change.cause,
    inputs: movedInputs.get(change) || undefined,
  };
}

export const needsChecking = ({ questions, warnings }: Finished): boolean => questions.length + warnings.length > 0;
