/** Tables as the tabs of a workbook. Only loaded when there is one to write. */
import { unzipSync, zipSync } from 'fflate';
import type { Cell, Feature } from 'write-excel-file/node';
import {
  getCellAddress,
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
} from 'write-excel-file/utility';
import { type FileContent, writeXlsx } from '../../platform/xlsx.ts';
import { REGIMES } from '../../rules/regimes.ts';
import { VERDICTS } from '../../rules/verdict.ts';
import { clip, VERDICT_COLOURS, VERDICT_NAMES } from '../wording.ts';
import type { Value, ValueTable } from './table.ts';

export interface WorkbookTab {
  readonly name: string;
  readonly table: ValueTable;
  /** How many columns stay in view, as the header does. */
  readonly frozenColumns: number;
  /** Its cells hold sentences. */
  readonly wraps?: true;
}

/** In characters. A heading also needs room for its filter button. */
const WIDTH = { least: 8, most: 50, forFilter: 6 };
const WIDTH_SAMPLE_LINES = 200;

/** The most that Excel keeps in a cell. */
const LONGEST_TEXT = 32_767;

const VERDICT_COLUMNS = ['verdict', ...REGIMES.map((regime) => `${regime}_verdict`)];

/** Zip files cannot hold an earlier date, and any fixed one makes the same results give the same bytes. */
const FILE_DATE = new Date(1980, 0, 2);

/** The indent keeps a text clear of a number on its left. A spreadsheet applies it only with an alignment. */
const TEXT_ALIGNMENT = { align: 'left', indent: 1 } as const;

/** A text is always a text cell, so that nothing of a user's can become a formula, a date or a number. */
function cellOf(value: Value, heading: string | undefined, height: number | undefined): Cell {
  if (typeof value !== 'string') return value;
  const verdict = VERDICT_COLUMNS.includes(heading ?? '') && VERDICTS.find((name) => name === value);
  if (!verdict)
    return {
      type: String,
      value: clip(value, LONGEST_TEXT),
      ...TEXT_ALIGNMENT,
      ...(height && { height, wrap: true, alignVertical: 'top' }),
    };
  const { ink, tint } = VERDICT_COLOURS[verdict];
  return {
    type: String,
    value: VERDICT_NAMES[verdict],
    ...TEXT_ALIGNMENT,
    fontWeight: 'bold',
    textColor: ink,
    backgroundColor: tint,
  };
}

/** It stands over its values, and clear of the filter's button. */
function headingOf({ headings, lines }: ValueTable, column: number): Cell {
  const hasNumbers = lines.slice(0, WIDTH_SAMPLE_LINES).some((line) => typeof line[column] === 'number');
  const alignment = hasNumbers ? ({ align: 'right', indent: 2 } as const) : TEXT_ALIGNMENT;
  return { type: String, value: headings[column], ...alignment, fontWeight: 'bold', backgroundColor: '#eef1f5' };
}

const LINE_PT = 15;
const TALLEST_PT = 400;

/** A spreadsheet does not fit a row to wrapped text when it opens a file. */
function heightOf(line: readonly Value[]): number {
  const longest = Math.max(...line.map((value) => String(value ?? '').length));
  return Math.min(TALLEST_PT, LINE_PT * (1 + Math.ceil(longest / WIDTH.most)));
}

function widthOf({ headings, lines }: ValueTable, column: number): number {
  const lengths = lines.slice(0, WIDTH_SAMPLE_LINES).map((line) => String(line[column] ?? '').length + 4);
  return Math.min(WIDTH.most, Math.max(WIDTH.least, (headings[column]?.length ?? 0) + WIDTH.forFilter, ...lengths));
}

/** The library leaves filters to its users, and gives them the means. */
function filters(tabs: readonly WorkbookTab[]): Feature<FileContent> {
  const file = 'xl/worksheets/sheet{id}.xml';
  function transform(xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string {
    const { headings = [], lines = [] } = tabs[sheetIndex]?.table ?? {};
    const filter = getSelfClosingTagMarkup('autoFilter', {
      ref: `A1:${getCellAddress(lines.length, headings.length - 1)}`,
    });
    return insertElementMarkupAccordingToOrderOfSiblings(
      xml,
      filter,
      getOrderOfSiblings(file, 'worksheet') ?? [],
      'worksheet',
    );
  }
  return { files: { transform: { [file]: { transform } } } };
}

export async function xlsxOf(tabs: readonly WorkbookTab[]): Promise<Uint8Array> {
  const sheets = tabs.map(({ name, table, frozenColumns, wraps = false }) => ({
    sheet: name,
    data: [
      table.headings.map((_, column) => headingOf(table, column)),
      ...table.lines.map((line) =>
        line.map((value, column) => cellOf(value, table.headings[column], wraps ? heightOf(line) : undefined)),
      ),
    ],
    columns: table.headings.map((_, column) => ({ width: widthOf(table, column) })),
    stickyRowsCount: 1,
    stickyColumnsCount: frozenColumns,
  }));
  const bytes = await writeXlsx(sheets, {
    features: [filters(tabs)],
    fontFamily: 'Calibri',
    fontSize: 11,
  });
  return zipSync(unzipSync(bytes), { mtime: FILE_DATE });
}
