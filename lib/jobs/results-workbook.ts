/** A run's `results.xlsx`. A workbook cannot be streamed, so its rows are held here, up to a limit. */
import type { ProductOutcome, RowOutcome } from '../evaluation/outcomes.ts';
import type { Settings } from '../evaluation/settings.ts';
import type { EvaluatedSummary } from '../evaluation/summary.ts';
import { productHeadings, writeProduct } from '../report/csv/products.ts';
import { type ResultsLayout, resultsLayout, writeResult } from '../report/csv/results.ts';
import { openPoints } from '../report/workbook/open-points.ts';
import { ValueTable } from '../report/workbook/table.ts';
import { grouped } from '../report/wording.ts';
import type { Sheet, SheetRow } from '../sheet/index.ts';

/** Memory goes by cells, and a sheet may carry hundreds of columns of its own. */
const MOST = { rows: 10_000, cells: 1_000_000 };

export class ResultsWorkbook {
  readonly #layout: ResultsLayout;
  readonly #rows: ValueTable;
  readonly #products: ValueTable;
  readonly #invalid: SheetRow[] = [];
  readonly #mostRows: number;
  #tooLong = false;

  constructor(sheet: Sheet, settings: Settings) {
    this.#layout = resultsLayout(sheet, settings);
    this.#rows = new ValueTable(this.#layout.headings);
    this.#products = new ValueTable(productHeadings(sheet.regimes));
    this.#mostRows = Math.min(MOST.rows, Math.floor(MOST.cells / this.#rows.headings.length));
  }

  addRow(outcome: RowOutcome): void {
    this.#tooLong ||= this.#rows.lines.length === this.#mostRows;
    if (this.#tooLong) return;
    writeResult(this.#rows, outcome, this.#layout);
    if (outcome.row.problems.length > 0) this.#invalid.push(outcome.row);
  }

  addProduct(product: ProductOutcome): void {
    if (!this.#tooLong) writeProduct(this.#products, product, this.#layout.settings);
  }

  /** Part of a sheet could be taken for all of it, so past the limit there is no workbook. */
  summary(): EvaluatedSummary['workbook'] {
    if (!this.#tooLong) return { written: true };
    const leftOut = `results.xlsx was left out: the sheet has more than ${grouped(this.#mostRows)} rows. The CSV files have them all.`;
    return { written: false, leftOut };
  }

  async bytes(summary: EvaluatedSummary): Promise<Uint8Array> {
    const { xlsxOf } = await import('../report/workbook/xlsx.ts');
    return xlsxOf([
      { name: 'Products', table: this.#products, frozenColumns: 1 },
      { name: 'Rows', table: this.#rows, frozenColumns: 2 },
      { name: 'Questions and problems', table: openPoints(summary, this.#invalid), frozenColumns: 0, wraps: true },
    ]);
  }
}

/** Takes a `summary.json`, which may be damaged or someone else's. */
export function wroteWorkbook(summary: Buffer): boolean {
  try {
    return (JSON.parse(summary.toString()) as Partial<EvaluatedSummary>).workbook?.written === true;
  } catch {
    return false;
  }
}
