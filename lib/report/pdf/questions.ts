/** What a product's verdict waits for, and what it takes on trust. */
import type { Content } from 'pdfmake';
import { Caveats } from '../../evaluation/caveats.ts';
import type { ProductOutcome, RowOutcome } from '../../evaluation/outcomes.ts';
import { figure } from '../../evaluation/figures.ts';
import { Questions } from '../../evaluation/questions.ts';
import { ASSUMPTIONS, NOTES, notesUnder } from '../../rules/notes.ts';
import {
  type AdvisedSheet,
  caveatText,
  mismatchText,
  publicDistanceText,
  questionPlace,
  readingOutcome,
  settingsAdvice,
} from '../questions.ts';
import { aside, bullets, heading, table } from './blocks.ts';

const MOST_MISMATCHES = 20;

export function questionTables(product: ProductOutcome, rows: readonly RowOutcome[], sheet: AdvisedSheet): Content[] {
  const questions = new Questions();
  for (const open of rows.flatMap((row) => row.questions)) questions.add(open, product.product, 'rows');
  for (const open of product.questions) questions.add(open, product.product, 'sums');

  return questions.list().flatMap((question) => {
    const answers = [question.plain, question.worst].map((reading) => {
      const advice = settingsAdvice(reading, sheet);
      const how = `${reading.edit}${advice ? ` ${advice.lead} ${advice.line}` : ''}`;
      return [reading.reading, readingOutcome(reading), how];
    });
    const columns = [
      ['If', 3],
      ['Then', 2],
      ['To say so', 5],
    ] as const;
    return [heading(question.question, 9), aside(questionPlace(question)), table(columns, answers)];
  });
}

/** The assumptions, and those unconfirmed figures that this product's result rests on. */
export function restsOn(product: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  const { regimes } = product.markets;
  const caveats = new Caveats();
  for (const row of rows) caveats.add(row, regimes);
  const assumptions: string[] = notesUnder(regimes, ASSUMPTIONS)
    .filter((code) => product.notes.includes(code))
    .map((code) => NOTES[code]);
  if (product.notes.includes('occupational-claim')) assumptions.push(publicDistanceText(product));
  return bullets([...assumptions, ...caveats.list().map(caveatText)]);
}

export function mismatchList(rows: readonly RowOutcome[]): Content[] {
  const texts = rows.flatMap(({ row }) =>
    row.mismatches.map((one) =>
      mismatchText({ ...one, tab: row.tab, row: row.number, computed: Number(figure(one.computed, 'up', 4)) }),
    ),
  );
  const more = texts.length > MOST_MISMATCHES ? [`And ${texts.length - MOST_MISMATCHES} more.`] : [];
  return bullets([...texts.slice(0, MOST_MISMATCHES), ...more]);
}
