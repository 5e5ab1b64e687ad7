/** For each meaning that a claim can have, what it would do to a row at worst, and which question that is. */
import { DIPOLE_GAIN_DBI, fromDb, toDb } from '../../rules/physics.ts';
import { lowestMhz } from '../../rules/transmitter.ts';
import { type RemarkDoubt, UNSTATED, USUAL_RADIOS, type Worsening } from '../doubts/index.ts';
import { MOST_ABOVE_OWN_DB } from '../lexicon/index.ts';
import { type Claim, has, type Meaning, type MeaningOf } from '../reading/index.ts';
import { justOverTheLimit } from './computed-figures.ts';
import { includesTolerance, type Stated } from './levels.ts';
import { mayBePerChain } from './power.ts';
import type { RowReading } from './row-reading.ts';

interface About {
  readonly claim: Claim;
  /** It speaks of a radio that the product has no row for. */
  readonly isUnlisted: boolean;
}

export interface Effect<Of> {
  readonly doubt: RemarkDoubt;
  /** Undefined where it would change nothing. */
  worsening(meaning: Of, row: RowReading, about: About): Worsening | undefined;
}

const statedIn = ({ powers: { levels } }: RowReading): Stated[] => [...levels.conducted, ...levels.radiated];

/** 200 W, and 1 W. */
const [APPLIANCE_DBM, LICENCE_EXEMPT_DBM] = [53, 30];

function rivalPower(meaning: MeaningOf<'power'>, row: RowReading, { claim, isUnlisted }: About): Worsening | undefined {
  const { dbm, radiated, mayBeMains, nearOwn, gainDbi, ranges } = meaning;
  const own = row.transmitter;
  // Beside Wi-Fi or Bluetooth, hundreds of watts are what a kettle draws or a charger delivers.
  const isAppliance =
    mayBeMains &&
    dbm >= APPLIANCE_DBM &&
    (own.powerDbm ?? Infinity) <= LICENCE_EXEMPT_DBM &&
    lowestMhz(own.ranges) >= 2400;
  if (isAppliance || (nearOwn && statedIn(row).every(({ reading }) => dbm > reading.value + MOST_ABOVE_OWN_DB)))
    return undefined;
  if (!isUnlisted) return { powerDbm: radiated ? undefined : dbm, eirpDbm: dbm };
  // A further radio, which may be on beside this one.
  const theirsDbm = radiated ? dbm : dbm + Math.max(0, gainDbi ?? own.gainDbi ?? 0);
  const usual = claim.kinds?.flatMap((kind) => USUAL_RADIOS[kind]?.range ?? []);
  return {
    eirpDbm: toDb(fromDb(theirsDbm) + fromDb(own.eirpDbm ?? -Infinity)),
    ranges: ranges ?? (usual?.length ? usual : undefined),
  };
}

/** An amount that a higher power or EIRP in the same row, or its count of chains, shows to be in the figures. */
function isAccountedFor(amountDb: number, { powers }: RowReading): boolean {
  const { chains, levels, eirpDbm, gain, lossDb } = powers;
  const equals = (otherDb: number): boolean => Math.abs(otherDb - amountDb) < 0.06;
  if (chains && chains.count > 1 && equals(toDb(chains.count))) return true;
  if (eirpDbm === undefined || !gain || levels.conducted.length + levels.radiated.length < 2) return false;
  const isTuneUp = includesTolerance(levels) && levels.radiated.length === 0;
  return (
    !isTuneUp &&
    levels.conducted.some(({ reading }) => equals(eirpDbm - (reading.value + levels.toleranceDb - lossDb + gain.value)))
  );
}

