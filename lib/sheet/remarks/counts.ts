/** What a clause says of the number of chains, antennas or radios. */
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
};
const COUNT = String.raw`(?<![\w.,])(\d{1,2}|${Object.keys(NUMBER_WORDS).join('|')})[ x-]*`;

/** `2x2`, but not `2 x 2 cm`; `4T4R`; `2TX`. */
const MATRIX = anyOf(
  /(?<![\w.,])(?<!x )([2-8]) ?[x×] ?[1-8](?![\w.,]| ?(?:x|×|mm|cm|m\b|in\b|"))/,
  /(?<![\w.])([2-9]|[1-9]\d)(?:t\d+r| ?tx)\b/,
);
const CHAINS = new RegExp(
  String.raw`${COUNT}(?:(?:tx|transmit|rf|active|spatial|identical|mimo|external|internal) )*(?:chains?|antennas|antennen|antennes|antenas|streams|elements)\b`,
);
const RADIOS = new RegExp(
  String.raw`${COUNT}(?:(?:identical|such|of these|lte|wi-?fi|cellular|lora|rf) )*(?:radios|transmitters|modules|modems|sectors|carriers)\b`,
);
const NAMED_COUNT =
  /(?:chains|antennas|transmitters|radios|ntx|(?:antenna|chain) count) ?[:=]? ?(\d{1,2})(?![\d.,]| ?[a-z])/;
const MIMO = /mimo|beam-? ?forming|\bcdd\b|txbf/;
const PER_CHAIN = anyOf(
  /(?:per|each|single)[ -](?:tx |transmit |rf |antenna )?(?:chain|antenna|port|path|branch)\b/,
  /(?:both|all) (?:\w+ )?(?:antennas|chains|ports) .*(?:driven|fed|this level|same power)/,
  /\b(?:pro|je|par|por) (?:antenn?[ea]|kette|chaine|cadena)|每[根个路]?天线|每路|单天线|各アンテナ/,
);

/** Where a text says that there are several chains but not how many. Four is the most that is common. */
const UNCOUNTED = { mimo: 2, perChain: 4 };

/** "The two radios" are the table's own rows, and their doubt is whether they transmit together. */
const isOfTheRows = (clause: string): boolean =>
  /\b(?:the|all) (?:\d|two|three|four) |\bboth\b|simultan|together|concurrent/.test(clause) &&
  !/identical|each/.test(clause);

export const COUNTS: Statement = {
  sign: anyOf(MATRIX, CHAINS, RADIOS, NAMED_COUNT, MIMO, PER_CHAIN),
  note(facts, clause) {
    function countIn(pattern: RegExp): number {
      const [, one, other] = pattern.exec(clause) ?? [];
      return NUMBER_WORDS[one ?? ''] ?? Number(one ?? other ?? 0);
    }
    const radios = isOfTheRows(clause) ? 0 : countIn(RADIOS);
    const count = Math.max(countIn(MATRIX), countIn(CHAINS), countIn(NAMED_COUNT), radios);
    const perChain = PER_CHAIN.test(clause) && !/gain/.test(clause);

    if (count > 1) raise(facts, 'chains', count);
    else if (count === 0 && perChain) raise(facts, 'chains', UNCOUNTED.perChain);
    else if (count === 0 && affirms(MIMO, clause)) raise(facts, 'chains', UNCOUNTED.mimo);
    if (facts.chains && (perChain || radios > 1)) facts.perChain = true;
  },
};
