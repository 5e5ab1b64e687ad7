/** What a clause says of use near the body. */
import { ANSWERED_NO, affirms, anyOf, type Statement } from './phrases.ts';

/** "Within 20 cm" gives no separation: it says that there is none to speak of. */
export const WITHIN = /(?:within|under|less than|closer than|nearer than|below|[<≤]=?) ?/;

const IMPLANT = /\bimplant|subcutaneous|pacemaker|ingestible/;

const WORN = anyOf(
  /wearable|(?<![a-z])worn|hand-? ?held|\bon-?body|in-ear|head-?(?:mounted|set)/,
  /(?:held|carried) (?:in|to|against|by|on|near)/,
  /\b(?:on|against|near|behind|next to|close to|touch(?:es|ing)|contact with|attached to) (?:the |a |your |user's )*(?:body|skin|head|ear|wrist|chest|face|user)/,
  /\b(?:clipped|strapped|taped|sewn) (?:on|to|in)|\b(?:user|customer|operator|patient)s? (?:holds?|wears?|carr(?:y|ies))\b/,
  /(?:under|inside|in) (?:the |a )?(?:[\w']+ )?(?:mattress|pillow|seat|backrest|garment|clothing|shoe)|walk (?:right )?up to the antenna/,
  /\bwrist|\bpocket|belt[ -]?(?:clip|pack|holster)|lanyard|skin contact|direct contact|zero distance|extremit|\blimb/,
  IMPLANT,
  new RegExp(`${WITHIN.source}(?:20 ?cm|200 ?mm|0[.,]20? ?m|8 ?in)`),
  /am (?:korper|gurtel)|korpernah|getragen|handgerat/,
  /\bportee? (?:sur|au|pres)|portatif|contact du corps/,
  /(?:sobre|en|junto al?) (?:el )?cuerpo|vestible/,
  /indossa|al polso|vestivel|no pulso/,
  /穿戴|佩戴|手持|贴身|装着|ウェアラブル|首から|착용|웨어러블/,
);
const PORTABLE = /\bportable|tragbar|portatil|便携|携帯/;
/** The whole of a short cell, as under "Test position". */
const POSITION =
  /^(?:body|head|hand|face|ear|cheek|torso|chest|lap)(?:[ /,()-]*(?:front|back|rear|left|right|top|bottom|side|touch|tilt|head|body|and|\d+ ?[mc]m)\)?){0,4}$/;
/** The rules for portables, by their names. */
const SAR = /\bsar\b|447498 d01|2\.1093/;
const WORN_THINGS = anyOf(
  /watch(?:es)?(?![a-z])|bracelet|pendant|fitness|smart ?ring|glasses|goggles|helmet|body ?cam|\bbadge|(?:skin|monitor|sensor|ecg|glucose) patch/,
  /ear-?(?:bud|phone|piece)|head-?phone|hearing (?:aid|instrument)|walkie|handset|key ?fob|\bphone\b|smartphone|tablet\b/,
  /(?:sleep|health|nfc) ring|insulin pump|glucose (?:monitor|sensor)|lavalier|game ?(?:pad|controller)|hand (?:controller|scanner)|handscanner|stylus|pistol-grip|rfid sled/,
  /armbanduhr|\bmontre\b|\breloj\b|手表|手环|耳机|腕時計|イヤホン/,
);
/** These may be kept 20 cm away, but often are not. */
const NEARBY_THINGS =
  /holster|laptop|notebook (?:pc|computer)|remote control\b|dongle|\bmouse\b|keyboard|barcode scanner/;
/** The text ends with the thing, so it is one: a "fall-detection pendant", and no "tablet stand". */
const IS_WORN_THING = new RegExp(
  `^(?:(?!\\b(?:for|with|to|by|from|via|on|or|and)\\b).)*(?:${WORN_THINGS.source})(?: ?\\(.*\\)| [a-z]{0,3}-?\\d\\w*)?$`,
);
/** What follows these is some other device. */
const OF_ANOTHER_DEVICE =
  /\b(?:(?:gateway|hub|receiver|base station|charger|dock) for|pairs? with|connects? to|talks? to|(?:read|configured|controlled|programmed) (?:by|from|with)|(?:installer|technician) uses)\b[^,]*/;
/** The rule, about devices at large. */
const DEFINITION = /^(?:portable )?(?:devices|transmitters)\b.*\bare (?:\w+ as )?(?:portable|defined)/;
/** "Separation of 20 cm maintained? No". */
const KEPT_AWAY = /20 ?cm/;

export const isNotKeptAway = (clause: string): boolean =>
  KEPT_AWAY.test(clause) && ANSWERED_NO.test(clause) && !WITHIN.test(clause);

export const BODY: Statement = {
  sign: anyOf(WORN, PORTABLE, POSITION, SAR, WORN_THINGS, NEARBY_THINGS, KEPT_AWAY),
  note(facts, whole) {
    const clause = whole.replace(OF_ANOTHER_DEVICE, '');
    // Reports recite the classes of device before they say which this one is.
    const recites = /\b(?:mobile|fixed)\b/.test(clause) && clause.length > 30;
    const deniesSar = /sar\b.*\bnot (?:applicable|apply)/.test(clause);
    const worn = affirms(WORN, clause) && !(recites && /\bdefined\b/.test(clause));

    if (DEFINITION.test(clause)) facts.nearBody = facts.nearBody === 'stated' ? 'stated' : 'mentioned';
    else if (worn || isNotKeptAway(clause) || POSITION.test(clause) || (affirms(PORTABLE, clause) && !recites))
      facts.nearBody = 'stated';
    else if (affirms(SAR, clause) && !deniesSar && facts.nearBody !== 'stated') facts.nearBody = 'mentioned';
    else if (IS_WORN_THING.test(clause)) facts.nearBody ??= 'named';
    else if (affirms(PORTABLE, clause) || WORN_THINGS.test(clause) || NEARBY_THINGS.test(clause))
      facts.nearBody ??= 'hinted';
    if (affirms(IMPLANT, clause)) facts.implant = true;
  },
};
