/** Lists that stand under a table of transmitters, and are plainly of some other kind. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue, wordSet } from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import { trimmedCells } from '../../reading/index.ts';

/** The headings of revision histories, action lists, sign-offs and data sheets. */
const OF_OTHER_LISTS = wordSet(`version date author change changes description action owner due status item task name
  role title signature by note reference document issue parameter symbol condition conditions min typ
  typical max unit units value channel term meaning number priority`);

/** Whether a row that follows a gap or a caption starts a list that is not of transmitters. */
export function headsOtherList(row: GridRow): boolean {
  const headings = trimmedCells(row).filter(Boolean);
  const isKnown = (heading: string): boolean => wordsIn(heading).words.some((word) => OF_OTHER_LISTS.has(word));
  const known = headings.filter((heading) => heading.length <= 30 && isKnown(heading));
  return new Set(known).size >= 2 && known.length > 0.7 * headings.length && !headings.some(holdsValue);
}
