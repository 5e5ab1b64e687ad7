/** What a clause says of the number of chains, antennas or radios. */
import { familiesIn, wordSet } from '../../lexicon/index.ts';
import { anyOf, NUMBER_WORDS, oneOf, pattern, phrase } from '../../lexicon/language.ts';
import type { Meaning } from '../../reading/index.ts';
import { affirms, type PhraseRule } from './statement.ts';

const MULTIPLES = new Map([...NUMBER_WORDS, ['both', 2], ['dual', 2], ['twin', 2], ['triple', 3], ['quad', 4]]);
const COUNT = pattern`(?<![\w.,])(\d{1,2}|${oneOf(MULTIPLES.keys())})[ x-]*`;

/** `2x2`, but not `2 x 2 cm`; `4T4R`; `2TX`. */
const MATRIX = anyOf(
  /(?<![\w.,])(?<!x )([2-8]) ?[x×] ?[1-8](?![\w.,]| ?(?:x|×|mm|cm|m\b|in\b|"))/,
  /(?<![\w.])([2-9]|[1-9]\d)(?:t\d+r| ?tx)\b/,
);
const CHAINS = pattern`${COUNT}(?:(?:tx|transmit|rf|active|spatial|identical|mimo|external|internal) )*${phrase('antennas')}\b`;
const RADIOS = pattern`${COUNT}(?:(?:identical|such|of these|lte|wi-?fi|cellular|lora|rf) )*${phrase('radios')}\b`;
const NAMED_COUNT =
  /(?:chains|antennas|transmitters|radios|ntx|(?:antenna|chain) count) ?[:=]? ?(\d{1,2})(?![\d.,]| ?[a-z])/;
/** `2 x SX1302 LoRa`, `LoRa module (2 pcs)`, `4 x dipole`. */
const COPIES = /^([2-8]) ?[x×] (?=[a-z])|\(([2-8]) ?(?:pcs|off|x)\)/;
const ANTENNA = /dipole|antenna|pifa|monopole|whip/;
const STREAMS = /\bnss ?[=:]? ?([2-8])\b|\b([2-8])ss\b/;
/** 802.11n has eight rates for each stream. The lower numbers are also rates of one stream in later standards. */
const HT_RATE = /\bmcs ?(1[5-9]|2\d|3[01])\b/;
/** In GSM, `2TX` counts time slots. */
const SLOTS = /(?:gprs|gsm|^edge).*\b([2-8]) ?tx\b/;
const SLOT_PERCENT = 12.5;
const [MIMO, PER_CHAIN] = [phrase('mimo'), phrase('per-chain')];

/** Where a text says that there are several chains but not how many. Four is the most that is common. */
const UNCOUNTED = { mimo: 2, perChain: 4 };

/** Under these headings, `4x4` is no count of chains. */
const HAS_ROWS_AND_COLUMNS = wordSet('package footprint size dimensions keypad display');

/** 0 where the pattern is not found. */
function countIn(found: RegExp, clause: string): number {
  const [, one, other] = found.exec(clause) ?? [];
  return MULTIPLES.get(one ?? '') ?? Number(one ?? other ?? 0);
}

const isPerChain = (clause: string): boolean => PER_CHAIN.test(clause) && !clause.includes('gain');

const chains = (count: number, eachHasPower: boolean): Meaning | undefined =>
  count > 1 ? { is: 'chains', count, ...(eachHasPower && { eachHasPower }) } : undefined;

function chainsCountedIn(clause: string): number {
  const streams = HT_RATE.test(clause) ? 1 + Math.floor(countIn(HT_RATE, clause) / 8) : countIn(STREAMS, clause);
  const matrix = SLOTS.test(clause) ? 0 : countIn(MATRIX, clause);
  const antennas = ANTENNA.test(clause) ? countIn(COPIES, clause) : 0;
  return Math.max(matrix, countIn(CHAINS, clause), countIn(NAMED_COUNT, clause), antennas, streams);
}

/** "The two radios" are the table's own rows, and their doubt is whether they transmit together. */
const isOfTheRows = (clause: string): boolean =>
  /\b(?:the|all) (?:\d|two|three|four) |\bboth\b|simultan|together|concurrent/.test(clause) &&
  !/identical|each/.test(clause);

export const COUNT_RULES: readonly PhraseRule[] = [
  {
    name: 'count-of-chains',
    examples: [
      ['802.11n 2x2 MIMO', '2 chains or radios'],
      ['4T4R', '4 chains or radios'],
      ['Zwei Antennen', '2 chains or radios'],
      ['4 x dipole', '4 chains or radios'],
      ['MCS31', '4 chains or radios'],
      ['Power is per chain, and there are 3 chains', '3 chains or radios, each with the stated power'],
    ],
    counterExamples: [
      '2 x 2 cm',
      'GPRS 4TX',
      'MCS7',
      'Only one of the two antennas is in use at a time',
      ['4x4', '', { heading: ['keypad'] }],
    ],
    read: (clause, { heading = [] }) =>
      heading.some((word) => HAS_ROWS_AND_COLUMNS.has(word)) || /\bonly one of\b.*\bat a time/.test(clause)
        ? undefined
        : chains(chainsCountedIn(clause), isPerChain(clause)),
  },
  {
    name: 'count-of-radios',
    examples: [['Three identical radios', '3 chains or radios, each with the stated power'], '2 x SX1302 LoRa'],
    counterExamples: ['The two radios transmit together', '2 x AA battery'],
    read(clause) {
      const copies =
        COPIES.test(clause) && !ANTENNA.test(clause) && familiesIn(clause).length > 0 ? countIn(COPIES, clause) : 0;
      return chains(Math.max(copies, RADIOS.test(clause) && !isOfTheRows(clause) ? countIn(RADIOS, clause) : 0), true);
    },
  },
  {
    name: 'uncounted-chains',
    examples: [
      ['Power per chain', '4 chains or radios, each with the stated power'],
      ['Puissance par antenne', '4 chains or radios, each with the stated power'],
      ['Beamforming', '2 chains or radios'],
    ],
    counterExamples: ['Gain per antenna', 'No MIMO', '2x2 MIMO'],
    read(clause) {
      const perChain = isPerChain(clause);
      if (!(perChain || affirms(MIMO, clause)) || chainsCountedIn(clause) > 0) return undefined;
      return chains(perChain ? UNCOUNTED.perChain : UNCOUNTED.mimo, perChain);
    },
  },
  {
    name: 'time-slots',
    examples: [['GPRS 4TX', 'a duty cycle of 50%']],
    counterExamples: ['802.11n 4TX'],
    read: (clause) => (SLOTS.test(clause) ? { is: 'duty', percent: countIn(SLOTS, clause) * SLOT_PERCENT } : undefined),
  },
];
