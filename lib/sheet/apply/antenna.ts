/** What lies between a row's conducted power and its EIRP: the chains, the cable and the antenna's gain. */
import type { Correlation } from '../../rules/chains.ts';
import { DIPOLE_GAIN_DBI, toDb } from '../../rules/physics.ts';
import { CORRELATION_CHOICES, countIn, DBI, type Figure, Refusal } from '../lexicon/index.ts';
import { GAIN_ROLES, isDeclared, has } from '../reading/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { readChoice } from './choice.ts';
import type { PartContext } from './context.ts';
import { type Column, type Measure, measuresOf, type RowCells } from './cursor.ts';
import { higher, type Level, supplied } from './levels.ts';

export interface DeclaredChains {
  readonly count: number;
  readonly correlation: Correlation | undefined;
  readonly spatialStreams: number | undefined;
}

const NOT_A_COUNT = new Refusal('unreadable', 'This is not a count. Write a whole number from 1, such as 2.');
const TOO_MANY_STREAMS = new Refusal(
  'out-of-range',
  'There cannot be more streams than chains. Correct one of the two.',
);
const SEVERAL_LOSSES = new Refusal('unreadable', 'Give one loss in dB: the lowest that can occur.');

/** Undefined where the row gives no count. A cell that is none, under a heading not our own, is left to the claims. */
export function chainsReader({ columns }: PartContext): (row: RowCells) => DeclaredChains | undefined {
  const having = (role: Column['role']): Column[] => columns.filter((column) => column.role === role);
  const [chains, streams, correlations] = [having('chains'), having('streams'), having('correlation')];

  function readCount(row: RowCells, among: readonly Column[]): number | undefined {
    let most: number | undefined;
    for (const column of among) {
      const text = row.text(column);
      const count = text ? countIn(text) : undefined;
      if (count !== undefined) most = Math.max(most ?? count, count);
      else if (text && column.confidence === 'declared') row.refuse(column, NOT_A_COUNT);
    }
    return most;
  }

  return (row) => {
    const count = readCount(row, chains);
    if (count === undefined) return undefined;
    const spatialStreams = readCount(row, streams);
    if (spatialStreams !== undefined && spatialStreams > count) row.refuse(streams[0], TOO_MANY_STREAMS);
    return { count, correlation: readChoice(row, correlations, CORRELATION_CHOICES), spatialStreams };
  };
}

/** No cable to an antenna loses more. A larger "loss" under a loose heading is the path's, and is not applied. */
const LARGEST_PLAIN_LOSS_DB = 10;

/** A loss with a minus sign is taken at its word, as a gain: of its two readings that has more exposure. */
export function lossReader(context: PartContext): (row: RowCells) => number {
  const columns = measuresOf(context, ['loss']).map((column) => ({
    column,
    doubt: COLUMN_DOUBTS.loss(column.heading),
    testCableDoubt: COLUMN_DOUBTS.testCable(column.heading),
  }));
  // A power that is given at the antenna has been through the cable.
  const pastCable = context.columns.some((column) => has(column, 'past-cable'));
  // Before an instrument's raw reading, the loss is that of the test cable, and must be added.
  const beforeMeter = context.columns.some((column) => has(column, 'meter-reading'));

  return (row) => {
    let lossDb: number | undefined;
    for (const { column, doubt, testCableDoubt } of columns) {
      // A list of losses has no safe reading among those that a cell offers, which keeps the highest.
      if (/\d[^\d.,]+\d/.test(row.text(column).slice(0, 400))) row.refuse(column, SEVERAL_LOSSES);
      const value = row.read(column)?.value;
      const large = value !== undefined && value > LARGEST_PLAIN_LOSS_DB;
      if (value === undefined || (large && column.confidence === 'loose')) continue;
      if (value < 0) row.notes.push('sign-ignored');
      if (column.confidence !== 'declared' && beforeMeter) {
        row.doubt(testCableDoubt, row.placeOf(column), { addedDb: value, addedGainDb: value });
      } else if (
        column.confidence !== 'declared' &&
        (column.confidence === 'loose' || pastCable || (large && !has(column, 'of-cable')))
      ) {
        row.doubt(doubt, row.placeOf(column), { addedGainDb: value });
      }
      if (lossDb !== undefined && Math.abs(lossDb - value) > 0.1) row.notes.push('inconsistent-inputs');
      lossDb = Math.min(lossDb ?? value, value);
    }
    return lossDb ?? 0;
  };
}

export interface Gain extends Level {
  /** Where the row gives a gain for each antenna. */
  readonly eachDbi?: readonly number[] | undefined;
  /** It allows for the chains already. */
  readonly directional?: boolean | undefined;
}

/** A bare gain is nearly always in dBi, but could be in dBd or a ratio. */
function readGainCell(row: RowCells, column: Measure): Figure | undefined {
  const reading = column.units.length !== 1 ? row.tryRead(column) : undefined;
  if (!(reading instanceof Refusal) || reading.code !== 'no-unit') return row.read(column);
  const inDbi = row.read({ ...column, units: [DBI] });
  if (inDbi) {
    const gainDbi = Math.max(inDbi.value + DIPOLE_GAIN_DBI, inDbi.value > 0 ? toDb(inDbi.value) : -Infinity);
    row.doubt(COLUMN_DOUBTS.gainUnit(column.heading), row.placeOf(column), { addedGainDb: gainDbi - inDbi.value });
  }
  return inDbi;
}

export function gainReader(context: PartContext): (row: RowCells, lossDb: number) => Gain | undefined {
  const columns = measuresOf(context, GAIN_ROLES);
  const antennas = columns.filter(({ role }) => role !== 'directional-gain');
  const directionals = columns.filter(({ role }) => role === 'directional-gain');

  function readAntennas(row: RowCells, among: readonly Measure[], lossDb: number): Gain | undefined {
    let highest: Level | undefined;
    let eachDbi: number[] | undefined;
    for (const column of among) {
      const reading = readGainCell(row, column);
      if (!reading) continue;
      const addedDb = (reading.toleranceDb ?? 0) + (column.role === 'net-gain' ? Math.max(0, lossDb) : 0);
      const level = addedDb === 0 ? reading : { value: reading.value + addedDb, rounding: reading.rounding };
      if (among.length > 1 && has(column, 'one-chain')) {
        if (!reading.unit.linear) (eachDbi ??= []).push(level.value);
        if (!highest || level.value > highest.value) highest = level;
      } else {
        if (reading.list && !has(column, 'alternatives')) eachDbi = reading.list.map((value) => value + addedDb);
        highest = higher(row, highest, level);
      }
    }
    return highest && eachDbi ? { value: highest.value, rounding: highest.rounding, eachDbi } : highest;
  }

  return (row, lossDb) => {
    const antenna = readAntennas(row, antennas, lossDb);
    const directional = directionals.length > 0 ? readAntennas(row, directionals, lossDb) : undefined;
    if (directional) {
      // Chains add to an antenna's gain, and never take from it. Only a declared figure is taken as it is.
      const isBelow = antenna && antenna.value > directional.value && !directionals.some(isDeclared);
      const { value, rounding } = isBelow ? higher(row, antenna, directional) : directional;
      return { value, rounding, directional: true };
    }
    // A blank cell is never filled in.
    const fromText = columns.length === 0 ? supplied(row, 'gain', ({ dbi }) => dbi) : undefined;
    if (fromText === undefined) return antenna;
    row.notes.push('input-from-text');
    return { value: fromText, rounding: 0 };
  };
}
