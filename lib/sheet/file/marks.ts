/** Which rows of a workbook are hidden or struck out. The library drops both, so they are found in its XML. */
import type { GridRow } from './grid.ts';

export type RowMarks = ReadonlyMap<number, NonNullable<GridRow['mark']>>;

/** A part of the archive as text, by its path. Empty if there is none. */
type PartOf = (path: string) => string;

const attribute = (tag: string, name: string): string => new RegExp(`[ :]${name}="([^"]*)"`).exec(tag)?.[1] ?? '';

const elementsIn = (xml: string, parent: string, child: string): string[] => {
  const inner = new RegExp(`<(?:\\w+:)?${parent}[ >].*?</(?:\\w+:)?${parent}>`, 's').exec(xml)?.[0] ?? '';
  return inner.split(new RegExp(`(?=<(?:\\w+:)?${child}[ />])`)).slice(1);
};

function xlsxMarks(partOf: PartOf, tabIndex: number): RowMarks {
  const id = attribute(elementsIn(partOf('xl/workbook.xml'), 'sheets', 'sheet')[tabIndex] ?? '', 'id');
  const relation =
    partOf('xl/_rels/workbook.xml.rels')
      .split('<')
      .find((tag) => attribute(tag, 'Id') === id) ?? '';
  const xml = partOf(`xl/${attribute(relation, 'Target').replace(/^\/?xl\//, '')}`);

  const styles = partOf('xl/styles.xml');
  const struckFonts = elementsIn(styles, 'fonts', 'font').map((font) =>
    /<(?:\w+:)?strike(?: val="(?:1|true)")? ?\/>/.test(font),
  );
  const struck = elementsIn(styles, 'cellXfs', 'xf').map((style) => struckFonts[Number(attribute(style, 'fontId'))]);

  const marks = new Map<number, 'hidden' | 'struck'>();
  if (struck.includes(true)) {
    for (const [tag] of xml.matchAll(/<(?:\w+:)?c [^>]*[^/]>/g)) {
      if (struck[Number(attribute(tag, 's'))]) marks.set(Number(attribute(tag, 'r').replace(/\D/g, '')), 'struck');
    }
  }
  for (const [tag] of xml.matchAll(/<(?:\w+:)?row [^>]*hidden="(?:1|true)"[^>]*>/g))
    marks.set(Number(attribute(tag, 'r')), 'hidden');
  return marks;
}

function odsMarks(partOf: PartOf, tabIndex: number): RowMarks {
  const xml = partOf('content.xml');
  const struck = xml
    .split('<style:style ')
    .slice(1)
    .filter((style) => /^(?:(?!<\/style:style>).)*text-line-through-style="(?!none)/s.test(style))
    .map((style) => `style-name="${attribute(` ${style}`, 'name')}"`);

  const marks = new Map<number, 'hidden' | 'struck'>();
  let number = 1;
  for (const row of (xml.split('<table:table ')[tabIndex + 1] ?? '').split(/<table:table-row(?=[ >])/).slice(1)) {
    const tag = row.slice(0, row.indexOf('>'));
    if (/^(?:collapse|filter)$/.test(attribute(tag, 'visibility'))) marks.set(number, 'hidden');
    else if (struck.some((style) => row.includes(style))) marks.set(number, 'struck');
    number += Number(attribute(tag, 'number-rows-repeated') || 1);
  }
  return marks;
}

export const rowMarks = (partOf: PartOf, tabIndex: number): RowMarks =>
  partOf('xl/workbook.xml') ? xlsxMarks(partOf, tabIndex) : odsMarks(partOf, tabIndex);
