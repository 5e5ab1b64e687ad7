/** A night as its `summary.json`. Pure. */
import { provenanceOf } from '../../evaluation/provenance.ts';
import { regimeFields } from '../../evaluation/regime-fields.ts';
import type { Settings } from '../../evaluation/settings.ts';
import { noCounts } from '../../evaluation/summary.ts';
import {
  MAX_LISTED,
  type SweepProduct,
  type SweepSummary,
  SweepSummarySchema,
} from '../../evaluation/sweep-summary.ts';
import { complies, VERDICTS, worseOf } from '../../rules/verdict.ts';
import { type Change, mostUrgentFirst } from './changes.ts';
import { ratioUnder, type Standing } from './standing.ts';
import { listedChange, type Night, needsChecking } from './night.ts';
import type { Finished } from './sheet.ts';

function listedProduct(standing: Standing): SweepProduct {
  const { product, variant, verdict, markets, origin } = standing;
  const regimes = markets.noted.map((regime) => ({ regime }));
  const ratios = regimeFields('TotalRatio', regimes, ({ regime }) => ratioUnder(regime, standing));
  return { product, variant, sheet: origin.sheet, run: origin.run, verdict, ...ratios };
}

export function summaryOf(
  night: Night,
  identity: Pick<SweepSummary, 'id' | 'date' | 'folder'>,
  settings: Settings,
): SweepSummary {
  const { outcomes, evaluated, changes, catalog, error } = night;
  const rejected = outcomes.filter((outcome): outcome is Finished => outcome.status === 'rejected');
  const unread = outcomes.filter((outcome) => outcome.status === 'unread');
  const total = evaluated.length + rejected.length + unread.length;
  const complete = !error && total === evaluated.length;

  const markets = catalog.markets();
  const products = catalog.counts();
  const rows = noCounts();
  for (const sheet of evaluated) for (const field of ['total', ...VERDICTS] as const) rows[field] += sheet.rows[field];
  const counts: Record<Change['change'], number> = { regressed: 0, improved: 0, added: 0, removed: 0, moved: 0 };
  const firstChanges: Change[] = [];
  let addedNotPassing = 0;
  for (const one of mostUrgentFirst(changes)) {
    counts[one.change]++;
    if (firstChanges.length < MAX_LISTED) firstChanges.push(one);
    if (one.change === 'added' && !complies(one.subject.verdict)) addedNotPassing++;
  }
  const toCheck = evaluated.filter(needsChecking);

  // Parsing drops the fields that the summary does not have.
  return SweepSummarySchema.parse({
    schemaVersion: 1,
    status: complete ? 'complete' : 'incomplete',
    error,
    verdict: VERDICTS.filter((verdict) => products[verdict] > 0).reduce(worseOf, complete ? 'exempt' : 'invalid'),
    ...identity,
    baseline: night.baseline.folder,
    ...provenanceOf(settings, markets.regimes),
    markets: [...markets.codes],
    sheets: {
      total,
      evaluated: evaluated.length,
      reused: [...evaluated, ...rejected].filter(({ reused }) => reused).length,
      rejected: rejected.length,
      unread: unread.length,
      skipped: outcomes.length - total,
    },
    rows,
    products,
    productsInSeveralSheets: catalog.inSeveralSheets.size,
    changes: counts,
    addedNotPassing,
    staleMeasurements: night.staleMeasurements.size || undefined,
    firstChanges: firstChanges.map((change) => listedChange(change, night)),
    tightestProducts: catalog.tightest().map(listedProduct),
    rejectedSheets: rejected.slice(0, MAX_LISTED),
    unreadSheets: unread.slice(0, MAX_LISTED),
    sheetsToCheck: { total: toCheck.length, first: toCheck.slice(0, MAX_LISTED) },
  } satisfies SweepSummary);
}
