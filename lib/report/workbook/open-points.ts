/** The workbook's last tab: all that someone has to answer or mend. */
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import type { SheetRow } from '../../sheet/index.ts';
import { mismatchText, type Reading, readingOutcome, settingsLine } from '../questions.ts';
import { rowName } from '../wording.ts';
import { ValueTable } from './table.ts';

function answerText(reading: Reading, sheetName: string): string {
  const settings = settingsLine(reading, sheetName);
  return `${reading.reading} Then: ${readingOutcome(reading)}. ${reading.edit}${settings ? ` Or, in rf-exposure.json: ${settings}` : ''}`;
}

export function openPoints(
  { questions, mismatches, warnings, source }: EvaluatedSummary,
  invalid: readonly SheetRow[],
): ValueTable {
  const table = new ValueTable(['kind', 'product', 'cell', 'value', 'message', 'one_answer', 'other_answer']);
  table.lines.push(
    ...questions.map(({ product, tab, cell, value, question, plain, worst }) => [
      'Question',
      product,
      rowName(tab, cell),
      value,
      question,
      answerText(plain, source.name),
      answerText(worst, source.name),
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
