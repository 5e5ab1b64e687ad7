/** What is kept of each device while the sheet streams by, packed. It decides nothing. */
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import { type Regime, rankOf, VERDICTS, type Verdict, verdictOfRank } from '../../rules/verdict.ts';
import { NumberTable } from './number-table.ts';

/** What can be true of a device because it is true of any of its rows. */
const TRAIT_BITS = { namesRadios: 1, portable: 2, hasNoSeparation: 4 } as const;
export type Trait = keyof typeof TRAIT_BITS;

/** Columns. A regime has two: the severity of its worst verdict, and that verdict's row. */
const [ROWS, FIRST_SOURCE, TRAITS, NEAREST_VALID_CM, NOTE_BITS] = [0, 1, 2, 3, 8];
const WORST: Record<Regime, number> = { fcc: 4, ised: 6 };
const NOTE_WORDS = Math.ceil(NOTE_CODES.length / 32);
const NOTE_INDEX = new Map(NOTE_CODES.map((code, index) => [code, index]));

/** Turns a rank into a severity, which is 0 for the best verdict, and back. */
const flipped = (rank: number): number => VERDICTS.length - 1 - rank;

export class DeviceTable {
  readonly #table = new NumberTable(Int32Array, NOTE_BITS + NOTE_WORDS);

  add(): number {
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

  firstSource(device: number): number {
    return this.#table.get(device, FIRST_SOURCE);
  }

  setFirstSource(device: number, source: number): void {
    this.#table.set(device, FIRST_SOURCE, source);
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

  /** Keeps the first row that has the worst verdict. */
  worsen(device: number, regime: Regime, verdict: Verdict, rowId: number): void {
    const column = WORST[regime];
    if (this.#table.raise(device, column, flipped(rankOf(verdict)))) this.#table.set(device, column + 1, rowId);
  }

  worst(device: number, regime: Regime): { verdict: Verdict; rowId: number } {
    const column = WORST[regime];
    return {
      verdict: verdictOfRank(flipped(this.#table.get(device, column))),
      rowId: this.#table.get(device, column + 1),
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
