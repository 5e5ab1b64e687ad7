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
  soldInUs: 8,
  soldInCanada: 16,
} as const;

/** Columns. A regime has two: the severity of its worst verdict, and that verdict's row. */
const [ROWS, TRAITS, NOTE_BITS] = [0, 1, 9];
const worstColumn = (regime: Regime): number => (regime === 'fcc' ? 2 : 4);
/** And two figures: its highest excess of power, and the distance from which all its rows are valid. */
const figureColumn = (regime: Regime): number => (regime === 'fcc' ? 0 : 2);
/** Its sources as plainly read, its sources at worst, and its set of doubts. */
export const LIST = { plain: 6, worst: 7, doubts: 8 } as const;
type List = (typeof LIST)[keyof typeof LIST];
const NOTE_WORDS = Math.ceil(NOTE_CODES.length / 32);
const NOTE_INDEX = new Map(NOTE_CODES.map((code, index) => [code, index]));

/** Turns a rank into a severity, which is 0 for the best verdict, and back. */
const flipped = (rank: number): number => VERDICTS.length - 1 - rank;

export class DeviceTable {
  readonly #table = new NumberTable(Int32Array, NOTE_BITS + NOTE_WORDS);
  readonly #figures = new NumberTable(Float64Array, 4);

  add(): number {
    this.#figures.add();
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

  /** Keeps the first row that has the worst verdict. An invalid row has no assessment. */
  worsen(device: number, regime: Regime, assessment: RegimeAssessment | undefined, rowId: number): void {
    const column = worstColumn(regime);
    const severity = flipped(rankOf(assessment?.verdict ?? 'invalid'));
    if (this.#table.raise(device, column, severity)) this.#table.set(device, column + 1, rowId);
    this.allowFor(device, regime, assessment);
  }

  /** The device's margin and separation must hold for this reading of a row too. */
  allowFor(device: number, regime: Regime, assessment: RegimeAssessment | undefined): void {
    this.#figures.raise(device, figureColumn(regime), assessment?.powerExcess ?? Infinity);
    this.#figures.raise(device, figureColumn(regime) + 1, assessment?.validFromCm ?? Infinity);
  }

  worst(device: number, regime: Regime): WorstRow {
    const column = worstColumn(regime);
    return {
      verdict: verdictOfRank(flipped(this.#table.get(device, column))),
      rowId: this.#table.get(device, column + 1),
      powerExcess: this.#figures.get(device, figureColumn(regime)),
      validFromCm: this.#figures.get(device, figureColumn(regime) + 1),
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
