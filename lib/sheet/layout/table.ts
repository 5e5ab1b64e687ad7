/** One grid as a table: its header, its way of writing numbers, and which of its rows are data. */
import { parseDistanceCm } from '../cells/quantity.ts';
import type { Grid, GridRow } from '../file/grid.ts';
import { type Header, isHeader } from './header.ts';
import { headingWords } from '../columns/words.ts';
import { settleColumns, withSplitRange } from '../columns/settle.ts';
import { type Convention, conventionOf } from '../cells/numbers.ts';
import { SheetRejectedError } from '../rejection.ts';
import { type Column, isMeasure } from '../columns/roles.ts';
import { clip, isBlank } from '../text.ts';
import { MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';

export interface ReadOptions {
  readonly distanceCm?: number | undefined;
  readonly encoding?: string | undefined;
  readonly map?: Readonly<Record<string, string>> | undefined;
}

export interface Table {
  readonly grid: Grid;
  readonly header: Header;
  readonly columns: readonly Column[];
  readonly convention: Convention;
  /** `aside` is a footnote or a repeat of the header. */
  kindOf(row: GridRow): 'data' | 'empty' | 'aside';
}

export const textOf = (row: GridRow): string =>
  [...new Set(row.cells.map((cell) => cell.trim()))].filter(Boolean).join(' ');

/** 20 cm must not be assumed for a device that the sheet itself puts closer, in a title or a result's heading. */
function refuseHiddenDistance(titles: readonly GridRow[], columns: readonly Column[]): void {
  const mentions = titles.map(textOf).filter((title) => /distance|separation|@|\bat\b/i.test(title));
  for (const text of [...mentions, ...columns.filter(({ role }) => role === 'result').map(({ heading }) => heading)]) {
    const { length = '' } = headingWords(text);
    if ((parseDistanceCm(length) ?? Infinity) >= MOBILE_DISTANCE_CM) continue;
    throw new SheetRejectedError(
      'distance-outside-table',
      `The sheet has no distance column, but "${clip(text)}" speaks of ${length}, so 20 cm cannot be assumed. Add a distance_cm column, or use --distance.`,
    );
  }
}

const FOOTNOTE_MARK = /^(?:[*†‡¹²³]|# |\(\*?\d\)|\[\d\]|(?:foot)?notes?\b|remarks?\b|source\b|n\.?b\b)/i;

const SENTENCE = /: |\s\S+\s\S+\.$|\s(?:is|are|was|were|at|by|of|includes?)\s/;

/** Prose, and not a row that has lost its values or its separators. What is in doubt stays a row, and is invalid. */
function isFootnote(row: GridRow, measures: readonly Column[]): boolean {
  const filled = new Set(row.cells.map((cell) => cell.trim()).filter(Boolean));
  const [first = ''] = filled;
  const hasValue = measures.some(
    ({ index }) => row.cells[index]?.trim() !== first && /^\s*[-+−.]?\d/.test(row.cells[index] ?? ''),
  );
  if (hasValue) return false;
  if (FOOTNOTE_MARK.test(first)) return true;
  const numbers = clip(first, 1000).match(/(?:^|[\s;,|])-?\d/g)?.length ?? 0;
  const prose = SENTENCE.test(first.slice(-1000)) || (first.split(/\s+/).length >= 6 && /\s\p{Ll}{2,}/u.test(first));
  return prose && numbers < 3 && (filled.size === 1 || textOf(row).endsWith('.'));
}

export function tableOf(grid: Grid, header: Header, separator: string | undefined, options: ReadOptions): Table {
  const isFilled = (index: number) => grid.head.slice(header.end).some(({ cells }) => /\d/.test(cells[index] ?? ''));
  const columns = settleColumns(withSplitRange(header.columns, isFilled), options.distanceCm !== undefined);
  const measures = columns.filter(({ role }) => isMeasure(role));
  if (options.distanceCm === undefined && !columns.some(({ role }) => role === 'distance')) {
    refuseHiddenDistance(grid.head.slice(0, header.start), columns);
  }
  const samples = grid.head.slice(header.end).flatMap((row) =>
    measures.flatMap(({ index, units }) => {
      const text = row.cells[index] ?? '';
      return row.numeric?.[index] || !/[.,]/.test(text)
        ? []
        : [{ text, large: units[0]?.large ?? !/db|ghz/i.test(text) }];
    }),
  );
  const headerTexts = new Set(grid.head.slice(header.start, header.end).map((row) => row.cells.join('\n').trim()));

  return {
    grid,
    header,
    columns,
    // Semicolons are a sign of decimal commas, so there a lone 2.412 is not taken on trust.
    convention: conventionOf(samples, separator === ';' ? 'mixed' : 'unknown'),
    kindOf(row) {
      // Nearly every row: two quantities start with a digit.
      let values = 0;
      for (const { index } of measures) {
        const code = row.cells[index]?.charCodeAt(0) ?? 0;
        if (code >= 0x30 && code <= 0x39 && ++values === 2 && row.cells[index] !== row.cells[0]) return 'data';
      }
      if (row.cells.every((cell) => isBlank(cell.trim()))) return 'empty';
      if (headerTexts.has(row.cells.join('\n').trim())) return 'aside';
      if (values === 0 && isHeader(row.cells, options.map ?? {})) {
        throw new SheetRejectedError(
          'second-table',
          `Row ${row.number}${grid.tab && ` of "${grid.tab}"`} starts a second table with other headings, whose rows would be misread. Move it to a file or tab of its own.`,
        );
      }
      return isFootnote(row, measures) ? 'aside' : 'data';
    },
  };
}
