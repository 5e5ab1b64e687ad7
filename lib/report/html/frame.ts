/** What every page has: a head that forbids outside requests, the verdict, and what it rests on. */
import type { Summary } from '../../evaluation/summary.ts';
import { DISCLAIMER, dateText, VERDICT_NAMES } from '../wording.ts';
import { badge, bullets, escaped, facts, section } from './markup.ts';
import { STYLE } from './style.ts';

type Run = Pick<Summary, 'verdict' | 'date' | 'rules' | 'settings' | 'tool'>;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

function rulesSection({ rules, settings }: Run): string {
  const mapped = Object.entries(settings.map ?? {}).map(([heading, column]) => `${heading} → ${column}`);
  const editions = facts([
    ['FCC', rules.fcc],
    ['ISED', rules.ised],
    ['Digest of the tables', rules.digest],
    ['Default distance', settings.distanceCm === undefined ? undefined : `${settings.distanceCm} cm`],
    ['Encoding asked for', settings.encoding],
    ['Columns named by hand', mapped.join('; ')],
  ]);
  const unconfirmed = bullets(rules.unconfirmed);
  return section(
    'Rules and settings',
    editions + (unconfirmed && `<h3>Not checked against the standard</h3>${unconfirmed}`),
  );
}

export function page(run: Run, subjectText: string, headlineText: string, body: readonly string[]): string {
  const subject = escaped(subjectText);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">
<title>${VERDICT_NAMES[run.verdict]}: ${subject} · RF exposure</title><style>${STYLE}</style>
<header class="${run.verdict}"><p>RF exposure under FCC and ISED rules · <bdi>${subject}</bdi> · ${escaped(dateText(run.date))}</p>
<h1>${badge(run.verdict)} ${escaped(headlineText)}</h1></header>
<main>${body.join('\n')}${rulesSection(run)}</main>
<footer>${DISCLAIMER} Made by ${escaped(run.tool.name)} ${escaped(run.tool.version)}.</footer></html>
`;
}
