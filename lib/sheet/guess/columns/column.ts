/** A column while it is being guessed at. Unlike its reading, it still has the words of its heading. */
import type { Unit } from '../../lexicon/index.ts';
import type { Confidence, Role, Trait } from '../../reading/index.ts';

export interface Heading {
  readonly role: Role;
  readonly units: readonly Unit[];
  readonly confidence: Confidence;
  /** Among columns with one role, only those of the lowest rank are read. A mapped column's is below 0. */
  readonly rank: number;
  /** The heading's words and units, as the table of meanings spells them. None for a declared column. */
  readonly terms: ReadonlySet<string>;
  readonly rule: string;
  /** Those that the rule which gave its role also gave. */
  readonly traits?: readonly Trait[] | undefined;
}

export interface Column extends Heading {
  readonly index: number;
  readonly heading: string;
  /** What it was taken for before its values showed it to be a result. */
  readonly formerly?: Column | undefined;
}

/** Whether a heading has any of these terms. */
export const says = ({ terms }: Pick<Heading, 'terms'>, ...any: string[]): boolean =>
  any.some((term) => terms.has(term));
