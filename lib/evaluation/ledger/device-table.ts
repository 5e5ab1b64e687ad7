/** What is kept of each device while the sheet streams by, packed. It decides nothing. */
import { mapped } from '../../mapped.ts';
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { type Markets, marketsWith } from '../../rules/markets.ts';
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import type { Regime } from '../../rules/regimes.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { rankOf, VERDICTS, verdictOfRank } from '../../rules/verdict.ts';
import type { WorstRow } from '../product.ts';
import { type NumberRow, NumberTable } from './number-table.ts';

/** What can be true of a device because it is true of any of its rows. They are bits, and may be joined with `|`. */
export const TRAIT = {
  namesRadios: 1,
  together: 2,
  portable: 4,
} as const;

/** Columns of whole numbers. */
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

/** One device's row of the table. */
export class PackedDevice {
  readonly #regimes: readonly Regime[];
  readonly #row: NumberRow;

  constructor(regimes: readonly Regime[], row: NumberRow) {
    this.#regimes = regimes;
    this.#row = row;
  }

  countRow(): void {
    this.#row.setWhole(ROWS, this.rows() + 1);
  }

  rows(): number {
    return this.#row.whole(ROWS);
  }

  list(which: List): number {
    return this.#row.whole(which);
  }

  setList(which: List, list: number): void {
    this.#row.setWhole(which, list);
  }

  mark(traits: number): void {
    this.#row.setBits(TRAITS, traits);
  }

  is(traits: number): boolean {
    return (this.#row.whole(TRAITS) & traits) !== 0;
  }

  /** Keeps where a row is sold and used. */
  place({ markets, distanceCm }: Transmitter): void {
    this.#row.raise(FARTHEST, distanceCm);
    this.#row.setBits(MARKET_BITS, markets.bits);
  }

  farthestCm(): number {
    return this.#row.figure(FARTHEST);
  }

  markets(): Markets {
    return marketsWith(this.#row.whole(MARKET_BITS));
  }

  /** Keeps, for each regime, the first row that has the worst verdict. An invalid row has no assessment. */
  worsen(assessment: Assessment | undefined, rowId: number): void {
    for (let at = 0; at < this.#regimes.length; at++) {
      const found = assessment?.byRegime[at];
      const severity = flipped(rankOf(found?.verdict ?? 'invalid'));
      if (severity > this.#row.whole(worstColumn(at))) {
        this.#row.setWhole(worstColumn(at), severity);
        this.#row.setWhole(worstColumn(at) + 1, rowId);
      }
      this.allowFor(at, found);
    }
  }

  /** The device's margin and separation must hold for this reading of a row too. */
  allowFor(regimeAt: number, found: RegimeAssessment | undefined): void {
    this.#row.raise(figureColumn(regimeAt), found ? found.powerExcess : Infinity);
    this.#row.raise(figureColumn(regimeAt) + 1, found ? found.validFromCm : Infinity);
  }

  worstRows(): WorstRow[] {
    return mapped(this.#regimes, (regime, at) => ({
      regime,
      verdict: verdictOfRank(flipped(this.#row.whole(worstColumn(at)))),
      rowId: this.#row.whole(worstColumn(at) + 1),
      powerExcess: this.#row.figure(figureColumn(at)),
      validFromCm: this.#row.figure(figureColumn(at) + 1),
    }));
  }

  note(note: NoteCode): void {
    const index = NOTE_INDEX.get(note) ?? 0;
    this.#row.setBits(NOTE_BITS + (index >> 5), 1 << (index & 31));
  }

  /** In the order of `NOTE_CODES`. */
  notes(): NoteCode[] {
    const notes: NoteCode[] = [];
    for (let word = 0; word < NOTE_WORDS; word++) {
      for (let bits = this.#row.whole(NOTE_BITS + word); bits !== 0; bits &= bits - 1) {
        const code = NOTE_CODES[32 * word + 31 - Math.clz32(bits & -bits)];
        if (code) notes.push(code);
      }
    }
    return notes;
  }
}

export class DeviceTable {
  readonly #regimes: readonly Regime[];
  readonly #table: NumberTable;

  /** `regimes` are those that are worked out, in the order that each assessment has them. */
  constructor(regimes: readonly Regime[]) {
    this.#regimes = regimes;
    this.#table = new NumberTable({ wholes: worstColumn(regimes.length), figures: figureColumn(regimes.length) });
  }

  add(): void {
    this.#table.add();
  }

  device(id: number): PackedDevice {
    return new PackedDevice(this.#regimes, this.#table.row(id));
  }
}
