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
  /** Products that regressed, are new and do not comply, or may have outgrown their measurement. */
  readonly changes: readonly Change[];
  readonly lost: readonly Exclude<Outcome, { status: 'skipped' }>[];
  readonly toCheck: readonly Finished[];
}

function newsOf(night: Night, concerns: (sheet: string) => boolean): News {
  const isBad = ({ change, subject }: Change): boolean =>
    change === 'regressed' || (change === 'added' && !complies(subject.verdict));
  return {
    changes: night.changes.filter(
      (change) => (isBad(change) || night.staleMeasurements.has(change)) && concerns(change.subject.origin.sheet),
    ),
    lost: night.outcomes
      .filter((one) => one.status !== 'skipped')
      .filter(({ status, sheet }) => status !== 'evaluated' && concerns(sheet)),
    toCheck: night.evaluated.filter((sheet) => needsChecking(sheet) && concerns(sheet.sheet)),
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
  const stale = changes.filter((change) => staleMeasurements.has(change)).length;
  const newToCheck = toCheck.filter(({ sheet, run }) => baseline.known.get(sheet)?.run !== run).length;
  const headlines = [
    (stopped || lost.length > 0) && 'incomplete',
    regressed > 0 && `${regressed} regressed`,
    added > 0 && `${added} new and not passing`,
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

function catalogNotice(night: Night, summary: SweepSummary, { linkTo }: Notifier): Notice[] {
  const news = newsOf(night, () => true);
  const subject = subjectOf(news, night, night.error !== undefined);
  if (!subject) return [];
  const lines = [
    night.error?.message ?? `${subject}.`,
    ...linesOf(news, night),
    '',
    `Full report: ${linkTo(summary.folder + PAGE_FILE)}`,
  ];
  return [{ kind: 'sweep', team: undefined, verdict: summary.verdict, subject, message: lines.join('\n') }];
}

/** The sweep's own page has every team's products, so a team's message links to its sheets' pages. */
function teamNotice(team: string, night: Night, { teams, linkTo }: Notifier): Notice[] {
  const isOwn = (sheet: string): boolean => teamOf(sheet, teams) === team;
  const news = newsOf(night, isOwn);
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

export const noticesOf = (night: Night, summary: SweepSummary, notifier: Notifier): Notice[] => [
  ...catalogNotice(night, summary, notifier),
  ...notifier.teams.flatMap((team) => teamNotice(team, night, notifier)),
];
