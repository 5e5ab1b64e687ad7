/** What is kept of each device while the sheet streams by, packed. It decides nothing. */
import type { RegimeAssessment } from '../../rules/assessment.ts';
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import { type Regime, rankOf, VERDICTS, verdictOfRank } from '../../rules/verdict.ts';
import type { WorstRow } from '../product.ts';
import { NumberTable } from './number-table.ts';

/** What can be true of a device because it is true of any of its rows. */
const TRAIT_BITS = {
  namesRadios: 1,
  together: 2,
  portable: 4,
  hasNoSeparation: 8,
  // It is sold where this regime holds.
  fcc: 16,
  ised: 32,
  'outside-fcc': 64,
  'outside-ised': 128,
} as const;
export type Trait = keyof typeof TRAIT_BITS;

/** Columns. A regime has two: the severity of its worst verdict, and that verdict's row. */
const [ROWS, TRAITS, NEAREST_VALID_CM, NOTE_BITS] = [0, 1, 2, 10];
const WORST: Record<Regime, number> = { fcc: 3, ised: 5 };
/** Its sources as plainly read, its sources at worst, and its set of doubts. */
const LISTS = { plain: 7, worst: 8, doubts: 9 } as const;
const EXCESS: Record<Regime, number> = { fcc: 0, ised: 1 };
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

  list(device: number, which: keyof typeof LISTS): number {
    return this.#table.get(device, LISTS[which]);
  }

  setList(device: number, which: keyof typeof LISTS, list: number): void {
    this.#table.set(device, LISTS[which], list);
  }

  mark(device: number, trait: Trait): void {
    this.#table.set(device, TRAITS, this.#table.get(device, TRAITS) | TRAIT_BITS[trait]);
  }

  is(device: number, trait: Trait): boolean {
    return (this.#table.get(device, TRAITS) & TRAIT_BITS[trait]) !== 0;
  }

  raiseNearestValidCm(device: number, distanceCm: number): void {
    this.#table.raise(device, NEAREST_VALID_CM, Math.ceil(distanceCm));
  }

  nearestValidCm(device: number): number {
    return this.#table.get(device, NEAREST_VALID_CM);
  }

  /** Keeps the first row that has the worst verdict. An invalid row has no assessment. */
  worsen(device: number, regime: Regime, assessment: RegimeAssessment | undefined, rowId: number): void {
    const column = WORST[regime];
    const severity = flipped(rankOf(assessment?.verdict ?? 'invalid'));
    if (this.#table.raise(device, column, severity)) this.#table.set(device, column + 1, rowId);
    this.#excesses.raise(device, EXCESS[regime], assessment?.powerExcess ?? Infinity);
  }

  worst(device: number, regime: Regime): WorstRow {
    const column = WORST[regime];
    return {
      verdict: verdictOfRank(flipped(this.#table.get(device, column))),
      rowId: this.#table.get(device, column + 1),
      powerExcess: this.#excesses.get(device, EXCESS[regime]),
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
