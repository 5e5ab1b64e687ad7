/** The pages of the manual that are made from the source, by their paths. */
import { notesPage } from './notes.ts';

export const REFERENCE_PAGES: Record<string, () => string> = { 'docs/notes.md': notesPage };
