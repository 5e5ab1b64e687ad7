/** The open questions, each with its cell, both outcomes and the way to give either answer. */
import type { EvaluatedSummary, Question } from '../../../evaluation/summary.ts';
import { type AdvisedSheet, questionPlace, type Reading, settingsAdvice } from '../../questions.ts';
import { percent } from '../../wording.ts';
import { clipped, fitting, leftOut, sentence } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { badge } from '../verdicts.ts';
import type { CellLink } from './grid.ts';

const QUESTION_BYTES = 100_000;

function answer(reading: Reading, sheet: AdvisedSheet): Markup {
  const advice = settingsAdvice(reading, sheet);
  return html`
    <div class="answer">
      <p>${badge(reading.verdict)} ${reading.ratio !== undefined && html`<small>at ${percent(reading.ratio)}</small>`}</p>
      <p><b>${sentence(reading.reading)}</b></p>
      <p>${sentence(reading.edit)}${advice && html` ${clipped(advice.lead, 400)}`}</p>
      ${advice && html`<code>${clipped(advice.line, 2000)}</code>`}
    </div>
  `;
}

const questionBlock = (question: Question, sheet: AdvisedSheet, linkTo: CellLink): Markup => html`
  <div class="question">
    <h3>${sentence(question.question)}</h3>
    <p class="aside">${linkTo(question, sentence(questionPlace(question)))}</p>
    <div class="answers">
      ${answer(question.plain, sheet)}
      ${answer(question.worst, sheet)}
    </div>
  </div>
`;

export function questionList(summary: EvaluatedSummary, linkTo: CellLink): Markup | undefined {
  const { questions } = summary;
  if (questions.length === 0) return undefined;
  const blocks = fitting(questions, QUESTION_BYTES, (question) => questionBlock(question, summary, linkTo));
  return html`
    ${blocks}
    ${leftOut(blocks.length, questions.length, 'summary.json has them all.')}
  `;
}
