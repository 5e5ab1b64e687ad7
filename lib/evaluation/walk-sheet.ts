/** Assesses a sheet and writes no results, for the jobs that need only its outcomes. */
import { ruleSetOf } from '../rules/rule-set.ts';
import type { Sheet } from '../sheet/index.ts';
import { rowAssessor } from './assess-rows.ts';
import { Ledger } from './ledger/ledger.ts';
import type { RowOutcome } from './outcomes.ts';
import { Questions } from './questions.ts';
import type { Settings } from './settings.ts';
import type { Question } from './summary.ts';

/** Gives each row's outcome to `take`, and returns the ledger of the products. */
export async function walkSheet(
  sheet: Sheet,
  settings: Settings,
  take: (outcome: RowOutcome) => void,
): Promise<Ledger> {
  const rules = ruleSetOf(settings, sheet.regimes);
  const assessRow = rowAssessor(rules);
  const ledger = new Ledger(rules, settings);
  for await (const rows of sheet.batches) {
    for (const outcome of rows.map(assessRow)) {
      ledger.add(outcome);
      take(outcome);
    }
  }
  return ledger;
}

/** Those that are open once the reading is confirmed, so `strict` hides none. */
export async function questionsIn(sheet: Sheet, settings: Settings): Promise<Question[]> {
  const questions = new Questions();
  const ledger = await walkSheet(sheet, settings, ({ row, questions: open }) => {
    for (const one of open) questions.add(one, row.product, 'rows');
  });
  for (const { product, questions: open } of ledger.products()) {
    for (const one of open) questions.add(one, product, 'sums');
  }
  return questions.list();
}
