/** What the reading of the sheet rests on: guesses, a confirmation, or the user's own word. */
import type { Content } from 'pdfmake';
import type { ProductOutcome } from '../../evaluation/outcomes.ts';
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import { complies } from '../../rules/verdict.ts';
import { OWN_WORDS_TITLE, ownWords } from '../corrections.ts';
import { type Grounds, groundsIn, guessPlace, guessText, LOWERS_SIGN } from '../guesses.ts';
import { clip } from '../wording.ts';
import { aside, bullets, heading, paragraph, table } from './blocks.ts';

export const groundsOfProduct = (summary: EvaluatedSummary, { verdict, notes }: ProductOutcome): Grounds | undefined =>
  groundsIn(summary, complies(verdict) || notes.includes('unconfirmed-reading'));

export function groundsParts({ basis, changes, guesses, key, rest, commands }: Grounds): Content[] {
  const columns = [
    ['Cell', 1],
    ['Guess, most weighty first', 5],
  ] as const;
  const lines = guesses.map((guess) => [
    guessPlace(guess),
    `${guess.lowers ? `${LOWERS_SIGN} ` : ''}${guessText(guess)}`,
  ]);
  const remarks = [[key, rest].filter(Boolean).join(' '), ...commands.map((step) => step.join(': '))];
  return [
    paragraph(basis),
    ...bullets(changes),
    ...(lines.length > 0 ? [table(columns, lines)] : []),
    ...remarks.filter(Boolean).map(aside),
  ];
}

export function ownWordParts({ settings }: EvaluatedSummary): Content[] {
  const words = ownWords(settings).map((text) => clip(text, 700));
  return words.length > 0 ? [heading(OWN_WORDS_TITLE, 9), ...bullets(words)] : [];
}
