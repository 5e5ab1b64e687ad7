/** The figures in a text that could be a lab's SAR or a factor on it. */
import { numberIn } from '../../lexicon/index.ts';
import { anyOf, everywhere, pattern } from '../../lexicon/language.ts';

export const SAR_UNIT = /w ?\/ ?kg|mw ?\/ ?g\b/;

/** `1.9 W/kg`, `1.79/0.84 W/kg`, and what follows `(W/kg)`. */
export const SAR_AMOUNTS = everywhere(
  anyOf(
    pattern`(?:[<≤]=? ?)?[\d.,/]{1,30}(?:e[+-]?\d{1,3})? ?[(|]? ?${SAR_UNIT}`,
    pattern`${SAR_UNIT}[)\]][ :=|]{1,3}\d[\d.,/| ]{0,60}(?![\w.,])`,
  ),
);

/** After these a figure is an upper bound, part of a name or of a formula, or a label. An `x` is a sign of times. */
const OTHER_START = anyOf(/[<≤]=? ?/, /[\d.,^a-wyz-]/, /\b(?:ch|channel|band|rev|note) /);
/** Before these it is unfinished, or has another unit. */
const OTHER_END = anyOf(
  /(?:[.,]|e[+-]?)?\d/,
  / ?[\^-]/,
  / ?(?:g|[cm]m|[gm]hz|db[mi]?)\b/,
  pattern` ?(?!${SAR_UNIT})m?w\b`,
);
const FIGURE = everywhere(
  pattern`(?<!${OTHER_START})(\d{1,6}(?:[.,]\d{1,20})?(?:e[+-]?\d{1,3})?)(?!${OTHER_END})( ?%)?`,
);

interface LabFigure {
  readonly value: number;
  readonly isPercent: boolean;
}

/** Takes normalised text. */
export const labFiguresIn = (text: string): LabFigure[] =>
  [...text.matchAll(FIGURE)].map(([, digits = '', percent]) => ({
    value: numberIn(digits),
    isPercent: Boolean(percent),
  }));
