/** What every page of the portal has. None runs a script. */
import { clipped } from '../../report/html/bounds.ts';
import { document } from '../../report/html/frame.ts';
import { type Content, html, type Markup } from '../../report/html/template.ts';
import { NO_TEAM } from '../../names.ts';
import type { Member } from '../access.ts';
import { PATHS, teamPath } from '../paths.ts';
import type { Visit } from '../portal.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'";

const REFRESH_SECONDS = 5;

export const teamName = (team: string): string => (team === NO_TEAM ? 'No team' : team);

const navigation = ({ name, teams, seesAll }: Member): Markup => html`
  <nav class="portal">
    ${teams.map((team) => html`<a href="${teamPath(team)}">${teamName(team)}</a>`)}
    ${seesAll && html`<a href="${PATHS.sweeps}">Sweeps</a>`}
    <form method="post" action="${PATHS.signOut}">${clipped(name)} <button>Sign out</button></form>
  </nav>
`;

function respond(visit: Visit, title: string, head: Content, body: Content): Response {
  visit.header('Content-Security-Policy', POLICY);
  return visit.html(document(title, head, body).toString());
}

/** A page that `isWaiting` for a verdict loads itself again. */
export const memberPage = (visit: Visit, title: string, body: Content, isWaiting = false): Response =>
  respond(
    visit,
    title,
    isWaiting && html`<meta http-equiv="refresh" content="${REFRESH_SECONDS}">`,
    html`
      ${navigation(visit.var.member)}
      <header class="none"><p>RF exposure</p><h1><bdi>${clipped(title, 1024)}</bdi></h1></header>
      <main>${body}</main>
    `,
  );

export const messagePage = (visit: Visit, message: string): Response =>
  respond(
    visit,
    message,
    undefined,
    html`<main><section><h1>RF exposure</h1><p>${message}</p><a href="${PATHS.sheets}">Your sheets</a></section></main>`,
  );
