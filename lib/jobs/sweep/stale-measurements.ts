/**
 * A power that rose while its measured value stood still, or another input that did the like. Unless the sheet says at
 * what power the lab measured, no verdict and no ratio shows it.
 */
import { addToGroup } from '../../grouped-by.ts';
import { deviceKey } from '../../evaluation/device-key.ts';
import { clip } from '../../sheet/index.ts';
import type { Store } from '../../storage/store.ts';
import { byRuns, type Change } from './changes.ts';
import { readTable, unguarded } from './tables.ts';

/** What would raise a measured value, in the order that it is looked for. */
const WORSENINGS = [
  { column: 'power_dbm', sign: 1, said: 'the power rose' },
  { column: 'eirp_dbm', sign: 1, said: 'the EIRP rose' },
  { column: 'duty_cycle_percent', sign: 1, said: 'the duty cycle rose' },
  { column: 'distance_cm', sign: -1, said: 'the distance fell' },
];

const COLUMNS = [
  ...['product', 'variant', 'radio', 'band', 'measured_sar_w_kg', 'measured_density_mw_cm2'],
  ...WORSENINGS.map(({ column }) => column),
];

interface MeasuredRow {
  readonly name: string;
  /** Both measured values, as they are printed. */
  readonly values: string;
  /** One for each worsening. NaN where it is not known. */
  readonly inputs: readonly number[];
}

async function measuredRowsByProduct(results: Store, run: string): Promise<Map<string, MeasuredRow[]>> {
  const rows = new Map<string, MeasuredRow[]>();
  for await (const batch of readTable(results, `${run}results.csv`, COLUMNS)) {
    for (const cells of batch) {
      const [product = '', variant = '', radio, band, sar, density, ...inputs] = cells.map(unguarded);
      if (!sar && !density) continue;
      const row = {
        name: clip([radio, band].filter(Boolean).join(' '), 80),
        values: [sar, density].join(),
        inputs: inputs.map((cell) => Number.parseFloat(cell)),
      };
      addToGroup(rows, deviceKey(product, variant), row);
    }
  }
  return rows;
}

/** A row's past is among those with its values: one with its name, or failing that one whose name is gone. */
function riseOf(row: MeasuredRow, earlier: readonly MeasuredRow[], namesNow: ReadonlySet<string>): string | undefined {
  const alike = earlier.filter(({ values }) => values === row.values);
  const namesakes = alike.filter(({ name }) => name === row.name);
  const past = namesakes.length > 0 ? namesakes : alike.filter(({ name }) => !namesNow.has(name));
  const worseningsSince = ({ inputs }: MeasuredRow): typeof WORSENINGS =>
    WORSENINGS.filter(({ sign }, at) => sign * ((row.inputs[at] ?? NaN) - (inputs[at] ?? NaN)) > 0);
  const [found, ...others] = past.map((other) => worseningsSince(other)[0]);
  if (!found || others.includes(undefined)) return undefined;
  return `${row.name ? `${row.name}: ` : ''}${found.said}, and the measured value did not move. Check that it was measured again`;
}

/** For each of these changes that has such a row, what to say of the first. */
export async function staleMeasurements(results: Store, changes: readonly Change[]): Promise<Map<Change, string>> {
  const measured = changes.filter(({ before, after }) => before?.isMeasured && after?.isMeasured);
  const stale = new Map<Change, string>();
  for (const { from, to, own } of byRuns(measured)) {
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
