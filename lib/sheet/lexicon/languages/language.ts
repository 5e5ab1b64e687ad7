/** What a language brings. All of it is in lower case and without accents, as text is once it has been normalised. */

/** The things that several languages have a way of saying. */
export type Phrase =
  | 'yes'
  | 'no'
  | 'ditto'
  | 'note'
  | 'total'
  | 'failure'
  | 'to'
  | 'denial'
  | 'transmit'
  | 'at-once'
  | 'included'
  | 'not-included'
  | 'worn'
  | 'portable'
  | 'worn-thing'
  | 'antennas'
  | 'radios'
  | 'mimo'
  | 'per-chain'
  | 'amplifier'
  | 'before'
  | 'external-amplifier';

export interface Language {
  /**
   * For each term, as English spells it, the words that stand for it. Words in a script that has no spaces are found
   * inside others, the longest first.
   */
  readonly words: Readonly<Record<string, string>>;
  /** Runs of words that stand for one term, or for none. They are replaced in order. */
  readonly idioms?: readonly (readonly [pattern: RegExp, terms: string])[];
  /** Words that change no meaning. */
  readonly filler?: string;
  /** For each unit, by its symbol, its other spellings. */
  readonly units?: Readonly<Record<string, string>>;
  /** For the numbers from one up. A gap is a number that is too common a word to go by. */
  readonly numbers?: string;
  readonly phrases?: Readonly<Partial<Record<Phrase, RegExp>>>;
}
