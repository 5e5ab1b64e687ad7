/** What a column is by its cells, where its heading does not say. */
import { isBlank, isChannelPair, readFrequencies, Refusal, unitIn } from '../../lexicon/index.ts';
import { meaningOf } from './match.ts';
import { type Column, FREQUENCY_ROLES, GAIN_ROLES, hasRole, LEVEL_ROLES, POWER_ROLES, says } from './roles.ts';

/** A column's filled cells among the first rows. */
export type ValuesOf = (index: number) => readonly string[];

const SAMPLE_VALUES = 50;

export const valuesIn =
  (rows: readonly { readonly cells: readonly string[] }[]): ValuesOf =>
  (index) => {
    const values: string[] = [];
    for (const { cells } of rows) {
      const text = cells[index]?.trim() ?? '';
      if (!isBlank(text) && values.push(text) === SAMPLE_VALUES) break;
    }
    return values;
  };

const most = (values: readonly string[], holds: (text: string) => boolean): boolean =>
  values.filter(holds).length > values.length / 2;

const numberIn = (text: string): number => Number(text.replace('−', '-').replace(',', '.'));

/** Cells that carry their unit say what the heading leaves out: `RF out` over `30 dBm`. */
function byUnits(column: Column, values: readonly string[], hasLevel: boolean): Column {
  // With no power to add to, `Tune-up` is the power itself.
  const vague =
    column.role === 'unknown' || column.role === 'doubtful-power' || (column.role === 'tolerance' && !hasLevel);
  const unit = vague || column.role === 'power' ? values.map(unitIn).find(Boolean) : undefined;
  if (!unit || column.units.length > 0 || !most(values, (text) => unitIn(text) !== undefined)) return column;
  const { role, confidence, terms } = meaningOf(`${column.heading} (${unit})`);
  if (!vague) return role === column.role && column.confidence !== 'certain' ? { ...column, confidence } : column;
  return role === 'printed-ratio' ? column : { ...column, role, confidence, terms };
}

/** Lower numbers under `Channel` are the channels' own. */
const LEAST_CHANNEL_MHZ = 300;

function isFrequency(text: string): boolean {
  const read = readFrequencies(text, undefined, 'unknown');
  return (
    isChannelPair(text) ||
    (!(read instanceof Refusal) && read.ranges.every(({ lowMhz }) => lowMhz >= LEAST_CHANNEL_MHZ && lowMhz <= 7125))
  );
}

/** A merged heading saved as CSV stands over its first column only. In a workbook it is repeated. */
function spanned(columns: readonly Column[], valuesOf: ValuesOf): Column[] {
  const result: Column[] = [];
  let spanning: Column | undefined;
  for (const column of columns) {
    const values = valuesOf(column.index);
    const repeats = column.heading === spanning?.heading && FREQUENCY_ROLES.includes(column.role);
    if (column.heading !== '' && !repeats) {
      spanning = [...LEVEL_ROLES, ...GAIN_ROLES, 'frequency'].includes(column.role) ? column : undefined;
      result.push(column);
    } else if (!spanning || !most(values, (text) => /^[-−+<]?[.,]?\d/.test(text))) {
      result.push(repeats ? { ...column, role: 'unrelated' } : column);
    } else if (spanning.role === 'frequency') {
      // `2402`, `~`, `2480`.
      const low = result.indexOf(spanning);
      if (low >= 0) result[low] = { ...spanning, role: 'low-frequency' };
      result.push({ ...spanning, role: 'high-frequency', index: column.index });
    } else result.push({ ...spanning, index: column.index });
  }
  return result;
}

/** No tune-up range is wider, so values this close to a column in dBm are in dBm too. */
const SAME_LEVEL_DB = 6;

