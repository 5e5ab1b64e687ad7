/** The building blocks of an assessment. All text goes through them, so none escapes `printable`. */
import type { Content, CustomTableLayout, TableCell } from 'pdfmake';
import type { Verdict } from '../../rules/verdict.ts';
import { type Formula, runsOf } from '../typeset.ts';
import { clip, VERDICT_COLOURS, VERDICT_NAMES } from '../wording.ts';
import { printable } from './font.ts';

export type Cell = string | Formula | { readonly verdict: Verdict };

/** US Letter, less the margins. */
export const TEXT_WIDTH_PT = 516;
export const MUTED = '#566070';
const NAVY = '#1d3557';
const RULE = '#cfd5dd';
const PADDING_PT = 4;

function coloursOf(verdict: Verdict): { color: string; fillColor: string } {
  const { ink, tint } = VERDICT_COLOURS[verdict];
  return { color: ink, fillColor: tint };
}

const typeset = (text: string | Formula): string | { text: string; sup?: boolean; fontSize?: number }[] =>
  typeof text === 'string'
    ? printable(text)
    : runsOf(text).map((run) => ({ text: printable(run.text), ...(run.raised && { sup: true, fontSize: 6 }) }));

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

export const paragraph = (text: string | Formula): Content => ({ text: typeset(text), margin: [0, 0, 0, 5] });

export const bullets = (texts: readonly string[]): Content[] =>
  texts.length > 0
    ? [{ ul: texts.map((text) => ({ text: printable(text), margin: [0, 0, 0, 2] })), margin: [0, 0, 0, 4] }]
    : [];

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

/** One that would start at the foot of a page moves to the next. */
export const sectionHeading = (text: string): Content => ({ stack: [heading(text)], headlineLevel: 1 });

/** Keeps a heading with what follows it. What is unbreakable must fit a page, or pdfmake drops the rest. */
export const together = (parts: readonly Content[]): Content => ({ stack: [...parts], unbreakable: true });

/** A first part that cannot break would leave its heading behind, so the two move together. */
export function section(name: string, [first, ...rest]: readonly Content[]): Content[] {
  if (first === undefined) return [];
  const isUnbreakable = typeof first === 'object' && 'unbreakable' in first && 'stack' in first;
  return isUnbreakable
    ? [together([heading(name), ...(first.stack ?? [])]), ...rest]
    : [sectionHeading(name), first, ...rest];
}

export const banner = (verdict: Verdict, text: string): Content => ({
  layout: 'noBorders',
  margin: [0, 6, 0, 6],
  table: {
    widths: ['*'],
    body: [
      [
        {
          fillColor: coloursOf(verdict).fillColor,
          margin: [10, 6, 10, 6],
          stack: [
            {
              text: `Overall verdict: ${VERDICT_NAMES[verdict]}`,
              fontSize: 13,
              bold: true,
              color: coloursOf(verdict).color,
            },
            printable(text),
          ],
        },
      ],
    ],
  },
});

/** A row cannot break across pages, so a cell is clipped to what fits on one. */
function cellOf(cell: Cell): TableCell {
  if (typeof cell === 'string') return clip(printable(cell), 900) || '–';
  if ('formula' in cell) return { text: typeset(cell) };
  return { text: VERDICT_NAMES[cell.verdict], bold: true, ...coloursOf(cell.verdict) };
}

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
export const facts = (pairs: readonly (readonly [label: string, text: string | Formula | undefined])[]): Content => ({
  layout: RULED,
  fontSize: 8,
  margin: [0, 0, 0, 6],
  table: {
    widths: [110, TEXT_WIDTH_PT - 110 - 4 * PADDING_PT],
    body: pairs.flatMap(([label, text]) =>
      text
        ? [[{ text: label, color: MUTED }, { text: typeset(typeof text === 'string' ? clip(text, 2000) : text) }]]
        : [],
    ),
  },
});
