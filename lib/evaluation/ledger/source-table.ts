/** The sources of all devices, packed: one entry for a radio in a set, however many rows it has. */
import type { AssessedRow } from '../outcomes.ts';
import type { RegimeAssessment } from '../../rules/assessment.ts';
import type { Source, Term } from '../../rules/sums.ts';
import { NameTable } from './name-table.ts';
import { NumberTable } from './number-table.ts';

/** Columns. A regime's are offset by `FCC` or `ISED`. */
const [FCC, ISED] = [0, 2];
const [SHARE, REACH, CONDUCTED] = [0, 1, 4];
const [ROW_ID, INCOMPLETE, NEXT, RADIO, KIND] = [0, 1, 4, 5, 6];

/** How far back to look for a radio's entry. Past it the radio gets a second, which changes no sum. */
const SEARCH_DEPTH = 64;

/**
 * A row with no radio and no set is added to the others if its device turns out to be summed, and is their
 * alternative if not. Once a device has very many rows, such rows are pooled both ways.
 */
const POOL_FROM_ROWS = 200;
const [POOL_SUM, POOL_WORST] = [-1, -2];

const NO_SETS: readonly string[] = [];

export class SourceTable {
  readonly #figures = new NumberTable(Float64Array, 5);
  readonly #links = new NumberTable(Int32Array, 7);
  readonly #names = new NameTable();

  /** A device's entries are a list. Takes its first entry (0 for none) and returns the new first. */
  add(first: number, outcome: AssessedRow, rowId: number, deviceRows: number): number {
    const { radio, sets } = outcome.row;
    if (!radio && sets.length === 0 && deviceRows > POOL_FROM_ROWS) {
      return this.#merge(this.#merge(first, POOL_SUM, outcome, rowId), POOL_WORST, outcome, rowId);
    }
    return this.#merge(first, this.#names.idOf(radio), outcome, rowId);
  }

  sources(first: number, summed: boolean): Source[] {
    const sources: Source[] = [];
    for (let entry = first; entry; entry = this.#links.get(entry, NEXT)) {
      const radio = this.#links.get(entry, RADIO);
      if (radio === (summed ? POOL_WORST : POOL_SUM)) continue;
      const kind = this.#links.get(entry, KIND);
      sources.push({
        radio: this.#names.nameOf(Math.max(0, radio)),
        sets: kind > 1 ? this.#names.nameOf(kind >> 1).split(';') : NO_SETS,
        portable: (kind & 1) === 1,
        conductedMw: this.#figures.get(entry, CONDUCTED),
        fcc: this.#term(entry, FCC),
        ised: this.#term(entry, ISED),
      });
    }
    return sources.reverse();
  }

  #find(first: number, radio: number, kind: number): number {
    if (radio === 0) return 0;
    for (let entry = first, depth = 0; entry && depth < SEARCH_DEPTH; entry = this.#links.get(entry, NEXT), depth++) {
      if (this.#links.get(entry, RADIO) === radio && this.#links.get(entry, KIND) === kind) return entry;
    }
    return 0;
  }

  #merge(first: number, radio: number, { row, assessment }: AssessedRow, rowId: number): number {
    const kind = (row.sets.length > 0 ? this.#names.idOf(row.sets.join(';')) << 1 : 0) | (assessment.portable ? 1 : 0);
    const found = this.#find(first, radio, kind);
    const entry = found || this.#links.add();
    if (!found) {
      this.#figures.add();
      this.#links.set(entry, NEXT, first);
      this.#links.set(entry, RADIO, radio);
      this.#links.set(entry, KIND, kind);
    }
    const adding = radio === POOL_SUM;
    this.#fold(entry, CONDUCTED, assessment.average.conductedMw ?? Infinity, adding);
    this.#mergeTerm(entry, FCC, assessment.fcc, rowId, adding);
    this.#mergeTerm(entry, ISED, assessment.ised, rowId, adding);
    return found ? first : entry;
  }

  #fold(entry: number, column: number, value: number, adding: boolean): boolean {
    return this.#figures.raise(entry, column, adding ? value + this.#figures.get(entry, column) : value);
  }

  #mergeTerm(entry: number, offset: number, regime: RegimeAssessment, rowId: number, adding: boolean): void {
    this.#fold(entry, offset + REACH, (regime.minDistanceCm ?? 0) ** 2, adding);
    if (regime.share === undefined) this.#links.set(entry, offset + INCOMPLETE, 1);
    else if (this.#fold(entry, offset + SHARE, regime.share, adding)) this.#links.set(entry, offset + ROW_ID, rowId);
  }

  #term(entry: number, offset: number): Term {
    const rowId = this.#links.get(entry, offset + ROW_ID);
    return {
      share: rowId ? this.#figures.get(entry, offset + SHARE) : -1,
      rowId,
      incomplete: this.#links.get(entry, offset + INCOMPLETE) === 1,
      reachCm2: this.#figures.get(entry, offset + REACH),
    };
  }
}
