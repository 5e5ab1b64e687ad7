/** What a reading rests on, in the words that the terminal, the page and the PDF share. */
import type { EvaluatedSummary } from '../evaluation/summary.ts';
import { WHAT_IF_WARNING } from '../evaluation/what-if.ts';
import { type Basis, ONE_PRODUCT_WARNING, positionOf } from '../sheet/index.ts';
import { clip, counted, grouped, rowName } from './wording.ts';
import { NOT_ASSESSED_WARNING } from '../evaluation/not-assessed.ts';

type Standing = NonNullable<EvaluatedSummary['reading']>;
export type Guess = Standing['guesses']['first'][number];

/** Guesses that lower the exposure take up to `most` places. Others only fill the list up to `least`. */
const SHOWN = { least: 4, most: 8 };

const BASIS_TEXTS: Record<Basis, string> = {
  declared: 'Declared: our own column names or your settings cover every filled cell, and nothing was guessed.',
  confirmed: 'Confirmed: the reading of this sheet was confirmed, and that still covers all of it.',
  guessed: 'Guessed: what the cells mean was worked out from their words, and is not confirmed.',
};

export interface Grounds {
  readonly title: string;
  readonly basis: string;
  /** Why a confirmation no longer holds. */
  readonly changes: readonly string[];
  readonly guesses: readonly Guess[];
  /** What the marked guesses have in common. Undefined if none is marked. */
  readonly key: string | undefined;
  /** How many are not shown. */
  readonly rest: string | undefined;
  readonly commands: readonly (readonly [purpose: string, command: string])[];
}

/** It stands by a guess that lowers the exposure or removes a doubt. */
export const LOWERS_SIGN = '!';

/** The cell of a list's heading names its own tab. */
export function guessPlace({ tab, cell }: Pick<Guess, 'tab' | 'cell'>): string {
  const position = positionOf(cell, tab ?? '');
  return rowName(clip(position.tab, 40), position.cell);
}

export const guessText = ({ text, takenAs }: Guess): string =>
  text ? `"${clip(text, 80)}" was taken as: ${takenAs}.` : `The cells from here were taken as: ${takenAs}.`;

function restText({ first, total }: Standing['guesses'], shown: number): string | undefined {
  if (total <= shown) return undefined;
  const more = `${grouped(total - shown)} more ${total - shown === 1 ? 'guess is' : 'guesses are'} not shown here.`;
  const lowering = first.slice(shown).filter(({ lowers }) => lowers).length;
  // The summary's list is cut. If its last guess lowers the exposure, so may those after it.
  const mayBeMore = total > first.length && first.at(-1)?.lowers !== false;
  if (lowering === 0 && !mayBeMore) return `${more} None of them lowers the exposure or removes a doubt.`;
  const verbs = lowering === 1 ? 'lowers the exposure or removes' : 'lower the exposure or remove';
  return `${more} ${mayBeMore ? 'At least ' : ''}${grouped(lowering)} of them ${verbs} a doubt.`;
}

/** So that the command can be pasted into a shell, whatever the file is called. */
function asArgument(name: string): string {
  const path = name.startsWith('-') ? `./${name}` : name;
  return /^[\p{L}\p{N}_./:-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function groundsOf({ basis, changes, guesses }: Standing, sheetName: string, isRestedOn: boolean): Grounds {
  const lowering = guesses.first.filter(({ lowers }) => lowers).length;
  const shown = isRestedOn ? guesses.first.slice(0, Math.min(SHOWN.most, Math.max(SHOWN.least, lowering))) : [];
  const sheet = asArgument(sheetName);
  return {
    title:
      shown.length > 0
        ? `This rests on ${counted(guesses.total, 'guess', 'guesses')} about the sheet`
        : 'How the sheet was read',
    basis: BASIS_TEXTS[basis],
    changes: changes.map((change) => `The confirmation no longer holds. ${change}`),
    guesses: shown,
    key: shown.some(({ lowers }) => lowers)
      ? `A guess marked "${LOWERS_SIGN}" lowers the exposure or removes a doubt. If it is wrong, a pass could be too.`
      : undefined,
    rest: isRestedOn ? restText(guesses, shown.length) : undefined,
    commands:
      basis === 'guessed'
        ? [
            ['To see every guess', `rf-exposure read ${sheet}`],
            ['If they are right', `rf-exposure confirm ${sheet}`],
          ]
        : [],
  };
}

/** Some product complies, or would if `strict` did not hold it back. */
export const anyWouldComply = ({ products, notes }: EvaluatedSummary): boolean =>
  products.pass + products.exempt > 0 || notes.some(({ code }) => code === 'unconfirmed-reading');

/** Guesses are listed only for a verdict that a wrong one could make a wrong pass. Earlier releases stored no reading. */
export const groundsIn = (
  { reading, source }: EvaluatedSummary,
  wouldComply: boolean,
  sheet = source.name,
): Grounds | undefined => reading && groundsOf(reading, sheet, wouldComply);

/** Every verdict is about the wrong thing if the rows are several products, the figures are only being tried, or the market is another. */
const comesFirst = (warning: string): boolean =>
  warning === ONE_PRODUCT_WARNING || warning.startsWith(WHAT_IF_WARNING) || warning.startsWith(NOT_ASSESSED_WARNING);

export const warningsIn = ({ warnings }: EvaluatedSummary): { first: string[]; others: string[] } => ({
  first: warnings.filter(comesFirst),
  others: warnings.filter((warning) => !comesFirst(warning)),
});
