/** What differs between two sweeps. Pure. */
import type { SweepChange } from '../../evaluation/sweep-summary.ts';
import { rankOf, type Verdict } from '../../rules/verdict.ts';

/** Shared by all of a sheet's products. */
export interface Origin {
  readonly sheet: string;
  readonly run: string;
  readonly sha256: string;
  /** A digest of the code, the rules and the sheet's settings. */
  readonly recipe: string;
}

export interface Standing {
  readonly key: string;
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  readonly fccTotalRatio: number | undefined;
  readonly isedTotalRatio: number | undefined;
  readonly origin: Origin;
}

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

function causeOf(before: Origin, after: Origin): Change['cause'] {
  if (before.recipe === after.recipe) return 'sheet';
  return before.sha256 === after.sha256 ? 'rules-or-settings' : 'both';
}

/**
 * Takes the sheets that differ, one at a time. A product is compared within its sheet, since two teams may each have a
 * "Gateway". Only one that has left a sheet is looked for in the others.
 */
export class Comparison {
  readonly #changes: Change[] = [];
  readonly #arrived: Standing[] = [];
  readonly #left = new Map<string, Standing[]>();

  addSheet(before: readonly Standing[], after: readonly Standing[]): void {
    const earlier = new Map(before.map((standing) => [standing.key, standing]));
    for (const standing of after) {
      const previous = earlier.get(standing.key);
      earlier.delete(standing.key);
      if (previous) this.#compare(previous, standing);
      else this.#arrived.push(standing);
    }
    for (const [key, standing] of earlier) this.#left.set(key, [...(this.#left.get(key) ?? []), standing]);
  }

  /** Most urgent first. A product that some sheet still has is not removed. */
  finish(isInCatalog: (key: string) => boolean): Change[] {
    for (const after of this.#arrived) {
      // Of several that it could have been, one that is just like it, or else the best, so as to hide no regression.
      const candidates = this.#left.get(after.key)?.sort(tightestFirst) ?? [];
      const [before] = candidates.splice(
        candidates.findIndex((one) => !kindOf(one, after)),
        1,
      );
      if (before) this.#compare(before, after);
      else this.#changes.push({ change: 'added', cause: 'sheet', subject: after, after });
    }
    for (const before of [...this.#left.values()].flat()) {
      if (!isInCatalog(before.key)) this.#changes.push({ change: 'removed', cause: 'sheet', subject: before, before });
    }
    return this.#changes.sort(
      (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || tightestFirst(a.subject, b.subject),
    );
  }

  #compare(before: Standing, after: Standing): void {
    const change = kindOf(before, after);
    if (change)
      this.#changes.push({ change, cause: causeOf(before.origin, after.origin), subject: after, before, after });
  }
}
