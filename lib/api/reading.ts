/** What the library says of a reading. The reading itself follows the reader's rules, and is not kept stable here. */
import type { ReadSheet } from '../jobs/read-sheet.ts';
import { guessesIn } from '../sheet/index.ts';

export interface SheetReading {
  readonly basis: 'declared' | 'confirmed' | 'guessed';
  /** Why a confirmation no longer covers the sheet. */
  readonly changes: readonly string[];
  /** Most weighty first. None unless the basis is `guessed`. `lowers`: were it wrong, a pass could be. */
  readonly guesses: readonly {
    readonly tab: string;
    readonly cell: string;
    readonly text: string;
    readonly takenAs: string;
    readonly lowers: boolean;
  }[];
  readonly notUnderstood: readonly { readonly tab: string; readonly cell: string; readonly text: string }[];
}

export function sheetReading({ basis, changes, reading }: ReadSheet): SheetReading {
  const guesses = basis === 'guessed' ? guessesIn(reading) : [];
  return {
    basis,
    changes,
    guesses: guesses.map(({ tab, cell, text, takenAs, lowers }) => ({ tab, cell, text, takenAs, lowers })),
    notUnderstood: reading.notUnderstood,
  };
}
