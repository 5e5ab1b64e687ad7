import { extractText } from 'unpdf';
import { assessmentPdf } from '../../lib/report/pdf/assessment.ts';

/** The text of the tightest product's assessment, on one line. Takes what `evaluateText` gives. */
export async function pdfOf({ summary, highlights }) {
  const [product] = highlights.products;
  const rows = highlights.rows.filter(({ row }) => row.product === product.product);
  const bytes = await assessmentPdf(summary, product, rows);
  return (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, ' ');
}
