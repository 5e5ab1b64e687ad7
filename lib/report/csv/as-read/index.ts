/** `as-read.csv`: a sheet in our own columns. It takes one pass to plan, one to write and one to check. */
import { rowAssessor } from '../../../evaluation/assess-rows.ts';
import { deviceKey } from '../../../evaluation/device-key.ts';
import type { Settings } from '../../../evaluation/settings.ts';
import { assessor } from '../../../rules/assess.ts';
import { NOTES } from '../../../rules/notes.ts';
import { ruleSetOf } from '../../../rules/rule-set.ts';
import type { Sheet, SheetRow } from '../../../sheet/index.ts';
import { csvLine, lineOf } from './cells.ts';
import type { Plan, ProductPlan } from './plan.ts';
import { questionsOfRow, UNCONFIRMED } from './questions.ts';

export { type Differences, differencesIn } from './check.ts';
export { type Plan, planOf } from './plan.ts';

export const AS_READ_FILE = 'as-read.csv';

/** The file's text, piece by piece. `sheet` is the one that was planned, opened again. */
export async function* asReadText(sheet: Sheet, plan: Plan, settings: Settings): AsyncGenerator<string> {
  const rules = ruleSetOf(settings, sheet.regimes);
  const [assessRow, assess] = [rowAssessor(rules), assessor(rules)];

  function linesOf(row: SheetRow): string {
    const key = deviceKey(row.product, row.variant);
    const own = plan.products.get(key);
    if (!own) throw new Error('The sheet changed while it was being read.');
    const line = lineOf(row, settings);
    const ofRow = [
      ...questionsOfRow(assessRow(row), assess),
      ...(plan.isUnconfirmed ? [UNCONFIRMED] : []),
      ...(row.original ? [NOTES['what-if']] : []),
    ];

    function lineUnder({ product, variant, nameRadio, questions }: ProductPlan): string {
      const { radio, sets } = row.transmitter ? nameRadio(row) : row;
      const question = [...new Set([...ofRow, ...questions])].join(' | ');
      const names = { product, variant, radio, simultaneous: sets.join(';') };
      return csvLine({ ...line, ...names, open_question: question }, plan.columns);
    }
    const borrowers = (row.transmitter && plan.borrowers.get(key)) ?? [];
    return [own, ...borrowers.filter(({ takes }) => takes(row)).map(({ plan: other }) => other)]
      .map(lineUnder)
      .join('');
  }

  // Without a byte-order mark, Excel misreads UTF-8.
  yield `\uFEFF${plan.columns.join(',')}\r\n`;
  for await (const rows of sheet.batches) yield rows.map(linesOf).join('');
}
