import { findingsIn } from '../../report/findings.ts';
import type { Highlights } from '../../evaluation/outcomes.ts';
import type { EvaluatedSummary, Summary } from '../../evaluation/summary.ts';
import {
  type AdvisedSheet,
  assumptionsIn,
  mismatchText,
  questionPlace,
  type Reading,
  readingOutcome,
  settingsAdvice,
} from '../../report/questions.ts';
import { warningsIn } from '../../report/guesses.ts';
import { oneLine, problemPlace, rowName, sheetHeadline } from '../../report/wording.ts';
import { groundsLines } from './grounds.ts';
import {
  aligned,
  block,
  bulleted,
  countLines,
  more,
  painted,
  ruleLines,
  type TextOptions,
  verdictLine,
  warningLines,
  wrapped,
} from './text.ts';

const MAX_FINDINGS = 10;
const MAX_QUESTIONS = 5;
const MAX_PROBLEMS = 5;
const MAX_COLUMNS = 40;

function findingLines(highlights: Highlights, options: TextOptions): string[] {
  const all = findingsIn(highlights);
  const findings = all.slice(0, MAX_FINDINGS);
  const lines = aligned(findings.map(({ verdict, device, subject }) => [verdict, device, subject]));
  return [
    ...findings.flatMap(({ verdict, cause, cure }, index) => [
      (lines[index] ?? '').replace(verdict, painted(verdict, verdict, options)),
      ...wrapped(cause, '      '),
      ...wrapped(cure, '      '),
    ]),
    ...(all.length > findings.length ? ['  ... and more in results.csv and products.csv'] : []),
  ];
}

function answerLines(reading: Reading, sheet: AdvisedSheet): string[] {
  const advice = settingsAdvice(reading, sheet);
  return [
    ...wrapped(`${reading.reading} Then: ${readingOutcome(reading)}.`, '     - '),
    ...wrapped(`${reading.edit}${advice ? ` ${advice.lead}` : ''}`, '       '),
    // Never wrapped, so that it can be copied.
    ...(advice ? [`         ${oneLine(advice.line)}`] : []),
  ];
}

function questionLines(summary: EvaluatedSummary): string[] {
  const { questions } = summary;
  const first = questions.slice(0, MAX_QUESTIONS);
  return [
    ...first.flatMap((question, index) => [
      ...wrapped(question.question, `  ${index + 1}. `),
      ...wrapped(questionPlace(question), '     '),
      ...answerLines(question.plain, summary),
      ...answerLines(question.worst, summary),
    ]),
    ...more(questions.length - first.length, 'report.html'),
  ];
}

function mismatchLines({ mismatches }: EvaluatedSummary): string[] {
  const first = mismatches.first.slice(0, MAX_PROBLEMS);
  return [...bulleted(first.map(mismatchText)), ...more(mismatches.total - first.length, 'results.csv')];
}

function problemLines({ problems }: EvaluatedSummary): string[] {
  const first = problems.first.slice(0, MAX_PROBLEMS);
  return [
    ...bulleted(first.map((problem) => `${problemPlace(problem)}: ${problem.message}`)),
    ...more(problems.total - first.length, 'problems.csv'),
  ];
}

function columnLines({ input }: EvaluatedSummary, used: boolean): string[] {
  const columns = input.tables.flatMap(({ tab, columns }) =>
    columns
      .filter((column) => column.used === used)
      .map(({ letter, heading, readAs }) => [letter.includes('!') ? letter : rowName(tab, letter), heading, readAs]),
  );
  return [...aligned(columns.slice(0, MAX_COLUMNS)), ...more(columns.length - MAX_COLUMNS, 'summary.json')];
}

export function sheetText(summary: Summary, highlights: Highlights, options: TextOptions): string {
  const { name } = summary.source;
  const lines =
    summary.status === 'rejected'
      ? [
          verdictLine(summary.verdict, `${name} was rejected (${summary.error.code})`, options),
          ...wrapped(summary.error.message),
        ]
      : [
          verdictLine(summary.verdict, `${name}: ${sheetHeadline(summary)}`, options),
          ...warningLines(warningsIn(summary).first, options),
          ...groundsLines(summary),
          ...block(painted('Questions', 'needs-evaluation', options), questionLines(summary)),
          ...countLines(summary),
          ...warningLines(warningsIn(summary).others, options),
          ...block('Needs attention', findingLines(highlights, options)),
          ...block('Problems', problemLines(summary)),
          ...block('Printed results that do not follow from their inputs', mismatchLines(summary)),
          ...block('Assumed', bulleted(assumptionsIn(summary))),
          ...block('Columns read', columnLines(summary, true)),
          ...block('Columns not used', columnLines(summary, false)),
          ...ruleLines(summary),
          ...block('Rests on figures that were not checked against the standard', bulleted(summary.caveats)),
        ];
  return `${lines.join('\n')}\n`;
}
