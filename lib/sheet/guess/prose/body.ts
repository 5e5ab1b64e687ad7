/** What a clause says of use near the body. */
import { anyOf, pattern, phrase } from '../../lexicon/language.ts';
import { ANSWERED_NO, affirms, harmless, type PhraseRule } from './statement.ts';

/** "Within 20 cm" gives no separation: it says that there is none to speak of. */
export const WITHIN = /(?:within|under|less than|closer than|nearer than|below|[<≤]=?) ?/;

const IMPLANT = /\bimplant|subcutaneous|pacemaker|ingestible/;
const WITHIN_20_CM = pattern`${WITHIN}(?:20 ?cm|200 ?mm|0[.,]20? ?m|8 ?in)`;
const WORN = anyOf(phrase('worn'), IMPLANT, WITHIN_20_CM);
const [PORTABLE, WORN_THING] = [phrase('portable'), phrase('worn-thing')];

/** The whole of a short cell, as under "Test position". */
const POSITION =
  /^(?:body|head|hand|face|ear|cheek|torso|chest|lap)(?:[ /,()-]*(?:front|back|rear|left|right|top|bottom|side|touch|tilt|head|body|and|\d+ ?[mc]m)\)?){0,4}$/;
/** The rules for portables, by their names. */
const SAR = /\bsar\b|447498 d01|2\.1093/;
/** These may be kept 20 cm away, but often are not. */
const NEARBY_THING =
  /holster|laptop|notebook (?:pc|computer)|remote control\b|dongle|\bmouse\b|keyboard|barcode scanner/;
/** The text ends with the thing, so it is one: a "fall-detection pendant", and no "tablet stand". */
const IS_WORN_THING = pattern`^(?:(?!\b(?:for|with|to|by|from|via|on|or|and)\b).)*${WORN_THING}(?: ?\(.*\)| [a-z]{0,3}-?\d\w*)?$`;
/** What follows these is some other device. */
const OF_ANOTHER_DEVICE =
  /\b(?:(?:gateway|hub|receiver|base station|charger|dock) for|pairs? with|connects? to|talks? to|(?:read|configured|controlled|programmed) (?:by|from|with)|(?:installer|technician) uses)\b[^,]*/;
/** The rule, about devices at large. */
const DEFINITION = /^(?:portable )?(?:devices|transmitters)\b.*\bare (?:\w+ as )?(?:portable|defined)/;

/** "Separation of 20 cm maintained? No". */
export const asksIfKeptAway = (clause: string): boolean => /20 ?cm/.test(clause) && !WITHIN.test(clause);
export const isNotKeptAway = (clause: string): boolean => ANSWERED_NO.test(clause) && asksIfKeptAway(clause);

const own = (clause: string): string => clause.replace(OF_ANOTHER_DEVICE, '');
/** Reports recite the classes of device before they say which this one is. */
const recites = (clause: string): boolean => /\b(?:mobile|fixed)\b/.test(clause) && clause.length > 30;

function isWorn(clause: string): boolean {
  if (DEFINITION.test(clause)) return false;
  const isDefined = recites(clause) && /\bdefined\b/.test(clause);
  return (
    (affirms(WORN, clause) && !isDefined) || POSITION.test(clause) || (affirms(PORTABLE, clause) && !recites(clause))
  );
}

export const BODY_RULES: readonly PhraseRule[] = [
  {
    name: 'worn',
    examples: [
      'Body-worn',
      'Portable device',
      'The antenna is within 20 cm of the user',
      'Head, left',
      "Rests against the patient's chest",
      'Hold it to your ear',
      'Am Körper getragen',
    ],
    counterExamples: [
      'Not a portable device',
      'Used within 20 cm of a person? No',
      'Gateway for wearable sensors',
      'Devices used within 20 cm of the body are portable devices',
    ],
    read: (clause) =>
      isWorn(own(clause))
        ? { is: 'near-body', how: 'stated', ...(WITHIN_20_CM.test(clause) && { byFigure: true }) }
        : undefined,
  },
  {
    name: 'rules-for-portables',
    examples: ['SAR exclusion', 'Devices used within 20 cm of the body are portable devices'],
    counterExamples: ['SAR is not applicable'],
    read(clause) {
      const speaksOfSar = affirms(SAR, own(clause)) && !/sar\b.*\bnot (?:applicable|apply)/.test(clause);
      return speaksOfSar || DEFINITION.test(clause) ? { is: 'near-body', how: 'mentioned' } : undefined;
    },
  },
  {
    name: 'worn-thing',
    examples: [
      ['Fall-detection pendant', 'a thing that is worn or held'],
      ['Tablet stand', 'a hint of use near the body'],
      ['USB dongle', 'a hint of use near the body'],
    ],
    counterExamples: ['Pairs with a phone', 'Watchdog timer'],
    read(whole) {
      const clause = own(whole);
      if (WORN_THING.test(clause)) return { is: 'near-body', how: IS_WORN_THING.test(clause) ? 'named' : 'hinted' };
      return affirms(PORTABLE, clause) || NEARBY_THING.test(clause) ? { is: 'near-body', how: 'hinted' } : undefined;
    },
  },
  {
    name: 'not-worn',
    examples: ['Not a portable device', 'Gateway for wearable sensors'],
    counterExamples: ['Body-worn', 'Wall mounted'],
    read: (clause) =>
      (WORN.test(clause) || PORTABLE.test(clause)) && !isWorn(own(clause))
        ? harmless('a word of the body that is denied, or is about something else')
        : undefined,
  },
  {
    name: 'implant',
    examples: ['Subcutaneous sensor'],
    counterExamples: ['Not implanted'],
    read: (clause) => (affirms(IMPLANT, own(clause)) ? { is: 'implant' } : undefined),
  },
];

export const speaksOfBody = (clause: string): boolean =>
  BODY_RULES.some((rule) => rule.read(clause, {})?.is === 'near-body');
