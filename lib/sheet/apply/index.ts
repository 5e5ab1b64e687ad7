/** Grids and a reading to transmitters, with their doubts. Nothing here looks at the words of a heading or a note. */
export { equalsComputed, printedIn } from './computed-figures.ts';
export { Application, type Rest } from './application.ts';
export type { Survey } from './products.ts';
export { transmittersOf } from './trial.ts';
