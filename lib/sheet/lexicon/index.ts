/** The fourth step: a cell's text to a quantity, a choice or a count. */
export { bandNamedIn, frequencyInBand, rangesOfBand } from './band-names.ts';
export * from './choices.ts';
export { familiesIn, familyOf, kindOfFamily, mayBeKind } from './families.ts';
export {
  type Frequencies,
  isChannelPair,
  overlap,
  parseFrequency,
  readFrequencies,
  withoutChannel,
} from './frequency.ts';
export { holdsValue, isBandHeading, isDate, isFormulaError, isUnitOnly, unitIn } from './kinds.ts';
export { type Convention, conventionOf, Refusal, readNumeral } from './numbers.ts';
export { agree, type CellContext, parseDistanceCm, type Reading, readCell } from './quantity.ts';
export * from './text.ts';
export * from './units.ts';
