/** What a clause says of radios that transmit together, or never do. */
import { familiesIn } from '../../lexicon/index.ts';
import { anyOf, pattern, phrase } from '../../lexicon/language.ts';
import { affirms, type PhraseRule } from './statement.ts';

const [AT_ONCE, DENIAL] = [phrase('at-once'), phrase('denial')];
const LINKING = pattern`${phrase('transmit')}|be|been|on|at|the|to|of|in|for|ever|any|two|both|radios|transmitters`;

/**
 * A denial counts only where it governs the phrase: before it with nothing but verbs and small words between, or after
 * it as what is said of it. In "simultaneously with no back-off" it governs something else.
 */
const DENIED = anyOf(
  pattern`${DENIAL}[ -]?(?:${LINKING} ?){0,5}${AT_ONCE}`,
  pattern`${AT_ONCE}\w*(?: ?${LINKING}){0,3}(?: (?:is|are|does|do|can|will)| ?[:?=-])? ?${DENIAL}(?: ?(?:${LINKING}|possible|applicable|permitted|occurs?))*\)?$`,
);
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
/** What follows is a condition of the transmission, and no denial of it. */
const CONDITION = /\b(?:with|and)(?: has| needs)? no\b.*|\bwithout\b.*/;

const partsOf = (clause: string): string[] => clause.split(',').filter((part) => AT_ONCE.test(part));

function saysTogether(clause: string): boolean {
  if (!AT_ONCE.test(clause) || OF_OTHER_EQUIPMENT.test(clause) || ONE_AT_A_TIME.test(clause)) return false;
  // Any other denial leaves it unclear, and then the radios are asked about.
  return partsOf(clause).every((part) => !DENIAL.test(part.replace(CONDITION, '')));
}

export const TOGETHER_RULES: readonly PhraseRule[] = [
  {
    name: 'together',
    examples: [
      'Both radios can transmit at the same time',
      'Wi-Fi and LTE transmit simultaneously with no power back-off',
      'WLAN und LTE senden gleichzeitig',
    ],
    counterExamples: [
      'Wi-Fi and LTE cannot transmit simultaneously',
      'Simultaneous transmission was not evaluated',
      'This transmitter must not be co-located with any other antenna',
    ],
    read: (clause) =>
      saysTogether(clause) ? { is: 'together', ...(OF_THE_SETS.test(clause) && { bySets: true }) } : undefined,
  },
  {
    name: 'apart',
    examples: [
      ['Wi-Fi and LTE cannot transmit simultaneously', 'Wi-Fi and cellular never transmitting together'],
      ['Simultaneous transmission: No', 'radios never transmitting together'],
      'Simultaneous transmission is not supported',
      'Only one radio transmits at a time',
      '不支持同时发射',
    ],
    counterExamples: [
      'Wi-Fi and LTE transmit simultaneously with no power back-off',
      'No power back-off applies in simultaneous transmission',
      'Simultaneous transmission was not evaluated',
      // It does not say with what.
      'Wi-Fi is never simultaneous',
    ],
    read(clause) {
      const isDenied = ONE_AT_A_TIME.test(clause) || partsOf(clause).some((part) => DENIED.test(part));
      if (!isDenied || OF_OTHER_EQUIPMENT.test(clause) || HEDGED.test(clause)) return undefined;
      const kinds = familiesIn(clause);
      return kinds.length !== 1 || /2[.,]4/.test(clause) ? { is: 'apart', kinds } : undefined;
    },
  },
  {
    name: 'two-carriers',
    examples: ['EN-DC', 'Tri-band', 'All bands operate concurrently'],
    counterExamples: ['No carrier aggregation', 'Wi-Fi and LTE operate concurrently'],
    read: (clause) =>
      affirms(TWO_CARRIERS, clause) || (saysTogether(clause) && OF_ONE_KIND.test(clause))
        ? { is: 'within-family' }
        : undefined,
  },
  {
    name: 'one-product',
    examples: ['Product: Gateway', 'EUT name: Hub'],
    counterExamples: ['Product catalog'],
    read: (clause) =>
      /^(?:product|host|end product|eut|equipment)(?: name)? ?:/.test(clause) ? { is: 'one-product' } : undefined,
  },
];
