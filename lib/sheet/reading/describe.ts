/** A reading in words. */
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { type ColumnReading, has } from './column.ts';
import type { Meaning, Nearness } from './meaning.ts';
import { isLabel, isMeasure, isRead, isResult, MEASUREMENT_ROLES, type Role, SCALAR_OF } from './roles.ts';

const IN_DOUBT = 'not in the figures; the verdict allows for it';

const DESCRIPTIONS: Partial<Record<Role, string>> = {
  power: 'conducted power',
  'nominal-power': 'nominal conducted power',
  'measured-power': 'measured conducted power',
  'tune-up-power': 'conducted power, tolerance included',
  eirp: 'EIRP',
  erp: 'ERP',
  extra: 'an amount to add',
  'net-gain': 'gain, net of cable loss',
  duty: 'duty cycle',
  host: 'the end product',
  streams: 'spatial streams',
  'measured-sar': "a lab's SAR (W/kg)",
  'measured-density': "a lab's power density (mW/cm²)",
  'measured-at-power': "the conducted power of a lab's measurement (dBm)",
  'on-time': 'on-time in each period (s)',
  period: 'period (s)',
  'doubtful-power': `may be a power: ${IN_DOUBT}`,
  'doubtful-gain': `may be the gain: ${IN_DOUBT}`,
  'doubtful-decibels': `may be an amount to add: ${IN_DOUBT}`,
  'doubtful-distance': `may be the separation: ${IN_DOUBT}`,
  'doubtful-frequency': `may be a frequency in use: ${IN_DOUBT}`,
  'doubtful-count': `may be a count of chains or radios: ${IN_DOUBT}`,
  result: "someone's result, not an input",
  unrelated: "not the radio's; carried through",
  unknown: 'carried through',
  ignored: 'left out, as the settings ask; carried through',
};

export function readAs(column: ColumnReading): string {
  const { role, units } = column;
  if (isResult(role) && role !== 'result') return "someone's result, checked against ours";
  const name = DESCRIPTIONS[role] ?? role.replace(/[-_]/g, ' ');
  const ownUnit = SCALAR_OF[role] && units[0];
  if (!isMeasure(role)) return ownUnit ? name.replace(/\([^()]*\)/, `(${ownUnit})`) : name;
  const chain = has(column, 'each-chain') ? ', for each chain' : '';
  return `${name}${chain} (${units.join(' / ') || 'unit from each cell'})`;
}

const HAVE_OWN_COLUMNS: readonly Role[] = [
  'product',
  'variant',
  'radio',
  'technology',
  'band',
  'population',
  ...MEASUREMENT_ROLES,
];
const FOLDED_IN: readonly Role[] = ['tolerance', 'extra', 'loss', 'field-strength', 'field-distance'];

/** Where the results have no column of their own that says the same, the sheet's is carried through. */
export function isCarried({ role, confidence }: Pick<ColumnReading, 'role' | 'confidence'>): boolean {
  if (!isRead(role) || FOLDED_IN.includes(role) || (isLabel(role) && confidence === 'loose')) return true;
  return !isMeasure(role) && !HAVE_OWN_COLUMNS.includes(role);
}

const rounded = (value: number): number => Number(value.toFixed(2));

const rangesText = (ranges: readonly FrequencyRange[]): string =>
  `${ranges.map(({ lowMhz, highMhz }) => (lowMhz === highMhz ? lowMhz : `${lowMhz}-${highMhz}`)).join(', ')} MHz`;

const NEARNESS_NAMES: Record<Nearness, string> = {
  stated: 'used on or near the body',
  mentioned: 'a word of the rules for use near the body',
  named: 'a thing that is worn or held',
  hinted: 'a hint of use near the body',
};

export const NO_BEARING = 'no bearing';

type Describers = { [Name in Meaning['is']]: (meaning: Extract<Meaning, { is: Name }>) => string };

/** Confirmations store these, so rewording one makes a confirmed text that has it count as changed. */
const MEANING_NAMES: Describers = {
  power: ({ dbm, radiated }) => `${radiated ? 'an EIRP' : 'a power'} of ${rounded(dbm)} dBm`,
  gain: ({ dbi, kinds = [] }) =>
    `a gain of ${rounded(dbi)} dBi${kinds.length > 0 ? `, for ${kinds.join(' and ')}` : ''}`,
  frequency: ({ ranges }) => `a frequency of ${rangesText(ranges)}`,
  'further-frequency': ({ ranges }) => `a further frequency of ${rangesText(ranges)}`,
  tolerance: ({ db, excluded }) =>
    `a tolerance${db === undefined ? '' : ` of ${rounded(db)} dB`}${excluded ? ' that is not in the powers' : ''}`,
  amount: ({ db }) => `${rounded(db)} dB that may have to be added`,
  'directional-antenna': ({ likelyDbi }) => `an antenna that usually has ${likelyDbi} dBi`,
  'gain-not-peak': () => 'a gain that is not the peak',
  'over-dipole': () => 'gains that are relative to a dipole',
  'in-watts': () => 'powers that are in watts',
  'power-reduced': () => 'a power that was turned down',
  amplified: () => 'an amplifier after the stated power',
  radiated: ({ as }) => `powers that are ${as.toUpperCase()}`,
  separation: ({ cm }) => `a separation of ${rounded(cm)} cm`,
  length: ({ cm }) => `${rounded(cm)} cm, which may be the separation`,
  'measured-at': ({ cm }) => `a field measured at ${rounded(cm / 100)} m`,
  'near-body': ({ how }) => NEARNESS_NAMES[how],
  implant: () => 'an implant',
  'for-the-public': () => 'a product for the public',
  reflection: ({ kind }) => `${kind} reflection`,
  'duty-in-doubt': () => 'a duty cycle that may not apply',
  duty: ({ percent }) => `a duty cycle of ${percent}%`,
  'loss-in-doubt': () => 'a cable that may be left out',
  scaling: ({ factor }) => `a scaling factor of ${rounded(factor)}`,
  fails: () => 'a conclusion that the product fails',
  chains: ({ count, eachHasPower }) => `${count} chains or radios${eachHasPower ? ', each with the stated power' : ''}`,
  'chain-name': () => 'the name of one chain',
  together: () => 'radios that transmit together',
  'within-family': () => 'a radio that is on two frequencies at once',
  apart: ({ kinds }) => `${kinds.length > 0 ? kinds.join(' and ') : 'radios'} never transmitting together`,
  'access-point': () => 'an access point, which is on in all its bands',
  'has-radios': ({ kinds }) => `a product that has ${kinds.join(' and ')}`,
  'one-product': () => 'the name of the one product',
  value: ({ text }) => `${text}, with words after it`,
  harmless: ({ as }) => `${NO_BEARING}: ${as}`,
};

export const describeMeaning = (meaning: Meaning): string =>
  (MEANING_NAMES[meaning.is] as (meaning: Meaning) => string)(meaning);