function furtherTolerance({ db, excluded }: MeaningOf<'tolerance'>, row: RowReading): Worsening | undefined {
  const { levels } = row.powers;
  const isTuneUp = levels.conducted.some(({ role }) => role === 'tune-up-power');
  if (!excluded && (db === undefined || isTuneUp)) return undefined;

  const inCellsDb = statedIn(row).map(({ reading }) => reading.toleranceDb ?? 0);
  // A tolerance column is not added to a power that is headed as having it.
  const appliedDb = Math.max(isTuneUp ? 0 : levels.toleranceDb, ...inCellsDb);
  const dueDb = db ?? (Math.max(levels.toleranceDb, ...inCellsDb) || UNSTATED.toleranceDb);
  return dueDb > appliedDb ? { addedDb: dueDb - appliedDb } : undefined;
}

function furtherChains({ count, eachHasPower }: MeaningOf<'chains'>, row: RowReading): Worsening | undefined {
  const { chains, gain, levels } = row.powers;
  // A column of chains answers all but a count of whole radios.
  if (chains && !(eachHasPower && count > chains.count && chains.count > 1)) return undefined;
  const forEach = eachHasPower === true || statedIn(row).some(({ column }) => has(column, 'each-chain'));
  if (levels.conducted.length === 0) return forEach ? { powerChains: count, gainChains: count } : undefined;
  if (!forEach && levels.radiated.some(({ column }) => has(column, 'all-chains'))) return undefined;
  return { powerChains: forEach || mayBePerChain(levels) ? count : 1, gainChains: gain?.directional ? 1 : count };
}

function asRadiated({ as }: MeaningOf<'radiated'>, row: RowReading): Worsening | undefined {
  if (statedIn(row).some(({ role }) => role === as || role === 'field-strength')) return undefined;
  const levelDbm = row.powers.levels.conducted.length > 0 ? row.transmitter.powerDbm : row.transmitter.eirpDbm;
  return levelDbm === undefined ? undefined : { eirpDbm: levelDbm + (as === 'erp' ? DIPOLE_GAIN_DBI : 0) };
}

/** Where the table has a power in watts of its own, the claim is about that. */
function inWatts(_: unknown, row: RowReading): Worsening | undefined {
  const figure = Math.max(...row.powers.levels.conducted.map(({ reading }) => reading.value));
  return figure > 0 && statedIn(row).every(({ reading }) => !reading.unit.linear)
    ? { powerDbm: toDb(1000 * figure) }
    : undefined;
}

/** The radios that the product is said to have and has no rows for, on beside this one. */
function unlistedRadios(
  { kinds }: MeaningOf<'has-radios'>,
  { transmitter, product }: RowReading,
): Worsening | undefined {
  const radios = kinds.flatMap((kind) => (USUAL_RADIOS[kind] && !product().mayHave(kind) ? USUAL_RADIOS[kind] : []));
  if (radios.length === 0) return undefined;
  const eirpMw = radios.reduce((sum, { eirpDbm }) => sum + fromDb(eirpDbm), fromDb(transmitter.eirpDbm ?? -Infinity));
  return { eirpDbm: toDb(eirpMw), ranges: radios.map(({ range }) => range) };
}

function furtherRanges({ ranges }: MeaningOf<'further-frequency'>, { product }: RowReading): Worsening | undefined {
  const further = ranges.filter((range) => !product().transmitsIn(range));
  return further.length > 0 ? { ranges: further } : undefined;
}

/** No Yagi or dish has less, so a row with more has that antenna already. */
const LEAST_DIRECTIONAL_DBI = 6;
/** Frames have an idle slot now and then, so 12% is often written for 12.5%. */
const IDLE_SLOTS = 1.1;

const when = (holds: boolean, worsening: Worsening): Worsening | undefined => (holds ? worsening : undefined);

