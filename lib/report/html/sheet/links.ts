/** Links to the files that lie beside the page. */
import type { ProductOutcome } from '../../../evaluation/outcomes.ts';
import type { EvaluatedSummary } from '../../../evaluation/summary.ts';
import { assessmentFileName } from '../../pdf/file-name.ts';
import { type Content, html, type Markup } from '../template.ts';

export function fileLinks({ workbook, problems }: EvaluatedSummary): Markup {
  const names = [
    workbook?.written && 'results.xlsx',
    'results.csv',
    'products.csv',
    problems.total > 0 && 'problems.csv',
    'summary.json',
  ].filter((name) => typeof name === 'string');
  return html`<nav>Beside this page: ${names.map((name) => html`<a href="${name}">${name}</a> `)}</nav>`;
}

export function pdfLink({ product, variant }: ProductOutcome, pdfs: ReadonlySet<string>): Content {
  const name = pdfs.size > 0 && assessmentFileName(product, variant);
  return name && pdfs.has(name) && html`<a href="${name}">PDF</a>`;
}

/** A page for the folder above its own. Users' text is escaped, so every link in it is ours. */
export const withLinksInto = (folder: string, page: Buffer): Buffer =>
  // As Latin-1 every byte is one character, which spares decoding the page.
  Buffer.from(page.toString('latin1').replace(/<a href="(?!#)/g, `$&${folder}`), 'latin1');
