/** The workbook's last tab: all that someone has to answer or mend. */
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import type { SheetRow } from '../../sheet/index.ts';
import { type AdvisedSheet, mismatchText, type Reading, readingOutcome, settingsAdvice } from '../questions.ts';
import { rowName } from '../wording.ts';
import { ValueTable } from './table.ts';

function answerText(reading: Reading, sheet: AdvisedSheet): string {
  const advice = settingsAdvice(reading, sheet);
  return `${reading.reading} Then: ${readingOutcome(reading)}. ${reading.edit}${advice ? ` ${advice.lead} ${advice.line}` : ''}`;
}

export function openPoints(summary: EvaluatedSummary, invalid: readonly SheetRow[]): ValueTable {
  const { questions, mismatches, warnings } = summary;
  const table = new ValueTable(['kind', 'product', 'cell', 'value', 'message', 'one_answer', 'other_answer']);
  table.lines.push(
    ...questions.map(({ product, tab, cell, value, question, plain, worst }) => [
      'Question',
      product,
      rowName(tab, cell),
      value,
      question,
      answerText(plain, summary),
      answerText(worst, summary),
    ]),
    ...warnings.map((warning) => ['Warning', undefined, undefined, undefined, warning]),
    ...mismatches.first.map((one) => [
      'Printed result',
      undefined,
      rowName(one.tab, one.cell),
      one.printed,
      mismatchText(one),
    ]),
  );
  for (const { product, tab, number, problems } of invalid) {
    for (const { cell, value, message } of problems) {
      table.lines.push(['Problem', product, rowName(tab, cell || `row ${number}`), value, message]);
    }
  }
  return table;
}
