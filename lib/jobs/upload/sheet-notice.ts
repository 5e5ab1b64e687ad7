/** What a team is told when its sheet has been evaluated. */
import { decibels } from '../../evaluation/figures.ts';
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import { PAGE_FILE } from '../../names.ts';
import { assumptionsIn, questionPlace } from '../../report/questions.ts';
import {
  clip,
  deviceName,
  joined,
  problemPlace,
  regimesOf,
  sheetHeadline,
  VERDICT_NAMES,
} from '../../report/wording.ts';
import { nameOf } from '../../rules/regimes.ts';
import { complies } from '../../rules/verdict.ts';
import { block, HOW_TO_ANSWER, listed, type Notice, type Notifier, subjectOf, teamOf } from '../notice.ts';
import type { Run } from '../run.ts';
import type { EffectOfSettings } from './effect-of-settings.ts';

type Product = EvaluatedSummary['tightestProducts'][number];
type Problem = EvaluatedSummary['problems']['first'][number];

function wantingLine(product: Product): string {
  const { verdict, marginDb, separationCm } = product;
  const cures = [
    marginDb !== undefined && marginDb < 0 && `every radio ${decibels(-marginDb, 'up')} dB lower`,
    verdict === 'fail' && separationCm !== undefined && `people kept ${separationCm} cm away`,
  ].filter(Boolean);
  return `${deviceName(product)}: ${VERDICT_NAMES[verdict]}.${cures.length > 0 ? ` It would comply with ${cures.join(', or ')}.` : ''}`;
}

function complyingLine(product: Product): string {
  const spare = product.marginDb === undefined ? '' : `, with ${decibels(product.marginDb, 'down')} dB to spare`;
  return `${deviceName(product)}: ${VERDICT_NAMES[product.verdict]}${spare}.`;
}

function problemLine(problem: Problem): string {
  const { column, value, message } = problem;
  const held = [column && `column "${clip(column, 60)}"`, value && `value "${clip(value, 60)}"`].filter(Boolean);
  return `${[problemPlace(problem), ...held].join(', ')}: ${message}`;
}

const effectLines = ({ cameToComply, changes }: EffectOfSettings): string[] => [
  ...block(
    'Through a change of settings alone, these are no longer held back. Check that you meant it:',
    cameToComply.map((product) => `${deviceName(product)}: was ${VERDICT_NAMES[product.verdict]}.`),
  ),
  ...block('The sheet is as it was. Its settings have changed:', changes),
];

function findings(summary: EvaluatedSummary): string[] {
  const { questions, tightestProducts, problems, warnings } = summary;
  return [
    ...block(
      'To answer:',
      questions.map((question) => `${question.question} ${questionPlace(question)}`),
    ),
    ...(questions.length > 0 ? [HOW_TO_ANSWER] : []),
    ...block('To do:', tightestProducts.filter(({ verdict }) => !complies(verdict)).map(wantingLine)),
    ...block('To mend:', problems.first.map(problemLine)),
    ...block('Complying:', tightestProducts.filter(({ verdict }) => complies(verdict)).map(complyingLine)),
    ...block('To check:', [...warnings, ...assumptionsIn(summary)]),
  ];
}

function linesOf(sheet: string, { summary }: Run, effect: EffectOfSettings | undefined): string[] {
  if (summary.status === 'rejected') {
    return [
      `${sheet} was rejected, and nothing was assessed.`,
      ...listed([summary.error.message]),
      'Once that is mended, upload the sheet again.',
    ];
  }
  return [
    `${sheet}: ${sheetHeadline(summary)}.`,
    `Assessed under ${joined(regimesOf(summary).map(nameOf))} rules.`,
    ...(effect ? effectLines(effect) : []),
    ...findings(summary),
  ];
}

export function sheetNotice(
  sheet: string,
  run: Run,
  effect: EffectOfSettings | undefined,
  { teams, linkTo }: Notifier,
): Notice {
  const { status, verdict } = run.summary;
  const outcome = status === 'rejected' ? 'Rejected' : VERDICT_NAMES[verdict];
  const isBySettings = complies(verdict) && effect !== undefined && effect.cameToComply.length > 0;
  return {
    kind: 'upload',
    sheet,
    team: teamOf(sheet, teams),
    verdict,
    subject: subjectOf(isBySettings ? `${outcome}, through settings alone` : outcome, sheet),
    message: [...linesOf(sheet, run, effect), '', `Report: ${linkTo(run.folder + PAGE_FILE)}`].join('\n'),
  };
}
