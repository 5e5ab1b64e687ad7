/** What is kept of each device while the sheet streams by, packed. It decides nothing. */
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { type Markets, marketsWith } from '../../rules/markets.ts';
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import type { Regime } from '../../rules/regimes.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { rankOf, VERDICTS, verdictOfRank } from '../../rules/verdict.ts';
import type { WorstRow } from '../product.ts';
import { NumberTable } from './number-table.ts';

/** What can be true of a device because it is true of any of its rows. They are bits, and may be joined with `|`. */
export const TRAIT = {
  namesRadios: 1,
  together: 2,
  portable: 4,
} as const;

/** Columns. */
const [ROWS, TRAITS, MARKET_BITS, NOTE_BITS] = [0, 1, 2, 6];
/** Its sources as plainly read, its sources at worst, and its set of doubts. */
export const LIST = { plain: 3, worst: 4, doubts: 5 } as const;
type List = (typeof LIST)[keyof typeof LIST];
const NOTE_WORDS = Math.ceil(NOTE_CODES.length / 32);
const NOTE_INDEX = new Map(NOTE_CODES.map((code, index) => [code, index]));

/** Then each regime has two: the severity of its worst verdict, and that verdict's row. */
const worstColumn = (regimeAt: number): number => NOTE_BITS + NOTE_WORDS + 2 * regimeAt;
/** Figures: the greatest distance of any row. */
const FARTHEST = 0;
/** And again two for each regime: its highest excess of power, and the distance from which all its rows are valid. */
const figureColumn = (regimeAt: number): number => 1 + 2 * regimeAt;

/** Turns a rank into a severity, which is 0 for the best verdict, and back. */
const flipped = (rank: number): number => VERDICTS.length - 1 - rank;

export class DeviceTable {
  readonly #regimes: readonly Regime[];
  readonly #table: NumberTable;
  readonly #figures: NumberTable;

  /** `regimes` are those that are worked out, in the order that each assessment has them. */
  constructor(regimes: readonly Regime[]) {
    this.#regimes = regimes;
    this.#table = new NumberTable(Int32Array, worstColumn(regimes.length));
    this.#figures = new NumberTable(Float64Array, figureColumn(regimes.length));
  }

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

  /** Keeps where a row is sold and used. */
  place(device: number, { markets, distanceCm }: Transmitter): void {
    this.#figures.raise(device, FARTHEST, distanceCm);
    this.#table.set(device, MARKET_BITS, this.#table.get(device, MARKET_BITS) | markets.bits);
  }

  farthestCm(device: number): number {
    return this.#figures.get(device, FARTHEST);
  }

  markets(device: number): Markets {
    return marketsWith(this.#table.get(device, MARKET_BITS));
  }

  /** Keeps, for each regime, the first row that has the worst verdict. An invalid row has no assessment. */
  worsen(device: number, assessment: Assessment | undefined, rowId: number): void {
    for (let at = 0; at < this.#regimes.length; at++) {
      const found = assessment?.byRegime[at];
      const severity = flipped(rankOf(found?.verdict ?? 'invalid'));
      if (this.#table.raise(device, worstColumn(at), severity)) this.#table.set(device, worstColumn(at) + 1, rowId);
      this.allowFor(device, at, found);
    }
  }

  /** The device's margin and separation must hold for this reading of a row too. */
  allowFor(device: number, regimeAt: number, found: RegimeAssessment | undefined): void {
    this.#figures.raise(device, figureColumn(regimeAt), found?.powerExcess ?? Infinity);
    this.#figures.raise(device, figureColumn(regimeAt) + 1, found?.validFromCm ?? Infinity);
  }

  worstRows(device: number): WorstRow[] {
    return this.#regimes.map((regime, at) => ({
      regime,
      verdict: verdictOfRank(flipped(this.#table.get(device, worstColumn(at)))),
      rowId: this.#table.get(device, worstColumn(at) + 1),
      powerExcess: this.#figures.get(device, figureColumn(at)),
      validFromCm: this.#figures.get(device, figureColumn(at) + 1),
    }));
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
