/** What a clause says of the number of chains, antennas or radios. */
import { familiesIn } from '../../lexicon/index.ts';
import { raise } from './facts.ts';
import { affirms, anyOf, type Statement } from './phrases.ts';

const NUMBER_WORDS: Readonly<Record<string, number>> = {
  two: 2,
  both: 2,
  dual: 2,
  twin: 2,
  three: 3,
  triple: 3,
  four: 4,
  quad: 4,
  six: 6,
  eight: 8,
  dos: 2,
  deux: 2,
  zwei: 2,
};
const COUNT = String.raw`(?<![\w.,])(\d{1,2}|${Object.keys(NUMBER_WORDS).join('|')})[ x-]*`;

/** `2x2`, but not `2 x 2 cm`; `4T4R`; `2TX`. */
const MATRIX = anyOf(
  /(?<![\w.,])(?<!x )([2-8]) ?[x×] ?[1-8](?![\w.,]| ?(?:x|×|mm|cm|m\b|in\b|"))/,
  /(?<![\w.])([2-9]|[1-9]\d)(?:t\d+r| ?tx)\b/,
);
const CHAINS = new RegExp(
  String.raw`${COUNT}(?:(?:tx|transmit|rf|active|spatial|identical|mimo|external|internal) )*(?:chains?|antennas|antennen|antennes|antenas|streams|elements|patches|dipoles)\b`,
);
const RADIOS = new RegExp(
  String.raw`${COUNT}(?:(?:identical|such|of these|lte|wi-?fi|cellular|lora|rf) )*(?:radios|transmitters|transmisores|emetteurs|modules|modems|concentrators|sectors|carriers)\b`,
);
/** `2 x SX1302 LoRa`, `LoRa module (2 pcs)`, `4 x dipole`. */
const COPIES = /^([2-8]) ?[x×] (?=[a-z])|\(([2-8]) ?(?:pcs|off|x)\)/;
const ANTENNAS = /dipole|antenna|pifa|monopole|whip/;
const STREAMS = /\bnss ?[=:]? ?([2-8])\b|\b([2-8])ss\b/;
/** 802.11n has eight rates for each stream. The lower numbers are also rates of one stream in later standards. */
const HT_RATE = /\bmcs ?(1[5-9]|2\d|3[01])\b/;
/** In GSM, `2TX` counts time slots. */
const SLOTS = /(?:gprs|gsm|^edge).*\b([2-8]) ?tx\b/;
const SLOT_PERCENT = 12.5;
const NAMED_COUNT =
  /(?:chains|antennas|transmitters|radios|ntx|(?:antenna|chain) count) ?[:=]? ?(\d{1,2})(?![\d.,]| ?[a-z])/;
const MIMO = /[双多]天线|mimo|beam-? ?forming|\bcdd\b|txbf/;
const PER_CHAIN = anyOf(
  /(?:per|each|(?:power|level)s?\b.* single)[ -](?:tx |transmit |rf |antenna )?(?:chain|antenna|port|path|branch)\b/,
  /(?:both|all) (?:\w+ )?(?:antennas|chains|ports) .*(?:driven|fed|this level|same power)/,
  /\b(?:pro|je|par|por) (?:antenn?[ea]|kette|chaine|cadena)|每[根个路]?天线|每路|[单單](?:天[线線]|路)|各アンテナ/,
);

/** Where a text says that there are several chains but not how many. Four is the most that is common. */
const UNCOUNTED = { mimo: 2, perChain: 4 };

/** "The two radios" are the table's own rows, and their doubt is whether they transmit together. */
const isOfTheRows = (clause: string): boolean =>
  /\b(?:the|all) (?:\d|two|three|four) |\bboth\b|simultan|together|concurrent/.test(clause) &&
  !/identical|each/.test(clause);

export const COUNTS: Statement = {
  sign: anyOf(MATRIX, CHAINS, RADIOS, NAMED_COUNT, COPIES, STREAMS, HT_RATE, MIMO, PER_CHAIN),
  note(facts, clause) {
    function countIn(pattern: RegExp): number {
      const [, one, other] = pattern.exec(clause) ?? [];
      return NUMBER_WORDS[one ?? ''] ?? Number(one ?? other ?? 0);
    }
    const copies = countIn(COPIES);
    const ofAntennas = ANTENNAS.test(clause);
    const copiesOfRadio = !ofAntennas && familiesIn(clause).length > 0 ? copies : 0;
    const radios = Math.max(isOfTheRows(clause) ? 0 : countIn(RADIOS), copiesOfRadio);
    const streams = HT_RATE.test(clause) ? 1 + Math.floor(countIn(HT_RATE) / 8) : countIn(STREAMS);
    const slots = countIn(SLOTS);
    if (slots > 0) raise(facts, 'dutyPercent', slots * SLOT_PERCENT);
    const matrix = slots > 0 ? 0 : countIn(MATRIX);
    const count = Math.max(matrix, countIn(CHAINS), countIn(NAMED_COUNT), ofAntennas ? copies : 0, streams, radios);
    const perChain = PER_CHAIN.test(clause) && !/gain/.test(clause);

    if (count > 1) raise(facts, 'chains', count);
    else if (count === 0 && perChain) raise(facts, 'chains', UNCOUNTED.perChain);
    else if (count === 0 && affirms(MIMO, clause)) raise(facts, 'chains', UNCOUNTED.mimo);
    if (facts.chains && (perChain || radios > 1)) facts.perChain = true;
  },
};
