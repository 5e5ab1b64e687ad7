/** Hands out the files of the two buckets, and deletes uploads. */
import { teamOf } from '../jobs/notice.ts';
import { PAGE_FILE, SHEETS_PREFIX } from '../names.ts';
import { html, type Markup } from '../report/html/template.ts';
import { readBytes } from '../storage/json.ts';
import { PATHS, resultPath, teamPath, withKey } from './paths.ts';
import { notFound, requestedKey, type Visit } from './portal.ts';
import { standingFinder } from './standing.ts';

/** A report holds users' text and a script. Without `allow-same-origin`, neither can act as the member. */
const SANDBOX = 'sandbox allow-scripts allow-downloads allow-modals';

/** The sheet, and the run if the page is not the fixed one. */
const SHEET_PAGE = new RegExp(`^${SHEETS_PREFIX}(.+?)/(?:(\\d{8}T\\d{6}Z-[\\da-f]{16})/)?${PAGE_FILE}$`, 's');

/** A report's links are relative to its key. Users' text is escaped, so every link in it is ours. */
function withPortalLinks(page: string, key: string): string {
  const base = `https://results.invalid/${key.split('/').map(encodeURIComponent).join('/')}`;
  return page.replace(/<a href="([^#"][^"]*)"/g, (_, href: string) => {
    const { pathname } = new URL(href.replaceAll('&#39;', "'"), base);
    return html`<a href="${resultPath(decodeURIComponent(pathname.slice(1)))}"`.toString();
  });
}

/** A link in an old mail leads to an old verdict, which must not be taken for the present one. */
async function leadOf({ var: { portal } }: Visit, key: string): Promise<Markup> {
  const [, sheet, run] = SHEET_PAGE.exec(key) ?? [];
  if (sheet === undefined) return html`<nav><a href="${PATHS.sweeps}">All sweeps</a></nav>`;
  const object = await portal.pipeline.source.stat(sheet);
  const standing = object && (await standingFinder(portal.pipeline)(object));
  const isPresent = standing?.state === 'checked' && (run === undefined || key === standing.run + PAGE_FILE);
  const toSheet = withKey(PATHS.sheet, sheet);
  return html`
    <nav><a href="${teamPath(teamOf(sheet, portal.pipeline.teams ?? []))}">All sheets</a> <a href="${toSheet}">This sheet and its runs</a></nav>
    ${!isPresent && html`<p class="warning"><b>This is not the sheet's present verdict.</b> <a href="${toSheet}">See where it stands now.</a></p>`}
  `;
}

export async function showResult(visit: Visit): Promise<Response> {
  const { pipeline, signer } = visit.var.portal;
  const key = requestedKey(visit, 'results');
  const object = await pipeline.results.stat(key);
  if (!object) throw notFound();
  if (!key.endsWith(`/${PAGE_FILE}`)) return visit.redirect(await signer.download('results', key));

  const page = withPortalLinks((await readBytes(pipeline.results, object)).toString(), key);
  const lead = await leadOf(visit, key);
  visit.header('Content-Security-Policy', SANDBOX);
  return visit.html(page.replace(/<body>|(?=<header)/, (tag) => tag + lead.toString()));
}

export async function download(visit: Visit): Promise<Response> {
  const { pipeline, signer } = visit.var.portal;
  const key = requestedKey(visit, 'uploads');
  if (!(await pipeline.source.stat(key))) throw notFound();
  return visit.redirect(await signer.download('uploads', key));
}

export async function remove(visit: Visit): Promise<Response> {
  const { source, teams = [] } = visit.var.portal.pipeline;
  const key = requestedKey(visit, 'uploads');
  if (await source.stat(key)) await source.remove(key);
  return visit.redirect(teamPath(teamOf(key, teams)), 303);
}
