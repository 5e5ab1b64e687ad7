/** The ways of answering that many questions share. All questions are in a product manager's words. */
import { clip } from '../lexicon/index.ts';
import type { Answer } from './doubt.ts';

export const quoted = (text: string): string => `"${clip(text, 120)}"`;

const renamed = (heading: string, name: string, reading: string): Answer => ({
  reading,
  edit: `Rename the column ${quoted(heading)} to ${name}.`,
});

/** `mapped` takes its unit from the heading. `name` is for the sheet, where the unit must be in the name. */
export const mapped = (heading: string, reading: string, name: string, mapping = name): Answer => ({
  ...renamed(heading, name, reading),
  settings: { map: { [heading]: mapping } },
});

export const dropped = (heading: string, reading: string): Answer => ({
  reading,
  edit: `Remove the column ${quoted(heading)}.`,
  settings: { map: { [heading]: 'ignore' } },
});
