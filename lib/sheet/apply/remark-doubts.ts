/** What the remarks about a row could do to its power. Those about its distance are with the separation. */
import { memoised } from '../../memo.ts';
import { DIPOLE_GAIN_DBI, fromDb, toDb } from '../../rules/physics.ts';
import { lowestMhz, type Transmitter } from '../../rules/transmitter.ts';
import { says } from '../guess/columns/index.ts';
import {
  type Doubt,
  type RemarkDoubt,
  remarkDoubt,
  type RemarkSubject,
  UNSTATED,
  USUAL_RADIOS,
  type Worsening,
} from '../doubts/index.ts';
import type { Facts, Remark } from '../guess/prose/index.ts';
import type { RowCells } from './cursor.ts';
import { includesTolerance } from './levels.ts';
import { justOverTheLimit } from './printed-verdicts.ts';
import { mayBePerChain } from './power.ts';
import type { Doubter, RowReading } from './row-reading.ts';
import { doubtUnstated, unlistedWorsening } from './unstated-doubts.ts';

const doubtOf = memoised((key: string): Doubt => remarkDoubt(...(JSON.parse(key) as Parameters<typeof remarkDoubt>)));

export function doubtRemark(row: RowCells, code: RemarkDoubt, remark: Remark, worsening: Worsening): void {
  const { place, heading, mappable = false } = remark;
  const subject: RemarkSubject = heading ? { heading, mappable } : { text: place.value.slice(0, 200) };
  row.doubt(doubtOf(JSON.stringify([code, subject])), place, worsening);
  if (heading && !row.notes.includes('unused-column') && (code === 'amount-to-add' || code === 'may-be-chains'))
    row.notes.push('unused-column');
}

const givesLevel = ({ powerDbm, eirpDbm }: Facts): boolean => (powerDbm ?? eirpDbm) !== undefined;

/** Whether a remark is about this row, about another of its table, or about a radio that the table lacks. */
function subjectOf(facts: Facts, { kind, kindsInTable, contents }: RowReading): 'this' | 'another' | 'unlisted' {
  const { families, ranges } = facts;
  if (givesLevel(facts) && ranges?.some((range) => !contents.hasRange(range))) return 'unlisted';
  if (!families || !kind() || families.includes(kind())) return 'this';
  return families.every((family) => kindsInTable().has(family)) ? 'another' : 'unlisted';
}

