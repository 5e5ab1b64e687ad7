import { choiceIndex, type Choices } from '../lexicon/index.ts';
import type { Column, RowCells } from './cursor.ts';

/** Of several columns, the choice with most exposure. Only one of our own columns refuses a word that it does not know. */
export function readChoice<Choice>(
  row: RowCells,
  columns: readonly Column[],
  choices: Choices<Choice>,
): Choice | undefined {
  let chosen: number | undefined;
  for (const column of columns) {
    const text = row.text(column);
    if (!text) continue;
    const index = choiceIndex(choices, text);
    if (index < 0 && (column.confidence === 'declared' || column.role === 'reflection'))
      row.refuse(column, choices.refusal);
    if (index < 0) continue;
    if (chosen !== undefined && chosen !== index) row.notes.push('inconsistent-inputs');
    chosen = Math.min(chosen ?? index, index);
  }
  return chosen === undefined ? undefined : choices.spellings[chosen]?.[0];
}
