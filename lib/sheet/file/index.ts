/** The first step: a file's bytes to grids of text. */
export { isKnownEncoding } from './encoding-names.ts';
export type { Grid, GridFile, GridRow, SheetSource } from './grid.ts';
export { MAX_ROWS, tooManyRows } from './limits.ts';
export { openGrids } from './open.ts';
export { readOwnCsv } from './own-csv.ts';
