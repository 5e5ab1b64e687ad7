/** What a change of settings did to a sheet that stayed as it was. */
import { settingsChanges, settingsPhrases } from '../../evaluation/settings-changes.ts';
import { complies } from '../../rules/verdict.ts';
import type { Store } from '../../storage/store.ts';
import { type Latest, lastEvaluatedRun } from '../newest-run.ts';
import { type Run, readSummary } from '../run.ts';
import type { Standing } from '../sweep/standing.ts';
import { readStandings } from '../sweep/product-lines.ts';

export interface EffectOfSettings {
  readonly changes: readonly string[];
  /** Products that did not comply and are no longer held back, as they stood before. */
  readonly cameToComply: readonly Standing[];
}

const isWanting = ({ verdict }: Standing): boolean => !complies(verdict);

/** Undefined if the sheet has changed too, or its settings have not. */
export async function effectOfSettings(
  results: Store,
  latest: Latest,
  { folder, summary }: Run,
): Promise<EffectOfSettings | undefined> {
  const [sheet, earlierRun] = [latest.sheet, lastEvaluatedRun(latest)];
  if (earlierRun === undefined) return undefined;
  const earlier = await readSummary(results, earlierRun);
  if (earlier?.status !== 'evaluated' || summary.status !== 'evaluated') return undefined;
  const changes = settingsPhrases(settingsChanges(earlier.settings, summary.settings));
  if (earlier.source.sha256 !== summary.source.sha256 || changes.length === 0) return undefined;

  const standingsIn = (run: string): Promise<Standing[]> =>
    readStandings(results, { sheet, run, sha256: '', recipe: '' });
  const wanting = complies(earlier.verdict) ? [] : (await standingsIn(earlierRun)).filter(isWanting);
  if (wanting.length === 0) return { changes, cameToComply: [] };

  // One that other settings have split, or named anew, is no longer there to be held back.
  const stillWanting = new Set((await standingsIn(folder)).filter(isWanting).map(({ key }) => key));
  return { changes, cameToComply: wanting.filter(({ key }) => !stillWanting.has(key)) };
}
