/** What a clause says of radios that transmit together, or never do. */
import { familiesIn } from '../../lexicon/index.ts';
import { affirms, anyOf, type Statement } from './phrases.ts';

const AT_ONCE = anyOf(
  /hotspot mode|simultan|concurren|co-?l?ocat|same time|at once/,
  /(?:transmit|operat|work|run|active|\bon)\w* (?:together|in parallel)/,
  /gleichzeitig|en meme temps|a la vez|al mismo tiempo|contemporaneamente|동시|同时|同時/,
);
const NEVER =
  /\b(?:not|no|never|cannot|can't|don't|doesn't|none|nicht|nie|pas|jamais|n\/a|non)\b|不能|不会|不支持|しない/;
const ONE_AT_A_TIME = /one (?:radio |transmitter )?(?:\w+ ){0,2}at a time|mutually exclusive/;
/** These deny less than they seem to, as in "not evaluated". */
const HEDGED = /evaluat|assess|test|consider|except|unless|but\b|only (?:if|when)|exceed|includ|\+/;
/** The warning of every manual, which is about other equipment. */
const OF_OTHER_EQUIPMENT = /(?:must|shall|should) not|other (?:antenna|transmitter)/;
/** It only explains the simultaneous column. */
const OF_THE_SETS = /\b(?:sets?|groups?|letters?|column)\b/;

/** One kind of radio on two frequencies at once, or in two copies. */
const TWO_CARRIERS =
  /\ben-?dc\b|\b(?:dc|ca)_n?\d+[a-z][-_]|dual connectivity|carrier aggregation|\b(?:ul|uplink)[ -]?ca\b|\bmlo\b|\bdbdc\b|\brsdb\b|tri-?band|\bfronthaul|\bbackhaul radio|\b(?:low|high)(?:[ -]band)? radio/;
const OF_ONE_KIND =
  /\ball\b|\b5 ?g(?:hz)?\b.*\b6 ?(?:g|e)|\b(?:lte|4g)\b.*\b(?:nr|5g)\b|\bnr\b.*\blte\b|\b(?:bands|channels)\b/;

const NAMES_PRODUCT = /^(?:product|host|end product|eut|equipment)(?: name)? ?:/;

export const TOGETHER: Statement = {
  sign: anyOf(AT_ONCE, ONE_AT_A_TIME, TWO_CARRIERS, NAMES_PRODUCT),
  note(facts, clause) {
    if (NAMES_PRODUCT.test(clause)) facts.oneProduct = true;
    if (affirms(TWO_CARRIERS, clause)) facts.withinFamily = true;
    if (OF_OTHER_EQUIPMENT.test(clause)) return;

    const denies = (part: string): boolean => AT_ONCE.test(part) && NEVER.test(part);
    if (ONE_AT_A_TIME.test(clause) || clause.split(',').some(denies)) {
      // One kind by itself, as in "Wi-Fi is never simultaneous", does not say with what, unless it is with its own bands.
      const families = familiesIn(clause);
      const isPlain = !HEDGED.test(clause) && (families.length !== 1 || /2[.,]4/.test(clause));
      if (isPlain) facts.apart = [...(facts.apart ?? []), ...families];
    } else if (AT_ONCE.test(clause)) {
      facts.together = OF_THE_SETS.test(clause) ? (facts.together ?? 'by-sets') : 'outright';
      if (OF_ONE_KIND.test(clause)) facts.withinFamily = true;
    }
  },
};
