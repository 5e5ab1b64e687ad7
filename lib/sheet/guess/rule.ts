/** A guessing rule is a small named value. Its name is on every claim that it makes, and its examples are its tests. */
export interface Rule<Example = string> {
  readonly name: string;
  /** It speaks of each of these, and of none of the counter-examples. */
  readonly examples: readonly Example[];
  readonly counterExamples: readonly Example[];
}
