/** Where each file of the upload bucket stands. A verdict is given only if it is about the file as it is now. */
import type { Summary } from '../evaluation/summary.ts';
import { isAbout, readLatest } from '../jobs/newest-run.ts';
import { type Pipeline, readSummary } from '../jobs/run.ts';
import { isSheet } from '../jobs/run-folder.ts';
import { restsOn, settingsFinder } from '../jobs/settings-files.ts';
import { whyNotRead } from '../jobs/upload/not-read.ts';
import { isSettingsFile } from '../jobs/upload/settings.ts';
import { NO_VERDICT } from '../report/html/no-verdict-page.ts';
import { levelOf } from '../rules/verdict.ts';
import type { ObjectInfo } from '../storage/store.ts';

export type Standing = { readonly object: ObjectInfo } & (
  | { readonly state: 'checked'; readonly run: string; readonly summary: Summary }
  | { readonly state: 'checking' | 'not-checked' | 'not-a-sheet' | 'settings'; readonly why: string }
);

/** The longest that an upload's three attempts can take, with some to spare. */
const CHECKING_MS = 20 * 60_000;

const NEVER_CHECKED = 'It has no verdict. If it holds a table of transmitters, upload it again.';

/** Each folder's settings are read once, so make one for each request. */
export function standingFinder(pipeline: Pipeline, now = Date.now()): (object: ObjectInfo) => Promise<Standing> {
  const settingsOf = settingsFinder(pipeline.source, pipeline);

  return async (object) => {
    const { key } = object;
    if (isSettingsFile(key)) return { object, state: 'settings', why: '' };
    if (!isSheet(key)) return { object, state: 'not-a-sheet', why: whyNotRead(key) };

    const latest = await readLatest(pipeline.results, key);
    const summary = latest && isAbout(latest, object) && (await readSummary(pipeline.results, latest.run));
    if (!summary) {
      const isFresh = now - +object.modifiedAt < CHECKING_MS;
      return isFresh ? { object, state: 'checking', why: '' } : { object, state: 'not-checked', why: NEVER_CHECKED };
    }
    const reason = latest.by ?? (restsOn(summary, await settingsOf(key)) ? undefined : 'settings-changed');
    return reason
      ? { object, state: 'not-checked', why: NO_VERDICT[reason].message }
      : { object, state: 'checked', run: latest.run, summary };
  };
}

/** The product with the least headroom among those of the sheet's own verdict. */
export function tightestIn(summary: Summary): { product: string; variant: string; marginDb?: number } | undefined {
  const products = summary.status === 'evaluated' ? summary.tightestProducts : [];
  const deciding = products.filter(({ verdict }) => levelOf(verdict) === levelOf(summary.verdict));
  return deciding.toSorted((a, b) => (a.marginDb ?? Number.MAX_VALUE) - (b.marginDb ?? Number.MAX_VALUE))[0];
}

/** What has no verdict lies between what does not comply and what does. Passes and exemptions go by their margins. */
function urgencyOf(standing: Standing): [level: number, marginDb: number] {
  const passing = levelOf('pass');
  if (standing.state !== 'checked') return [standing.state === 'settings' ? passing + 1 : passing - 0.5, 0];
  const { summary } = standing;
  return [levelOf(summary.verdict), tightestIn(summary)?.marginDb ?? Number.MAX_VALUE];
}

export const worstFirst = (standings: readonly Standing[]): Standing[] =>
  standings
    .map((standing) => ({ standing, urgency: urgencyOf(standing) }))
    .sort(({ urgency: a }, { urgency: b }) => a[0] - b[0] || a[1] - b[1])
    .map(({ standing }) => standing);
