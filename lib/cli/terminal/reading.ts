/** A sheet's reading, for a person who is to check it against the sheet. */
import type { AsRead } from '../../jobs/as-read.ts';
import type { Confirmed } from '../../jobs/confirm-sheet.ts';
import type { ReadSheet } from '../../jobs/read-sheet.ts';
import { clip, counted, oneLine, rowName } from '../../report/wording.ts';
import {
  type Basis,
  bears,
  type Claim,
  columnsIn,
  describeMeaning,
  guessesIn,
  isDeclared,
  type Reading,
  readAs,
  type TableReading,
} from '../../sheet/index.ts';
import { aligned, block, bulleted, more, wrapped } from './text.ts';

const MOST = { lines: 30, tables: 20, ranges: 6, products: 10 };
const IN_FULL = 'the output of "rf-exposure read --json"';

const BASIS_TEXTS: Record<Basis, string> = {
  declared: 'Our own column names or your settings cover every filled cell.',
  confirmed: 'This reading was confirmed, and still covers the whole sheet.',
  guessed: 'Check what follows against the sheet. If it is right, save it with "rf-exposure confirm".',
};

/** As much of a text as `aligned` shows. */
const SHORT_TEXT = 40;

/** Each row is a place, its text and what that was taken for. Nobody can check half a note, so a long one goes below. */
function listed(rows: readonly (readonly string[])[]): string[] {
  const first = rows.slice(0, MOST.lines);
  const lines = aligned(first).flatMap((line, at) => {
    const [, text = '', takenAs] = first[at] ?? [];
    return takenAs !== undefined && text.length > SHORT_TEXT ? [line, ...wrapped(clip(text, 400), '      ')] : [line];
  });
  return [...lines, ...more(rows.length - MOST.lines, IN_FULL)];
}

const yours = (declared: boolean | undefined): string => (declared ? ' (declared)' : '');

const weightyLines = (reading: Reading): string[] =>
  listed(
    guessesIn(reading)
      .filter(({ lowers }) => lowers)
      .map(({ tab, cell, text, takenAs }) => [rowName(tab, cell), text, takenAs]),
  );

function tableLines(table: TableReading): string[] {
  const { tab, layout, firstRow, rows, records, product } = table;
  const ranges = rows.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`));
  const extent = records
    ? counted(records.length, 'transmitter')
    : `rows ${ranges.slice(0, MOST.ranges).join(', ')}${ranges.length > MOST.ranges ? ' and more' : ''}`;
  const facts = [extent, layout !== 'rows' && `laid out as ${layout}`, product && `all of the product ${product.name}`];
  const columns = columnsIn(table).filter(({ heading, role }) => heading !== '' || role !== 'unknown');
  return block(
    oneLine(`Table at ${rowName(tab, `row ${firstRow}`)}: ${facts.filter(Boolean).join('; ')}`),
    aligned(columns.map((column) => [column.cell, column.heading, readAs(column) + yours(isDeclared(column))])),
  );
}

function scopeText({ scope }: Claim): string {
  if (scope.to === 'rows') return `, for rows ${scope.rows.join('-')}`;
  return { table: '', 'own-row': ', for its row', 'own-product': ', for its product', banner: ', for the rows below' }[
    scope.to
  ];
}

/** Those that bear on the exposure come first. Like texts in many cells are one. */
function noteLines({ claims }: Reading): string[] {
  const distinct = new Map<string, string[]>();
  for (const claim of [...claims].sort((a, b) => Number(bears(b.meaning)) - Number(bears(a.meaning)))) {
    const meaning = describeMeaning(claim.meaning) + scopeText(claim) + yours(claim.declared);
    const key = [claim.tab, claim.text, meaning].join('\n');
    if (!distinct.has(key)) distinct.set(key, [rowName(claim.tab, claim.cell), claim.text, meaning]);
  }
  return listed([...distinct.values()]);
}

const SET_ASIDE_AS = {
  note: 'a title or note',
  banner: 'a banner over the rows below',
  headings: 'headings',
  list: 'a line of another list',
  nothing: 'no transmitter',
};

const setAsideLines = ({ setAside }: Reading): string[] =>
  listed(
    setAside.map(({ tab, row, text, as, declared }) => [
      rowName(tab, `row ${row}`),
      text,
      SET_ASIDE_AS[as] + yours(declared),
    ]),
  );

export function readingText({ name, basis, changes, reading, warnings }: ReadSheet): string {
  const { tables, tabs, notUnderstood } = reading;
  const lines = [
    `${basis.toUpperCase()}  ${oneLine(name)}`,
    ...wrapped(BASIS_TEXTS[basis]),
    ...block('Changed since it was confirmed', bulleted(changes)),
    ...block('Guesses that a pass would rest on', basis === 'guessed' ? weightyLines(reading) : []),
    ...block('Warnings', bulleted(warnings)),
    ...tables.slice(0, MOST.tables).flatMap(tableLines),
    ...more(tables.length - MOST.tables, IN_FULL),
    ...block('Tabs ignored', bulleted(tabs.filter(({ ignored }) => ignored).map((tab) => tab.name))),
    ...block('Rows set aside', setAsideLines(reading)),
    ...block('Notes and labels', noteLines(reading)),
    ...block('Not understood', listed(notUnderstood.map(({ tab, cell, text }) => [rowName(tab, cell), text]))),
  ];
  return `${lines.join('\n')}\n`;
}

export const asReadLines = ({ location, settingsFile, heldBack }: AsRead): string[] => [
  `The sheet in our own columns is in ${oneLine(location)}.`,
  ...(settingsFile ? [`Keep ${oneLine(settingsFile)} with it: it has the settings that no column can hold.`] : []),
  ...block(
    `There, ${counted(heldBack.length, 'product')} will not get the sheet's verdict, and will not comply`,
    bulleted(heldBack.slice(0, MOST.products).map((name) => clip(name, 80))),
  ),
];

export function confirmedText({ settingsFile, before, after, openQuestions }: Confirmed): string {
  const lines = [
    `${after.basis.toUpperCase()}  ${oneLine(after.name)}`,
    `  Saved in ${oneLine(settingsFile)}. Keep that file beside the sheet.`,
    ...block('Changes that are now confirmed', bulleted(before.changes)),
    ...block('Guesses that are now confirmed', before.basis === 'guessed' ? weightyLines(before.reading) : []),
    ...block('The confirmation does not cover', bulleted(after.changes)),
    ...block('Warnings', bulleted(after.warnings)),
    ...block(
      'Still open; "rf-exposure evaluate" says how to answer',
      bulleted(openQuestions.map(({ question }) => question)),
    ),
  ];
  return `${lines.join('\n')}\n`;
}
