/** What the reading of a sheet rests on, for a terminal. */
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import { anyWouldComply, groundsIn, guessPlace, guessText, LOWERS_SIGN } from '../../report/guesses.ts';
import { block, bulleted, wrapped } from './text.ts';
import { oneLine } from '../../report/wording.ts';

/** Where nothing complies, only a confirmation that has lapsed is worth the room. */
export function groundsLines(summary: EvaluatedSummary): string[] {
  const wouldComply = anyWouldComply(summary);
  // The commands name the sheet as it was given, so that they work from the same folder.
  const grounds = groundsIn(summary, wouldComply, summary.source.location);
  if (!grounds || (!wouldComply && grounds.changes.length === 0)) return [];

  const { title, basis, changes, guesses, key, rest, commands } = grounds;
  return block(title, [
    ...wrapped(basis),
    ...bulleted(changes),
    ...guesses.flatMap((guess) =>
      wrapped(`${guessPlace(guess)}: ${guessText(guess)}`, `  ${guess.lowers ? LOWERS_SIGN : '-'} `),
    ),
    ...[key, rest].flatMap((text) => (text ? wrapped(text) : [])),
    // Never wrapped, so that they can be copied.
    ...commands.map(([purpose, command]) => `  ${purpose}: ${oneLine(command)}`),
  ]);
}
