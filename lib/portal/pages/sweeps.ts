/** The newest sweeps, for those who may see every team. */
import { readSweep } from '../../jobs/sweep/baseline.ts';
import { prefetch } from '../../jobs/sweep/prefetch.ts';
import { PAGE_FILE, SWEEPS_PREFIX } from '../../names.ts';
import { section, table, tableRow } from '../../report/html/blocks.ts';
import { leftOut } from '../../report/html/bounds.ts';
import { html, type Markup } from '../../report/html/template.ts';
import { badge } from '../../report/html/verdicts.ts';
import { dateText, grouped, headline } from '../../report/wording.ts';
import { resultPath } from '../paths.ts';
import { allowed, type Visit } from '../portal.ts';
import { summariesUnder } from '../summaries.ts';
import { memberPage } from './frame.ts';

const MOST_SWEEPS = 60;
const SWEEPS_AT_ONCE = 20;

export async function showSweeps(visit: Visit): Promise<Response> {
  const { results } = visit.var.portal.pipeline;
  const summaries = await summariesUnder(results, allowed(visit, 'results', SWEEPS_PREFIX));

  const rows: Markup[] = [];
  const sweeps = prefetch(summaries.slice(0, MOST_SWEEPS), SWEEPS_AT_ONCE, ({ key }) => readSweep(results, key));
  for await (const sweep of sweeps) {
    if (!sweep) continue;
    const { folder, date, verdict, status, products, changes } = sweep;
    const report = html`<a href="${resultPath(folder + PAGE_FILE)}">${dateText(date)}</a>`;
    rows.push(tableRow([report, badge(verdict), status, headline(products), grouped(changes.regressed)]));
  }
  const list = html`
    ${rows.length > 0 ? table(['Started', 'Verdict', 'Status', 'Finding', 'Regressed'], rows) : html`<p>No sweep has finished yet.</p>`}
    ${leftOut(rows.length, summaries.length, 'The others are in the results bucket.')}
  `;
  return memberPage(visit, 'Sweeps', section('Newest first', list));
}
