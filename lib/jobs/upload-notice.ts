/** What a team is told when its sheet has been evaluated. */
import { decibels } from '../evaluation/figures.ts';
import type { EvaluatedSummary } from '../evaluation/summary.ts';
import { PAGE_FILE } from '../names.ts';
import { assumptionsIn, questionPlace } from '../report/questions.ts';
import { deviceName, joined, regimesOf, sheetHeadline, problemPlace, VERDICT_NAMES } from '../report/wording.ts';
import { nameOf } from '../rules/regimes.ts';
import { complies } from '../rules/verdict.ts';
import { HOW_TO_ANSWER, listed, type Notice, type Notifier, teamOf } from './notice.ts';
import type { Run } from './run.ts';

const LONGEST_NAME_IN_SUBJECT = 60;

function productLine(product: EvaluatedSummary['tightestProducts'][number]): string {
  const { verdict, marginDb, separationCm } = product;
  const cures = [
    marginDb !== undefined && marginDb < 0 && `every radio ${decibels(-marginDb, 'up')} dB lower`,
    verdict === 'fail' && separationCm !== undefined && `people kept ${separationCm} cm away`,
  ].filter(Boolean);
  return `${deviceName(product)}: ${VERDICT_NAMES[verdict]}.${cures.length > 0 ? ` It would comply with ${cures.join(', or ')}.` : ''}`;
}

const rulesLine = (summary: EvaluatedSummary): string =>
  `Assessed under ${joined(regimesOf(summary).map(nameOf))} rules.`;

const block = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...listed(lines)] : [];

const findings = (summary: EvaluatedSummary): string[] => [
  ...block(
    'To answer:',
    summary.questions.map((question) => `${question.question} ${questionPlace(question)}`),
  ),
  ...(summary.questions.length > 0 ? [HOW_TO_ANSWER] : []),
  ...block('To do:', summary.tightestProducts.filter(({ verdict }) => !complies(verdict)).map(productLine)),
  ...block(
    'To mend:',
    summary.problems.first.map((problem) => `${problemPlace(problem)}: ${problem.message}`),
  ),
  ...block('To check:', [...summary.warnings, ...assumptionsIn(summary)]),
];

export function uploadNotice(sheet: string, { summary, folder }: Run, { teams, linkTo }: Notifier): Notice {
  const name = summary.source.name.replace(/[^ -~]/gu, '?').slice(0, LONGEST_NAME_IN_SUBJECT);
  const [outcome, lines] =
    summary.status === 'rejected'
      ? [
          'Rejected',
          [
            `${sheet} was rejected, and nothing was assessed.`,
            ...listed([summary.error.message]),
            'Once that is mended, upload the sheet again.',
          ],
        ]
      : [
          VERDICT_NAMES[summary.verdict],
          [`${sheet}: ${sheetHeadline(summary)}.`, rulesLine(summary), ...findings(summary)],
        ];
  return {
    kind: 'upload',
    team: teamOf(sheet, teams),
    verdict: summary.verdict,
    subject: `RF exposure: ${outcome}: ${name}`,
    message: [...lines, '', `Report: ${linkTo(folder + PAGE_FILE)}`].join('\n'),
  };
}
