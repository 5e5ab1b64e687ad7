/** Makes each part of each table ready for its rows to be read. */
import { columnLetter, conventionOf, isBlank } from './lexicon/index.ts';
import { type Column, hasRole, isCarried, isMeasure, LEVEL_ROLES, lackedBy, settled } from './guess/columns/index.ts';
import { type Tab, type Table, type TableRecord, textIn } from './guess/layout/index.ts';
import type { ReadOptions } from './options.ts';
import { contentsOf, NO_FREQUENCY_COLUMN, type PartContext, rowReader, withResultsKnown } from './apply/index.ts';
import { remarksFinder } from './table-remarks.ts';

const SAMPLE_RECORDS = 2000;

function conventionIn(
  { records }: Table,
  columns: readonly Column[],
  separator: string | undefined,
): PartContext['convention'] {
  const measures = columns.filter(({ role }) => isMeasure(role));
  const samples = new Map<string, { text: string; large: boolean }>();
  // Nearly all are of this one kind, and say the same.
  let hasPlainDecimal = false;
  for (const { cells, numeric } of records.slice(0, SAMPLE_RECORDS)) {
    for (const { index, units } of measures) {
      const text = cells[index] ?? '';
      if (numeric?.[index] || !/[.,]/.test(text)) continue;
      const isPlainDecimal = /^-?\d+\.\d\d?$/.test(text);
      if (isPlainDecimal && hasPlainDecimal) continue;
      hasPlainDecimal ||= isPlainDecimal;
      const large = units[0]?.large ?? !/db|ghz/i.test(text);
      // Only the shape of a figure matters.
      samples.set(`${String(large)}${text.replace(/[1-9]/g, '1')}`, { text, large });
    }
  }
  // Semicolons are a sign of decimal commas, so there a lone 2.412 is not taken on trust.
  return conventionOf(samples.values(), separator === ';' ? 'mixed' : 'unknown');
}

export function partsOf(
  tabs: readonly Tab[],
  fileName: string,
  separator: string | undefined,
  options: ReadOptions,
): PartContext[] {
  const findRemarks = remarksFinder(tabs, options);
  const contents = contentsOf(() => parts);
  const parts: PartContext[] = tabs.flatMap((tab) =>
    tab.tables.flatMap((table) =>
      table.parts.map((part) => {
        const columns = settled(part.columns, table.records);
        return {
          tab: tab.grid.tab,
          table,
          columns,
          partName: part.name,
          ...findRemarks(tab, table, columns),
          convention: conventionIn(table, columns, separator),
          separator,
          defaultProduct: fileName.replace(/(?<=.)\.[^.]*$/, ''),
          options,
          contents,
        };
      }),
    ),
  );
  return parts.map(withResultsKnown);
}

/** Whether a part gives a power and, in a column or anywhere else, a frequency. */
export function isReadable(part: PartContext): boolean {
  const { columns, table } = part;
  if (!hasRole(columns, LEVEL_ROLES) || (table.records.length === 0 && !table.continuedBy)) return false;
  if (!lackedBy(columns).includes('frequency')) return true;
  const read = rowReader(part, { product: '', variant: '' }, []);
  return table.records
    .slice(0, 50)
    .some((record) => read(record).problems.every(({ message }) => message !== NO_FREQUENCY_COLUMN.message));
}

/** Of radios side by side, one that a product lacks has nothing in the columns that are its alone. */
export function isAbsent(part: PartContext, siblings: readonly PartContext[]): (record: TableRecord) => boolean {
  const isShared = ({ index }: Column): boolean =>
    siblings.every(({ columns }) => columns.some((other) => other.index === index));
  const own = part.columns.filter((column) => isMeasure(column.role) && !isShared(column));
  return (record) => siblings.length > 1 && own.every((column) => isBlank(textIn(record, column)));
}

/** A part's carried columns by name, which is how tables share them. */
export function carriedIn({ columns, table }: PartContext): Map<string, number> {
  const carried = new Map<string, number>();
  // Tables next to each other leave the columns of the others empty.
  const exists = ({ heading, index }: Column): boolean =>
    heading !== '' || table.continuedBy !== undefined || table.records.some(({ cells }) => cells[index]);
  for (const { heading, index } of columns.filter((column) => isCarried(column) && exists(column))) {
    const name = heading || `column_${columnLetter(index)}`;
    carried.set(carried.has(name) ? `${name} (${columnLetter(index)})` : name, index);
  }
  return carried;
}
