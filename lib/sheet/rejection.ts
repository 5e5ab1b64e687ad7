import type { GridRow } from './file/index.ts';
import type { Reading } from './reading/index.ts';

/** The sheet as a whole cannot be evaluated. This is a result, not a fault: trying again would not help. */
export class SheetRejectedError extends Error {
  override readonly name = 'SheetRejectedError';
  readonly code: string;
  /** The rows that were at hand, by tab, if the file could be opened. */
  grids: ReadonlyMap<string, readonly GridRow[]> | undefined;
  /** What was made of them, if it came to that. */
  reading: Reading | undefined;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
