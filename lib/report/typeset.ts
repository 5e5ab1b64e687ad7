/** Formulas, for outputs that can raise an exponent. Only our own text is ever taken as one. */

/** An exponent is written `^{0.6834}`. */
export interface Formula {
  readonly formula: string;
}

export interface Run {
  readonly text: string;
  readonly raised: boolean;
}

export const runsOf = ({ formula }: Formula): Run[] =>
  formula
    .split(/\^\{(.*?)\}/)
    .map((text, index) => ({ text, raised: index % 2 === 1 }))
    .filter(({ text }) => text);
