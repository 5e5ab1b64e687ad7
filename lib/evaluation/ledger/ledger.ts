/** A device's rows may lie anywhere in a sheet, so each keeps a small aggregate here until the sheet has ended. */
import type { RuleSet } from '../../rules/rule-set.ts';
import { type SheetRow, worstReading } from '../../sheet/index.ts';
import { deviceKey } from '../device-key.ts';
import { inheritedBeside, type LabelledSource } from '../grouping.ts';
import { type AssessedRow, isAssessed, type ProductOutcome, type RowOutcome } from '../outcomes.ts';
import { type Device, productOutcome } from '../product.ts';
import { type GroupingAnswers, type ProductSources, type ProductSums, productSums } from '../product-sums.ts';
import { DeviceNames, MOST_SHARED } from './device-names.ts';
import { DeviceTable, LIST, type PackedDevice, TRAIT } from './device-table.ts';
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
  #last: { readonly product: string; readonly variant: string; readonly device: PackedDevice } | undefined;

  constructor(rules: RuleSet, answers: GroupingAnswers) {
    this.#rules = rules;
    this.#answers = answers;
    this.#devices = new DeviceTable(rules.map(({ regime }) => regime));
    this.#sources = new SourceTable(rules.length);
  }

  add(outcome: RowOutcome): void {
    const { row, assessment } = outcome;
    const device = this.#deviceOf(row);
    const rowId = this.#rowIds.idOf(row);
    device.countRow();
    device.worsen(assessment, rowId);
    for (const note of outcome.notes) device.note(note);
    device.mark(traitsOf(outcome));
    if (!isAssessed(outcome)) return;
    device.place(outcome.row.transmitter);
    this.#addSource(device, outcome, rowId);
  }

  /** In order of first appearance. */
  *products(): Generator<ProductOutcome> {
    for (let id = 1; id <= this.#names.size; id++) {
      const sums = productSums(this.#rules, this.#sourcesOf(id), this.#answers);
      yield productOutcome(this.#unpacked(id), sums, this.#rowIds);
    }
  }

  /** The same, for whoever must write down how each was summed. */
  *workings(): Generator<ProductWorking> {
    const keyOf = (id: number): string => deviceKey(this.#names.productOf(id), this.#names.variantOf(id));
    for (let id = 1; id <= this.#names.size; id++) {
      const sources = this.#sourcesOf(id);
      const sums = productSums(this.#rules, sources, this.#answers);
      const base = this.#names.baseOf(id);
      yield {
        outcome: productOutcome(this.#unpacked(id), sums, this.#rowIds),
        sources,
        sums,
        sharedWith: this.#names.sharedWith(id).map(keyOf),
        base: base === undefined ? undefined : keyOf(base),
      };
    }
  }

  #deviceOf(row: SheetRow): PackedDevice {
    const { product, variant } = row;
    const last = this.#last;
    if (last && product === last.product && variant === last.variant && !row.host) return last.device;
    const known = this.#names.size;
    const id = this.#names.idOf(row);
    if (id > known) this.#devices.add();
    const device = this.#devices.device(id);
    if (id <= known && (product !== this.#names.productOf(id) || variant !== this.#names.variantOf(id))) {
      device.note('name-spelt-two-ways');
    }
    this.#last = { product, variant, device };
    return device;
  }

  #addSource(device: PackedDevice, { row, assessment, worst }: AssessedRow, rowId: number): void {
    const plain = { row, rowId, dutyCyclePercent: row.transmitter.dutyCyclePercent, assessment };

    // A device has a second list, for its worst reading, only from its first row in doubt.
    const plainList = device.list(LIST.plain);
    const worstList = device.list(LIST.worst);
    if (worst || worstList) {
      const list = worstList || this.#sources.copy(plainList);
      const atWorst = worst && {
        row,
        rowId,
        dutyCyclePercent: worst.transmitter.dutyCyclePercent,
        assessment: worst.assessment,
      };
      device.setList(LIST.worst, this.#sources.add(list, atWorst ?? plain, device.rows()));
    }
    if (worst) {
      for (const [at, found] of worst.assessment.byRegime.entries()) device.allowFor(at, found);
      const telling = row.doubts.filter(({ worsening }) => worstReading(row.transmitter, [worsening]));
      device.setList(LIST.doubts, this.#doubts.with(device.list(LIST.doubts), telling));
    }
    device.setList(LIST.plain, this.#sources.add(plainList, plain, device.rows()));
  }

  #worstSourcesOf(id: number): LabelledSource[] {
    const device = this.#devices.device(id);
    return this.#sources.sources(device.list(LIST.worst) || device.list(LIST.plain));
  }

  /** The sources of other devices that may be part of this one, beside its `own`. */
  #sharedSourcesOf(id: number, own: readonly LabelledSource[]): LabelledSource[] {
    const shared: LabelledSource[] = [];
    const others = this.#names.sharedWith(id);
    for (const other of others) for (const source of this.#worstSourcesOf(other)) shared.push(source);
    if (others.length > MOST_SHARED) shared.push(...shared.slice(-1).map(asUnknownRadio));
    const base = this.#names.baseOf(id);
    if (base === undefined) return shared;
    return [...shared, ...this.#worstSourcesOf(base).filter(inheritedBeside(own))];
  }

  #sourcesOf(id: number): ProductSources {
    const device = this.#devices.device(id);
    const plain = this.#sources.sources(device.list(LIST.plain));
    return {
      plain,
      worst: device.list(LIST.worst) ? this.#worstSourcesOf(id) : undefined,
      rowDoubts: this.#doubts.doubtsIn(device.list(LIST.doubts)),
      shared: this.#sharedSourcesOf(id, plain),
    };
  }

  #unpacked(id: number): Device {
    const device = this.#devices.device(id);
    return {
      product: this.#names.productOf(id),
      variant: this.#names.variantOf(id),
      markets: device.markets(),
      byRegime: device.worstRows(),
      rows: device.rows(),
      farthestCm: device.farthestCm(),
      portable: device.is(TRAIT.portable),
      byFamily: !device.is(TRAIT.namesRadios) && (this.#answers.transmitTogether === true || device.is(TRAIT.together)),
      notes: device.notes(),
    };
  }
}
