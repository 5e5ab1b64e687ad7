/** What a clause says of an amplifier, an antenna or a radio for which it gives no figure. */
import { familiesIn, rangesOfBand } from '../../lexicon/index.ts';
import { raise } from './facts.ts';
import { affirms, anyOf, type Statement } from './phrases.ts';

const AMPLIFIER = String.raw`(?:(?:power |rf |linear )?amplifi\w+|verstarker|booster|\bpa\b|\bfem\b|front-end module)`;
const AMPLIFIED = anyOf(
  new RegExp(String.raw`\b(?:ext(?:ernal)?|optional|add-on|outboard|in-?line)\.? (?:[\w-]+ )?${AMPLIFIER}`),
  new RegExp(
    String.raw`\b(?:before|ahead of|drives?|driving|feeds?|followed by|input (?:to|of)|avant|vor) (?:[\w-]+ ){0,3}(?:${AMPLIFIER}|linear$)`,
  ),
  new RegExp(`${AMPLIFIER} (?:follows|extern|not included)`),
  /外[置接]功放|外部アンプ/,
);
/** The power is given at the amplifier's output, or the amplifier is for sound or reception. */
const IS_ALLOWED_FOR =
  /\b(?:after|output of|with|includ(?:es|ing)|incl)\b|audio|speaker|headphone|\brx\b|receive|low.noise|\bpa system/;

/** The gain of a common one of each kind. None has as little as a whip. */
const DIRECTIONAL_ANTENNAS: readonly (readonly [RegExp, dbi: number])[] = [
  [/\byagi|sector antenna|high[ -]gain (?:\w+ )?antenna/, 12],
  [/parabolic|\b(?:reflector|grid) (?:dish|antenna)|\bdish (?:antenna|reflector)/, 24],
];

const HAS_RADIO = /\b(?:contains?|includes?|also has|equipped with|fitted with|built-in)\b|\b(?:module|modem)\b/;
/** The radio is in something else, or never transmits. */
const NOT_A_TRANSMITTER =
  /\b(?:pairs?|connects?|works?|compatible|external|receive|rx|disabled|removed|unpopulated|dn[pf]|without|no|not)\b/;
const FURTHER_MODULE = /\balso contains\b.*\bfcc id\b/;

/** Unlike a client, it is on in all its bands at once. */
const ACCESS_POINT = /\brouter\b|access point|\bmesh (?:node|point|system|satellite)|(?:range|wi-?fi) extender/;

const DUAL_BAND = /\b2[.,]4 ?(?:g|ghz)? ?[/&+] ?5(?:[.,]\d)? ?g/;

export const EQUIPMENT: Statement = {
  sign: anyOf(AMPLIFIED, HAS_RADIO, ACCESS_POINT, DUAL_BAND, ...DIRECTIONAL_ANTENNAS.map(([pattern]) => pattern)),
  note(facts, clause) {
    if (affirms(AMPLIFIED, clause) && !IS_ALLOWED_FOR.test(clause)) facts.amplified = true;
    for (const [pattern, dbi] of DIRECTIONAL_ANTENNAS) if (affirms(pattern, clause)) raise(facts, 'likelyGainDbi', dbi);
    if (ACCESS_POINT.test(clause) && !/\b(?:to|with|via|through|from|near)\b.*(?:router|access point)/.test(clause))
      facts.accessPoint = true;
    if (affirms(DUAL_BAND, clause))
      facts.furtherRanges = [...(facts.furtherRanges ?? []), ...(rangesOfBand('2.4 GHz', '') ?? [])];

    if (!HAS_RADIO.test(clause) || NOT_A_TRANSMITTER.test(clause)) return;
    const named = familiesIn(clause);
    // Of the modules that are bought with a grant of their own, a modem is the strongest.
    const kinds = named.length === 0 && FURTHER_MODULE.test(clause) ? ['cellular'] : named;
    if (kinds.length > 0) facts.hasRadios = [...(facts.hasRadios ?? []), ...kinds];
  },
};
