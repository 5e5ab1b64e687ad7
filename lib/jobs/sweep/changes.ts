/** What differs between two sweeps. Pure. */
import type { SweepChange } from '../../evaluation/sweep-summary.ts';
import { addToGroup, groupedBy } from '../../grouped-by.ts';
import { NO_TEAM } from '../../names.ts';
import { REGIMES, type Regime } from '../../rules/regimes.ts';
import { complies, levelOf } from '../../rules/verdict.ts';
import { teamOf } from '../notice.ts';
import { Arrivals } from './arrivals.ts';
import { type Origin, ratioOf, ratioUnder, type Standing, tightestFirst } from './standing.ts';

export interface Change {
  readonly change: SweepChange['change'];
  readonly cause: SweepChange['cause'];
  readonly subject: Standing;
  readonly before?: Standing | undefined;
  readonly after?: Standing | undefined;
  /** Its verdict and ratios are the same. It is a change only if its rows show that a measurement is out of date. */
  readonly isTentative?: boolean;
}

export interface Changes {
  /** All but the additions, most urgent first. */
  readonly others: readonly Change[];
  /** Tightest first. They may be millions, so each is made only when it is reached. */
  readonly added: () => Iterable<Change>;
  /** The regimes that count for any of the additions. */
  readonly regimesOfAdded: readonly Regime[];
}

export const NO_CHANGES: Changes = { others: [], added: () => [], regimesOfAdded: [] };

export function* mostUrgentFirst({ others, added }: Changes): Generator<Change> {
  yield* others.filter(({ change }) => change === 'regressed');
  yield* added();
  yield* others.filter(({ change }) => change !== 'regressed');
}

const runsOf = ({ before, after }: Change): { from: string; to: string } => ({
  from: before?.origin.run ?? '',
  to: after?.origin.run ?? '',
});

/** Changes by the two runs that they lie between, so that each pair of runs is read once. */
export function byRuns(changes: readonly Change[]): { from: string; to: string; own: Change[] }[] {
  const groups = groupedBy(changes, (change) => runsOf(change).from + runsOf(change).to);
  return [...groups.values()].map((own) => ({ ...runsOf(own[0] as Change), own }));
}

const ORDER: readonly Change['change'][] = ['regressed', 'removed', 'improved', 'moved'];

function kindOf(before: Standing, after: Standing): Change['change'] | undefined {
  const step = levelOf(after.verdict) - levelOf(before.verdict);
  if (step < 0) return 'regressed';
  // A failing product that can no longer be read has not got better.
  if (step > 0 && after.verdict !== 'invalid') return 'improved';
  const same =
    before.verdict === after.verdict &&
    REGIMES.every((regime) => ratioUnder(regime, before) === ratioUnder(regime, after));
  return same ? undefined : 'moved';
}

function causeOf(before: Origin, after: Origin): Change['cause'] {
  // A recipe leaves out the confirmation, which is all that can have changed where the sheet has not.
  const isSameFile = before.sheet === after.sheet && before.sha256 === after.sha256 && before.run !== after.run;
  if (before.recipe === after.recipe && !isSameFile) return 'sheet';
  return before.sha256 === after.sha256 ? 'rules-or-settings' : 'both';
}

/** Two products that have no ratios are alike in nothing but their name, unless they come from one file. */
const isUnchanged = (before: Standing, after: Standing): boolean =>
  !kindOf(before, after) &&
  (ratioOf(after) > 0 || complies(after.verdict) || before.origin.sha256 === after.origin.sha256);

/**
 * Takes the sheets that differ, one at a time. A product is compared within its sheet, since two teams may each have a
 * "Gateway". Only one that has left a sheet is looked for in the others.
 */
export class Comparison {
  readonly #teams: readonly string[];
  readonly #changes: Change[] = [];
  readonly #arrived = new Arrivals();
  readonly #left = new Map<string, Standing[]>();

  constructor(teams: readonly string[] = []) {
    this.#teams = teams;
  }

  addSheet(before: readonly Standing[], after: readonly Standing[]): void {
    const earlier = new Map(before.map((standing) => [standing.key, standing]));
    for (const standing of after) {
      const previous = earlier.get(standing.key);
      earlier.delete(standing.key);
      if (previous) this.#compare(previous, standing);
      else this.#arrived.add(standing);
    }
    for (const [key, standing] of earlier) addToGroup(this.#left, key, standing);
  }

  /** A product that some sheet still has is not removed. */
  finish(isInCatalog: (key: string) => boolean): Changes {
    // Of several that a product could have been, the best is taken, so as to hide no regression.
    for (const candidates of this.#left.values()) candidates.sort((a, b) => tightestFirst(b, a));

    // The surest pairs are made first, so that a namesake cannot take a product's past from it.
    const tests: ((before: Standing, after: Standing) => boolean)[] = [
      (before, after) => this.#teamOf(before) === this.#teamOf(after) && isUnchanged(before, after),
      (before, after) => this.#mayBeRevision(before, after),
      isUnchanged,
    ];
    const arrived = this.#arrived;
    let unpaired = arrived.ids();
    for (const test of this.#left.size > 0 ? tests : []) {
      unpaired = unpaired.filter((id) => !this.#pair(arrived.standingOf(id), test));
    }
    arrived.tightestFirst(unpaired);

    for (const before of [...this.#left.values()].flat()) {
      if (!isInCatalog(before.key)) this.#changes.push({ change: 'removed', cause: 'sheet', subject: before, before });
    }
    return {
      others: this.#changes.sort(
        (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || tightestFirst(a.subject, b.subject),
      ),
      regimesOfAdded: arrived.marketsOf(unpaired).regimes,
      *added() {
        for (const id of unpaired) {
          const after = arrived.standingOf(id);
          yield { change: 'added', cause: 'sheet', subject: after, after };
        }
      },
    };
  }

  #teamOf({ origin }: Standing): string {
    return teamOf(origin.sheet, this.#teams);
  }

  /**
   * A change shows the earlier figures, so it never spans two teams. Outside the teams' folders nothing says whose a
   * sheet is, so there a product that does not comply is never excused by a namesake that was no better.
   */
  #mayBeRevision(before: Standing, after: Standing): boolean {
    const team = this.#teamOf(after);
    if (team !== this.#teamOf(before)) return false;
    return team !== NO_TEAM || complies(after.verdict) || kindOf(before, after) === 'regressed';
  }

  /** False if no product that has left a sheet passes the test. */
  #pair(after: Standing, test: (before: Standing, after: Standing) => boolean): boolean {
    const candidates = this.#left.get(after.key);
    const before = candidates?.find((candidate) => test(candidate, after));
    if (!candidates || !before) return false;
    candidates.splice(candidates.indexOf(before), 1);
    this.#compare(before, after);
    return true;
  }

  #compare(before: Standing, after: Standing): void {
    const change = kindOf(before, after);
    if (!change && !(before.isMeasured && after.isMeasured)) return;
    const cause = causeOf(before.origin, after.origin);
    this.#changes.push({ change: change ?? 'moved', cause, subject: after, before, after, isTentative: !change });
  }
}
