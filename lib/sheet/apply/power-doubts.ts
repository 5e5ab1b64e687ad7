/** What the headings of a row's powers leave open. */
import { directionalGainDbi } from '../../rules/chains.ts';
import { DIPOLE_GAIN_DBI, fromDb, toDb } from '../../rules/physics.ts';
import { sum } from '../../rules/sum.ts';
import {
  anyClaim,
  type ColumnReading,
  GAIN_ROLES,
  LEVEL_ROLES,
  POWER_ROLES,
  type Role,
  has,
} from '../reading/index.ts';
import { COLUMN_DOUBTS, type Doubt, UNSTATED, type Worsening } from '../doubts/index.ts';
import type { PartContext } from './context.ts';
import type { Column, RowCells } from './cursor.ts';
import type { Stated } from './levels.ts';
import { mayBePerChain, type Powers } from './power.ts';

type Check = (row: RowCells, powers: Powers, dutyCyclePercent: number) => void;

/** For a power per chain with no count: no common radio has more. */
const MOST_COMMON_CHAINS = 8;

const statedIn = ({ levels }: Powers, column: Column): Stated | undefined =>
  [...levels.conducted, ...levels.radiated].find((stated) => stated.column.index === column.index);

/** What one level in one column leaves open. */
function checksOfLevel(column: Column, context: PartContext): Check[] {
  const { heading, role } = column;
  const conducted = POWER_ROLES.includes(role);
  const checks: Check[] = [];
  const withLevel = (check: (row: RowCells, dbm: number, powers: Powers, dutyCyclePercent: number) => void): void => {
    checks.push((row, powers, dutyCyclePercent) => {
      const stated = statedIn(powers, column);
      if (stated)
        check(
          row,
          stated.reading.value + (stated.reading.toleranceDb ?? powers.levels.toleranceDb),
          powers,
          dutyCyclePercent,
        );
    });
  };

  // Known only by its unit, or only as "radiated", it may be any kind of power.
  if (has(column, 'may-be-radiated')) {
    const doubt = conducted ? COLUMN_DOUBTS.radiated(heading) : COLUMN_DOUBTS.erp(heading);
    withLevel((row, dbm) => {
      row.doubt(doubt, row.placeOf(column), { eirpDbm: dbm + DIPOLE_GAIN_DBI });
    });
  }
  if (has(column, 'borrowed-unit')) {
    const doubt = COLUMN_DOUBTS.powerUnit(heading);
    withLevel((row, figure) => {
      if (figure > 0) row.doubt(doubt, row.placeOf(column), { powerDbm: toDb(figure) });
    });
  }
  const duty = context.columns.find(({ role }) => role === 'duty' || role === 'on-time');
  if (duty && has(column, 'may-be-averaged')) {
    const doubt = COLUMN_DOUBTS.averaged(heading, duty.heading, !conducted);
    withLevel((row, dbm, _, dutyCyclePercent) => {
      const beforeDutyDbm = dbm + toDb(100 / dutyCyclePercent);
      row.doubt(doubt, row.placeOf(column), conducted ? { powerDbm: beforeDutyDbm } : { eirpDbm: beforeDutyDbm });
    });
  }
  if (has(column, 'each-chain')) {
    const doubt = COLUMN_DOUBTS.chainsSideBySide(heading);
    withLevel((row, _, { chains, gain }) => {
      if (chains || anyClaim(row.claims, 'chains')) return;
      const gainChains = gain?.directional ? 1 : MOST_COMMON_CHAINS;
      row.doubt(doubt, row.placeOf(column), { powerChains: MOST_COMMON_CHAINS, gainChains });
    });
  }
  return checks;
}

