/** A column whose values equal something that we compute is someone's result, whatever its heading. */
import { fromDb } from '../../rules/physics.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { type Column, LEVEL_ROLES, type Role, says } from '../guess/columns/index.ts';
import { type ComputedFigures, computedFigures } from './computed-figures.ts';
import type { PartContext } from './context.ts';
import { equalsPrinted, printedIn } from './printed-results.ts';
import { rowReader } from './row.ts';

const SAMPLE_RECORDS = 30;

interface Test {
  readonly role: Role;
  /** Ours, in the column's unit. */
  readonly ours: (figures: ComputedFigures) => number[];
  /** With fewer digits than this, one row could be equal by chance. */
  readonly digits: number;
}

function testOf(column: Column, columns: readonly Column[]): Test | undefined {
  const [unit] = column.units;
  if (column.confidence === 'certain' || column.units.length > 1) return undefined;
  if (column.role === 'doubtful-gain') return { role: 'result', ours: (figures) => figures.maxGainsDbi(), digits: 2 };
  if (!unit) return undefined;
  // A product has one separation, so one of two may be a distance that was worked out.
  const isOneOfTwo =
    column.role === 'distance' && columns.some((other) => other !== column && other.heading === column.heading);
  if (column.role === 'doubtful-distance' || isOneOfTwo) {
    return {
      role: 'printed-distance',
      ours: (figures) => figures.minDistancesCm().map((cm) => cm / unit.convert(1)),
      digits: 2,
    };
  }
  const isSpare = columns.some((other) => other !== column && LEVEL_ROLES.includes(other.role));
  if (
    (column.role === 'power' || column.role === 'doubtful-power') &&
    isSpare &&
    unit.linear &&
    !says(column, 'conducted')
  ) {
    return {
      role: 'printed-threshold',
      ours: (figures) => figures.thresholdsMw().map((mw) => mw / fromDb(unit.convert(1))),
      digits: 3,
    };
  }
  return undefined;
}

/** The first rows' transmitters, read as if the column were not there. */
function transmittersWithout(column: Column, context: PartContext): (Transmitter | undefined)[] {
  const columns = context.columns.filter((other) => other !== column);
  const read = rowReader({ ...context, columns }, { product: '', variant: '' }, []);
  return context.table.records.slice(0, SAMPLE_RECORDS).map((record) => read(record).transmitter);
}

function isResultColumn(column: Column, { ours, digits }: Test, context: PartContext): boolean {
  const compared = transmittersWithout(column, context).flatMap((transmitter, at) => {
    const printed = printedIn(context.table.records[at]?.cells[column.index]?.trim() ?? '', context.convention);
    if (!transmitter || !printed) return [];
    return [
      {
        printed,
        equal: ours(computedFigures(transmitter, true)).some((figure) => equalsPrinted(printed, figure, 0.01)),
      },
    ];
  });
  const equal = compared.filter((row) => row.equal).map(({ printed }) => printed);
  const precise = equal.some(({ value, halfStep }) => Math.abs(value) / (2 * halfStep) >= 10 ** (digits - 1));
  const telling = precise || new Set(equal.map(({ value }) => value)).size >= 3;
  // A few rows may be the very slips that the check is there to find.
  return telling && equal.length >= (2 / 3) * compared.length;
}

export function withResultsKnown(context: PartContext): PartContext {
  let known = context;
  for (const column of context.columns.toReversed()) {
    const test = testOf(column, column.role === 'distance' ? context.columns : known.columns);
    if (!test || !isResultColumn(column, test, known)) continue;
    known = {
      ...known,
      columns: known.columns.map((other) => (other === column ? { ...column, role: test.role } : other)),
    };
  }
  return known;
}
