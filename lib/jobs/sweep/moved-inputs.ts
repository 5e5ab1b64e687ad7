/** Which of a product's inputs moved between two runs: what a reviewer asks of a revision. */
import { deviceKey } from '../../evaluation/device-key.ts';
import { settingsChanges, settingsPhrases } from '../../evaluation/settings-changes.ts';
import { RESULT_COLUMNS } from '../../report/csv/results.ts';
import { clip } from '../../sheet/index.ts';
import type { Store } from '../../storage/store.ts';
import { readSummary } from '../run.ts';
import { byRuns, type Change } from './changes.ts';
import { prefetch } from './prefetch.ts';
import { READS_AT_ONCE } from './product-lines.ts';
import { readTable, unguarded } from './tables.ts';

/** The rows of both runs are held for each change that is explained. */
const MOST = { changes: 1000, rowsOfProduct: 200, phrases: 5 };

const cellIn = (cells: readonly string[], column: string): string =>
  unguarded(cells[RESULT_COLUMNS.indexOf(column)] ?? '');

const INPUTS = [
  ['frequency_mhz', 'frequency', ' MHz'],
  ['power_dbm', 'power', ' dBm'],
  ['gain_dbi', 'gain', ' dBi'],
  ['duty_cycle_percent', 'duty cycle', '%'],
  ['distance_cm', 'distance', ' cm'],
  ['population', 'population', ''],
] as const;
/** It follows from the power and the gain, so it is news only where they stayed: a loss, or a declared EIRP. */
const EIRP = ['eirp_dbm', 'EIRP', ' dBm'] as const;

type Row = readonly string[];

const nameOf = (row: Row): string =>
  [...new Set(['radio', 'technology', 'band'].map((column) => clip(cellIn(row, column), 40)))]
    .filter(Boolean)
    .join(' ');

function valueOf(row: Row, column: string): string {
  const text = cellIn(row, column);
  return /^-?\d+\.\d*0$/.test(text) ? String(Number(text)) : text || 'none';
}

function differences(before: Row, after: Row): string[] {
  const moved = ([column, name, unit]: (typeof INPUTS)[number] | typeof EIRP): string[] => {
    const [from, to] = [valueOf(before, column), valueOf(after, column)];
    return from === to ? [] : [`${name} ${clip(from, 60)} to ${clip(to, 60)}${to === 'none' ? '' : unit}`];
  };
  if (cellIn(after, 'verdict') === 'invalid')
    return cellIn(before, 'verdict') === 'invalid' ? [] : ['no longer readable'];
  if (cellIn(before, 'verdict') === 'invalid') return ['readable again'];
  const found = INPUTS.flatMap(moved);
  return found.length > 0 ? found : moved(EIRP);
}

function someOf(phrases: readonly string[]): string {
  const more = phrases.length - MOST.phrases;
  return [...phrases.slice(0, MOST.phrases), ...(more > 0 ? [`and ${more} more`] : [])].join('; ');
}

/** Rows pair by their labels: first those that are alike, then those at one frequency, then in order. */
export function movedInputs(before: readonly Row[], after: readonly Row[]): string {
  const [gone, come] = [new Set(before), new Set(after)];
  const phrases: string[] = [];
  const tests = [
    (a: Row, b: Row) => differences(a, b).length === 0,
    (a: Row, b: Row) => cellIn(a, 'frequency_mhz') === cellIn(b, 'frequency_mhz'),
    () => true,
  ];
  for (const pairs of tests) {
    for (const row of come) {
      const earlier = [...gone].find((other) => nameOf(other) === nameOf(row) && pairs(other, row));
      if (!earlier) continue;
      gone.delete(earlier);
      come.delete(row);
      const found = differences(earlier, row).join(', ');
      if (found) phrases.push([nameOf(row), found].filter(Boolean).join(': '));
    }
  }
  for (const row of come) phrases.push(`${nameOf(row) || 'a transmitter'} added`);
  for (const row of gone) phrases.push(`${nameOf(row) || 'a transmitter'} removed`);
  return someOf(phrases);
}

async function movedSettings(results: Store, from: string, to: string): Promise<string> {
  const [before, after] = [await readSummary(results, from), await readSummary(results, to)];
  const phrases = before && after ? settingsPhrases(settingsChanges(before.settings, after.settings)) : [];
  return someOf(phrases.map((phrase) => clip(phrase, 100)));
}

/** Where the sheet is as it was, a figure that moved was only read anew, and must not pass for a change of design. */
function withCause({ cause }: Change, settings: string, figures: string): string {
  const parts = [
    cause !== 'sheet' && settings && `settings ${settings}`,
    figures && (cause === 'rules-or-settings' ? `the same sheet is now read as ${figures}` : figures),
  ];
  return parts.filter(Boolean).join('; ');
}

function movedMarkets({ before, after }: Change): string {
  const [from, to] = [before, after].map((standing) => standing?.markets.codes.join(', ') ?? '');
  return from === to ? '' : `markets ${from ?? ''} to ${to ?? ''}`;
}

async function rowsByProduct(results: Store, run: string, keys: ReadonlySet<string>): Promise<Map<string, Row[]>> {
  const rows = new Map([...keys].map((key): [string, Row[]] => [key, []]));
  for await (const batch of readTable(results, `${run}results.csv`)) {
    for (const cells of batch) {
      const own = rows.get(deviceKey(cellIn(cells, 'product'), cellIn(cells, 'variant')));
      if (own && own.length <= MOST.rowsOfProduct) own.push(cells);
    }
  }
  return rows;
}

/** For the most urgent of the changes that have a before and an after. */
export async function explainChanges(results: Store, changes: readonly Change[]): Promise<Map<Change, string>> {
  const compared = changes.filter(({ before, after }) => before && after).slice(0, MOST.changes);
  const explained = prefetch(byRuns(compared), READS_AT_ONCE, async ({ from, to, own }) => {
    const keys = new Set(own.map(({ subject }) => subject.key));
    const [before, after] = [await rowsByProduct(results, from, keys), await rowsByProduct(results, to, keys)];
    const settings = own.some(({ cause }) => cause !== 'sheet') ? await movedSettings(results, from, to) : '';
    return own.map((change): [Change, string] => {
      const [earlier = [], later = []] = [before.get(change.subject.key), after.get(change.subject.key)];
      const ofRows = Math.max(earlier.length, later.length) > MOST.rowsOfProduct ? '' : movedInputs(earlier, later);
      return [change, withCause(change, settings, [movedMarkets(change), ofRows].filter(Boolean).join('; '))];
    });
  });
  const inputs = new Map<Change, string>();
  for await (const entries of explained) for (const [change, text] of entries) inputs.set(change, text);
  return inputs;
}
