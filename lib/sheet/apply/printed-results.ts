/** Holds the results that a sheet prints against ours. One that is higher than ours may be right, and is a doubt. */
import { fromDb, toDb, W_M2_PER_MW_CM2 } from '../../rules/physics.ts';
import { MOBILE_DISTANCE_CM, type Transmitter } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { clip } from '../lexicon/index.ts';
import { type ColumnReading, has, hasRole, isResult } from '../reading/index.ts';
import {
  type ComputedFigures,
  computedFigures,
  equalsPrinted,
  justOverTheLimit,
  printedIn,
} from './computed-figures.ts';
import type { PartContext } from './context.ts';
import { type Column, type RowCells, unitsOf } from './cursor.ts';
import type { Powers } from './power.ts';

/** 20 cm is printed as 8 inches. */
const ROUNDED_UP = 0.02;

/** A power of `0.004 W` is known only to an eighth. A level in decibels is taken to be exact. */
function inputSlack({ levels }: Powers): number {
  const stated = [...levels.conducted, ...levels.radiated].map(({ reading }) => reading);
  return stated.every(({ unit }) => unit.linear) ? fromDb(Math.min(...stated.map(({ rounding }) => rounding))) - 1 : 0;
}

const PER_MW_CM2: Partial<Record<string, number>> = {
  'mW/cm²': 1,
  'W/m²': W_M2_PER_MW_CM2,
  'µW/cm²': 1000,
  'mW/m²': 10_000,
};

/** How many of a column's units make one of ours. */
function scaleOf(column: ColumnReading, text: string): number | undefined {
  const [unit] = unitsOf(column);
  if (column.role === 'printed-distance') return unit && 1 / unit.convert(1);
  if (column.role === 'printed-threshold') return unit?.linear ? 1 / fromDb(unit.convert(1)) : undefined;
  if (column.role === 'printed-ratio' || column.role === 'printed-sum')
    return column.units.includes('%') || text.endsWith('%') ? 100 : 1;
  return PER_MW_CM2[column.units[0] ?? ''];
}

interface Comparison {
  /** Ours, in our unit, the likeliest first. */
  readonly ours: readonly number[];
  readonly slack: number;
  /** Whether a printed figure above ours would mean more exposure. */
  readonly isExposure: boolean;
}

/** A bare `S` this near to a limit is that limit, taken at another frequency of the band. */
const NEAR_A_LIMIT = 0.1;

function comparisonFor(
  column: Column,
  value: number,
  figures: ComputedFigures,
  distanceCm: number,
  slack: number,
): Comparison {
  const density = figures.densityMwCm2(distanceCm);
  const densities = density === undefined ? [] : [density];
  switch (column.role) {
    case 'printed-limit':
      return { ours: figures.limitsMwCm2(), slack: 0, isExposure: false };
    case 'printed-density-or-limit': {
      const limits = figures.limitsMwCm2().filter((limit) => Math.abs(value / limit - 1) <= NEAR_A_LIMIT);
      return limits.length > 0
        ? { ours: limits, slack: NEAR_A_LIMIT, isExposure: false }
        : { ours: densities, slack, isExposure: true };
    }
    case 'printed-density':
      return { ours: densities, slack, isExposure: true };
    case 'printed-threshold':
      return { ours: figures.thresholdsMw(), slack: 0, isExposure: false };
    case 'printed-distance': {
      // Many give 20 cm where less would do.
      const distances = figures.minDistancesCm();
      return {
        ours: [...distances, ...distances.map((cm) => Math.max(cm, MOBILE_DISTANCE_CM))],
        slack,
        isExposure: false,
      };
    }
    default:
      return { ours: figures.ratios(), slack, isExposure: true };
  }
}

/** Undefined for a table that prints no results, whose rows then cost nothing. */
export function printedResultsChecker(
  context: PartContext,
): ((row: RowCells, transmitter: Transmitter, powers: Powers) => void) | undefined {
  const columns = context.columns
    .filter(({ role }) => isResult(role) && role !== 'result')
    .map((column) => ({
      column,
      doubt: COLUMN_DOUBTS.printed(column.heading),
      atCm: column.atCm,
    }));
  if (columns.length === 0) return undefined;
  const densityColumns = columns.filter(({ column }) => column.role === 'printed-density').length;
  const statesDistance = hasRole(context.columns, ['distance']);
  const eitherPopulation = columns.some(({ column }) => has(column, 'either-population'));

  return (row, transmitter, powers) => {
    const figures = computedFigures(transmitter, eitherPopulation);
    for (const { column, doubt, atCm = transmitter.distanceCm } of columns) {
      const text = row.text(column);
      const printed = printedIn(text, context.table.decimalMark);
      const scale = scaleOf(column, text);
      if (!printed || scale === undefined) continue;
      const { ours, slack, isExposure } = comparisonFor(
        column,
        printed.value / scale,
        figures,
        atCm,
        inputSlack(powers),
      );
      // A distance is often rounded up, and a limit cut short.
      const shift = isExposure ? 0 : printed.halfStep * (column.role === 'printed-distance' ? -1 : 1);
      const readings = [printed, { ...printed, value: printed.value + shift }];
      const isEqual = (figure: number): boolean => readings.some((one) => equalsPrinted(one, figure * scale, slack));
      if (ours.length === 0 || ours.some(isEqual)) continue;
      // Of two columns in the unit of a density, one that equals the limit is the limit, in whatever words.
      const isLimit = (limit: number): boolean => equalsPrinted(printed, limit * scale);
      if (column.role === 'printed-density' && densityColumns > 1 && figures.limitsMwCm2().some(isLimit)) continue;
      // A sum over radios says something only if it is over the limit.
      const isSum = column.role === 'printed-sum';
      if (isSum && printed.value / scale <= 1) continue;

      const place = row.placeOf(column);
      const excess = printed.value / scale / Math.max(...ours);
      if (isExposure && excess > 1 && transmitter.eirpDbm !== undefined)
        row.doubt(doubt, place, { eirpDbm: transmitter.eirpDbm + toDb(excess) });
      // A safe distance beyond the row's own separation says that the row is not safe.
      if (column.role === 'printed-distance' && statesDistance && excess > 1 && transmitter.eirpDbm !== undefined) {
        const isBeyond =
          printed.value / scale > Math.max(MOBILE_DISTANCE_CM, transmitter.distanceCm) * (1 + ROUNDED_UP);
        if (isBeyond) row.doubt(doubt, place, justOverTheLimit(transmitter));
      }
      if (isSum) continue;
      const expected =
        (column.role !== 'printed-density' && has(column, 'for-ised') ? ours[1] : undefined) ?? ours[0] ?? 0;
      row.mismatches = [
        ...row.mismatches,
        { column: clip(column.heading), cell: place.cell, printed: clip(text), computed: expected * scale },
      ];
      row.notes.push('printed-result-differs');
    }
  };
}
