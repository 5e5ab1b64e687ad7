/** What a night has to tell each of its readers. A first sweep's news may be millions of products, so few are kept. */
import { complies, type Verdict, worseOf } from '../../rules/verdict.ts';
import { type Change, mostUrgentFirst } from './changes.ts';
import { type Night, needsChecking } from './night.ts';
import type { Finished, Outcome } from './sheet.ts';

/** One more than a message lists, so that it can say that there are more. */
const MOST_KEPT = 11;

export class News {
  readonly counts = { regressed: 0, added: 0, eased: 0, stale: 0 };
  /** Most urgent first. */
  readonly firstChanges: Change[] = [];
  /** The runs of the first sheets that have a change, by sheet. */
  readonly runs = new Map<string, string>();
  worstVerdict: Verdict = 'exempt';
  readonly lost: Exclude<Outcome, { status: 'skipped' }>[] = [];
  readonly toCheck: Finished[] = [];

  addChange(change: Change, isStale: boolean): void {
    const { verdict, origin } = change.subject;
    if (change.change === 'regressed' || change.change === 'added') this.counts[change.change]++;
    if (compliesBySettings(change)) this.counts.eased++;
    if (isStale) this.counts.stale++;
    if (this.firstChanges.length < MOST_KEPT) this.firstChanges.push(change);
    if (this.runs.size < MOST_KEPT) this.runs.set(origin.sheet, origin.run);
    this.worstVerdict = worseOf(this.worstVerdict, verdict);
  }
}

const isBad = ({ change, subject }: Change): boolean =>
  change === 'regressed' || (change === 'added' && !complies(subject.verdict));

const compliesBySettings = ({ change, cause, subject }: Change): boolean =>
  change === 'improved' && cause === 'rules-or-settings' && complies(subject.verdict);

/** `readersOf` gives those who hear of a sheet. `isTold`: an upload's message has said as much already. */
export function gatherNews(night: Night, readersOf: (sheet: string, isTold: boolean) => readonly News[]): void {
  const told = new Set(night.evaluated.filter(({ isTold }) => isTold).map(({ run }) => run));
  for (const change of mostUrgentFirst(night.changes)) {
    const isStale = night.staleMeasurements.has(change);
    if (!isStale && !isBad(change) && !compliesBySettings(change)) continue;
    const { sheet, run } = change.subject.origin;
    // No upload's message speaks of an earlier measurement.
    for (const news of readersOf(sheet, !isStale && told.has(run))) news.addChange(change, isStale);
  }
  for (const outcome of night.outcomes) {
    if (outcome.status === 'skipped') continue;
    // A sheet that is not being watched is news every night.
    if (outcome.status !== 'evaluated') for (const news of readersOf(outcome.sheet, false)) news.lost.push(outcome);
    else if (needsChecking(outcome))
      for (const news of readersOf(outcome.sheet, outcome.isTold)) news.toCheck.push(outcome);
  }
}
