/** A table of rows, while its rows are being gathered. */
import type { GridRow } from '../../file/index.ts';
import { addressOf, type Banner, isMeasure } from '../../reading/index.ts';
import { type Column, withValues } from '../columns/index.ts';
import { Evidence } from '../evidence.ts';
import { bannerOf, RowSorter } from './row-sorter.ts';
import { type LayoutContext, type RowSetAside, type Table, type Turned, tableOf } from './table.ts';

/** Where the rows go that are not the table's. */
export interface Others {
  readonly loose: GridRow[];
  readonly turned: Map<GridRow, Turned>;
  readonly setAside: RowSetAside[];
}

export class OpenTable {
  readonly sorter: RowSorter;
  readonly headerRows: readonly GridRow[];
  readonly records: GridRow[] = [];
  readonly #headings: readonly string[];
  readonly #banners: Banner[] = [];
  readonly #context: LayoutContext;

  /** `firstRows`: enough of those under the header to tell what its vague columns are. */
  constructor(
    headings: readonly string[],
    headerRows: readonly GridRow[],
    firstRows: readonly GridRow[],
    context: LayoutContext,
  ) {
    const { declarations } = context;
    this.#headings = Array.from(
      { length: Math.max(headings.length, declarations.leastWidth) },
      (_, index) => headings[index] ?? '',
    );
    this.#context = context;
    this.headerRows = headerRows;
    this.sorter = new RowSorter(
      withValues(declarations.columnsOf(this.#headings), new Evidence(firstRows)),
      headerRows,
      declarations,
    );
  }

  takePlainTransmitter(row: GridRow): boolean {
    return this.sorter.takePlainTransmitter(row) && this.records.push(row) > 0;
  }

  take(row: GridRow, next: GridRow | undefined, others: Others): void {
    const { kind, ...turned } = this.sorter.sort(row, next);
    if (kind === 'transmitter') this.records.push(row);
    else if (kind === 'aside') {
      others.loose.push(row);
      others.turned.set(row, turned);
    } else if (kind !== 'empty') others.setAside.push({ row, as: kind, ...turned });
    if (kind === 'banner') this.#banners.push(bannerOf(row));
  }

  /**
   * A spreadsheet pads every row to one width, so there a cell past the last heading is in a column with no heading. In
   * a file typed by hand it is a value that has shifted, and its row is refused.
   */
  #columns(evidence: Evidence): Column[] {
    const lineWidth = this.headerRows[0]?.width;
    const isPadded =
      lineWidth === undefined ||
      (lineWidth > this.#headings.length && !evidence.anyRow(({ width }) => width !== lineWidth));
    let width = this.#headings.length;
    while (isPadded && evidence.anyRow(isWiderThan(width))) width++;
    const headings = Array.from({ length: width }, (_, index) => this.#headings[index] ?? '');
    const columns = withValues(this.#context.declarations.columnsOf(headings), evidence);
    // A row whose figures have decimal points has no decimal commas to be split at.
    const mayHaveShifted = (index: number): boolean =>
      evidence.anyRow(
        ({ cells }) =>
          /^-?[\d.]+$/.test(cells[index] ?? '') && !cells.slice(0, index).some((cell) => /^-?\d*\.\d+$/.test(cell)),
      );
    const shifted = columns
      .slice(lineWidth === undefined ? width : this.#headings.length)
      .find((column) => !isMeasure(column.role) && mayHaveShifted(column.index));
    return columns.slice(0, shifted?.index);
  }

  /** `isContinued`: it runs on past the rows that are at hand. */
  close(rule: string, isContinued: boolean): Table {
    const { headerRows, records } = this;
    const evidence = new Evidence(isContinued ? [...records, ...this.#context.witnesses] : records);
    const columns = this.#columns(evidence);
    const top = headerRows[0] ?? records[0] ?? { number: 1, cells: [] };
    return tableOf({
      layout: 'rows',
      rules: [rule],
      columns,
      headingCells: columns.map(({ index }) => addressOf(top, index)),
      headerRows,
      records,
      evidence,
      banners: this.#banners,
      source: [...headerRows, ...records],
      continuedBy: isContinued ? this.sorter : undefined,
    });
  }
}

const isWiderThan =
  (width: number) =>
  ({ cells }: GridRow): boolean =>
    cells.length > width;
