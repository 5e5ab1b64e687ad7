/** What is kept of each device while the sheet streams by, packed. It decides nothing. */
import type { RegimeAssessment } from '../../rules/assessment.ts';
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import { type Regime, rankOf, VERDICTS, verdictOfRank } from '../../rules/verdict.ts';
import type { WorstRow } from '../product.ts';
import { NumberTable } from './number-table.ts';

/** What can be true of a device because it is true of any of its rows. They are bits, and may be joined with `|`. */
export const TRAIT = {
  namesRadios: 1,
  together: 2,
  portable: 4,
  hasNoSeparation: 8,
  soldInUs: 16,
  soldInCanada: 32,
  outsideFccTable: 64,
  outsideIsedTable: 128,
} as const;

/** Columns. A regime has two: the severity of its worst verdict, and that verdict's row. */
const [ROWS, TRAITS, NEAREST_VALID_CM, NOTE_BITS] = [0, 1, 2, 10];
const worstColumn = (regime: Regime): number => (regime === 'fcc' ? 3 : 5);
const excessColumn = (regime: Regime): number => (regime === 'fcc' ? 0 : 1);
/** Its sources as plainly read, its sources at worst, and its set of doubts. */
export const LIST = { plain: 7, worst: 8, doubts: 9 } as const;
type List = (typeof LIST)[keyof typeof LIST];
const NOTE_WORDS = Math.ceil(NOTE_CODES.length / 32);
const NOTE_INDEX = new Map(NOTE_CODES.map((code, index) => [code, index]));

/** Turns a rank into a severity, which is 0 for the best verdict, and back. */
const flipped = (rank: number): number => VERDICTS.length - 1 - rank;

export class DeviceTable {
  readonly #table = new NumberTable(Int32Array, NOTE_BITS + NOTE_WORDS);
  readonly #excesses = new NumberTable(Float64Array, 2);

  add(): number {
    this.#excesses.add();
    return this.#table.add();
  }

  /** Returns the new count. */
  countRow(device: number): number {
    const rows = this.rows(device) + 1;
    this.#table.set(device, ROWS, rows);
    return rows;
  }

  rows(device: number): number {
    return this.#table.get(device, ROWS);
  }

  list(device: number, which: List): number {
    return this.#table.get(device, which);
  }

  setList(device: number, which: List, list: number): void {
    this.#table.set(device, which, list);
  }

  mark(device: number, traits: number): void {
    this.#table.set(device, TRAITS, this.#table.get(device, TRAITS) | traits);
  }

  is(device: number, traits: number): boolean {
    return (this.#table.get(device, TRAITS) & traits) !== 0;
  }

  raiseNearestValidCm(device: number, distanceCm: number): void {
    this.#table.raise(device, NEAREST_VALID_CM, Math.ceil(distanceCm));
  }

  nearestValidCm(device: number): number {
    return this.#table.get(device, NEAREST_VALID_CM);
  }

  /** Keeps the first row that has the worst verdict. An invalid row has no assessment. */
  worsen(device: number, regime: Regime, assessment: RegimeAssessment | undefined, rowId: number): void {
    const column = worstColumn(regime);
    const severity = flipped(rankOf(assessment?.verdict ?? 'invalid'));
    if (this.#table.raise(device, column, severity)) this.#table.set(device, column + 1, rowId);
    this.#excesses.raise(device, excessColumn(regime), assessment?.powerExcess ?? Infinity);
  }

  worst(device: number, regime: Regime): WorstRow {
    const column = worstColumn(regime);
    return {
      verdict: verdictOfRank(flipped(this.#table.get(device, column))),
      rowId: this.#table.get(device, column + 1),
      powerExcess: this.#excesses.get(device, excessColumn(regime)),
    };
  }

  note(device: number, note: NoteCode): void {
    const index = NOTE_INDEX.get(note) ?? 0;
    const column = NOTE_BITS + (index >> 5);
    this.#table.set(device, column, this.#table.get(device, column) | (1 << (index & 31)));
  }

  /** In the order of `NOTE_CODES`. */
  notes(device: number): NoteCode[] {
    const notes: NoteCode[] = [];
    for (let word = 0; word < NOTE_WORDS; word++) {
      for (let bits = this.#table.get(device, NOTE_BITS + word); bits !== 0; bits &= bits - 1) {
        const code = NOTE_CODES[32 * word + 31 - Math.clz32(bits & -bits)];
        if (code) notes.push(code);
      }
    }
    return notes;
  }
}
