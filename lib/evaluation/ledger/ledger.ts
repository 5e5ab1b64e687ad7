/** A device's rows may lie anywhere in a sheet, so each keeps a small aggregate here until the sheet has ended. */
import type { RuleSet } from '../../rules/rule-set.ts';
import { type RegimeSum, sumSources } from '../../rules/sums.ts';
import { MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import { complies, type Regime, worseOf } from '../../rules/verdict.ts';
import type { SheetRow } from '../../sheet/sheet-row.ts';
import { deviceKey } from '../device-key.ts';
import { roundWhole } from '../figures.ts';
import { isAssessed, type ProductOutcome, type ProductRegime, type RowOutcome } from '../outcomes.ts';
import { DeviceTable } from './device-table.ts';
import { detached } from './name-table.ts';
import { RowIds } from './row-ids.ts';
import { SourceTable } from './source-table.ts';

const MOST_SHARES = 50;

export class Ledger {
  readonly #rules: RuleSet;
  readonly #devices = new DeviceTable();
  readonly #sources = new SourceTable();
  readonly #rowIds = new RowIds();
  readonly #ids = new Map<string, number>();
  /** As first spelt. */
  readonly #products = [''];
  readonly #variants = new Map<number, string>();
  #last = { product: '', variant: '', device: 0 };

  constructor(rules: RuleSet) {
    this.#rules = rules;
  }

  add(outcome: RowOutcome): void {
    const { row } = outcome;
    const devices = this.#devices;
    const device = this.#deviceOf(row);
    const rowId = this.#rowIds.idOf(row);
    const rows = devices.countRow(device);
    devices.worsen(device, 'fcc', outcome.assessment?.fcc.verdict ?? 'invalid', rowId);
    devices.worsen(device, 'ised', outcome.assessment?.ised.verdict ?? 'invalid', rowId);
    for (const note of outcome.notes) devices.note(device, note);
    if (row.radio || row.sets.length > 0) devices.mark(device, 'namesRadios');
    if (!isAssessed(outcome)) {
      devices.mark(device, 'hasNoSeparation');
      return;
    }

    const { portable, fcc, ised, nearestValidCm } = outcome.assessment;
    if (portable) devices.mark(device, 'portable');
    if (portable || !fcc.covered || !ised.covered) devices.mark(device, 'hasNoSeparation');
    else devices.raiseNearestValidCm(device, nearestValidCm);
    devices.setFirstSource(device, this.#sources.add(devices.firstSource(device), outcome, rowId, rows));
  }

  /** In order of first appearance. */
  *products(): Generator<ProductOutcome> {
    for (let device = 1; device <= this.#ids.size; device++) yield this.#outcomeOf(device);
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
      this.#devices.note(device, 'name-spelt-two-ways');
    }
    this.#last = { product, variant, device };
    return device;
  }

  #regimeOf(device: number, regime: Regime, sum: RegimeSum): ProductRegime {
    const worstRow = this.#devices.worst(device, regime);
    const verdict = worseOf(worstRow.verdict, sum.verdict);
    const rowDecides = verdict === worstRow.verdict && !complies(verdict);
    return {
      verdict,
      totalRatio: sum.totalRatio,
      shares: sum.shares
        .slice(0, MOST_SHARES)
        .map(({ radio, rowId, share }) => ({ radio, row: this.#rowIds.labelOf(rowId), share })),
      verdictRow: rowDecides && verdict !== 'fail' ? this.#rowIds.labelOf(worstRow.rowId) : undefined,
    };
  }

  #outcomeOf(device: number): ProductOutcome {
    const devices = this.#devices;
    const rows = devices.rows(device);
    const summed = devices.is(device, 'namesRadios');
    const sums = sumSources(this.#rules, this.#sources.sources(devices.firstSource(device), summed), summed);
    const fcc = this.#regimeOf(device, 'fcc', sums.fcc);
    const ised = this.#regimeOf(device, 'ised', sums.ised);
    const verdict = worseOf(fcc.verdict, ised.verdict);
    for (const note of sums.notes) devices.note(device, note);
    if (!summed && rows > 1) devices.note(device, 'not-summed');
    const separationCm = Math.max(MOBILE_DISTANCE_CM, devices.nearestValidCm(device), roundWhole(sums.reachCm, 'up'));
    return {
      product: this.#products[device] ?? '',
      variant: this.#variants.get(device) ?? '',
      verdict,
      fcc,
      ised,
      rows,
      portable: devices.is(device, 'portable'),
      summed,
      separationCm: devices.is(device, 'hasNoSeparation') ? undefined : separationCm,
      // One row's being exempt must not read as if the product were.
      notes: devices.notes(device).filter((note) => note !== 'portable-exempt' || complies(verdict)),
    };
  }
}
