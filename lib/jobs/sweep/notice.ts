/** What a sweep has to tell: one message about the whole catalog, and one to each team that it concerns. */
import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { PAGE_FILE } from '../../names.ts';
import { complies, worseOf } from '../../rules/verdict.ts';
import { HOW_TO_ANSWER, listed, type Notice, type Notifier, teamOf } from '../notice.ts';
import type { Change } from './changes.ts';
import { listedChange, type Night, needsChecking } from './night.ts';
import type { Finished, Outcome } from './sheet.ts';

const MOST_LISTED = 11;
const MOST_LINKS = 10;

const TOO_LARGE_FOR_TEAM =
  "The catalog, with every team's sheets, has more products than a sweep can compare. So you will not be told of a product that got worse until whoever runs the service has split it. Each sheet's own report is still kept up to date.";

interface News {
  /** Products that regressed, are new and do not comply, came to comply by settings, or outgrew their measurement. */
  readonly changes: readonly Change[];
  readonly lost: readonly Exclude<Outcome, { status: 'skipped' }>[];
  readonly toCheck: readonly Finished[];
}

const isBad = ({ change, subject }: Change): boolean =>
  change === 'regressed' || (change === 'added' && !complies(subject.verdict));

const compliesBySettings = ({ change, cause, subject }: Change): boolean =>
  change === 'improved' && cause === 'rules-or-settings' && complies(subject.verdict);

/** `concerns` picks the sheets. Of the runs in `told` only what an upload's message leaves out is news. */
function newsOf(night: Night, concerns: (sheet: string) => boolean, told: ReadonlySet<string> = new Set()): News {
  const isNews = (change: Change): boolean =>
    night.staleMeasurements.has(change) ||
    ((isBad(change) || compliesBySettings(change)) && !told.has(change.subject.origin.run));
  return {
    changes: night.changes.filter((change) => isNews(change) && concerns(change.subject.origin.sheet)),
    lost: night.outcomes
      .filter((one) => one.status !== 'skipped')
      .filter(({ status, sheet }) => status !== 'evaluated' && concerns(sheet)),
    toCheck: night.evaluated.filter((one) => needsChecking(one) && concerns(one.sheet) && !told.has(one.run)),
  };
}

/** Undefined after a quiet night. A question or warning makes a message once, and is then repeated only in others. */
function subjectOf(
  { changes, lost, toCheck }: News,
  { baseline, staleMeasurements }: Night,
  stopped: boolean,
): string | undefined {
  const regressed = changes.filter(({ change }) => change === 'regressed').length;
  const added = changes.filter(({ change }) => change === 'added').length;
  const eased = changes.filter(compliesBySettings).length;
  const stale = changes.filter((change) => staleMeasurements.has(change)).length;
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

function linesOf({ changes, lost, toCheck }: News, night: Night): string[] {
  const products = changes.slice(0, MOST_LISTED).map((change) => {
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
function catalogNotice(night: Night, summary: SweepSummary, told: ReadonlySet<string>, { linkTo }: Notifier): Notice[] {
  const stopped = night.error !== undefined;
  const news = newsOf(night, () => true);
  const headline = subjectOf(news, night, stopped);
  if (!headline) return [];
  const untold = newsOf(night, () => true, told);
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
function teamNotice(team: string, night: Night, told: ReadonlySet<string>, { teams, linkTo }: Notifier): Notice[] {
  const isOwn = (sheet: string): boolean => teamOf(sheet, teams) === team;
  const news = newsOf(night, isOwn, told);
  // Silence would tell the team that nothing got worse.
  const stopped = night.error?.code === 'catalog-too-large' && night.evaluated.some(({ sheet }) => isOwn(sheet));
  const subject = subjectOf(news, night, stopped);
  if (!subject) return [];

  const sheets = [...news.changes.map(({ subject }) => subject.origin), ...news.lost, ...news.toCheck];
  const runs = new Map(sheets.flatMap((one) => ('run' in one ? [[one.sheet, one.run] as const] : [])));
  const links = [...runs].slice(0, MOST_LINKS).map(([sheet, run]) => `${sheet}: ${linkTo(run + PAGE_FILE)}`);
  const otherwise = hasQuestions(news.toCheck) ? 'needs-evaluation' : 'pass';
  const verdict = news.changes
    .map(({ subject }) => subject.verdict)
    .reduce(worseOf, stopped || news.lost.length > 0 ? 'invalid' : otherwise);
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
  const told = new Set(night.evaluated.filter(({ isTold }) => isTold).map(({ run }) => run));
  return [
    ...catalogNotice(night, summary, told, notifier),
    ...notifier.teams.flatMap((team) => teamNotice(team, night, told, notifier)),
  ];
}
