/** What an amount in dB, dBi or percent is. The first rule that speaks decides. */
import { wordSet } from '../../lexicon/index.ts';
import { phrase } from '../../lexicon/language.ts';
import type { Meaning } from '../../reading/index.ts';
import { type Amount, highest } from './amounts.ts';
import { scopeOf } from './scope.ts';
import { harmless, type ProseRule } from './statement.ts';
import { KEPT_UNDER_LIMIT, NOT_THE_RADIOS, OF_THE_RADIO, RESULTS, TOLERANCES } from './vocabulary.ts';

/** Only a repeater's gain is more. With no word of that, it is a loudness or a dynamic range. */
export const MOST_UNNAMED_DB = 70;

const LOWERING = wordSet('loss attenuation reduction reduced backoff back below less attenuator attenuators pad');
const [INCLUDED, NOT_INCLUDED] = [phrase('included'), phrase('not-included')];

const DUTY_OF_A_TEST = [/\b(?:measured|tested)\b/, /\bduty\b/];

const amountDb = (amount: Amount): number => Math.max(...amount.values('decibels').map(Math.abs));

/** A clause with one gain in it may say which radio or band that is for. */
function gainOf({ clause, text }: Amount, dbi: number): Meaning {
  if (KEPT_UNDER_LIMIT.test(clause)) return harmless('a limit');
  return { is: 'gain', dbi, ...((clause.match(/db/g)?.length ?? 1) === 1 && scopeOf(clause.replace(text, ''))) };
}

export const DECIBEL_RULES: readonly ProseRule<Amount>[] = [
  {
    name: 'included-amount',
    examples: ['Powers include a tune-up tolerance of 1.5 dB', '已包含 1 dB'],
    counterExamples: ['A tolerance of 2 dB is not included'],
    read: ({ clause }) =>
      INCLUDED.test(clause) && !NOT_INCLUDED.test(clause)
        ? harmless('an amount that is in the figures already')
        : undefined,
  },
  {
    name: 'other-amount',
    examples: ['Noise figure 5 dB', 'Humidity 95%'],
    counterExamples: ['On battery the amplifier adds 2 dB'],
    read: ({ near }) =>
      near(NOT_THE_RADIOS) && !near(OF_THE_RADIO) ? harmless("an amount that is not the transmitter's") : undefined,
  },
  {
    name: 'tolerance',
    examples: [
      ['Tolerance ±3 dB', 'a tolerance of 3 dB'],
      ['Tolerance +/-2', 'a tolerance of 2 dB'],
      ['Power tolerance is 50 per cent', 'a tolerance of 1.76 dB'],
      ['Output may be 20% above the rated power', 'a tolerance of 0.79 dB'],
      ['Add 2 dB tolerance', 'a tolerance of 2 dB that is not in the powers'],
    ],
    counterExamples: ['Uncertainty ±1.5 dB', 'Sales +20%'],
    read(amount) {
      const { unit, sign, near, clause } = amount;
      const isOverRated = near('above') && (near('output') || near('power'));
      const isSigned = sign === '±' || (unit === '%' && sign === '+');
      const isOfPower =
        unit === '%' ? near(TOLERANCES) || isOverRated || (isSigned && near('power')) : near(TOLERANCES) || isSigned;
      if (!isOfPower || near('uncertainty') || near('frequency')) return undefined;
      const excluded = NOT_INCLUDED.test(clause) || /\badd\b/.test(clause);
      return { is: 'tolerance', db: amountDb(amount), ...(excluded && { excluded }) };
    },
  },
  {
    name: 'duty-of-a-test',
    examples: [['SAR measured at 25% duty', 'a duty cycle of 25%']],
    counterExamples: ['Efficiency measured at 60%'],
    read: ({ unit, text, clause }) =>
      unit === '%' && DUTY_OF_A_TEST.every((words) => words.test(clause))
        ? { is: 'duty', percent: Number.parseFloat(text.replace(',', '.')) || 0 }
        : undefined,
  },
  {
    name: 'percentage',
    examples: ['Efficiency 60%'],
    counterExamples: ['Tolerance 25%'],
    read: ({ unit }) => (unit === '%' ? harmless('a percentage of something else') : undefined),
  },
  {
    name: 'lowering-amount',
    examples: ['Cable loss 2 dB', 'Back-off of -3 dB', '6 dB margin'],
    counterExamples: ['Boost of 3 dB'],
    read: ({ sign, near }) =>
      sign === '-' || near(LOWERING) || near(RESULTS)
        ? harmless('an amount that would only lower the exposure')
        : undefined,
  },
  {
    name: 'gain-in-db',
    examples: [['Antenna gain 9 dB', 'a gain of 9 dBi']],
    counterExamples: ['Antenna array gain 3 dB', 'Antenna gain +2 dB with the reflector'],
    read(amount) {
      const { near, sign } = amount;
      const isGain = near('antenna') && near('gain') && sign !== '+' && !near('array') && !near('beamforming');
      return isGain ? gainOf(amount, amountDb(amount)) : undefined;
    },
  },
  {
    name: 'loudness',
    examples: ['WDR raised to 120 dB'],
    counterExamples: ['The repeater has 85 dB of gain'],
    read: (amount) =>
      amountDb(amount) > MOST_UNNAMED_DB && !amount.near('gain') && !amount.near(OF_THE_RADIO)
        ? harmless('a loudness or a dynamic range')
        : undefined,
  },
  {
    name: 'any-amount',
    examples: [['Add 3 dB for the lens', '3 dB that may have to be added']],
    counterExamples: ['0.5 dB/m'],
    read: (amount) => ({ is: 'amount', db: amountDb(amount) }),
  },
];

export const GAIN_RULES: readonly ProseRule<Amount>[] = [
  {
    name: 'receiving-antenna',
    examples: ['GNSS antenna: 28 dBi'],
    counterExamples: ['LTE antenna: 5 dBi'],
    read: ({ near }) =>
      near('rx') || near('gps') || near('gnss') ? harmless('an antenna that only receives') : undefined,
  },
  {
    name: 'any-gain',
    examples: [
      ['Optional antenna: 7 dBd', 'a gain of 9.15 dBi'],
      ['Also sold with 3,5,9 dBi antennas', 'a gain of 9 dBi'],
      ['Whips of 9/5/3 dBi', 'a gain of 9 dBi'],
      ['Gain (dBi): 4', 'a gain of 4 dBi'],
      ['gain 9 with the panel', 'a gain of 9 dBi'],
      ['BLE: 1.2 dBi', 'a gain of 1.2 dBi, for Bluetooth'],
      ['8 with the fibreglass antenna', 'a gain of 8 dBi', { unit: 'dbi' }],
    ],
    counterExamples: ['Gains 12 channels'],
    read: (amount) => gainOf(amount, highest(amount, 'gain') + amount.toleranceDb),
  },
];
