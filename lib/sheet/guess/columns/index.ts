/** The third step: headings and values to meanings. */
import { valuesIn, withValuesRead } from './by-values.ts';
import type { Column } from './roles.ts';
import { settleColumns } from './settle.ts';

export { isCarried, readAs } from './describe.ts';
export { columnsOf, type HeadingMap, headingsNamedBy, MAPPABLE_COLUMNS, sameHeading } from './mapping.ts';
export { KNOWN_WORDS, meaningOf } from './match.ts';
export * from './roles.ts';
export { NOT_A_SEPARATION, UNRELATED } from './vocabulary.ts';
export { headingWords } from './words.ts';

type Rows = readonly { readonly cells: readonly string[] }[];

/** Takes the columns as their headings have them, and lets the first rows speak where the headings do not. */
export const withValues = (columns: readonly Column[], rows: Rows): Column[] => withValuesRead(columns, valuesIn(rows));

/** Takes one transmitter's columns, and leaves each input to the columns that give it best. */
export const settled = (columns: readonly Column[], rows: Rows): Column[] => settleColumns(columns, valuesIn(rows));
