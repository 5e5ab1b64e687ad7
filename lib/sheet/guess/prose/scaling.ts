/** Factors by which a lab scales what it measured up to the full power or duty cycle. */
import type { Meaning } from '../../reading/index.ts';
import { labFiguresIn, SAR_AMOUNTS } from './lab-figures.ts';
import type { PhraseRule } from './statement.ts';

/** A larger figure is more likely something else. */
const HIGHEST_FACTOR = 10;

/** `135%` and `+35%` are both 1.35. */
const factorOfPercent = (percent: number): number => percent / 100 + (percent < 100 ? 1 : 0);

/** All the factors in a normalised text, multiplied. */
export function scalingIn(text: string): Meaning | undefined {
  const factor = labFiguresIn(text)
    .map(({ value, isPercent }) => (isPercent ? factorOfPercent(value) : value))
    .filter((one) => one > 1 && one < HIGHEST_FACTOR)
    .reduce((product, one) => product * one, 1);
  return factor > 1 ? { is: 'scaling', factor } : undefined;
}

const SPEAKS_OF_SCALING = /\bscaling factor|(?:\bpower|\bsar|%) scaling\b|\bscaled (?:(?:up )?by\b|\(?[x×])/;

export const SCALING_RULE: PhraseRule = {
  name: 'scaling-factor',
  examples: ['Scaling factor: 1.3', 'To be scaled by 1.35 for tune-up', 'Needs +30% scaling'],
  counterExamples: ['Scaling factor 1.00', 'Dynamic voltage scaling 1.8 V', 'Scaling factor = 10^(ΔP/10)'],
  // A figure in W/kg is the value that is scaled.
  read: (clause) => (SPEAKS_OF_SCALING.test(clause) ? scalingIn(clause.replace(SAR_AMOUNTS, ' ')) : undefined),
};