function levelWorsening(facts: Facts, { transmitter }: RowReading, unlisted: boolean): Worsening {
  const { powerDbm, eirpDbm, ranges } = facts;
  if (!unlisted) return { powerDbm, eirpDbm: Math.max(powerDbm ?? -Infinity, eirpDbm ?? -Infinity) };
  // A further radio, which may be on beside this one.
  const theirsDbm = Math.max(
    eirpDbm ?? -Infinity,
    (powerDbm ?? -Infinity) + Math.max(0, facts.gainDbi ?? transmitter.gainDbi ?? 0),
  );
  const usual = facts.families?.flatMap((kind) => USUAL_RADIOS[kind]?.range ?? []);
  return {
    eirpDbm: toDb(fromDb(theirsDbm) + fromDb(transmitter.eirpDbm ?? -Infinity)),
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

function toleranceWorsening(
  { toleranceDb, toleranceExcluded }: Facts,
  { powers: { levels } }: RowReading,
): Worsening | undefined {
  const isTuneUp = levels.conducted.some(({ role }) => role === 'tune-up-power');
  if (!toleranceExcluded && (toleranceDb === undefined || isTuneUp)) return undefined;

  const inCellsDb = [...levels.conducted, ...levels.radiated].map(({ reading }) => reading.toleranceDb ?? 0);
  // A tolerance column is not added to a power that is headed as having it.
  const appliedDb = Math.max(isTuneUp ? 0 : levels.toleranceDb, ...inCellsDb);
  const dueDb = toleranceDb ?? (Math.max(levels.toleranceDb, ...inCellsDb) || UNSTATED.toleranceDb);
  return dueDb > appliedDb ? { addedDb: dueDb - appliedDb } : undefined;
}

function chainsWorsening({ chains: count = 1, perChain }: Facts, { powers }: RowReading): Worsening | undefined {
  const { chains, gain, levels } = powers;
  // A column of chains answers all but a count of whole radios.
  if (chains && !(perChain && count > chains.count && chains.count > 1)) return undefined;
  const stated = [...levels.conducted, ...levels.radiated];
  const forEach = perChain === true || stated.some(({ column }) => says(column, 'each-chain'));
  if (levels.conducted.length === 0) return forEach ? { powerChains: count, gainChains: count } : undefined;
  if (!forEach && levels.radiated.some(({ column }) => says(column, 'total'))) return undefined;
  return { powerChains: forEach || mayBePerChain(levels) ? count : 1, gainChains: gain?.directional ? 1 : count };
}

function radiatedWorsening(
  radiated: 'eirp' | 'erp',
  { transmitter, powers: { levels } }: RowReading,
): Worsening | undefined {
  const dipoleDb = radiated === 'erp' ? DIPOLE_GAIN_DBI : 0;
  const stated = [...levels.conducted, ...levels.radiated];
  if (stated.some(({ role }) => role === radiated || role === 'field-strength')) return undefined;
  const levelDbm = levels.conducted.length > 0 ? transmitter.powerDbm : transmitter.eirpDbm;
  return levelDbm === undefined ? undefined : { eirpDbm: levelDbm + dipoleDb };
}

/** 200 W, and 1 W. */
const [APPLIANCE_DBM, LICENCE_EXEMPT_DBM] = [53, 30];

/** Beside Wi-Fi or Bluetooth, hundreds of watts are what a kettle draws or a charger delivers. */
const isAppliancePower = ({ mayBeMains, powerDbm = 0 }: Facts, own: Transmitter): boolean =>
  mayBeMains === true &&
  powerDbm >= APPLIANCE_DBM &&
  (own.powerDbm ?? Infinity) <= LICENCE_EXEMPT_DBM &&
  lowestMhz(own.ranges) >= 2400;

/** Frames have an idle slot now and then, so 12% is often written for 12.5%. */
const IDLE_SLOTS = 1.1;

/** What makes a lowering of the exposure uncertain, or widens the frequencies. */
function doubtConditions(facts: Facts, { transmitter, contents }: RowReading, doubt: Doubter): void {
  const { dutyCyclePercent, lossDb, population } = transmitter;
  if (facts.dutyInDoubt && dutyCyclePercent < 100) doubt('duty-may-not-apply', { dutyCyclePercent: 100 });
  if (facts.dutyPercent && facts.dutyPercent > IDLE_SLOTS * dutyCyclePercent) {
    doubt('duty-may-not-apply', { dutyCyclePercent: facts.dutyPercent });
  }
  if (facts.lossInDoubt) doubt('loss-may-not-apply', { addedGainDb: lossDb });
  if (facts.forThePublic && population === 'occupational') doubt('may-not-be-occupational', { population: 'general' });
  const ranges = facts.furtherRanges?.filter((range) => !contents.hasRange(range));
  if (ranges?.length) doubt('another-frequency', { ranges });
}

function doubtOne(row: RowCells, remark: Remark, reading: RowReading): void {
  const { facts, heading, supplies } = remark;
  const doubt: Doubter = (code, worsening) => {
    if (worsening) doubtRemark(row, code, remark, worsening);
  };
  const subject = subjectOf(facts, reading);

  if (facts.implant) doubt('may-be-implant', { bodyPart: 'implant' });
  if (facts.reflection) doubt('may-be-reflected', { reflection: facts.reflection });
  if (facts.hasRadios && !givesLevel(facts)) doubt('radio-not-listed', unlistedWorsening(facts.hasRadios, reading));
  if (subject === 'another') return;
  doubtUnstated(facts, reading, doubt);

  if (givesLevel(facts) && !isAppliancePower(facts, reading.transmitter)) {
    doubt('another-power', levelWorsening(facts, reading, subject === 'unlisted'));
  }
  if (facts.gainDbi !== undefined) doubt('another-gain', { gainDbi: facts.gainDbi });
  doubt('amount-to-add', toleranceWorsening(facts, reading));
  if (facts.addedDb !== undefined && !isAccountedFor(facts.addedDb, reading))
    doubt('amount-to-add', { addedDb: facts.addedDb });
  if (facts.chains) doubt('may-be-chains', chainsWorsening(facts, reading));
  if (facts.radiated) doubt('power-may-be-radiated', radiatedWorsening(facts.radiated, reading));
  if (facts.fails) doubt('printed-failure', justOverTheLimit(reading.transmitter));
  if (facts.ranges && heading && !supplies) doubt('another-frequency', { ranges: facts.ranges });
  doubtConditions(facts, reading, doubt);
}

export function doubtRemarks(row: RowCells, reading: RowReading): void {
  for (const remark of row.remarks) doubtOne(row, remark, reading);
}
