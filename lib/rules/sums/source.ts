/** What a sum needs to know of a product's rows. */
import { groupedBy } from '../../grouped-by.ts';
import type { Addend } from '../assessment.ts';

export interface Term {
  /** The largest share of the limit among the rows; -1 where none has one. */
  readonly share: number;
  readonly rowId: number;
  /** Some row has no share, so a sum that includes it is too low. */
  readonly incomplete: boolean;
  /** The ratio at 1 cm, which is the minimum distance squared. */
  readonly reachCm2: number;
  readonly addend: Addend | undefined;
  /** Its share is a lab's, so no exemption has a say in it. */
  readonly isMeasured: boolean;
}

/** The worst of some rows of one radio that are in the same sets, have one duty cycle, and are all portable or all mobile. */
export interface Source {
  /** Empty for a row that is a radio of its own. */
  readonly radio: string;
  /** Empty for rows that are in every set. */
  readonly sets: readonly string[];
  readonly portable: boolean;
  readonly dutyCyclePercent: number;
  /** Time-averaged; infinite where unknown. */
  readonly conductedMw: number;
  /** In the order of the rule set. */
  readonly terms: readonly Term[];
}

/** Picks one regime's term. */
export type TermOf = (source: Source) => Term;

/** Some radios: for each, its alternatives. */
export type Radios = readonly (readonly Source[])[];

export const byRadio = <Kind extends Source>(sources: readonly Kind[]): Kind[][] => [
  ...groupedBy(sources, (source) => source.radio || source).values(),
];
