/** The working of the rows that decide a product's verdict. */
import type { Content } from 'pdfmake';
import type { AssessedRow, ProductOutcome } from '../../evaluation/outcomes.ts';
import type { Regime } from '../../rules/regimes.ts';
import { clip, rowName, transmitterName } from '../wording.ts';
import { workingOf } from '../working.ts';
import { aside, facts, heading, together } from './blocks.ts';
import { decidingTest } from './printed-rows.ts';

const MOST_ROWS = 8;
const MOST_CELLS = 12;

function decidingRows(product: ProductOutcome, rows: readonly AssessedRow[]): AssessedRow[] {
  const decides = decidingTest(product);
  const deciding = rows.filter((outcome) => decides(outcome) || outcome.questions.length > 0);
  return deciding.length > 0 ? deciding : rows.slice(0, 1);
}

function rowWorking(outcome: AssessedRow, regimes: readonly Regime[]): Content {
  const { row } = outcome;
  const cells = row.origin
    .inputCells()
    .slice(0, MOST_CELLS)
    .map(({ cell, heading, value }) => `${cell} ${clip(heading, 50)}: ${clip(value, 40)}`);
  return together([
    heading([`Row ${rowName(row.tab, row.number)}`, transmitterName(row)].filter(Boolean).join(': '), 9),
    facts([
      ['From the sheet', cells.join('  ·  ')],
      ...workingOf(outcome, regimes).map((step) => [step.label, step] as const),
    ]),
  ]);
}

export function workings(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  const deciding = decidingRows(product, rows);
  return [
    ...deciding.slice(0, MOST_ROWS).map((outcome) => rowWorking(outcome, product.markets.regimes)),
    ...(deciding.length > MOST_ROWS ? [aside(`The first ${MOST_ROWS} of ${deciding.length} rows are worked.`)] : []),
  ];
}
