/** What differs between two sweeps. Pure. */
import type { SweepChange } from '../../evaluation/sweep-summary.ts';
import { rankOf, type Verdict } from '../../rules/verdict.ts';

/** Shared by all of a sheet's products. */
export interface Origin {
  readonly sheet: string;
  readonly run: string;
  readonly sha256: string;
}

export interface Standing {
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  readonly fccTotalRatio: number | undefined;
  readonly isedTotalRatio: number | undefined;
  readonly origin: Origin;
}

/** By device key. A product named in several sheets stands as its tightest entry does. */
export type Standings = Map<string, Standing>;

export interface Change {
  readonly change: SweepChange['change'];
  readonly cause: SweepChange['cause'];
  readonly subject: Standing;
  readonly before?: Standing | undefined;
  readonly after?: Standing | undefined;
}

const ORDER: readonly Change['change'][] = ['regressed', 'added', 'removed', 'improved', 'moved'];

/** `pass` and `exempt` are level. */
const levelOf = (verdict: Verdict): number => Math.min(rankOf(verdict), rankOf('pass'));
const ratioOf = (standing: Standing): number => Math.max(standing.fccTotalRatio ?? 0, standing.isedTotalRatio ?? 0);

export const tightestFirst = (a: Standing, b: Standing): number =>
  levelOf(a.verdict) - levelOf(b.verdict) || ratioOf(b) - ratioOf(a);

function kindOf(before: Standing, after: Standing): Change['change'] | undefined {
  const step = levelOf(after.verdict) - levelOf(before.verdict);
  if (step < 0) return 'regressed';
  // A failing product that can no longer be read has not got better.
  if (step > 0 && after.verdict !== 'invalid') return 'improved';
  const same =
    before.verdict === after.verdict &&
    before.fccTotalRatio === after.fccTotalRatio &&
    before.isedTotalRatio === after.isedTotalRatio;
  return same ? undefined : 'moved';
}

/** Most urgent first. `inDoubt` has the keys of products that were in a sheet which this sweep could not use. */
export function findChanges(
  baseline: Standings,
  current: Standings,
  inDoubt: ReadonlySet<string>,
  provenanceChanged: boolean,
): Change[] {
  const changes: Change[] = [];
  for (const [key, after] of current) {
    const before = baseline.get(key);
    const change = before ? kindOf(before, after) : 'added';
    if (!change || (inDoubt.has(key) && change !== 'regressed')) continue;
    let cause: Change['cause'] = 'sheet';
    if (before && provenanceChanged)
      cause = before.origin.sha256 === after.origin.sha256 ? 'rules-or-settings' : 'both';
    changes.push({ change, cause, subject: after, before, after });
  }
  for (const [key, before] of baseline) {
    if (current.has(key) || inDoubt.has(key)) continue;
    changes.push({ change: 'removed', cause: 'sheet', subject: before, before });
  }
  return changes.sort(
    (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || tightestFirst(a.subject, b.subject),
  );
}
