/** What a length or a frequency in a sentence is. The first rule that speaks decides. */
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { MHZ, rangesOfBand, readFrequencies, Refusal, wordSet } from '../../lexicon/index.ts';
import { pattern } from '../../lexicon/language.ts';
import type { MeaningOf } from '../../reading/index.ts';
import type { Amount } from './amounts.ts';
import { isNotKeptAway, speaksOfBody, WITHIN } from './body.ts';
import { harmless, type ProseRule } from './statement.ts';
import { NOT_THE_RADIOS, RESULTS, SIZES } from './vocabulary.ts';

const PEOPLE = wordSet('body user person');
const SEPARATIONS = new Set([
  ...PEOPLE,
  ...wordSet('distance separation head skin away worn held stands sits sar evaluated assessed density pd mpe s'),
]);
const MEASUREMENTS = wordSet('field dbuvm measured');
const UPPER_BOUND = pattern`(?<!\b(?:not|no|never)\b.{0,30})${WITHIN}$`;

/** An unexplained length up to this is what a portable's separation looks like. */
const LONGEST_HINT_CM = 2.5;
/** No test site is smaller, and a separation this long needs a word of people. */
const METRE_CM = 100;

const shortestCm = (amount: Amount): number => Math.min(...amount.values('length').map(Math.abs));
const isOfPeople = ({ near }: Amount): boolean => near(PEOPLE) || near('separation');

export const LENGTH_RULES: readonly ProseRule<Amount>[] = [
  {
    name: 'separation-denied',
    examples: ['Separation of at least 20 cm maintained? No'],
    counterExamples: ['Separation of at least 20 cm maintained? Yes'],
    read: ({ clause }) => (isNotKeptAway(clause) ? { is: 'near-body', how: 'stated', byFigure: true } : undefined),
  },
  {
    name: 'test-site',
    examples: [['Field strength measured at 3 m', 'a field measured at 3 m']],
    counterExamples: ['Measured at 5 mm', 'Measured 1 m from the user'],
    read: (amount) =>
      amount.near(MEASUREMENTS) && !isOfPeople(amount) && shortestCm(amount) >= METRE_CM
        ? { is: 'measured-at', cm: shortestCm(amount) }
        : undefined,
  },
  {
    name: 'size',
    examples: ['120 x 80 x 30 mm', 'Range up to 2 km', 'Cable length 50 cm'],
    counterExamples: ['Mounting height 10 cm above the user'],
    read: (amount) =>
      amount.unit === 'km' || ((amount.near(SIZES) || amount.near(NOT_THE_RADIOS)) && !isOfPeople(amount))
        ? harmless('the size or the reach of something')
        : undefined,
  },
  {
    name: 'closer-than',
    examples: [['Distance < 10 mm', 'used on or near the body']],
    counterExamples: ['Do not come closer than 10 cm'],
    read(amount) {
      if (!UPPER_BOUND.test(amount.before) || shortestCm(amount) > MOBILE_DISTANCE_CM) return undefined;
      // "Within 20 cm" may be denied by what follows, which the rules for the body see to.
      return shortestCm(amount) < MOBILE_DISTANCE_CM
        ? { is: 'near-body', how: 'stated', byFigure: true }
        : harmless('a bound, and no separation');
    },
  },
  {
    name: 'calculated-distance',
    examples: ['Safe distance: 4.5 cm'],
    counterExamples: ['Distance: 4.5 cm'],
    read: ({ near }) =>
      near('safe') || near('calculated') || near('boundary') ? harmless("someone's result") : undefined,
  },
  {
    name: 'antenna-spacing',
    examples: ['Distance between the antennas: 5 cm'],
    counterExamples: ['5 cm between the antennas and the body'],
    read: ({ near }) =>
      (near('antennas') || near('radiating')) && near('between') && !near(PEOPLE)
        ? harmless('the spacing of antennas')
        : undefined,
  },
  {
    name: 'separation',
    examples: [
      ['Keep 8 inches from the body', 'a separation of 20.32 cm'],
      ['Separation: 20 cm (gateway) and 5 mm (tag)', 'a separation of 0.5 cm'],
      ['Wristband, 3 mm', 'a separation of 0.3 cm'],
      ['使用距离 5毫米', 'a separation of 0.5 cm'],
    ],
    // Metres with no word of people may be the reach of the link, and must not lower the exposure.
    counterExamples: ['Distance: 300 m'],
    read(amount) {
      const cm = shortestCm(amount);
      const isNamed = amount.near(SEPARATIONS) && (cm < METRE_CM || isOfPeople(amount) || amount.near('density'));
      return isNamed || (cm < MOBILE_DISTANCE_CM && speaksOfBody(amount.clause)) ? { is: 'separation', cm } : undefined;
    },
  },
  {
    name: 'at-a-length',
    examples: [['Checked at 10 cm', '10 cm, which may be the separation']],
    counterExamples: ['Checked at 50 cm'],
    read: (amount) =>
      amount.near('at') && shortestCm(amount) <= MOBILE_DISTANCE_CM
        ? { is: 'length', cm: shortestCm(amount) }
        : undefined,
  },
  {
    name: 'any-length',
    examples: [
      ['Kavoz 5 mm', 'a hint of use near the body'],
      ['7 inch', 'no bearing: a length with no word of people'],
    ],
    counterExamples: ['3 in stock'],
    read: (amount) =>
      shortestCm(amount) <= LONGEST_HINT_CM
        ? { is: 'near-body', how: 'hinted' }
        : harmless('a length with no word of people'),
  },
];

