/** The pages of the manual that are made from the source, by their paths. */
import { guessesPage } from './guesses.ts';
import { notesPage } from './notes.ts';

export const REFERENCE_PAGES: Record<string, () => string> = {
  'docs/guesses.md': guessesPage,
  'docs/notes.md': notesPage,
};