/** `Max tune-up power` with no unit, beside `Measured power (dBm)`. */
function withBorrowedUnit(column: Column, columns: readonly Column[], valuesOf: ValuesOf): Column {
  if (!POWER_ROLES.includes(column.role) || column.units.length > 0) return column;
  const lender = columns.find(({ role, units }) => POWER_ROLES.includes(role) && units[0]?.symbol === 'dBm');
  if (!lender) return column;
  const levels = valuesOf(lender.index).map(numberIn);
  const bare = valuesOf(column.index).map((text) => numberIn(text.split(/±|\+\/?-/)[0] ?? ''));
  const near = bare.every((value) => levels.some((level) => Math.abs(level - value) <= SAME_LEVEL_DB));
  if (bare.length === 0 || !near) return column;
  return { ...column, units: lender.units.slice(0, 1), terms: new Set([...column.terms, 'borrowed-unit']) };
}

/** Words that only qualify the quantity next to them. */
const QUALIFIERS = [
  'max',
  'measured',
  'high',
  'mid',
  'middle',
  'low',
  'typical',
  'typ',
  'target',
  'peak',
  'actual',
  'alt',
  'alternative',
  'option',
  'optional',
  'ext',
  'external',
  'usl',
  'ucl',
];

/** `Max` with no unit beside `Target power (dBm)`, or `Alt. antenna` beside a gain: the same quantity again, perhaps. */
function asNeighbour(column: Column, columns: readonly Column[], valuesOf: ValuesOf): Column {
  const open = (other: Column): boolean =>
    (other.role === 'unknown' || other.role === 'result') && !says(other, ':unit');
  if (!open(column) || (says(column, 'channel', 'number') && !/\d/.test(column.heading))) return column;
  const values = valuesOf(column.index).map(numberIn);
  if (values.length === 0 || values.some(Number.isNaN)) return column;

  const isQualifier = says(column, ...QUALIFIERS);
  const before = columns.findLast((other) => other.index < column.index && !open(other));
  const isNear = ({ index, units }: Column): boolean =>
    units[0]?.linear === false &&
    values.every((value) => valuesOf(index).some((text) => Math.abs(numberIn(text) - value) <= SAME_LEVEL_DB));
  const power = (isQualifier ? columns : before && /\d/.test(column.heading) ? [before] : []).find(
    (other) => LEVEL_ROLES.includes(other.role) && isNear(other),
  );
  if (power) return { ...column, role: 'doubtful-power', units: power.units, terms: power.terms };
  const gain =
    isQualifier && says(column, 'antenna')
      ? columns.find(({ role }) => role === 'gain')
      : isQualifier && before?.role === 'gain' && before;
  return gain ? { ...column, role: 'doubtful-gain', units: gain.units } : column;
}

/** `Qty` straight after the name of a radio counts radios. Anywhere else it counts stock. */
function asCountOfRadios(column: Column, columns: readonly Column[]): Column {
  const before = columns.find(({ index }) => index === column.index - 1);
  const counts =
    /^(?:qty|quantity|count)\.?$/i.test(column.heading) && (before?.role === 'radio' || before?.role === 'technology');
  return counts && column.role === 'unknown'
    ? { ...column, role: 'doubtful-count', terms: new Set([...column.terms, 'radios']) }
    : column;
}

export function withValuesRead(headed: readonly Column[], valuesOf: ValuesOf): Column[] {
  let columns = spanned(
    headed.map((column) => byUnits(column, valuesOf(column.index), hasRole(headed, LEVEL_ROLES))),
    valuesOf,
  );
  if (!hasRole(columns, FREQUENCY_ROLES)) {
    columns = columns.map((column) => {
      const values = column.role === 'unknown' && says(column, 'channel') ? valuesOf(column.index) : [];
      return values.length > 0 && values.every(isFrequency) ? { ...column, role: 'frequency' } : column;
    });
  }
  return columns
    .map((column) => asNeighbour(withBorrowedUnit(column, columns, valuesOf), columns, valuesOf))
    .map((column) => asCountOfRadios(column, columns));
}
