import { agree, type Figure } from '../lexicon/index.ts';
import type { Measure, RowCells } from './cursor.ts';

/** Of several columns that give one quantity, the highest (1) or the lowest (-1). */
export function readWorst(row: RowCells, columns: readonly Measure[], direction: 1 | -1): Figure | undefined {
  let worst: Figure | undefined;
  for (const column of columns) {
    const reading = row.read(column);
    if (!reading) continue;
    if (worst && !agree(column.quantity, worst, reading)) row.notes.push('inconsistent-inputs');
    if (!worst || direction * reading.value > direction * worst.value) worst = reading;
  }
  return worst;
}
