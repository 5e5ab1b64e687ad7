/** The sources of all devices, packed: one entry for a radio in a set, however many rows it has. */
import { mapped } from '../../mapped.ts';
import type { Addend, Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import type { Term } from '../../rules/sums/index.ts';
import type { SheetRow } from '../../sheet/index.ts';
import type { LabelledSource } from '../grouping.ts';
import { NameTable } from './name-table.ts';
import { type NumberRow, NumberTable } from './number-table.ts';

/** Columns of figures, and of whole numbers. */
const [CONDUCTED, DUTY] = [0, 1];
const [NEXT, RADIO, KIND, SETS, FAMILY, ADDENDS] = [0, 1, 2, 3, 4, 5];
/** After those, each regime has two of either kind. */
const shareColumn = (regimeAt: number): number => 2 + 2 * regimeAt;
const reachColumn = (regimeAt: number): number => shareColumn(regimeAt) + 1;
const rowIdColumn = (regimeAt: number): number => 6 + 2 * regimeAt;
const incompleteColumn = (regimeAt: number): number => rowIdColumn(regimeAt) + 1;

/** Few rows have an addend, so those have a table of their own, with a row for each regime. */
const ADDEND_FIGURES = [
  'share',
  'scalingShare',
  'leastShare',
  'instantFieldRatio',
  'instantReachCm',
  'publicReachCm2',
  'publicInstantReachCm',
] as const satisfies readonly (keyof Addend)[];

/** The bits of a kind. Only rows of one kind share an entry. */
const [PORTABLE, TOGETHER, SETS_IN_DOUBT] = [1, 2, 4];
const addendBit = (regimeAt: number): number => 8 << (2 * regimeAt);
const measuredBit = (regimeAt: number): number => 16 << (2 * regimeAt);

/** How far back to look for a radio's entry. Past it the radio gets a second, which changes no sum. */
const SEARCH_DEPTH = 64;

/**
 * A row with no radio and no set may turn out to be added to the others or to be their alternative. Once a device has
 * very many rows, such rows are pooled both ways.
 */
const POOL_FROM_ROWS = 200;
const [POOL_SUM, POOL_WORST] = [-1, -2];

const NO_NAMES: readonly string[] = [];

/** A row under one of its readings. */
export interface SourceRow {
  readonly row: SheetRow;
  readonly rowId: number;
  readonly dutyCyclePercent: number;
  readonly assessment: Assessment;
}

function kindOf(row: SheetRow, { portable, byRegime }: Assessment): number {
  let kind = (portable ? PORTABLE : 0) | (row.together ? TOGETHER : 0) | (row.setsInDoubt ? SETS_IN_DOUBT : 0);
  for (let at = 0; at < byRegime.length; at++) {
    if (byRegime[at]?.addend) kind |= addendBit(at);
    if (byRegime[at]?.measured) kind |= measuredBit(at);
  }
  return kind;
}

/** Rows that agree in all of this share an entry. Names are given by their ids. */
interface EntryKey {
  readonly radio: number;
  readonly kind: number;
  readonly sets: number;
  readonly family: number;
  readonly dutyCyclePercent: number;
}

/** Keeps the sum where `adding`, and else the larger. Says whether the figure rose. */
const fold = (row: NumberRow, column: number, value: number, adding: boolean): boolean =>
  row.raise(column, adding ? value + row.figure(column) : value);

function foldAddend(row: NumberRow, addend: Addend, adding: boolean): void {
  for (const [column, figure] of ADDEND_FIGURES.entries()) fold(row, column, addend[figure], adding);
}

function addendIn(row: NumberRow): Addend {
  const figures = ADDEND_FIGURES.map((figure, column) => [figure, row.figure(column)]);
  return Object.fromEntries(figures) as Record<(typeof ADDEND_FIGURES)[number], number>;
}

/** A device's entries are a list, known by its first entry. 0 is the empty list. */
export class SourceTable {
  readonly #regimeCount: number;
  readonly #entries: NumberTable;
  readonly #addends = new NumberTable({ wholes: 0, figures: ADDEND_FIGURES.length });
  readonly #names = new NameTable();

  constructor(regimeCount: number) {
    this.#regimeCount = regimeCount;
    this.#entries = new NumberTable({ wholes: rowIdColumn(regimeCount), figures: shareColumn(regimeCount) });
  }

  /** Returns the list with the row in it. */
  add(list: number, reading: SourceRow, deviceRows: number): number {
    const { radio, sets } = reading.row;
    if (radio || sets.length > 0 || deviceRows <= POOL_FROM_ROWS)
      return this.#merge(list, this.#names.idOf(radio), reading);
    return this.#merge(this.#merge(list, POOL_SUM, reading), POOL_WORST, reading);
  }

  /** A list with the same entries, in the same order. */
  copy(list: number): number {
    let copy = 0;
    for (const original of this.#idsIn(list)) {
      const id = this.#entries.addCopyOf(original);
      const entry = this.#entries.row(id);
      const addends = entry.whole(ADDENDS);
      if (addends) {
        entry.setWhole(ADDENDS, this.#addends.addCopyOf(addends));
        for (let at = 1; at < this.#regimeCount; at++) this.#addends.addCopyOf(addends + at);
      }
      entry.setWhole(NEXT, copy);
      copy = id;
    }
    return copy;
  }

  sources(list: number): LabelledSource[] {
    return mapped(this.#idsIn(list), (id) => this.#source(this.#entries.row(id)));
  }

  /** Oldest first. */
  #idsIn(list: number): number[] {
    const ids: number[] = [];
    for (let id = list; id; id = this.#entries.row(id).whole(NEXT)) ids.push(id);
    return ids.reverse();
  }

  #find(list: number, key: EntryKey): NumberRow | undefined {
    if (key.radio === 0) return undefined;
    for (let id = list, depth = 0; id && depth < SEARCH_DEPTH; depth++) {
      const entry = this.#entries.row(id);
      const isSame =
        entry.whole(RADIO) === key.radio &&
        entry.whole(KIND) === key.kind &&
        entry.whole(SETS) === key.sets &&
        entry.whole(FAMILY) === key.family &&
        entry.figure(DUTY) === key.dutyCyclePercent;
      if (isSame) return entry;
      id = entry.whole(NEXT);
    }
    return undefined;
  }

  /** It goes before the list, and is the last of the table. */
  #addEntry(list: number, key: EntryKey, { byRegime }: Assessment): NumberRow {
    const entry = this.#entries.row(this.#entries.add());
    entry.setWhole(NEXT, list);
    entry.setWhole(RADIO, key.radio);
    entry.setWhole(KIND, key.kind);
    entry.setWhole(SETS, key.sets);
    entry.setWhole(FAMILY, key.family);
    entry.setFigure(DUTY, key.dutyCyclePercent);
    if (byRegime.some(({ addend }) => addend)) {
      entry.setWhole(ADDENDS, this.#addends.add());
      for (let at = 1; at < this.#regimeCount; at++) this.#addends.add();
    }
    return entry;
  }

  #merge(list: number, radio: number, { row, rowId, dutyCyclePercent, assessment }: SourceRow): number {
    const labels =
      row.carrierMhz || row.apartAs ? [row.family, row.carrierMhz || '', row.apartAs].join('\n') : row.family;
    const key: EntryKey = {
      radio,
      kind: kindOf(row, assessment),
      sets: row.sets.length > 0 ? this.#names.idOf(row.sets.join(';')) : 0,
      family: row.family || row.apartAs ? this.#names.idOf(labels) : 0,
      dutyCyclePercent,
    };
    const found = this.#find(list, key);
    const entry = found ?? this.#addEntry(list, key, assessment);
    const adding = radio === POOL_SUM;
    fold(entry, CONDUCTED, assessment.average.conductedMw ?? Infinity, adding);
    let at = 0;
    for (const regime of assessment.byRegime) this.#mergeTerm(entry, at++, regime, rowId, adding);
    return found ? list : this.#entries.size;
  }

  #mergeTerm(entry: NumberRow, at: number, regime: RegimeAssessment, rowId: number, adding: boolean): void {
    const { minDistanceCm = 0, share, addend } = regime;
    fold(entry, reachColumn(at), minDistanceCm * minDistanceCm, adding);
    if (share === undefined) entry.setWhole(incompleteColumn(at), 1);
    else if (fold(entry, shareColumn(at), share, adding)) entry.setWhole(rowIdColumn(at), rowId);
    if (addend) foldAddend(this.#addends.row(entry.whole(ADDENDS) + at), addend, adding);
  }

  #source(entry: NumberRow): LabelledSource {
    const radio = entry.whole(RADIO);
    const kind = entry.whole(KIND);
    const sets = entry.whole(SETS);
    const familyId = entry.whole(FAMILY);
    const labels = familyId ? this.#names.nameOf(familyId).split('\n') : undefined;
    return {
      radio: this.#names.nameOf(Math.max(0, radio)),
      sets: sets > 0 ? this.#names.nameOf(sets).split(';') : NO_NAMES,
      portable: (kind & PORTABLE) !== 0,
      conductedMw: entry.figure(CONDUCTED),
      dutyCyclePercent: entry.figure(DUTY),
      terms: this.#terms(entry, kind),
      family: labels?.[0] ?? '',
      carrier: labels?.[1] ?? '',
      apartAs: labels?.[2] ?? '',
      setsInDoubt: (kind & SETS_IN_DOUBT) !== 0,
      together: (kind & TOGETHER) !== 0,
      pool: radio >= 0 ? undefined : radio === POOL_SUM ? 'sum' : 'worst',
    };
  }

  #terms(entry: NumberRow, kind: number): Term[] {
    const terms = new Array<Term>(this.#regimeCount);
    for (let at = 0; at < terms.length; at++) {
      const rowId = entry.whole(rowIdColumn(at));
      terms[at] = {
        share: rowId ? entry.figure(shareColumn(at)) : -1,
        rowId,
        incomplete: entry.whole(incompleteColumn(at)) === 1,
        reachCm2: entry.figure(reachColumn(at)),
        addend: kind & addendBit(at) ? addendIn(this.#addends.row(entry.whole(ADDENDS) + at)) : undefined,
        isMeasured: (kind & measuredBit(at)) !== 0,
      };
    }
    return terms;
  }
}
