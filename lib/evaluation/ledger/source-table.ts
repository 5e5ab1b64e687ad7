/** The sources of all devices, packed: one entry for a radio in a set, however many rows it has. */
import type { Addend, Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import type { Term } from '../../rules/sums/index.ts';
import type { SheetRow } from '../../sheet/index.ts';
import type { LabelledSource } from '../grouping.ts';
import { NameTable } from './name-table.ts';
import { NumberTable } from './number-table.ts';

/** Columns of the figures, and of the links. */
const [CONDUCTED, DUTY] = [0, 1];
const [NEXT, RADIO, KIND, SETS, FAMILY, ADDENDS] = [0, 1, 2, 3, 4, 5];
/** After those, each regime has two in either table. */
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

/** A device's entries are a list, known by its first entry. 0 is the empty list. */
export class SourceTable {
  readonly #regimeCount: number;
  readonly #figures: NumberTable;
  readonly #addends = new NumberTable(Float64Array, ADDEND_FIGURES.length);
  readonly #links: NumberTable;
  readonly #names = new NameTable();

  constructor(regimeCount: number) {
    this.#regimeCount = regimeCount;
    this.#figures = new NumberTable(Float64Array, shareColumn(regimeCount));
    this.#links = new NumberTable(Int32Array, rowIdColumn(regimeCount));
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
    for (const entry of this.#entries(list)) {
      const added = this.#links.addCopyOf(entry);
      this.#figures.addCopyOf(entry);
      const addends = this.#links.get(entry, ADDENDS);
      if (addends) {
        this.#links.set(added, ADDENDS, this.#addends.addCopyOf(addends));
        for (let at = 1; at < this.#regimeCount; at++) this.#addends.addCopyOf(addends + at);
      }
      this.#links.set(added, NEXT, copy);
      copy = added;
    }
    return copy;
  }

  sources(list: number): LabelledSource[] {
    return this.#entries(list).map((entry) => {
      const radio = this.#links.get(entry, RADIO);
      const kind = this.#links.get(entry, KIND);
      const sets = this.#links.get(entry, SETS);
      const familyId = this.#links.get(entry, FAMILY);
      const labels = familyId ? this.#names.nameOf(familyId).split('\n') : undefined;
      return {
        radio: this.#names.nameOf(Math.max(0, radio)),
        sets: sets > 0 ? this.#names.nameOf(sets).split(';') : NO_NAMES,
        portable: (kind & PORTABLE) !== 0,
        conductedMw: this.#figures.get(entry, CONDUCTED),
        dutyCyclePercent: this.#figures.get(entry, DUTY),
        terms: this.#terms(entry, kind),
        family: labels?.[0] ?? '',
        carrier: labels?.[1] ?? '',
        apartAs: labels?.[2] ?? '',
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

  #find(list: number, radio: number, kind: number, sets: number, family: number, dutyCyclePercent: number): number {
    if (radio === 0) return 0;
    const links = this.#links;
    for (let entry = list, depth = 0; entry && depth < SEARCH_DEPTH; entry = links.get(entry, NEXT), depth++) {
      const isSame =
        links.get(entry, RADIO) === radio &&
        links.get(entry, KIND) === kind &&
        links.get(entry, SETS) === sets &&
        links.get(entry, FAMILY) === family &&
        this.#figures.get(entry, DUTY) === dutyCyclePercent;
      if (isSame) return entry;
    }
    return 0;
  }

  #merge(list: number, radio: number, { row, rowId, dutyCyclePercent, assessment }: SourceRow): number {
    const sets = row.sets.length > 0 ? this.#names.idOf(row.sets.join(';')) : 0;
    const kind = kindOf(row, assessment);
    const labels =
      row.carrierMhz || row.apartAs ? [row.family, row.carrierMhz || '', row.apartAs].join('\n') : row.family;
    const family = row.family || row.apartAs ? this.#names.idOf(labels) : 0;
    const found = this.#find(list, radio, kind, sets, family, dutyCyclePercent);
    const entry = found || this.#links.add();
    if (!found) {
      this.#figures.add();
      this.#links.set(entry, NEXT, list);
      this.#links.set(entry, RADIO, radio);
      this.#links.set(entry, KIND, kind);
      this.#links.set(entry, SETS, sets);
      this.#links.set(entry, FAMILY, family);
      this.#figures.set(entry, DUTY, dutyCyclePercent);
      if (assessment.byRegime.some(({ addend }) => addend)) {
        this.#links.set(entry, ADDENDS, this.#addends.add());
        for (let at = 1; at < this.#regimeCount; at++) this.#addends.add();
      }
    }
    const adding = radio === POOL_SUM;
    this.#fold(entry, CONDUCTED, assessment.average.conductedMw ?? Infinity, adding);
    let at = 0;
    for (const regime of assessment.byRegime) this.#mergeTerm(entry, at++, regime, rowId, adding);
    return found ? list : entry;
  }

  #fold(entry: number, column: number, value: number, adding: boolean): boolean {
    return this.#figures.raise(entry, column, adding ? value + this.#figures.get(entry, column) : value);
  }

  #mergeTerm(entry: number, at: number, regime: RegimeAssessment, rowId: number, adding: boolean): void {
    this.#fold(entry, reachColumn(at), (regime.minDistanceCm ?? 0) ** 2, adding);
    if (regime.addend) this.#mergeAddend(this.#links.get(entry, ADDENDS) + at, regime.addend, adding);
    if (regime.share === undefined) this.#links.set(entry, incompleteColumn(at), 1);
    else if (this.#fold(entry, shareColumn(at), regime.share, adding)) this.#links.set(entry, rowIdColumn(at), rowId);
  }

  #mergeAddend(at: number, addend: Addend, adding: boolean): void {
    for (const [column, figure] of ADDEND_FIGURES.entries()) {
      this.#addends.raise(at, column, addend[figure] + (adding ? this.#addends.get(at, column) : 0));
    }
  }

  #addend(at: number): Addend {
    const figures = ADDEND_FIGURES.map((figure, column) => [figure, this.#addends.get(at, column)]);
    return Object.fromEntries(figures) as Record<(typeof ADDEND_FIGURES)[number], number>;
  }

  #terms(entry: number, kind: number): Term[] {
    const terms = new Array<Term>(this.#regimeCount);
    for (let at = 0; at < terms.length; at++) {
      const rowId = this.#links.get(entry, rowIdColumn(at));
      terms[at] = {
        share: rowId ? this.#figures.get(entry, shareColumn(at)) : -1,
        rowId,
        incomplete: this.#links.get(entry, incompleteColumn(at)) === 1,
        reachCm2: this.#figures.get(entry, reachColumn(at)),
        addend: kind & addendBit(at) ? this.#addend(this.#links.get(entry, ADDENDS) + at) : undefined,
        isMeasured: (kind & measuredBit(at)) !== 0,
      };
    }
    return terms;
  }
}
