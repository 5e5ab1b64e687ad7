/** What a sweep has to tell: one message about the whole catalog, and one to each team that it concerns. */
import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { memoised } from '../../memo.ts';
import { PAGE_FILE } from '../../names.ts';
import { worseOf } from '../../rules/verdict.ts';
import { HOW_TO_ANSWER, listed, type Notice, type Notifier, teamOf } from '../notice.ts';
import { gatherNews, News } from './news.ts';
import { listedChange, type Night } from './night.ts';
import type { Finished } from './sheet.ts';

const MOST_LINKS = 10;

const TOO_LARGE_FOR_TEAM =
  "The catalog, with every team's sheets, has more products than a sweep can compare. So you will not be told of a product that got worse until whoever runs the service has split it. Each sheet's own report is still kept up to date.";

/** Undefined after a quiet night. A question or warning makes a message once, and is then repeated only in others. */
function subjectOf({ counts, lost, toCheck }: News, { baseline }: Night, stopped: boolean): string | undefined {
  const { regressed, added, eased, stale } = counts;
  const newToCheck = toCheck.filter(({ sheet, run }) => baseline.known.get(sheet)?.run !== run).length;
  const headlines = [
    (stopped || lost.length > 0) && 'incomplete',
    regressed > 0 && `${regressed} regressed`,
    added > 0 && `${added} new and not passing`,
    eased > 0 && `${eased} now passing with the sheet unchanged`,
    stale > 0 && `${stale} to measure again`,
    newToCheck > 0 && `${newToCheck} to check`,
  ].filter(Boolean);
  return headlines.length > 0 ? `RF exposure sweep: ${headlines.join(', ')}` : undefined;
}

const hasQuestions = (sheets: readonly Finished[]): boolean => sheets.some(({ questions }) => questions.length > 0);

function linesOf({ firstChanges, lost, toCheck }: News, night: Night): string[] {
  const products = firstChanges.map((change) => {
    const { product, variant, sheet, before = 'new', after = '', inputs } = listedChange(change, night);
    return `${`${product} ${variant}`.trim()}: ${before} -> ${after} (${sheet})${inputs ? `: ${inputs}` : ''}`;
  });
  return [
    ...listed(products),
    ...listed(lost.map(({ sheet, message }) => `${sheet}: ${message}`)),
    ...listed(
      toCheck.flatMap(({ sheet, questions, warnings }) =>
        [...questions, ...warnings].map((text) => `${sheet}: ${text}`),
      ),
    ),
    ...(hasQuestions(toCheck) ? [HOW_TO_ANSWER] : []),
  ];
}

/** Its readers may be paged by it, and get no team's messages. So it repeats what those said, but not as news. */
function catalogNotice(night: Night, summary: SweepSummary, news: News, untold: News, { linkTo }: Notifier): Notice[] {
  const stopped = night.error !== undefined;
  const headline = subjectOf(news, night, stopped);
  if (!headline) return [];
  const subject = subjectOf(untold, night, stopped) ? headline : `${headline}, as mailed on upload`;
  const lines = [
    night.error?.message ?? `${subject}.`,
    ...linesOf(news, night),
    '',
    `Full report: ${linkTo(summary.folder + PAGE_FILE)}`,
  ];
  return [{ kind: 'sweep', team: undefined, verdict: summary.verdict, subject, message: lines.join('\n') }];
}

/** The sweep's own page has every team's products, so a team's message links to its sheets' pages. */
function teamNotice(team: string, night: Night, news: News, { teams, linkTo }: Notifier): Notice[] {
  const isOwn = (sheet: string): boolean => teamOf(sheet, teams) === team;
  // Silence would tell the team that nothing got worse.
  const stopped = night.error?.code === 'catalog-too-large' && night.evaluated.some(({ sheet }) => isOwn(sheet));
  const subject = subjectOf(news, night, stopped);
  if (!subject) return [];

  const sheets = [...news.lost, ...news.toCheck];
  const runs = new Map([
    ...news.runs,
    ...sheets.flatMap((one) => ('run' in one ? [[one.sheet, one.run] as const] : [])),
  ]);
  const links = [...runs].slice(0, MOST_LINKS).map(([sheet, run]) => `${sheet}: ${linkTo(run + PAGE_FILE)}`);
  const otherwise = hasQuestions(news.toCheck) ? 'needs-evaluation' : 'pass';
  const verdict = worseOf(news.worstVerdict, stopped || news.lost.length > 0 ? 'invalid' : otherwise);
  return [
    {
      kind: 'sweep',
      team,
      verdict,
      subject,
      message: [stopped ? TOO_LARGE_FOR_TEAM : `${subject}.`, ...linesOf(news, night), '', ...links].join('\n'),
    },
  ];
}

export function noticesOf(night: Night, summary: SweepSummary, notifier: Notifier): Notice[] {
  const [all, untold] = [new News(), new News()];
  const ofTeams = new Map(notifier.teams.map((team) => [team, new News()]));
  const teamOfSheet = memoised((sheet: string) => teamOf(sheet, notifier.teams));
  gatherNews(night, (sheet, isTold) => {
    const own = ofTeams.get(teamOfSheet(sheet));
    return isTold ? [all] : [all, untold, ...(own ? [own] : [])];
  });
  return [
    ...catalogNotice(night, summary, all, untold, notifier),
    ...[...ofTeams].flatMap(([team, news]) => teamNotice(team, night, news, notifier)),
  ];
}
