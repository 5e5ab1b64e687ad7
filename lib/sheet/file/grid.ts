/** A file as rows of text cells, before anything is known of their meaning. */

export interface GridRow {
  /** As the spreadsheet numbers it, so empty rows count. */
  readonly number: number;
  readonly cells: readonly string[];
  /** In a workbook, which cells were stored as numbers: their point is a decimal point, whatever the locale. */
  readonly numeric?: readonly boolean[];
}

export interface Grid {
  /** Empty for a text file. */
  readonly tab: string;
  /** The first `HEAD_ROWS` rows, or fewer where they are very long. It never depends on how the bytes arrived. */
  readonly head: readonly GridRow[];
  /** The rest, in batches. Can be read once. */
  readonly rest: AsyncIterable<readonly GridRow[]> | Iterable<readonly GridRow[]>;
}

export const HEAD_ROWS = 2000;

export interface GridFile {
  readonly format: 'text' | 'workbook';
  readonly grids: readonly Grid[];
  readonly separator?: string;
  /** Of a text file. Final only once all of it has been read, since the first accent can come late. */
  encoding(): { readonly name: string; readonly guessed: boolean } | undefined;
  /** Lets go of the source, however much was read. */
  close(): Promise<void>;
}

export interface SheetSource {
  readonly name: string;
  readonly sizeBytes: number;
  /** May be called more than once. The last call is the one that is read for its content. */
  open(): AsyncIterable<Uint8Array>;
}
