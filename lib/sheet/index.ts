/** The reader: a file's bytes to transmitters, each with its doubts, or to problems that point at a cell. */
export { ONE_PRODUCT_WARNING, type SheetAccount } from './account.ts';
export {
  type Doubt,
  CROWDING_DOUBTS,
  GROUPING_DOUBTS,
  type Place,
  type RowDoubt,
  worstReading,
} from './doubts/index.ts';
export { type GridRow, isKnownEncoding, readOwnCsv, type SheetSource } from './file/index.ts';
export {
  clip,
  columnLetter,
  holdsValue,
  isUnitOnly,
  marketsIn,
  parseDistanceCm,
  parseFigure,
  parseFrequency,
  sameHeading,
} from './lexicon/index.ts';
export { allRowsOf, type Sheet, withSheet } from './open.ts';
export * from './reading/index.ts';
export { SheetRejectedError } from './rejection.ts';
export {
  ANY_HOST,
  type Identification,
  type InputCell,
  NO_OWN_FIGURES,
  OWN_FAMILY,
  type OwnFigure,
  type Problem,
  type SheetRow,
} from './sheet-row.ts';
