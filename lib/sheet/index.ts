/** The reader: a file's bytes to transmitters, each with its doubts, or to problems that point at a cell. */
export { parseDistanceCm, parseFrequency } from './lexicon/index.ts';
export { MAPPABLE_COLUMNS, sameHeading } from './guess/columns/index.ts';
export { type Doubt, GROUPING_DOUBTS, type Place, type RowDoubt, worstReading } from './doubts/index.ts';
export { isKnownEncoding, readOwnCsv, type SheetSource } from './file/index.ts';
export { type Foreknowledge, ReadAgainError } from './guess/layout/index.ts';
export { openSheet, type Sheet } from './open.ts';
export { SheetRejectedError } from './rejection.ts';
export {
  type Identification,
  type InputCell,
  ANY_HOST,
  OWN_FAMILY,
  type OwnFigure,
  type Problem,
  type SheetRow,
} from './sheet-row.ts';
export { clip } from './lexicon/index.ts';
