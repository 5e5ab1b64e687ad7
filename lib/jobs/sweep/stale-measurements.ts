/**
 * A power that rose while its measured value stood still. Unless the sheet says at what power the lab measured, no
 * verdict and no ratio shows it.
 */
import { deviceKey } from '../../evaluation/device-key.ts';
import { clip } from '../../sheet/index.ts';
import type { Store } from '../../storage/store.ts';
import type { Change } from './changes.ts';
import { readTable, unguarded } from './tables.ts';

const COLUMNS = [
  'product',
  'variant',
  'radio',
  'band',
  'power_dbm',
  'eirp_dbm',
  'measured_sar_w_kg',
  'measured_density_mw_cm2',
];

interface MeasuredRow {
  readonly name: string;
  /** Both measured values, as they are printed. */
  readonly values: string;
  /** Each is NaN where it is not known. */
  readonly powerDbm: number;
  readonly eirpDbm: number;
}

async function measuredRowsByProduct(results: Store, run: string): Promise<Map<string, MeasuredRow[]>> {
  const rows = new Map<string, MeasuredRow[]>();
  for await (const batch of readTable(results, `${run}results.csv`, COLUMNS)) {
    for (const cells of batch) {
      const [product = '', variant = '', radio, band, power = '', eirp = '', sar, density] = cells.map(unguarded);
      if (!sar && !density) continue;
      const row = {
        name: clip([radio, band].filter(Boolean).join(' '), 80),
        values: [sar, density].join(),
        powerDbm: Number.parseFloat(power),
        eirpDbm: Number.parseFloat(eirp),
      };
      const key = deviceKey(product, variant);
      if (!rows.get(key)?.push(row)) rows.set(key, [row]);
    }
  }
  return rows;
}

/** A row's past is among those with its values: one with its name, or failing that any, since it may have been renamed. */
function riseOf(row: MeasuredRow, earlier: readonly MeasuredRow[], namesNow: ReadonlySet<string>): string | undefined {
  const alike = earlier.filter(({ values }) => values === row.values);
  const namesakes = alike.filter(({ name }) => name === row.name);
  const past = namesakes.length > 0 ? namesakes : alike.filter(({ name }) => !namesNow.has(name));
  const isAbove = (other: MeasuredRow): boolean => row.powerDbm > other.powerDbm || row.eirpDbm > other.eirpDbm;
  if (past.length === 0 || !past.every(isAbove)) return undefined;
  const what = past.every((other) => row.powerDbm > other.powerDbm) ? 'power' : 'EIRP';
  return `${row.name ? `${row.name}: ` : ''}the ${what} rose, and the measured value did not. Check that it was measured again`;
}

/** For each of these changes that has such a row, what to say of the first. */
export async function staleMeasurements(results: Store, changes: readonly Change[]): Promise<Map<Change, string>> {
  const byRuns = new Map<string, { from: string; to: string; own: Change[] }>();
  for (const change of changes) {
    const { before, after } = change;
    if (!before?.isMeasured || !after?.isMeasured) continue;
    const [from, to] = [before.origin.run, after.origin.run];
    if (!byRuns.get(from + to)?.own.push(change)) byRuns.set(from + to, { from, to, own: [change] });
  }

  const stale = new Map<Change, string>();
  for (const { from, to, own } of byRuns.values()) {
    const [before, after] = [await measuredRowsByProduct(results, from), await measuredRowsByProduct(results, to)];
    for (const change of own) {
      const [earlier = [], later = []] = [before.get(change.subject.key), after.get(change.subject.key)];
      const namesNow = new Set(later.map(({ name }) => name));
      const rise = later.map((row) => riseOf(row, earlier, namesNow)).find(Boolean);
      if (rise) stale.set(change, rise);
    }
  }
  return stale;
}
