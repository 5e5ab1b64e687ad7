/** The sources of all devices, packed: one entry for a radio in a set, however many rows it has. */
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import type { Term } from '../../rules/sums.ts';
import type { SheetRow } from '../../sheet/index.ts';
import type { LabelledSource } from '../grouping.ts';
import { NameTable } from './name-table.ts';
import { NumberTable } from './number-table.ts';

/** Columns. A regime's are offset by `FCC` or `ISED`. */
const [FCC, ISED] = [0, 2];
const [SHARE, REACH, CONDUCTED] = [0, 1, 4];
const [ROW_ID, INCOMPLETE, NEXT, RADIO, KIND, FAMILY] = [0, 1, 4, 5, 6, 7];

/** A kind is the id of the row's sets, above these bits. */
const [PORTABLE, TOGETHER, SETS_IN_DOUBT, KIND_BITS] = [1, 2, 4, 3];

/** How far back to look for a radio's entry. Past it the radio gets a second, which changes no sum. */
const SEARCH_DEPTH = 64;

/**
 * A row with no radio and no set may turn out to be added to the others or to be their alternative. Once a device has
 * very many rows, such rows are pooled both ways.
 */
const POOL_FROM_ROWS = 200;
const [POOL_SUM, POOL_WORST] = [-1, -2];

const NO_NAMES: readonly string[] = [];

/** A device's entries are a list, known by its first entry. 0 is the empty list. */
export class SourceTable {
  readonly #figures = new NumberTable(Float64Array, 5);
  readonly #links = new NumberTable(Int32Array, 8);
  readonly #names = new NameTable();

  /** Returns the list with the row in it. */
  add(list: number, row: SheetRow, assessment: Assessment, rowId: number, deviceRows: number): number {
    if (row.radio || row.sets.length > 0 || deviceRows <= POOL_FROM_ROWS) {
      return this.#merge(list, this.#names.idOf(row.radio), row, assessment, rowId);
    }
    return this.#merge(this.#merge(list, POOL_SUM, row, assessment, rowId), POOL_WORST, row, assessment, rowId);
  }

  /** A list with the same entries, in the same order. */
  copy(list: number): number {
    let copy = 0;
    for (const entry of this.#entries(list)) {
      const added = this.#links.addCopyOf(entry);
      this.#figures.addCopyOf(entry);
      this.#links.set(added, NEXT, copy);
      copy = added;
    }
    return copy;
  }

  sources(list: number): LabelledSource[] {
    return this.#entries(list).map((entry) => {
      const radio = this.#links.get(entry, RADIO);
      const kind = this.#links.get(entry, KIND);
      const sets = kind >> KIND_BITS;
      const familyId = this.#links.get(entry, FAMILY);
      const familyAndCarrier = familyId ? this.#names.nameOf(familyId).split('\n') : undefined;
      return {
        radio: this.#names.nameOf(Math.max(0, radio)),
        sets: sets > 0 ? this.#names.nameOf(sets).split(';') : NO_NAMES,
        portable: (kind & PORTABLE) !== 0,
        conductedMw: this.#figures.get(entry, CONDUCTED),
        fcc: this.#term(entry, FCC),
        ised: this.#term(entry, ISED),
        family: familyAndCarrier?.[0] ?? '',
        carrier: familyAndCarrier?.[1] ?? '',
        setsInDoubt: (kind & SETS_IN_DOUBT) !== 0,
        together: (kind & TOGETHER) !== 0,
        pool: radio >= 0 ? undefined : radio === POOL_SUM ? 'sum' : 'worst',
      };
    });
  }

  /** Oldest first. */
  #entries(list: number): number[] {
    const entries: number[] = [];
    for (let entry = list; entry; entry = this.#links.get(entry, NEXT)) entries.push(entry);
    return entries.reverse();
  }

  #find(list: number, radio: number, kind: number, family: number): number {
    if (radio === 0) return 0;
    const links = this.#links;
    for (let entry = list, depth = 0; entry && depth < SEARCH_DEPTH; entry = links.get(entry, NEXT), depth++) {
      const same = links.get(entry, RADIO) === radio && links.get(entry, KIND) === kind;
      if (same && links.get(entry, FAMILY) === family) return entry;
    }
    return 0;
  }

  #merge(list: number, radio: number, row: SheetRow, assessment: Assessment, rowId: number): number {
    const sets = row.sets.length > 0 ? this.#names.idOf(row.sets.join(';')) : 0;
    const kind =
      (sets << KIND_BITS) |
      (assessment.portable ? PORTABLE : 0) |
      (row.together ? TOGETHER : 0) |
      (row.setsInDoubt ? SETS_IN_DOUBT : 0);
    const family = row.family ? this.#names.idOf(row.carrierMhz ? `${row.family}\n${row.carrierMhz}` : row.family) : 0;
    const found = this.#find(list, radio, kind, family);
    const entry = found || this.#links.add();
    if (!found) {
      this.#figures.add();
      this.#links.set(entry, NEXT, list);
      this.#links.set(entry, RADIO, radio);
      this.#links.set(entry, KIND, kind);
      this.#links.set(entry, FAMILY, family);
    }
    const adding = radio === POOL_SUM;
    this.#fold(entry, CONDUCTED, assessment.average.conductedMw ?? Infinity, adding);
    this.#mergeTerm(entry, FCC, assessment.fcc, rowId, adding);
    this.#mergeTerm(entry, ISED, assessment.ised, rowId, adding);
    return found ? list : entry;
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
