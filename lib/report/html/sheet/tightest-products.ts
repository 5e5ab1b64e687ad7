/** The products nearest their limits, with a bar for each of their regimes that shows what makes up the sum. */
import { notesUnder } from '../../../rules/notes.ts';
import { nameOf } from '../../../rules/regimes.ts';
import { decibels } from '../../../evaluation/figures.ts';
import { countedFor, type ProductOutcome, type ProductRegime } from '../../../evaluation/outcomes.ts';
import { clip, deviceName, percent } from '../../wording.ts';
import { clipped, fitting, leftOut, sentence } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { badge } from '../verdicts.ts';
import { pdfLink } from './links.ts';

/** Where there are PDFs, as many are listed as an upload writes, so that each has its link. */
const MAX_PRODUCTS = { withoutPdfs: 20, withPdfs: 50 };
const MAX_SHARES = 8;
const PRODUCT_BYTES = 150_000;

function bar(shares: readonly number[], totalRatio: number): Markup {
  const fullScale = Math.max(1, totalRatio);
  const width = (share: number): string => `${((100 * share) / fullScale).toFixed(1)}%`;
  return html`
    <div class="bar">
      ${shares.map((share) => html`<i style="width:${width(share)}"></i>`)}
      <u style="left:${width(1)}"></u>
    </div>
  `;
}

function regimeShares({ regime, verdict, totalRatio, shares }: ProductRegime): Markup {
  if (totalRatio === undefined) return html`<div>${nameOf(regime)} <small>has no ratio</small></div>`;

  const named = shares.slice(0, MAX_SHARES);
  const rest = shares.slice(MAX_SHARES).reduce((sum, { share }) => sum + share, 0);
  const labels = named.map(({ radio, row, share }) => `${clip(radio || `row ${row}`, 40)} ${percent(share)}`);
  if (rest > 0) labels.push(`others ${percent(rest)}`);
  return html`
    <div class="${verdict}">
      ${nameOf(regime)} <b>${percent(totalRatio)}</b>
      ${bar([...named.map(({ share }) => share), rest], totalRatio)}
      <small>${sentence(labels.join(' + '))}</small>
    </div>
  `;
}

const remarks = (product: ProductOutcome): string[] =>
  [
    product.separationCm === undefined ? '' : `separation ${product.separationCm} cm`,
    product.marginDb === undefined ? '' : `margin ${decibels(product.marginDb, 'down')} dB`,
    product.portable ? 'portable' : '',
    product.notes.includes('measured') ? 'by a measured value' : '',
    product.summed || product.rows === 1 ? '' : 'worst row, nothing summed',
    notesUnder(product.markets.regimes, product.notes).includes('unverified-table') ? 'ISED threshold unconfirmed' : '',
  ].filter(Boolean);

const productLine = (product: ProductOutcome, pdfs: ReadonlySet<string>): Markup => html`
  <div class="product">
    <div>
      <b>${clipped(deviceName(product))}</b> ${pdfLink(product, pdfs)}<br>
      ${badge(product.verdict)} <small>${remarks(product).join(' · ')}</small>
    </div>
    <div class="regimes">${countedFor(product).map(regimeShares)}</div>
  </div>
`;

export function tightestProducts(
  products: readonly ProductOutcome[],
  total: number,
  pdfs: ReadonlySet<string>,
): Markup {
  const listed = products.slice(0, pdfs.size > 0 ? MAX_PRODUCTS.withPdfs : MAX_PRODUCTS.withoutPdfs);
  const lines = fitting(listed, PRODUCT_BYTES, (product) => productLine(product, pdfs));
  return html`
    <p class="aside">
      Each radio's share of the limit, or of its exemption threshold under 20 cm. The upright line is 100%.
    </p>
    ${lines}
    ${leftOut(lines.length, total, 'products.csv has them all.')}
  `;
}
