/** What the user must settle: questions, cells that could not be read, and warnings. */
import type { JSX } from 'preact';
import type { Choices } from '../../evaluation/settings.ts';
import type { EvaluatedSummary, Question } from '../../evaluation/summary.ts';
import { warningsIn } from '../../report/guesses.ts';
import { caveatText, mismatchText, questionPlace, readingOutcome } from '../../report/questions.ts';
import { counted, problemPlace } from '../../report/wording.ts';
import { Panel } from './parts.tsx';
import { type Selection, selectionOfCell, selectionOfRow } from './places.ts';

interface Props {
  readonly summary: EvaluatedSummary;
  readonly say: (choices: Choices) => void;
  readonly onSelect: (selection: Selection) => void;
}

const MOST_PROBLEMS = 8;

const Show = ({
  at,
  onSelect,
  children,
}: {
  at: Selection;
  onSelect: Props['onSelect'];
  children: string;
}): JSX.Element => (
  <button
    type="button"
    class="link"
    onClick={() => {
      onSelect(at);
    }}
  >
    {children}
  </button>
);

function Answer({ answer, say }: { answer: Question['plain']; say: Props['say'] }): JSX.Element {
  const { settings, reading, edit } = answer;
  const outcome = <small>Then: {readingOutcome(answer)}.</small>;
  if (!settings) {
    return (
      <p class="answer">
        {reading} {outcome}
        <small>{edit}</small>
      </p>
    );
  }
  return (
    <button
      type="button"
      class="answer"
      onClick={() => {
        say(settings);
      }}
    >
      {reading} {outcome}
    </button>
  );
}

export function OpenPoints({ summary, say, onSelect }: Props): JSX.Element {
  const { questions, problems } = summary;
  return (
    <>
      {questions.length > 0 && (
        <Panel title={counted(questions.length, 'question')}>
          {questions.map((question) => (
            <div key={`${question.code} ${question.subject}`} class="question">
              <p>{question.question}</p>
              <Show at={selectionOfCell(question.cell, question.tab)} onSelect={onSelect}>
                {questionPlace(question)}
              </Show>
              <Answer answer={question.plain} say={say} />
              <Answer answer={question.worst} say={say} />
            </div>
          ))}
        </Panel>
      )}
      {problems.total > 0 && (
        <Panel title={counted(problems.total, 'problem')}>
          <ul class="points">
            {problems.first.slice(0, MOST_PROBLEMS).map((problem, at) => (
              <li key={at}>
                <Show
                  at={selectionOfRow({ tab: problem.tab ?? '', number: problem.row, cell: problem.cell })}
                  onSelect={onSelect}
                >
                  {problemPlace(problem)}
                </Show>{' '}
                {problem.message}
              </li>
            ))}
          </ul>
        </Panel>
      )}
    </>
  );
}

export function Warnings({ summary }: Pick<Props, 'summary'>): JSX.Element | undefined {
  const all = [
    ...warningsIn(summary).others,
    ...summary.mismatches.first.slice(0, MOST_PROBLEMS).map(mismatchText),
    ...summary.caveats.map(caveatText),
  ];
  if (all.length === 0) return undefined;
  return (
    <Panel title="Worth knowing">
      <ul class="points">
        {all.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Panel>
  );
}