/** Less than this, with no word of a frequency, is more likely a bandwidth or a clock. */
const LEAST_UNNAMED_MHZ = 170;
const FURTHER = wordSet('also version variant same');
const NAMES_FREQUENCY = wordSet('frequency at nfc rfid');

function rangesOf(amount: Amount): MeaningOf<'frequency'>['ranges'] {
  // "2.4 GHz" is the whole band, whose top has the lowest thresholds.
  const band = rangesOfBand(amount.text, '');
  const read = readFrequencies(amount.text, MHZ, 'point');
  const written = band ?? (read instanceof Refusal ? [] : read.ranges);
  const others = amount
    .values('frequency')
    .filter((mhz) => !written.some((range) => mhz >= range.lowMhz && mhz <= range.highMhz));
  return band
    ? written
    : [...written, ...others.map((mhz) => ({ lowMhz: mhz, highMhz: mhz }))].filter(({ lowMhz }) => lowMhz > 0);
}

export const FREQUENCY_RULES: readonly ProseRule<Amount>[] = [
  {
    name: 'other-frequency',
    examples: ['CPU at 800 MHz', 'HT40 uses 40 MHz', 'The 5 GHz radio'],
    counterExamples: ['Frequency 27 MHz', 'NFC 13.56 MHz'],
    read(amount) {
      const { text, near } = amount;
      const ranges = rangesOf(amount);
      const isRegion = /^\d+ ?ghz$/.test(text) && !near('frequency');
      const isClock = !near(NAMES_FREQUENCY) && ranges.some(({ lowMhz }) => lowMhz < LEAST_UNNAMED_MHZ);
      const isOther = ranges.length === 0 || near(NOT_THE_RADIOS) || isRegion || isClock;
      return isOther ? harmless('a clock, a bandwidth or the name of a band') : undefined;
    },
  },
  {
    name: 'further-frequency',
    examples: [['The US version operates at 902-928 MHz', 'a further frequency of 902-928 MHz']],
    counterExamples: ['The same limit holds at 900 MHz'],
    read: (amount) =>
      amount.near(FURTHER) && !amount.near(RESULTS) ? { is: 'further-frequency', ranges: rangesOf(amount) } : undefined,
  },
  {
    name: 'any-frequency',
    examples: [
      ['Frequency : 2 480 MHz', 'a frequency of 2480 MHz'],
      ['Band 5 824 MHz', 'a frequency of 5824, 824 MHz'],
      ['2.4 GHz', 'a frequency of 2400-2483.5 MHz'],
    ],
    counterExamples: ['4 dBm/MHz'],
    read: (amount) => ({ is: 'frequency', ranges: rangesOf(amount) }),
  },
];
