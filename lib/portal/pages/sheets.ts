/** A team's files, worst first. The upload bucket is listed, so a sheet that is gone can show no verdict. */
import { teamOf } from '../../jobs/notice.ts';
import { prefetch } from '../../jobs/sweep/prefetch.ts';
import { isLitter } from '../../jobs/upload/not-read.ts';
import { CATALOG_PREFIX, foldersOfTeam, NO_TEAM } from '../../names.ts';
import { aside, section, table, tableRow } from '../../report/html/blocks.ts';
import { clipped } from '../../report/html/bounds.ts';
import { html, type Markup } from '../../report/html/template.ts';
import { grouped } from '../../report/wording.ts';
import type { ObjectInfo } from '../../storage/store.ts';
import { PATHS, teamPath, withKey } from '../paths.ts';
import { allowed, notFound, type Visit } from '../portal.ts';
import { type Standing, standingFinder, worstFirst } from '../standing.ts';
import { memberPage, messagePage, teamName } from './frame.ts';
import { isAwaited, standingCells, timeText, VERDICT_HEADINGS } from './verdict-cells.ts';

/** Each takes five requests, and the page must be made in half a minute. */
const MOST_FILES = 1500;
const FILES_AT_ONCE = 40;

const foldersOf = (team: string): [drafts: string, catalog: string] =>
  team === NO_TEAM ? ['', CATALOG_PREFIX] : foldersOfTeam(team);

/** One more than can be shown, if there are more. */
async function filesOf(visit: Visit, team: string, wanted: string): Promise<ObjectInfo[]> {
  const { source, teams = [] } = visit.var.portal.pipeline;
  const files: ObjectInfo[] = [];
  for (const folder of team === NO_TEAM ? [''] : foldersOf(team).toReversed()) {
    for await (const object of source.list(allowed(visit, 'uploads', folder))) {
      const { key } = object;
      if (teamOf(key, teams) !== team || isLitter(key) || !key.toLowerCase().includes(wanted.toLowerCase())) continue;
      if (files.push(object) > MOST_FILES) return files;
    }
  }
  return files;
}

const fileRow = (standing: Standing): Markup => {
  const { key, modifiedAt } = standing.object;
  const name = html`<a href="${withKey(PATHS.sheet, key)}"><bdi>${clipped(key)}</bdi></a>`;
  return tableRow([name, ...standingCells(standing), timeText(modifiedAt)]);
};

/** S3 ignores whatever follows the file, so that comes last. */
async function uploadForm(visit: Visit, team: string, folder: string, label: string, hint: string): Promise<Markup> {
  const { signer, url: portalUrl } = visit.var.portal;
  const { url, fields } = await signer.uploadForm(allowed(visit, 'uploads', folder), portalUrl + teamPath(team));
  return html`
    <form class="answer" method="post" enctype="multipart/form-data" action="${url}">
      ${Object.entries(fields).map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}
      <label><b>${label}</b> ${hint}<input type="file" name="file" required></label>
      <button>Upload</button>
    </form>
  `;
}

async function uploadForms(visit: Visit, team: string): Promise<Markup> {
  const [drafts, catalog] = foldersOf(team);
  return html`
    <div class="answers">
      ${await uploadForm(visit, team, catalog, 'To the catalog.', 'Checked now, and every night.')}
      ${await uploadForm(visit, team, drafts, 'As a draft.', 'Checked once, now.')}
    </div>
    ${aside('A file replaces the one of the same name.')}
  `;
}

export async function showSheets(visit: Visit): Promise<Response> {
  const { portal, member } = visit.var;
  const { team = member.teams[0], find = '' } = visit.req.query();
  if (team === undefined) return messagePage(visit, 'You are in no team yet. Ask whoever runs the service to add you.');
  if (!member.teams.includes(team)) throw notFound();

  const files = await filesOf(visit, team, find);
  const standings: Standing[] = [];
  const found = prefetch(files.slice(0, MOST_FILES), FILES_AT_ONCE, standingFinder(portal.pipeline));
  for await (const standing of found) standings.push(standing);

  const list = html`
    <form class="filters">
      <input type="hidden" name="team" value="${team}">
      <input type="search" name="find" value="${find}" aria-label="Part of a name" placeholder="Part of a name">
      <button>Find</button>
    </form>
    ${
      files.length > MOST_FILES &&
      html`<p class="warning">Only the first ${grouped(MOST_FILES)} files by name are shown, so a worse one may be missing. Find the others by part of their name.</p>`
    }
    ${
      standings.length > 0
        ? table(['File', ...VERDICT_HEADINGS, 'Uploaded'], worstFirst(standings).map(fileRow))
        : html`<p>${find ? 'No file has that in its name.' : 'No sheet has been uploaded yet.'}</p>`
    }
  `;
  const body = [section('Upload a sheet', await uploadForms(visit, team)), section('Sheets, worst first', list)];
  return memberPage(visit, teamName(team), body, standings.some(isAwaited));
}
