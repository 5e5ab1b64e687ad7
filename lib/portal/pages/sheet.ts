/** One file: where it stands, what can be done with it, and its runs. */
import { readSummary } from '../../jobs/run.ts';
import { isSheet, sheetFolder } from '../../jobs/run-folder.ts';
import { prefetch } from '../../jobs/sweep/prefetch.ts';
import { section, table, tableRow } from '../../report/html/blocks.ts';
import { leftOut } from '../../report/html/bounds.ts';
import { html, type Markup } from '../../report/html/template.ts';
import { mayTouch } from '../access.ts';
import { PATHS, withKey } from '../paths.ts';
import { notFound, requestedKey, type Visit } from '../portal.ts';
import { type Standing, standingFinder } from '../standing.ts';
import { summariesUnder } from '../summaries.ts';
import { memberPage } from './frame.ts';
import { isAwaited, runCells, standingCells, timeText, VERDICT_HEADINGS } from './verdict-cells.ts';

const MOST_RUNS = 100;
const RUNS_AT_ONCE = 20;

async function earlierRuns(visit: Visit, sheet: string, standing: Standing | undefined): Promise<Markup | undefined> {
  const { results } = visit.var.portal.pipeline;
  if (!mayTouch(visit.var.member, 'results', sheetFolder(sheet))) return undefined;
  const present = standing?.state === 'checked' ? standing.run : undefined;
  const runs = (await summariesUnder(results, sheetFolder(sheet))).filter(({ folder }) => folder !== present);
  if (runs.length === 0) return undefined;

  const rows: Markup[] = [];
  const rendered = prefetch(runs.slice(0, MOST_RUNS), RUNS_AT_ONCE, async ({ folder, modifiedAt }) => {
    const summary = await readSummary(results, folder);
    return tableRow([timeText(modifiedAt), ...(summary ? runCells(folder, summary) : [])]);
  });
  for await (const row of rendered) rows.push(row);
  return html`
    ${table(['Checked', ...VERDICT_HEADINGS], rows)}
    ${leftOut(rows.length, runs.length, 'The others are in the results bucket.')}
  `;
}

function presentState(standing: Standing): Markup {
  const { key, modifiedAt } = standing.object;
  return html`
    ${table(['Uploaded', ...VERDICT_HEADINGS], [tableRow([timeText(modifiedAt), ...standingCells(standing)])])}
    <div class="actions">
      ${isSheet(key) && html`<a href="${withKey(PATHS.workbench, key)}">Open in the workbench</a>`}
      <a href="${withKey(PATHS.download, key)}">Download</a>
      <details>
        <summary>Delete…</summary>
        <form method="post" action="${withKey(PATHS.remove, key)}">
          ${isSheet(key) ? 'It will no longer be watched. Its reports are kept.' : 'Whatever it says will no longer hold.'}
          <button>Delete it</button>
        </form>
      </details>
    </div>
  `;
}

export async function showSheet(visit: Visit): Promise<Response> {
  const { pipeline } = visit.var.portal;
  const key = requestedKey(visit, 'uploads');
  const object = await pipeline.source.stat(key);
  const standing = object && (await standingFinder(pipeline)(object));
  const runs = await earlierRuns(visit, key, standing);
  if (!standing && !runs) throw notFound();

  const now = standing ? presentState(standing) : html`<p>It has been deleted, so it has no verdict.</p>`;
  return memberPage(visit, key, [section('Now', now), section('Earlier runs', runs)], standing && isAwaited(standing));
}
