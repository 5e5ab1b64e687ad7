/** A row's conducted power, gain and EIRP, from however many columns state them. */
import { type Correlation, directionalGainDbi, totalPowerDbm } from '../../rules/chains.ts';
import { fromDb, toDb } from '../../rules/physics.ts';
import { agree, Refusal } from '../lexicon/index.ts';
import { GAIN_ROLES, LEVEL_ROLES, has } from '../reading/index.ts';
import { chainsReader, type DeclaredChains, type Gain, gainReader, lossReader } from './antenna.ts';
import type { PartContext } from './context.ts';
import { measuresOf, type RowCells } from './cursor.ts';
import { higher, type Level, type Levels, levelsReader, withTolerance } from './levels.ts';

export interface Powers {
  readonly powerDbm: number | undefined;
  readonly gainDbi: number | undefined;
  readonly lossDb: number;
  readonly eirpDbm: number | undefined;
  /** What they were made from, for the doubts. */
  readonly levels: Levels;
  readonly gain: Gain | undefined;
  readonly chains: DeclaredChains | undefined;
  /** A stated EIRP shows how the chains add. */
  readonly chainsSettled: boolean;
}

const NO_POWER = new Refusal('missing', 'The power is blank. Give the conducted power and the gain, or the EIRP.');
const NO_POWER_COLUMN = new Refusal(
  'missing',
  'This looks like a transmitter, but its table has no column for the power. Add one, or list the tab under "ignore" in rf-exposure.json.',
);
const NO_GAIN = new Refusal('missing', 'The gain is blank. Give it (0 dBi if there is none), or give the EIRP.');
const NO_CHAINS = new Refusal(
  'missing',
  'A power for each chain needs their number. Give it in a column named chains.',
);

const totalOf = (levelsDbm: readonly number[]): number => toDb(levelsDbm.reduce((sum, dbm) => sum + fromDb(dbm), 0));

/** The highest of the row's conducted powers, each as the total of its chains. */
function conductedPower(row: RowCells, levels: Levels, chains: DeclaredChains | undefined): Level | undefined {
  let highest: Level | undefined;
  let ofChains: number[] | undefined;
  for (const stated of levels.conducted) {
    const { column } = stated;
    let level = withTolerance(row, stated, levels);
    if (has(column, 'each-chain')) {
      if (chains) level = { value: totalPowerDbm(level.value, chains.count), rounding: level.rounding };
      else if (column.confidence === 'declared') row.refuse(column, NO_CHAINS);
    } else if (chains && has(column, 'one-chain') && stated.reading.unit === levels.conducted[0]?.reading.unit) {
      (ofChains ??= []).push(level.value);
    }
    if (!highest || level.value > highest.value) highest = level;
  }
  if (!highest || !ofChains || !chains) return highest;
  // The strongest chains count, and one that has no column is as strong as any.
  const strongest = ofChains.sort((a, b) => b - a);
  const totalDbm = totalOf(Array.from({ length: chains.count }, (_, at) => strongest[at] ?? strongest[0] ?? 0));
  return { value: Math.max(highest.value, totalDbm), rounding: highest.rounding };
}

function radiatedPower(row: RowCells, { radiated }: Levels, chains: DeclaredChains | undefined): Level | undefined {
  let highest: Level | undefined;
  for (const { column, reading } of radiated) {
    // The fields of chains in phase add, so the EIRP goes with the square of their number.
    const ofOne = chains && has(column, 'each-chain', 'one-chain');
    const chainsDb = ofOne ? toDb(chains.count) * (chains.correlation === 'uncorrelated' ? 1 : 2) : 0;
    const level = { value: reading.value + chainsDb, rounding: reading.rounding };
    highest =
      has(column, 'one-chain') && highest
        ? level.value > highest.value
          ? level
          : highest
        : higher(row, highest, level);
  }
  return highest;
}

interface Combined {
  readonly power: Level;
  readonly gainDbi: number;
  readonly settled: boolean;
}

