/** A file as rows of text cells, before anything is known of their meaning. */

export interface GridRow {
  /** As the spreadsheet numbers it, so empty rows count. */
  readonly number: number;
  readonly cells: readonly string[];
  /** In a workbook, which cells were stored as numbers: their point is a decimal point, whatever the locale. */
  readonly numeric?: readonly boolean[] | undefined;
  /** In a text file, how many cells the line has, counting the empty ones at its end. */
  readonly width?: number | undefined;
  readonly mark?: 'hidden' | 'struck' | undefined;
  /** In a workbook, the comments on its cells. */
  readonly comments?: readonly { readonly index: number; readonly text: string }[] | undefined;
}

export interface Grid {
  /** Empty for a text file. */
  readonly tab: string;
  /** All of a workbook's tab, or the first rows of a text file. It never depends on how the bytes arrived. */
  readonly head: readonly GridRow[];
  /** Whether there are rows after the head. */
  readonly streams: boolean;
  /** The rest, in batches. Can be read once. */
  readonly rest: AsyncIterable<readonly GridRow[]> | Iterable<readonly GridRow[]>;
}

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
  /** The same bytes for a first look, where that can be had more cheaply. */
  skim?(): AsyncIterable<Uint8Array>;
}
