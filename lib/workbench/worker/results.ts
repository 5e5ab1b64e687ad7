/** Keeps of each outcome the little that the view shows. */
import { deviceKey } from '../../evaluation/device-key.ts';
import { decibels, figure } from '../../evaluation/figures.ts';
import { countedFor, type ProductOutcome, type RowOutcome } from '../../evaluation/outcomes.ts';
import { figuresOf, rowKey, type TriedFigure } from '../../evaluation/what-if.ts';
import type { Watcher } from '../../jobs/evaluate-sheet.ts';
import { deviceName, transmitterName } from '../../report/wording.ts';
import { ASSUMPTIONS } from '../../rules/notes.ts';
import { complies, rankOf } from '../../rules/verdict.ts';
import type { ProductResult, RowResult } from '../protocol.ts';

/** Rounded as they are printed, which is never to the comfortable side. */
function curesOf({ assessment, verdict, questions }: RowOutcome): RowResult['cures'] {
  if (!assessment || complies(verdict) || questions.length > 0) return [];
  const { maxPowerDbm, maxEirpDbm, maxGainDbi, maxDutyPercent, compliesFromCm } = assessment.headroom;
  const printed: [TriedFigure, string][] = [
    ['levelDbm', decibels(maxPowerDbm ?? maxEirpDbm, 'down')],
    ['gainDbi', maxPowerDbm === undefined && maxEirpDbm !== undefined ? '' : decibels(maxGainDbi, 'down')],
    ['distanceCm', figure(compliesFromCm, 'up', 4)],
    ['dutyCyclePercent', figure(maxDutyPercent, 'down', 3)],
  ];
  return printed.flatMap(([name, text]) =>
    text && Number.isFinite(Number(text)) ? [[name, Number(text)] as const] : [],
  );
}

function resultOfRow(outcome: RowOutcome): RowResult {
  const { row, verdict } = outcome;
  const own = row.original ?? row.transmitter;
  return {
    key: rowKey(row),
    tab: row.tab,
    number: row.number,
    cell: row.cell,
    name: transmitterName(row),
    verdict,
    problem: row.problems[0]?.message,
    isRadiated: own?.powerDbm === undefined,
    own: own ? figuresOf(own) : {},
    cures: curesOf(outcome),
  };
}

const highestShare = ({ shares }: ProductResult): number => Math.max(0, ...shares.map(({ ratio = 0 }) => ratio));

export class Results implements Watcher {
  readonly #rows = new Map<string, RowResult[]>();
  readonly #products: ProductResult[] = [];

  addRow(outcome: RowOutcome): void {
    const key = deviceKey(outcome.row.product, outcome.row.variant);
    const rows = this.#rows.get(key) ?? [];
    rows.push(resultOfRow(outcome));
    this.#rows.set(key, rows);
  }

  addProduct(product: ProductOutcome): void {
    const { verdict, marginDb, separationCm, notes } = product;
    const key = deviceKey(product.product, product.variant);
    this.#products.push({
      key,
      name: deviceName(product),
      verdict,
      shares: countedFor(product).map(({ regime, verdict, totalRatio }) => ({ regime, verdict, ratio: totalRatio })),
      marginDb,
      separationCm,
      assumptions: ASSUMPTIONS.filter((code) => notes.includes(code)),
      rows: this.#rows.get(key) ?? [],
    });
  }

  products(): ProductResult[] {
    return this.#products.sort((a, b) => rankOf(a.verdict) - rankOf(b.verdict) || highestShare(b) - highestShare(a));
  }
}
