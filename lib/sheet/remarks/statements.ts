/** What a sentence says in words: of the body, of counts, of transmitting together, and of what the powers are. */
import { familiesIn } from '../cells/index.ts';
import { type Facts, raise } from './facts.ts';

const WORN =
  /wearable|(?<![a-z])worn|hand-? ?held|(?:held|carried) (?:in|to|against|by|on|near)|on-?body|(?:on|against|near|next to|close to|touch(?:es|ing)|contact with|attached to) (?:the |a |your |user's )*(?:body|skin|head|ear|wrist|chest|face|user)|\bwrist|\bpocket|belt[ -]?clip|lanyard|in-ear|head-?(?:mounted|set)|skin contact|direct contact|zero distance|extremit|\blimb|\bimplant|am korper|korpernah|getragen|handgerat|\bportee? (?:sur|au|pres)|portatif|contact du corps|(?:sobre|en|junto al?) (?:el )?cuerpo|vestible|穿戴|佩戴|手持|贴身|装着|ウェアラブル|(?:within|under|less than|closer than|<) ?20 ?cm/;
const PORTABLE = /\bportable|tragbar|portatil|便携|携帯/;
/** The whole of a short cell, as under "Test position". */
const POSITION =
  /^(?:body|head|hand|face|ear|cheek|torso|chest|lap)(?:[ /,()-]*(?:front|back|rear|left|right|top|bottom|side|touch|tilt|head|body|and|\d+ ?[mc]m)\)?){0,4}$/;
const WORN_THINGS =
  /watch(?!dog)|ear-?(?:bud|phone|piece)|head-?phone|hearing aid|bracelet|smart ?(?:ring|glasses)|pendant|fitness|body ?cam|helmet|walkie|handset|key ?fob|\bbadge|\bphone\b|smartphone|tablet\b|laptop/;
const SAR = /\bsar\b|447498 d01/;
const DENIED = /\b(?:not|non|no|never|nicht|pas)\b[ -]+(?:[\w-]+ ){0,4}$/;

function affirms(pattern: RegExp, clause: string): boolean {
  const match = pattern.exec(clause);
  return match !== null && !DENIED.test(clause.slice(0, match.index));
}

/** Whether the clause speaks of use near the body. */
export function noteBody(facts: Facts, clause: string): boolean {
  // Reports recite the classes of device before they say which this one is.
  const recites = /\b(?:mobile|fixed)\b/.test(clause) && clause.length > 30;
  const deniesSar = /sar\b.*\bnot (?:applicable|apply)/.test(clause);
  if (affirms(WORN, clause) || POSITION.test(clause) || (affirms(PORTABLE, clause) && !recites))
    facts.nearBody = 'stated';
  else if (affirms(SAR, clause) && !deniesSar) facts.nearBody ??= 'mentioned';
  else if (affirms(PORTABLE, clause) || WORN_THINGS.test(clause)) facts.nearBody ??= 'hinted';
  else return false;
  if (affirms(/\bimplant/, clause)) facts.implant = true;
  return true;
}

