/** The blocks that pages are built from. One that has nothing to show is undefined, and so is a section around it. */
import { fitting, sentence } from './bounds.ts';
import { type Content, html, type Markup } from './template.ts';

const BULLET_BYTES = 40_000;

export function section(title: string, body: Markup | undefined): Markup | undefined {
  if (!body) return undefined;
  return html`
    <section>
      <h2>${title}</h2>
      ${body}
    </section>
  `;
}

export function subsection(title: string, body: Markup | undefined): Markup | undefined {
  if (!body) return undefined;
  return html`
    <h3>${title}</h3>
    ${body}
  `;
}

export const aside = (content: Content): Markup => html`<p class="aside">${content}</p>`;

export function bullets(texts: readonly string[]): Markup | undefined {
  if (texts.length === 0) return undefined;
  const items = fitting(texts, BULLET_BYTES, (text) => html`<li>${sentence(text)}</li>`);
  return html`<ul>${items}</ul>`;
}

export function warnings(texts: readonly string[]): Markup | undefined {
  if (texts.length === 0) return undefined;
  return html`
    <div class="warning">
      <b>Check before you rely on this</b>
      ${bullets(texts)}
    </div>
  `;
}

export function facts(pairs: readonly (readonly [label: string, text: string | undefined])[]): Markup {
  const entries = pairs.map(([label, text]) => text && html`<dt>${label}</dt><dd>${sentence(text)}</dd>`);
  return html`<dl>${entries}</dl>`;
}

export const tableRow = (cells: readonly Content[]): Markup =>
  html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;

export const table = (headings: readonly Content[], rows: readonly Markup[]): Markup => html`
  <div class="scroll">
    <table>
      <thead>
        <tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr>
      </thead>
      <tbody>${rows}</tbody>
    </table>
  </div>
`;
