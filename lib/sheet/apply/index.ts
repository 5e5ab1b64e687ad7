/** The last step: rows of cells to transmitters, with their doubts. */
export { contentsOf } from './contents.ts';
export type { PartContext } from './context.ts';
export { NO_FREQUENCY_COLUMN } from './frequency.ts';
export type { DeviceAbove } from './labels.ts';
export { withResultsKnown } from './result-columns.ts';
export { rowReader } from './row.ts';
export { NUMBERED_RADIO } from './family.ts';
