/** A device's rows may lie anywhere in a sheet, so each keeps a small aggregate here until the sheet has ended. */
import { roundWhole } from '../figures.ts';
import { isAssessed, type ProductOutcome, type ProductRegime, type RowOutcome } from '../outcomes.ts';
import { type RegimeSum, sumSources } from '../../rules/sums.ts';
import { deviceKey } from '../device-key.ts';
import { NOTE_CODES, type NoteCode } from '../../rules/notes.ts';
import { MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import { complies, rankOf, VERDICTS, type Verdict, verdictOfRank, worseOf } from '../../rules/verdict.ts';
import type { SheetRow } from '../../sheet/sheet-row.ts';
import { detached } from './name-table.ts';
import { NumberTable } from './number-table.ts';
import { SourceTable } from './source-table.ts';

/** Columns. A regime has two: the severity of its worst verdict, and that verdict's row. */
const [ROWS, FIRST_SOURCE, FLAGS, NEAREST_VALID_CM, FCC, ISED, NOTE_BITS] = [0, 1, 2, 3, 4, 6, 8];
const NOTE_WORDS = Math.ceil(NOTE_CODES.length / 32);
const [SUMMED, PORTABLE, NO_SEPARATION] = [1, 2, 4];
const NOTE_INDEX = new Map(NOTE_CODES.map((code, index) => [code, index]));
const MOST_SHARES = 50;

/** Turns a rank into a severity, which is 0 for the best verdict, and back. */
const flipped = (rank: number): number => VERDICTS.length - 1 - rank;

export class Ledger {
  readonly #devices = new NumberTable(Int32Array, NOTE_BITS + NOTE_WORDS);
  readonly #sources = new SourceTable();
  readonly #ids = new Map<string, number>();
  /** As first spelt. */
  readonly #products = [''];
  readonly #variants = new Map<number, string>();
  /** Row numbers start again on each tab; an offset for each makes them ids. */
  readonly #tabs: { readonly name: string; readonly offset: number }[] = [];
  #lastRowId = 0;
  #last = { product: '', variant: '', device: 0 };

  get size(): number {
    return this.#ids.size;
  }

  add(outcome: RowOutcome): void {
    const { row } = outcome;
    const devices = this.#devices;
    const device = this.#deviceOf(row);
    const rowId = this.#rowIdOf(row);
    const rows = devices.get(device, ROWS) + 1;
    devices.set(device, ROWS, rows);
    this.#worsen(device, FCC, outcome.assessment?.fcc.verdict ?? 'invalid', rowId);
    this.#worsen(device, ISED, outcome.assessment?.ised.verdict ?? 'invalid', rowId);
    for (const note of outcome.notes) this.#note(device, note);

    let flags = devices.get(device, FLAGS);
    if (row.radio || row.sets.length > 0) flags |= SUMMED;
    if (isAssessed(outcome)) {
      const { portable, fcc, ised, nearestValidCm } = outcome.assessment;
      if (portable) flags |= PORTABLE | NO_SEPARATION;
      if (!fcc.covered || !ised.covered) flags |= NO_SEPARATION;
      else devices.raise(device, NEAREST_VALID_CM, Math.ceil(nearestValidCm));
      devices.set(device, FIRST_SOURCE, this.#sources.add(devices.get(device, FIRST_SOURCE), outcome, rowId, rows));
    } else flags |= NO_SEPARATION;
    devices.set(device, FLAGS, flags);
  }

  /** In order of first appearance. */
  *products(): Generator<ProductOutcome> {
    for (let device = 1; device <= this.size; device++) yield this.#outcomeOf(device);
  }

  #deviceOf({ product, variant }: SheetRow): number {
    if (product === this.#last.product && variant === this.#last.variant) return this.#last.device;
    const key = deviceKey(product, variant);
    let device = this.#ids.get(key);
    if (device === undefined) {
      device = this.#devices.add();
      const name = detached(product);
      this.#ids.set(key === name ? name : detached(key), device);
      this.#products.push(name);
      if (variant) this.#variants.set(device, detached(variant));
    } else if (product !== this.#products[device] || variant !== (this.#variants.get(device) ?? '')) {
      this.#note(device, 'name-spelt-two-ways');
    }
    this.#last = { product, variant, device };
    return device;
  }

  #rowIdOf(row: SheetRow): number {
    let tab = this.#tabs.at(-1);
    if (tab?.name !== row.tab) this.#tabs.push((tab = { name: row.tab, offset: this.#lastRowId }));
    return (this.#lastRowId = tab.offset + row.number);
  }

  #labelOf(rowId: number): string {
    const tab = this.#tabs.length > 1 ? this.#tabs.findLast(({ offset }) => offset < rowId) : undefined;
    return tab ? `${tab.name}!${rowId - tab.offset}` : String(rowId);
  }

  #worsen(device: number, column: number, verdict: Verdict, rowId: number): void {
    if (this.#devices.raise(device, column, flipped(rankOf(verdict)))) this.#devices.set(device, column + 1, rowId);
  }

  #note(device: number, note: NoteCode): void {
    const index = NOTE_INDEX.get(note) ?? 0;
    const column = NOTE_BITS + (index >> 5);
    this.#devices.set(device, column, this.#devices.get(device, column) | (1 << (index & 31)));
  }

  #notesOf(device: number): NoteCode[] {
    const notes: NoteCode[] = [];
    for (let word = 0; word < NOTE_WORDS; word++) {
      for (let bits = this.#devices.get(device, NOTE_BITS + word); bits !== 0; bits &= bits - 1) {
        const code = NOTE_CODES[32 * word + 31 - Math.clz32(bits & -bits)];
        if (code) notes.push(code);
      }
    }
    return notes;
  }

  #regimeOf(device: number, column: number, sum: RegimeSum): ProductRegime {
    const ofRows = verdictOfRank(flipped(this.#devices.get(device, column)));
    const verdict = worseOf(ofRows, sum.verdict);
    const rowDecides = verdict === ofRows && !complies(verdict);
    return {
      verdict,
      totalRatio: sum.totalRatio,
      shares: sum.shares
        .slice(0, MOST_SHARES)
        .map(({ radio, rowId, share }) => ({ radio, row: this.#labelOf(rowId), share })),
      verdictRow: rowDecides && verdict !== 'fail' ? this.#labelOf(this.#devices.get(device, column + 1)) : undefined,
    };
  }

  #outcomeOf(device: number): ProductOutcome {
    const flags = this.#devices.get(device, FLAGS);
    const rows = this.#devices.get(device, ROWS);
    const summed = (flags & SUMMED) !== 0;
    const sums = sumSources(this.#sources.sources(this.#devices.get(device, FIRST_SOURCE), summed), summed);
    const fcc = this.#regimeOf(device, FCC, sums.fcc);
    const ised = this.#regimeOf(device, ISED, sums.ised);
    const verdict = worseOf(fcc.verdict, ised.verdict);
    for (const note of sums.notes) this.#note(device, note);
    if (!summed && rows > 1) this.#note(device, 'not-summed');
    const nearestCm = Math.max(MOBILE_DISTANCE_CM, this.#devices.get(device, NEAREST_VALID_CM));
    return {
      product: this.#products[device] ?? '',
      variant: this.#variants.get(device) ?? '',
      verdict,
      fcc,
      ised,
      rows,
      portable: (flags & PORTABLE) !== 0,
      summed,
      separationCm: flags & NO_SEPARATION ? undefined : Math.max(nearestCm, roundWhole(sums.reachCm, 'up')),
      // One row's being exempt must not read as if the product were.
      notes: this.#notesOf(device).filter((note) => note !== 'portable-exempt' || complies(verdict)),
    };
  }
}