/** Columns of one kind, marked as chains or standing under one merged heading. */
function chainColumns(columns: readonly ColumnReading[]): Column[][] {
  const groups = new Map<string, Column[]>();
  for (const column of columns) {
    const key = [column.role, column.units[0], has(column, 'one-chain') ? '' : column.heading].join();
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

function checkOfChainPowers(group: readonly Column[]): Check {
  const [first] = group as [Column];
  const doubt = COLUMN_DOUBTS.chainsSideBySide(first.heading);
  return (row, powers) => {
    const levelsDbm = group.flatMap((column) => statedIn(powers, column)?.reading.value ?? []);
    if (powers.chains || levelsDbm.length < 2) return;
    const { toleranceDb } = powers.levels;
    const worsening = POWER_ROLES.includes(first.role)
      ? {
          powerDbm: toDb(sum(levelsDbm.map(fromDb))) + toleranceDb,
          gainChains: powers.gain?.directional ? 1 : levelsDbm.length,
        }
      : { eirpDbm: 2 * toDb(sum(levelsDbm.map((dbm) => fromDb(dbm / 2)))) + toleranceDb };
    row.doubt(doubt, row.placeOf(first), worsening);
  };
}

function checkOfChainGains(first: Column): Check {
  const doubt = COLUMN_DOUBTS.chainsSideBySide(first.heading);
  return (row, { chains, gain, levels }) => {
    const count = gain?.eachDbi?.length ?? 1;
    if (chains || count < 2) return;
    row.doubt(doubt, row.placeOf(first), { gainChains: count, powerChains: mayBePerChain(levels) ? count : 1 });
  };
}

function checkOfTotal(column: Column): Check {
  const doubt = COLUMN_DOUBTS.perChain(column.heading);
  return (row, { chains, chainsSettled, levels }) => {
    if (chains && !chainsSettled && mayBePerChain(levels))
      row.doubt(doubt, row.placeOf(column), { powerChains: chains.count });
  };
}

/** Data sheets give the most streams that a radio can send, and it is the fewest that count (KDB 662911 D01). */
function checkOfStreams(column: Column): Check {
  const doubt = COLUMN_DOUBTS.streams(column.heading);
  return (row, { chains, gain, gainDbi }) => {
    if (!chains?.spatialStreams || !gain || gain.directional || gainDbi === undefined) return;
    const gainsDbi = gain.eachDbi?.length === chains.count ? gain.eachDbi : [gain.value];
    const oneStreamDbi = directionalGainDbi(gainsDbi, {
      count: chains.count,
      correlation: chains.correlation ?? 'correlated',
    });
    row.doubt(doubt, row.placeOf(column), { addedGainDb: oneStreamDbi - gainDbi });
  };
}

/** A table whose only power is a minimum, or whose only gain is an average, does not give the worst case. */
function checksOfLeast({ columns }: PartContext): Check[] {
  const only = (roles: readonly Role[]): Column | undefined =>
    columns.find((column) => roles.includes(column.role) && has(column, 'may-be-low'));
  const check = (column: Column | undefined, doubtOf: (heading: string) => Doubt, worsening: Worsening): Check[] => {
    if (!column) return [];
    const doubt = doubtOf(column.heading);
    return [
      (row) => {
        row.doubt(doubt, row.placeOf(column), worsening);
      },
    ];
  };
  return [
    ...check(only(LEVEL_ROLES), COLUMN_DOUBTS.leastPower, { addedDb: UNSTATED.fullPowerDb }),
    ...check(only(GAIN_ROLES), COLUMN_DOUBTS.averageGain, { addedGainDb: UNSTATED.peakGainDb }),
  ];
}

/** Empty for most sheets, whose rows then cost nothing. */
export function powerChecks(context: PartContext): Check[] {
  const open = context.columns.filter(({ confidence }) => confidence !== 'declared');
  const levels = open.filter(({ role }) => LEVEL_ROLES.includes(role));
  const gains = open.filter((column) => GAIN_ROLES.includes(column.role) && has(column, 'one-chain'));
  const power = levels.find(({ role }) => POWER_ROLES.includes(role));
  return [
    ...levels.flatMap((column) => checksOfLevel(column, context)),
    ...checksOfLeast(context),
    ...open.filter(({ role }) => role === 'streams').map(checkOfStreams),
    ...chainColumns(levels).map(checkOfChainPowers),
    ...chainColumns(gains).flatMap(([first]) => (first ? checkOfChainGains(first) : [])),
    ...(power && context.columns.some(({ role }) => role === 'chains') ? [checkOfTotal(power)] : []),
  ];
}
