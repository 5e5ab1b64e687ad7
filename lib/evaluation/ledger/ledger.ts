/** A device's rows may lie anywhere in a sheet, so each keeps a small aggregate here until the sheet has ended. */
import type { RuleSet } from '../../rules/rule-set.ts';
import { type SheetRow, worstReading } from '../../sheet/index.ts';
import { deviceKey } from '../device-key.ts';
import type { LabelledSource } from '../grouping.ts';
import { type AssessedRow, isAssessed, type ProductOutcome, type RowOutcome } from '../outcomes.ts';
import { type Device, productOutcome } from '../product.ts';
import { type GroupingAnswers, type ProductSources, type ProductSums, productSums } from '../product-sums.ts';
import { DeviceNames, MOST_SHARED } from './device-names.ts';
import { DeviceTable, LIST, TRAIT } from './device-table.ts';
import { DoubtSets } from './doubt-sets.ts';
import { RowIds } from './row-ids.ts';
import { SourceTable } from './source-table.ts';

function traitsOf({ row, assessment }: RowOutcome): number {
  let traits = 0;
  if (row.radio) traits |= TRAIT.namesRadios;
  if (row.together) traits |= TRAIT.together;
  if (assessment?.portable) traits |= TRAIT.portable;
  return traits;
}

/** Stands for the radios that there was no room to keep, so that no sum with it complies. */
function asUnknownRadio(source: LabelledSource): LabelledSource {
  const terms = source.terms.map((term) => ({ ...term, share: -1, incomplete: true, addend: undefined }));
  return { ...source, radio: '\n', sets: [], conductedMw: Infinity, terms };
}

/** A product's outcome, and what it was made from. */
export interface ProductWorking {
  readonly outcome: ProductOutcome;
  readonly sources: ProductSources;
  readonly sums: ProductSums;
  /** The keys of the devices whose rows may be part of this one, and of its base model. */
  readonly sharedWith: readonly string[];
  readonly base: string | undefined;
}

export class Ledger {
  readonly #rules: RuleSet;
  readonly #answers: GroupingAnswers;
  readonly #names = new DeviceNames();
  readonly #devices: DeviceTable;
  readonly #sources: SourceTable;
  readonly #doubts = new DoubtSets();
  readonly #rowIds = new RowIds();
  #last = { product: '', variant: '', device: 0 };

  constructor(rules: RuleSet, answers: GroupingAnswers) {
    this.#rules = rules;
    this.#answers = answers;
    this.#devices = new DeviceTable(rules.map(({ regime }) => regime));
    this.#sources = new SourceTable(rules.length);
  }

  add(outcome: RowOutcome): void {
    const { row, assessment } = outcome;
    const devices = this.#devices;
    const device = this.#deviceOf(row);
    const rowId = this.#rowIds.idOf(row);
    const rows = devices.countRow(device);
    devices.worsen(device, assessment, rowId);
    for (const note of outcome.notes) devices.note(device, note);
    devices.mark(device, traitsOf(outcome));
    if (!isAssessed(outcome)) return;
    devices.place(device, outcome.row.transmitter);
    this.#addSource(device, outcome, rowId, rows);
  }

  /** In order of first appearance. */
  *products(): Generator<ProductOutcome> {
    for (let device = 1; device <= this.#names.size; device++) {
      const sums = productSums(this.#rules, this.#sourcesOf(device), this.#answers);
      yield productOutcome(this.#unpacked(device), sums, this.#rowIds);
    }
  }

  /** The same, for whoever must write down how each was summed. */
  *workings(): Generator<ProductWorking> {
    const keyOf = (device: number): string => deviceKey(this.#names.productOf(device), this.#names.variantOf(device));
    for (let device = 1; device <= this.#names.size; device++) {
      const sources = this.#sourcesOf(device);
      const sums = productSums(this.#rules, sources, this.#answers);
      const base = this.#names.baseOf(device);
      yield {
        outcome: productOutcome(this.#unpacked(device), sums, this.#rowIds),
        sources,
        sums,
        sharedWith: this.#names.sharedWith(device).map(keyOf),
        base: base === undefined ? undefined : keyOf(base),
      };
    }
  }

  #deviceOf(row: SheetRow): number {
    const { product, variant } = row;
    if (product === this.#last.product && variant === this.#last.variant && this.#last.device && !row.host)
      return this.#last.device;
    const known = this.#names.size;
    const device = this.#names.idOf(row);
    if (device > known) this.#devices.add();
    else if (product !== this.#names.productOf(device) || variant !== this.#names.variantOf(device)) {
      this.#devices.note(device, 'name-spelt-two-ways');
    }
    this.#last = { product, variant, device };
    return device;
  }

  #addSource(device: number, { row, assessment, worst }: AssessedRow, rowId: number, rows: number): void {
    const devices = this.#devices;
    const plain = { row, rowId, dutyCyclePercent: row.transmitter.dutyCyclePercent, assessment };

    // A device has a second list, for its worst reading, only from its first row in doubt.
    const plainList = devices.list(device, LIST.plain);
    const worstList = devices.list(device, LIST.worst);
    if (worst || worstList) {
      const list = worstList || this.#sources.copy(plainList);
      const atWorst = worst && {
        row,
        rowId,
        dutyCyclePercent: worst.transmitter.dutyCyclePercent,
        assessment: worst.assessment,
      };
      devices.setList(device, LIST.worst, this.#sources.add(list, atWorst ?? plain, rows));
    }
    if (worst) {
      for (const [at, found] of worst.assessment.byRegime.entries()) devices.allowFor(device, at, found);
      const telling = row.doubts.filter(({ worsening }) => worstReading(row.transmitter, [worsening]));
      devices.setList(device, LIST.doubts, this.#doubts.with(devices.list(device, LIST.doubts), telling));
    }
    devices.setList(device, LIST.plain, this.#sources.add(plainList, plain, rows));
  }

  #worstSourcesOf(device: number): LabelledSource[] {
    return this.#sources.sources(this.#devices.list(device, LIST.worst) || this.#devices.list(device, LIST.plain));
  }

  #sourcesOf(device: number): ProductSources {
    const plain = this.#sources.sources(this.#devices.list(device, LIST.plain));
    const others = this.#names.sharedWith(device);
    const shared = others.flatMap((other) => this.#worstSourcesOf(other));
    if (others.length > MOST_SHARED) shared.push(...shared.slice(-1).map(asUnknownRadio));
    const base = this.#names.baseOf(device);
    if (base !== undefined) {
      // A variant's own radio replaces the base model's.
      const nameOf = ({ radio, family }: LabelledSource): string => radio || family;
      const own = new Set(plain.map(nameOf));
      shared.push(...this.#worstSourcesOf(base).filter((source) => !own.has(nameOf(source))));
    }
    return {
      plain,
      worst: this.#devices.list(device, LIST.worst) ? this.#worstSourcesOf(device) : undefined,
      rowDoubts: this.#doubts.doubtsIn(this.#devices.list(device, LIST.doubts)),
      shared,
    };
  }

  #unpacked(device: number): Device {
    const devices = this.#devices;
    return {
      product: this.#names.productOf(device),
      variant: this.#names.variantOf(device),
      markets: devices.markets(device),
      byRegime: devices.worstRows(device),
      rows: devices.rows(device),
      farthestCm: devices.farthestCm(device),
      portable: devices.is(device, TRAIT.portable),
      byFamily:
        !devices.is(device, TRAIT.namesRadios) &&
        (this.#answers.transmitTogether === true || devices.is(device, TRAIT.together)),
      notes: devices.notes(device),
    };
  }
}
