/** The PDFs of a run. Unlike everything else they need all of a product's rows, which are therefore held here. */
import type { ProductOutcome, RowOutcome } from '../evaluation/outcomes.ts';
import { assessmentFileName } from '../report/pdf/file-name.ts';
import type { EvaluatedSummary } from '../evaluation/summary.ts';
import { deviceKey } from '../evaluation/device-key.ts';

export interface AssessmentOptions {
  /** A sheet with more products gets no PDFs. */
  readonly maxProducts?: number | undefined;
  /** Only this product, in all its variants. */
  readonly product?: string | undefined;
}

/** A PDF costs milliseconds and much memory for each row. A run that limits its products has little of either. */
const MAX_ROWS = { limited: 2000, unlimited: 100_000 };

export class Assessments {
  readonly #options: AssessmentOptions;
  readonly #rows = new Map<string, RowOutcome[]>();
  readonly #products: { product: ProductOutcome; rows: RowOutcome[] }[] = [];
  #rowCount = 0;
  #leftOut: string | undefined;

  constructor(options: AssessmentOptions) {
    this.#options = options;
  }

  addRow(outcome: RowOutcome): void {
    const { product, maxProducts } = this.#options;
    const { row } = outcome;
    if (this.#leftOut || (product !== undefined && deviceKey(row.product, '') !== deviceKey(product, ''))) return;
    const key = deviceKey(row.product, row.variant);
    const rows = this.#rows.get(key) ?? [];
    rows.push(outcome);
    this.#rows.set(key, rows);

    const maxRows = maxProducts === undefined ? MAX_ROWS.unlimited : MAX_ROWS.limited;
    if (this.#rows.size > (maxProducts ?? Infinity)) this.#leaveOut(`${String(maxProducts)} products`);
    else if (++this.#rowCount > maxRows) this.#leaveOut(`${maxRows} rows`);
  }

  addProduct(product: ProductOutcome): void {
    const rows = this.#rows.get(deviceKey(product.product, product.variant));
    if (rows) this.#products.push({ product, rows });
  }

  summary(): EvaluatedSummary['assessments'] {
    const written = this.#products.length;
    const unknown = `The sheet has no product named "${this.#options.product ?? ''}". products.csv lists its products.`;
    return { written, leftOut: this.#leftOut ?? (written === 0 ? unknown : undefined) };
  }

  fileNames(): string[] {
    return this.#products.map(({ product }) => assessmentFileName(product.product, product.variant));
  }

  async *files(summary: EvaluatedSummary): AsyncGenerator<{ name: string; bytes: Uint8Array }> {
    if (this.#products.length === 0) return;
    const { assessmentPdf } = await import('../report/pdf/assessment.ts');
    for (const { product, rows } of this.#products) {
      yield {
        name: assessmentFileName(product.product, product.variant),
        bytes: await assessmentPdf(summary, product, rows),
      };
    }
  }

  #leaveOut(limit: string): void {
    this.#leftOut = `PDF assessments were left out: the sheet has more than ${limit}. Make one with "rf-exposure report SHEET --product NAME --out DIR".`;
    this.#rows.clear();
  }
}
