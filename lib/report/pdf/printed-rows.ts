/** Which of a product's rows its PDF prints. Nobody reads hundreds of pages, and the tables beside it have every row. */
import { countedFor, type ProductOutcome, type RowOutcome } from '../../evaluation/outcomes.ts';
import { levelOf } from '../../rules/verdict.ts';

/** A product with no more than this has all its rows printed. */
const MOST_IN_FULL = 100;
const WORST_ROWS = 30;

/** The worst row of each radio in the worst sum, and any row that gives the verdict by itself. */
export function decidingTest(product: ProductOutcome): (outcome: RowOutcome) => boolean {
  const labels = new Set(
    countedFor(product).flatMap(({ verdictRow, shares }) => [verdictRow, ...shares.map(({ row }) => row)]),
  );
  return ({ row }) => labels.has(`${row.number}`) || labels.has(`${row.tab}!${row.number}`);
}

const marginOf = ({ assessment }: RowOutcome): number => assessment?.headroom.marginDb ?? -Number.MAX_VALUE;

/** In the sheet's order: those that decide, the worst of the others, and the first of each verdict. */
export function printedRows(product: ProductOutcome, rows: readonly RowOutcome[]): readonly RowOutcome[] {
  if (rows.length <= MOST_IN_FULL) return rows;
  const worstFirst = rows.toSorted((a, b) => levelOf(a.verdict) - levelOf(b.verdict) || marginOf(a) - marginOf(b));
  const ofEachVerdict = new Map(worstFirst.toReversed().map((outcome) => [outcome.verdict, outcome]));
  const chosen = new Set([...worstFirst.slice(0, WORST_ROWS), ...ofEachVerdict.values()]);
  const decides = decidingTest(product);
  return rows.filter((outcome) => chosen.has(outcome) || decides(outcome));
}
