/** What every step of the reader does with what it is unsure of. */
export type { Doubt, Place, RowDoubt, Worsening } from './doubt.ts';
export { COLUMN_DOUBTS, GROUPING_DOUBTS, type RemarkDoubt, type RemarkSubject, remarkDoubt } from './questions.ts';
export { worstReading } from './worst-reading.ts';
