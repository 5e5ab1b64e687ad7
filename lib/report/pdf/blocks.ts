/** The building blocks of an assessment. All text goes through them, so none escapes `printable`. */
import type { Content, CustomTableLayout, TableCell } from 'pdfmake';
import type { Verdict } from '../../rules/verdict.ts';
import { clip, VERDICT_NAMES } from '../wording.ts';
import { printable } from './font.ts';

export type Cell = string | { readonly verdict: Verdict };

/** US Letter, less the margins. */
export const TEXT_WIDTH_PT = 516;
export const MUTED = '#566070';
const NAVY = '#1d3557';
const RULE = '#cfd5dd';
const PADDING_PT = 4;
const COLOURS: Record<Verdict, { color: string; fillColor: string }> = {
  fail: { color: '#b3261e', fillColor: '#fdeceb' },
  invalid: { color: '#6d3fb0', fillColor: '#f2ecfb' },
  'needs-evaluation': { color: '#8a5300', fillColor: '#fff3dc' },
  pass: { color: '#17693a', fillColor: '#e6f5ec' },
  exempt: { color: '#0f6078', fillColor: '#e3f3f8' },
};

const RULED: CustomTableLayout = {
  hLineWidth: () => 0.5,
  vLineWidth: () => 0,
  hLineColor: () => RULE,
  paddingLeft: () => PADDING_PT,
  paddingRight: () => PADDING_PT,
  paddingTop: () => 3,
  paddingBottom: () => 3,
};

export const title = (text: string, fontSize: number): Content => ({
  text: printable(text),
  fontSize,
  bold: true,
  color: NAVY,
  margin: [0, 0, 0, 4],
});

export const paragraph = (text: string): Content => ({ text: printable(text), margin: [0, 0, 0, 5] });

export const aside = (text: string): Content => ({
  text: printable(text),
  fontSize: 7.5,
  color: MUTED,
  margin: [0, 0, 0, 5],
});

export const heading = (text: string, fontSize = 11.5): Content => ({
  text: printable(text),
  fontSize,
  bold: true,
  color: NAVY,
  margin: [0, fontSize - 3, 0, 4],
});

/** Keeps a heading with what follows it. What is unbreakable must fit a page, or pdfmake drops the rest. */
export const together = (parts: readonly Content[]): Content => ({ stack: [...parts], unbreakable: true });

export const banner = (verdict: Verdict, text: string): Content => ({
  layout: 'noBorders',
  margin: [0, 6, 0, 6],
  table: {
    widths: ['*'],
    body: [
      [
        {
          fillColor: COLOURS[verdict].fillColor,
          margin: [10, 6, 10, 6],
          stack: [
            {
              text: `Overall verdict: ${VERDICT_NAMES[verdict]}`,
              fontSize: 13,
              bold: true,
              color: COLOURS[verdict].color,
            },
            printable(text),
          ],
        },
      ],
    ],
  },
});

/** A row cannot break across pages, so a cell is clipped to what fits on one. */
const cellOf = (cell: Cell): TableCell =>
  typeof cell === 'string'
    ? clip(printable(cell), 900) || '–'
    : { text: VERDICT_NAMES[cell.verdict], bold: true, ...COLOURS[cell.verdict] };

/** Each column is a heading and its part of the width. The headings repeat on every page. */
export function table(
  columns: readonly (readonly [heading: string, weight: number])[],
  rows: readonly (readonly Cell[])[],
): Content {
  const ptPerWeight = TEXT_WIDTH_PT / columns.reduce((sum, [, weight]) => sum + weight, 0);
  return {
    layout: RULED,
    fontSize: 7.5,
    margin: [0, 0, 0, 6],
    table: {
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      widths: columns.map(([, weight]) => weight * ptPerWeight - 2 * PADDING_PT),
      body: [
        columns.map(([text]) => ({ text, bold: true, fontSize: 7, fillColor: '#eef1f5' })),
        ...rows.map((row) => row.map(cellOf)),
      ],
    },
  };
}

/** Pairs with no text are left out. */
export const facts = (pairs: readonly (readonly [label: string, text: string | undefined])[]): Content => ({
  layout: RULED,
  fontSize: 8,
  margin: [0, 0, 0, 6],
  table: {
    widths: [110, TEXT_WIDTH_PT - 110 - 4 * PADDING_PT],
    body: pairs.flatMap(([label, text]) =>
      text ? [[{ text: label, color: MUTED }, printable(clip(text, 2000))]] : [],
    ),
  },
});