export const EFFECTS: { readonly [Name in Meaning['is']]?: Effect<MeaningOf<Name>> } = {
  power: { doubt: 'another-power', worsening: rivalPower },
  'in-watts': { doubt: 'another-power', worsening: inWatts },
  radiated: { doubt: 'power-may-be-radiated', worsening: asRadiated },
  'power-reduced': { doubt: 'power-may-be-higher', worsening: () => ({ addedDb: UNSTATED.fullPowerDb }) },
  amplified: {
    doubt: 'may-be-amplified',
    worsening: (_, { transmitter: { powerDbm } }) =>
      powerDbm === undefined
        ? undefined
        : { powerDbm: Math.max(powerDbm + UNSTATED.amplifierDb, UNSTATED.amplifiedDbm) },
  },
  tolerance: { doubt: 'amount-to-add', worsening: furtherTolerance },
  amount: { doubt: 'amount-to-add', worsening: ({ db }, row) => when(!isAccountedFor(db, row), { addedDb: db }) },
  // Beside a lab's value it is one of the doubts about the measurement.
  scaling: {
    doubt: 'amount-to-add',
    worsening: ({ factor }, { transmitter }) => when(!transmitter.measurement, { addedDb: toDb(factor) }),
  },
  chains: { doubt: 'may-be-chains', worsening: furtherChains },

  gain: { doubt: 'another-gain', worsening: ({ dbi }) => ({ gainDbi: dbi }) },
  'over-dipole': {
    doubt: 'gain-may-be-higher',
    worsening: (_, { isOverDipole }) => when(!isOverDipole, { addedGainDb: DIPOLE_GAIN_DBI }),
  },
  'gain-not-peak': {
    doubt: 'gain-may-be-higher',
    worsening: (_, { transmitter }) => when(transmitter.gainDbi !== undefined, { addedGainDb: UNSTATED.peakGainDb }),
  },
  'directional-antenna': {
    doubt: 'gain-may-be-higher',
    worsening: ({ likelyDbi }, { transmitter }) =>
      when((transmitter.gainDbi ?? Infinity) < LEAST_DIRECTIONAL_DBI, { gainDbi: likelyDbi }),
  },
  'loss-in-doubt': {
    doubt: 'loss-may-not-apply',
    worsening: (_, { transmitter }) => ({ addedGainDb: transmitter.lossDb }),
  },

  // A frequency in a title or a note only ever supplies one. In a column of its own it is a rival.
  frequency: {
    doubt: 'another-frequency',
    worsening: ({ ranges }, _, { claim }) => when(claim.column !== undefined && !claim.supplies, { ranges }),
  },
  'further-frequency': { doubt: 'another-frequency', worsening: furtherRanges },
  'has-radios': { doubt: 'radio-not-listed', worsening: unlistedRadios },

  'duty-in-doubt': {
    doubt: 'duty-may-not-apply',
    worsening: (_, { transmitter }) => when(transmitter.dutyCyclePercent < 100, { dutyCyclePercent: 100 }),
  },
  duty: {
    doubt: 'duty-may-not-apply',
    worsening: ({ percent }, { transmitter }) =>
      when(percent > IDLE_SLOTS * transmitter.dutyCyclePercent, { dutyCyclePercent: percent }),
  },
  'for-the-public': {
    doubt: 'may-not-be-occupational',
    worsening: (_, { transmitter }) => when(transmitter.population === 'occupational', { population: 'general' }),
  },
  implant: { doubt: 'may-be-implant', worsening: () => ({ bodyPart: 'implant' }) },
  reflection: { doubt: 'may-be-reflected', worsening: ({ kind }) => ({ reflection: kind }) },
  fails: { doubt: 'printed-failure', worsening: (_, { transmitter }) => justOverTheLimit(transmitter) },

  // Only a column of someone's safe distances comes here, in a row where it is not ours. Other lengths are with the separation.
  length: {
    doubt: 'may-be-closer',
    worsening: ({ cm }, _, { claim }) => when(claim.unlessComputed === true, { distanceCm: cm }),
  },
  separation: {
    doubt: 'may-be-closer',
    worsening: ({ cm }, _, { claim }) => when(claim.unlessComputed === true, { distanceCm: cm }),
  },
};
