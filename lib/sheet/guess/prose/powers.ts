/** What an amount in dBm or watts is. The first rule that speaks decides, and the last takes all that is left. */
import { DIPOLE_GAIN_DBI } from '../../../rules/physics.ts';
import { type Amount, highest } from './amounts.ts';
import { harmless, type ProseRule } from './statement.ts';
import { KEPT_UNDER_LIMIT, NOT_THE_RADIOS, OF_THE_RADIO, RESULTS, SURELY_RF, TOLERANCES } from './vocabulary.ts';

const OF_SOUND = /audio|speaker|sound|class[ -]?(?:d|ab)\b/;
const IN_VOLTS_AND_AMPERES = /\d ?v(?:dc)?\b[ ,/]*[\d.]+ ?m?a\b/;

/** 10 W. More than this, with no word of RF, is what a product draws. */
const MOST_UNNAMED_DBM = 40;

const isOfTheRadio = ({ near, clause }: Amount): boolean =>
  near(SURELY_RF) || (near(OF_THE_RADIO) && !OF_SOUND.test(clause)) || clause.includes('power class');

const levelDbm = (amount: Amount): number => highest(amount, 'power') + amount.toleranceDb;

export const POWER_RULES: readonly ProseRule<Amount>[] = [
  {
    name: 'former-power',
    examples: ['TX power reduced from 30 dBm'],
    counterExamples: ['TX power reduced to 27 dBm', 'Raised from 27 dBm'],
    read: ({ before }) =>
      /\b(?:reduced|lowered|cut)\b(?: \w+){0,3} from $/.test(before) ? harmless('a former power') : undefined,
  },
  {
    name: 'power-limit',
    examples: ['The FCC limit is 30 dBm', 'The conducted power is below the 1 W limit'],
    counterExamples: ['Tune-up limit: 22 dBm', 'Firmware limit 27 dBm'],
    read({ near, clause }) {
      const isOwnCap = near(TOLERANCES) || near('software');
      return KEPT_UNDER_LIMIT.test(clause) || (near(RESULTS) && !isOwnCap) ? harmless('a limit') : undefined;
    },
  },
  {
    name: 'other-power',
    examples: ['Powered by a 24 W adapter', 'Sensitivity -98 dBm', 'Output: 5.0 V 2.0 A 10.0 W'],
    counterExamples: ['TX power on battery: 20 dBm'],
    read(amount) {
      const { near, clause, unit } = amount;
      const isSupply = near(NOT_THE_RADIOS) || (IN_VOLTS_AND_AMPERES.test(clause) && unit.endsWith('w'));
      const isOther = near('rx') || near('sensitivity') || (isSupply && !isOfTheRadio(amount));
      return isOther ? harmless("a power that is not the transmitter's") : undefined;
    },
  },
  {
    name: 'plain-watts',
    examples: [
      '1100 W microwave oven',
      ['Heats with 800 W', 'no bearing: watts with no word of the radio', { heading: ['note'] }],
    ],
    counterExamples: ['5 W transmitter', 'A 2 W version', ['Installer can select 1 W', '', { heading: ['note'] }]],
    read(amount, { heading }) {
      const { unit, near } = amount;
      if ((unit !== 'w' && unit !== 'kw') || isOfTheRadio(amount) || near('output') || near('version'))
        return undefined;
      // A radio's own note is about that radio.
      const mayBeOwn = heading?.includes('note') && levelDbm(amount) <= MOST_UNNAMED_DBM;
      return mayBeOwn ? undefined : harmless('watts with no word of the radio');
    },
  },
  {
    name: 'radiated-power',
    examples: [
      ['EIRP up to 4 W', 'an EIRP of 36.02 dBm'],
      ['30 dBm ERP', 'an EIRP of 32.15 dBm'],
    ],
    counterExamples: ['20 dBm par canal'],
    read(amount) {
      if (amount.near('eirp')) return { is: 'power', dbm: levelDbm(amount), radiated: true };
      return amount.near('erp') ? { is: 'power', dbm: levelDbm(amount) + DIPOLE_GAIN_DBI, radiated: true } : undefined;
    },
  },
  {
    name: 'any-power',
    examples: [
      ['Max 500mW', 'a power of 26.99 dBm'],
      ['Boost: 20±2 dBm', 'a power of 22 dBm'],
      ['Settings of 27, 24 or 20 dBm', 'a power of 27 dBm'],
      ['A two-watt transmitter', 'a power of 33.01 dBm'],
      ['Мощность 27 дБм', 'a power of 27 dBm'],
      ['TX power: 29', 'a power of 29 dBm'],
      ['Adjustable up to 30', 'a power of 30 dBm'],
      ['Installer can select 1 W', 'a power of 30 dBm', { heading: ['note'] }],
      ['was 30 in FW 2.1', 'a power of 30 dBm', { unit: 'dbm' }],
    ],
    counterExamples: ['0.4 mW/cm2', 'Up to 32 clients', ['checked on channel 36', '', { unit: 'dbm' }]],
    read: (amount) => ({ is: 'power', dbm: levelDbm(amount) }),
  },
];
