/** What every step of the reader does with what it is unsure of. */
export type { Doubt, Place, RowDoubt, Worsening } from './doubt.ts';
export { COLUMN_DOUBTS } from './about-columns.ts';
export { MEASUREMENT_DOUBTS } from './about-measurements.ts';
export { GROUPING_DOUBTS } from './about-grouping.ts';
export { type RemarkDoubt, type RemarkSubject, remarkDoubt } from './about-remarks.ts';
export { UNSTATED, USUAL_RADIOS } from './unstated.ts';
export { worstReading } from './worst-reading.ts';
export { CROWDING_DOUBTS, MOST_NOTES } from './about-crowding.ts';
