/**
 * All that a rule may know of a table's values: whether any row is of some kind. So no guess turns on the number or the
 * order of rows. Of a long file only the first rows are at hand, so each answer that a later row could overturn is kept,
 * and the later rows are held to it.
 */
import { memoisedForCells } from '../../memo.ts';
import { isBlank } from '../lexicon/index.ts';
import { type TableRecord, textIn } from '../reading/index.ts';

type Test = (record: TableRecord) => boolean;
type CellTest = (text: string) => boolean;

interface Place {
  readonly index: number;
}

export class Evidence {
  /** Those at hand. */
  readonly records: readonly TableRecord[];
  /** The tests that no row has met so far. */
  #unmet: Test[] = [];

  constructor(records: readonly TableRecord[]) {
    this.records = records;
  }

  anyRow(test: Test): boolean {
    const isMet = this.records.some(test);
    if (!isMet) this.#unmet.push(test);
    return isMet;
  }

  /** Of a column's filled cells. */
  any(column: Place, test: CellTest): boolean {
    const holds = memoisedForCells((cell) => !isBlank(cell.trim()) && test(cell.trim()));
    return this.anyRow(({ cells }) => {
      const cell = cells[column.index];
      return cell !== undefined && cell !== '' && holds(cell);
    });
  }

  /** False for a column with no filled cell. */
  all(column: Place, test: CellTest): boolean {
    return this.isFilled(column) && !this.any(column, (text) => !test(text));
  }

  isFilled(column: Place): boolean {
    return this.any(column, () => true);
  }

  /** Whether the column has two different texts. */
  varies(column: Place): boolean {
    const first = this.records.map((record) => textIn(record, column)).find((text) => !isBlank(text));
    return this.any(column, (text) => text !== first);
  }

  /** Whether a later row overturns an answer. Each answer is overturned once. */
  isOverturnedBy(record: TableRecord): boolean {
    for (const test of this.#unmet) {
      if (!test(record)) continue;
      this.#unmet = this.#unmet.filter((other) => !other(record));
      return true;
    }
    return false;
  }
}
