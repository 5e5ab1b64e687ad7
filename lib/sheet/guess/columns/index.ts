/** Headings and values to meanings. */
import type { Evidence } from '../evidence.ts';
import { NEIGHBOUR_RULES } from './by-neighbours.ts';
import { VALUE_RULES } from './by-values.ts';
import type { Column } from './column.ts';
import { type ColumnRule, revised } from './column-rule.ts';
import { NAME_RULES } from './names.ts';
import { amongRivals } from './rivals.ts';

export { type Column, type Heading, says } from './column.ts';
export { columnsOf, type HeadingMap, headingsNamedBy, mappedHeading } from './mapping.ts';
export { hasOnlyKnownWords, meaningOf } from './match.ts';
export { holdsIdentifiers, namesProducts } from './names.ts';
export { isRivalByHeading } from './repeats.ts';
export { TRAIT_RULES, traitsOf } from './traits.ts';
export { NOT_A_SEPARATION, UNRELATED } from './vocabulary.ts';

export const COLUMN_RULES: readonly ColumnRule[] = [...VALUE_RULES, ...NEIGHBOUR_RULES, ...NAME_RULES];

/** Takes the columns as their headings have them, and lets the rows speak where the headings do not. */
export const withValues = (columns: readonly Column[], evidence: Evidence): Column[] =>
  revised(VALUE_RULES, columns, evidence);

/** Takes one transmitter's columns, and leaves each input to the columns that give it best. */
export function settled(found: readonly Column[], evidence: Evidence): Column[] {
  const columns = revised([...NEIGHBOUR_RULES, ...NAME_RULES], found, evidence);
  return columns.map((column) => amongRivals(column, columns));
}