/** Correlated unless the row says otherwise, or states an EIRP that only one way of adding the chains gives. */
function combined(
  power: Level,
  gain: Gain,
  lossDb: number,
  chains: DeclaredChains,
  stated: Level | undefined,
  mayBePerChain: boolean,
): Combined {
  const gainUnder = (correlation: Correlation): number =>
    gain.directional
      ? gain.value
      : directionalGainDbi(gain.eachDbi?.length === chains.count ? gain.eachDbi : [gain.value], {
          ...chains,
          correlation,
        });
  const powers = mayBePerChain ? [power, { ...power, value: totalPowerDbm(power.value, chains.count) }] : [power];
  const correlations: Correlation[] = chains.correlation ? [chains.correlation] : ['correlated', 'uncorrelated'];
  const ways = powers.flatMap((total) =>
    correlations.map((correlation) => ({ power: total, gainDbi: gainUnder(correlation) })),
  );
  // Of two that give one EIRP, the last has the higher conducted power.
  const fitting =
    stated &&
    ways.findLast((way) =>
      agree('power', stated, { value: way.power.value - lossDb + way.gainDbi, rounding: power.rounding }),
    );
  return { ...(fitting ?? (ways[0] as (typeof ways)[number])), settled: fitting !== undefined };
}

/** A heading that does not say whether its power is the total of the chains. */
export const mayBePerChain = ({ conducted }: Levels): boolean =>
  conducted.length > 0 &&
  conducted.every(
    ({ column }) => column.confidence !== 'declared' && !has(column, 'all-chains', 'each-chain', 'one-chain'),
  );

export function powerReader(context: PartContext): (row: RowCells) => Powers | undefined {
  const [firstLevel] = measuresOf(context, LEVEL_ROLES);
  const [firstGain] = measuresOf(context, GAIN_ROLES);
  const extras = measuresOf(context, ['extra']);
  const [readLevels, readChains] = [levelsReader(context), chainsReader(context)];
  const [readLoss, readGain] = [lossReader(context), gainReader(context)];
  const radiatedOnly = context.columns.some(
    ({ role }) => role === 'eirp' || role === 'erp' || role === 'field-strength',
  );

  return (row) => {
    const problemsBefore = row.problems.length;
    const levels = readLevels(row);
    const chains = readChains(row);
    let power = conductedPower(row, levels, chains);
    const radiated = levels.radiated.length > 0 ? radiatedPower(row, levels, chains) : undefined;
    const lossDb = readLoss(row);
    if (!power && !radiated && row.problems.length === problemsBefore)
      row.refuse(firstLevel, firstLevel ? NO_POWER : NO_POWER_COLUMN);

    const notesBefore = row.notes.length;
    const gain = readGain(row, lossDb);
    // A gain for each antenna is no disagreement.
    if (gain?.eachDbi?.length === chains?.count && chains) row.notes.length = notesBefore;
    if (power && !gain && !radiated && (firstGain ?? radiatedOnly) && row.problems.length === problemsBefore) {
      row.refuse(firstGain ?? firstLevel, NO_GAIN);
    }
    let extraDb = 0;
    for (const column of extras) extraDb += Math.abs(row.read(column)?.value ?? 0);
    if (row.problems.length > problemsBefore) return undefined;

    let gainDbi = gain?.value;
    let chainsSettled = false;
    if (power && gain && chains && chains.count > 1) {
      ({
        power,
        gainDbi,
        settled: chainsSettled,
      } = combined(power, gain, lossDb, chains, radiated, mayBePerChain(levels)));
    }
    let powerDbm = power && power.value + extraDb;
    let eirpDbm = powerDbm === undefined || gainDbi === undefined ? undefined : powerDbm - lossDb + gainDbi;

    if (radiated) {
      const computed =
        eirpDbm === undefined
          ? undefined
          : { value: eirpDbm, rounding: Math.max(power?.rounding ?? 0, gain?.rounding ?? 0) };
      // Beside power and gain, a stated EIRP is only a cross-check, and what is added is already in the other side.
      const ownDb = Math.max(...levels.radiated.map(({ reading }) => reading.toleranceDb ?? 0));
      const declared = {
        ...radiated,
        value: radiated.value + (computed ? ownDb : Math.max(ownDb, levels.toleranceDb) + extraDb),
      };
      eirpDbm = higher(row, computed, declared).value;
      // Where the stated EIRP is the higher, it may be the power that is out of date, and exemptions turn on that.
      if (gainDbi !== undefined && !(computed && agree('power', computed, declared)))
        powerDbm = eirpDbm - gainDbi + lossDb;
    }
    return { powerDbm, gainDbi, lossDb, eirpDbm, levels, gain, chains, chainsSettled };
  };
}