const NUMBER_WORDS: Readonly<Record<string, number>> = {
  two: 2,
  dual: 2,
  twin: 2,
  three: 3,
  triple: 3,
  four: 4,
  quad: 4,
  six: 6,
  eight: 8,
};
const COUNT = String.raw`(?<![\w.,])(\d{1,2}|${Object.keys(NUMBER_WORDS).join('|')})`;
const MATRIX =
  /(?<![\w.,])(?<!x )([2-8]) ?[x×] ?[1-8](?![\w.,]| ?(?:x|×|mm|cm|m\b|in\b|"))|(?<![\w.])([2-9]|[1-9]\d)(?:t\d+r| ?tx)\b/;
const CHAINS = new RegExp(
  `${COUNT}[ x-]*(?:(?:tx|transmit|rf|active|spatial|identical|mimo|external|internal) )*(?:chains?|antennas|streams|elements)\\b`,
);
const RADIOS = new RegExp(
  `${COUNT}[ x-]*(?:identical|such|of these)? ?(?:(?:lte|wi-?fi|cellular|lora|rf) )?(?:radios|transmitters|modules|modems|sectors|carriers)\\b`,
);
const NAMED_COUNT =
  /(?:chains|antennas|transmitters|radios|ntx|(?:antenna|chain) count) ?[:=]? ?(\d{1,2})(?![\d.,]| ?[a-z])/;
const MIMO = /mimo|beam-? ?forming|\bcdd\b|txbf/;
const PER_CHAIN = /(?:per|each|single)[ -](?:tx |transmit |rf |antenna )?(?:chain|antenna|port|path|branch)\b/;

/** Where a text says that there are several chains but not how many. Four is the most that is common. */
const CHAINS_UNCOUNTED = { mimo: 2, perChain: 4 };

export function noteCounts(facts: Facts, clause: string): void {
  const countIn = (pattern: RegExp): number => {
    const [, one, other] = pattern.exec(clause) ?? [];
    return NUMBER_WORDS[one ?? ''] ?? Number(one ?? other);
  };
  // "The two radios" are the table's own rows, and their doubt is whether they transmit together.
  const radios =
    /\b(?:the|both|all) (?:\d|two|three|four) |simultan|together|concurrent/.test(clause) &&
    !/identical|same|each/.test(clause)
      ? NaN
      : countIn(RADIOS);
  const count = Math.max(
    0,
    ...[countIn(MATRIX), countIn(CHAINS), countIn(NAMED_COUNT), radios].filter(Number.isFinite),
  );
  const perChain = PER_CHAIN.test(clause) && !/gain/.test(clause);

  if (count > 1) raise(facts, 'chains', count);
  else if (count === 0 && perChain) raise(facts, 'chains', CHAINS_UNCOUNTED.perChain);
  else if (count === 0 && affirms(MIMO, clause)) raise(facts, 'chains', CHAINS_UNCOUNTED.mimo);
  if (facts.chains && (perChain || radios > 1)) facts.perChain = true;
}

const TOGETHER =
  /simultan|concurren|co-?l?ocat|same time|at once|(?:transmit|operat|work|run|active|\bon)\w* (?:together|in parallel)|\bdbdc\b|\brsdb\b|gleichzeitig|en meme temps|同时|同時/;
const NEVER =
  /\b(?:not|no|never|cannot|can't|can not|don't|doesn't|none|nicht|nie|pas|jamais|n\/a|non)\b|不能|不会|不支持|しない/;
const ONE_AT_A_TIME = /one (?:radio |transmitter )?(?:\w+ ){0,2}at a time|mutually exclusive/;
/** The warning of every manual, which is about other equipment. */
const OF_OTHER_EQUIPMENT = /(?:must|shall|should) not|other (?:antenna|transmitter)/;

export function noteTogether(facts: Facts, clause: string): void {
  if (OF_OTHER_EQUIPMENT.test(clause)) return;
  const apart = ONE_AT_A_TIME.test(clause) || (TOGETHER.test(clause) && NEVER.test(clause));
  // "Not evaluated", "except" and "only if" deny less than they seem to.
  const hedged = /evaluat|assess|test|consider|except|unless|but\b|only (?:if|when)|exceed|includ/.test(clause);
  const families = familiesIn(clause);
  if (apart && !hedged && (families.length !== 1 || /2[.,]4/.test(clause)))
    facts.apart = [...(facts.apart ?? []), ...families];
  else if (!apart && TOGETHER.test(clause)) facts.together = true;
}

const ERP = /\berp\b(?! (?:system|export|code|id))|effective radiated/;
const EIRP = /\beirp\b|radiated|\bpire\b/;
const AVERAGED = /(?:time|frame)[ -]?averag|(?:already|include\w*) .*duty|duty.* (?:already|included)/;
const FULL_REFLECTION = /(?:full|total|100 ?%) reflection/;
const GROUND_REFLECTION = /ground[ -]reflection|reflection factor/;

export function notePowerKinds(facts: Facts, clause: string): void {
  // With a figure or a formula, the word names that and not the table's powers.
  if (!/\d ?(?:db|m?w)|=|limit/.test(clause)) {
    if (ERP.test(clause)) facts.radiated = 'erp';
    else if (EIRP.test(clause)) facts.radiated ??= 'eirp';
  }
  if (AVERAGED.test(clause)) facts.averaged = true;
  if (affirms(FULL_REFLECTION, clause)) facts.reflection = 'full';
  else if (affirms(GROUND_REFLECTION, clause)) facts.reflection = 'ground';
}

/** A text that matches none of these makes no statement. */
export const STATEMENT_PATTERNS: readonly RegExp[] = [
  ...[WORN, PORTABLE, POSITION, WORN_THINGS, SAR],
  ...[MATRIX, CHAINS, RADIOS, NAMED_COUNT, MIMO, PER_CHAIN],
  ...[TOGETHER, ONE_AT_A_TIME],
  ...[ERP, EIRP, AVERAGED, FULL_REFLECTION, GROUND_REFLECTION],
];
