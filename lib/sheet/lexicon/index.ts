/** One grammar of numbers, units and names: a cell's text to a quantity, a choice or a count. */
export { bandNamedIn, frequencyInBand, rangesOfBand } from './band-names.ts';
export * from './choices.ts';
export { familiesIn, familyOf, kindOfFamily, mayBeKind, namesPart, numberedRadioIn } from './families.ts';
export {
  type Frequencies,
  isChannelPair,
  overlap,
  parseFrequency,
  readFrequencies,
  withoutChannel,
} from './frequency.ts';
export {
  holdsValue,
  isBandHeading,
  isDate,
  isFormulaError,
  isLeftOpen,
  isPlaceholder,
  isUnitOnly,
  unitIn,
} from './kinds.ts';
export { marketsIn, namesFurtherMarket } from './markets.ts';
export {
  CONVENTIONS,
  type Convention,
  decimalMarksIn,
  hasTwoReadings,
  NUMERAL,
  numberIn,
  Refusal,
  readNumeral,
} from './numbers.ts';
export { agree, type CellContext, type Figure, parseDistanceCm, parseFigure, readCell } from './quantity.ts';
export { DENSITY, isScalarUnit, ON_TIME, PERIOD, readScalar, SAR, type Scalar, scalarUnitIn } from './scalars.ts';
export * from './text.ts';
export { hasTick, withTickedOnly } from './tick-boxes.ts';
export * from './units.ts';
