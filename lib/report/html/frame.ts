/** What every page has: a head that forbids outside requests, the verdict, and what it rests on. */
import type { EvaluatedSummary, Summary } from '../../evaluation/summary.ts';
import { nameOf, type Regime } from '../../rules/regimes.ts';
import { OWN_WORDS_TITLE, ownWords } from '../corrections.ts';
import { DISCLAIMER, dateText, joined, regimesOf, VERDICT_NAMES } from '../wording.ts';
import { STYLE } from './assets.ts';
import { bullets, facts, section, subsection } from './blocks.ts';
import { clipped } from './bounds.ts';
import { type Content, html, type Markup } from './template.ts';
import { badge } from './verdicts.ts';

type Run = Pick<Summary, 'verdict' | 'date' | 'rules' | 'settings' | 'tool'> & Pick<EvaluatedSummary, 'markets'>;

const POLICY = html`default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:`;

/** With the choices that a reader must not miss. */
function rulesText(run: Run): string {
  const editions: Partial<Record<Regime, string>> = {
    fcc: `FCC rules${run.settings.fccMethod === 'v06' ? ' (KDB 447498 D01 v06)' : ''}`,
    ised: run.rules.ised,
  };
  return joined(regimesOf(run).map((regime) => editions[regime] ?? `${nameOf(regime)} rules`));
}

function rulesAndSettings(run: Run): Markup {
  const { rules, settings } = run;
  const used = facts([
    ...regimesOf(run).map((regime) => [nameOf(regime), rules[regime]] as const),
    ['Digest of the tables', rules.digest],
    ['Default markets', settings.markets?.join(', ')],
    ['Default distance', settings.distanceCm === undefined ? undefined : `${settings.distanceCm} cm`],
    ['Encoding asked for', settings.encoding],
  ]);
  return html`
    ${used}
    ${subsection(OWN_WORDS_TITLE, bullets(ownWords(settings)))}
    ${subsection('Not checked against the standard', bullets(rules.unconfirmed))}
  `;
}

/** `head` is what this kind of page adds to every page's. */
export const document = (title: string, head: Content, body: Content): Markup => html`<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width,initial-scale=1">
      ${head}
      <link rel="icon" href="data:,">
      <title>${clipped(title)} · RF exposure</title>
      ${STYLE}
    </head>
    <body>${body}</body>
  </html>
`;

/** A page that is stored as a file has no headers, so it carries its policy itself. */
export const storedPage = (title: string, body: Content): Buffer =>
  document(title, html`<meta http-equiv="Content-Security-Policy" content="${POLICY}">`, body).bytes();

export function page(run: Run, subject: string, headline: string, body: Content): Buffer {
  return storedPage(
    `${VERDICT_NAMES[run.verdict]}: ${subject}`,
    html`
        <header class="${run.verdict}">
          <p>RF exposure under ${clipped(rulesText(run))} · <bdi>${clipped(subject)}</bdi> · ${clipped(dateText(run.date))}</p>
          <h1>${badge(run.verdict)} ${clipped(headline)}</h1>
        </header>
        <main>
          ${body}
          ${section('Rules and settings', rulesAndSettings(run))}
        </main>
        <footer>${DISCLAIMER} Made by ${clipped(run.tool.name)} ${clipped(run.tool.version)}.</footer>
    `,
  );
}
