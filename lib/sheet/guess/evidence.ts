/**
 * All that a rule may know of a table's values: whether any row is of some kind. So no guess turns on the number or the
 * order of rows. Of a long file only the first rows are at hand, so each answer that a later row could overturn is kept,
 * and the later rows are held to it.
 */
import { memoised, memoisedForCells } from '../../memo.ts';
import { isBlank } from '../lexicon/index.ts';
import { type TableRecord, textIn } from '../reading/index.ts';

type Test = (record: TableRecord) => boolean;
type CellTest = (text: string) => boolean;

interface Place {
  readonly index: number;
}

/** The tests that none of a column's filled cells has met so far. */
class UnmetInColumn {
  readonly #index: number;
  #tests: readonly CellTest[] = [];
  #meetsAny: ((cell: string) => boolean) | undefined;

  constructor(index: number) {
    this.#index = index;
  }

  add(test: CellTest): void {
    this.#keep([...this.#tests, test]);
  }

  /** A test that the record meets is dropped. */
  isOverturnedBy({ cells }: TableRecord): boolean {
    const cell = cells[this.#index];
    if (!cell) return false;
    this.#meetsAny ??= memoisedForCells((one) => this.#metBy(one.trim()).length > 0);
    if (!this.#meetsAny(cell)) return false;
    const met = this.#metBy(cell.trim());
    this.#keep(this.#tests.filter((test) => !met.includes(test)));
    return true;
  }

  #metBy(text: string): CellTest[] {
    return isBlank(text) ? [] : this.#tests.filter((test) => test(text));
  }

  #keep(tests: readonly CellTest[]): void {
    this.#tests = tests;
    this.#meetsAny = undefined;
  }
}

export class Evidence {
  /** Those at hand. */
  readonly records: readonly TableRecord[];
  /** The tests that no row has met so far. */
  #unmet: Test[] = [];
  readonly #unmetInColumns = new Map<number, UnmetInColumn>();

  /** A column's filled cells, each once. */
  readonly #textsIn = memoised((index: number) =>
    [...new Set(this.records.map((record) => textIn(record, { index })))].filter((text) => !isBlank(text)),
  );

  constructor(records: readonly TableRecord[]) {
    this.records = records;
  }

  anyRow(test: Test): boolean {
    const isMet = this.records.some(test);
    if (!isMet) this.#unmet.push(test);
    return isMet;
  }

  /** Of a column's filled cells. */
  any({ index }: Place, test: CellTest): boolean {
    if (this.#textsIn(index).some((text) => test(text))) return true;
    const unmet = this.#unmetInColumns.get(index) ?? new UnmetInColumn(index);
    unmet.add(test);
    this.#unmetInColumns.set(index, unmet);
    return false;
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
    const [first] = this.#textsIn(column.index);
    return this.any(column, (text) => text !== first);
  }

  /** Whether a later row overturns an answer. Each answer is overturned once. */
  isOverturnedBy(record: TableRecord): boolean {
    let isOverturned = this.#unmet.some((test) => test(record));
    if (isOverturned) this.#unmet = this.#unmet.filter((test) => !test(record));
    for (const column of this.#unmetInColumns.values()) if (column.isOverturnedBy(record)) isOverturned = true;
    return isOverturned;
  }
}
