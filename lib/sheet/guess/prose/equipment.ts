/** What a clause says of an amplifier, an antenna or a radio for which it gives no figure. */
import { familiesIn, rangesOfBand } from '../../lexicon/index.ts';
import { anyOf, pattern, phrase } from '../../lexicon/language.ts';
import { affirms, type PhraseRule } from './statement.ts';

const AMPLIFIER = phrase('amplifier');
const AMPLIFIED = anyOf(
  pattern`\b(?:ext(?:ernal)?|optional|add-on|outboard|in-?line)\.? (?:[\w-]+ )?${AMPLIFIER}`,
  pattern`\b${phrase('before')} (?:[\w-]+ ){0,3}(?:${AMPLIFIER}|linear$)`,
  pattern`${AMPLIFIER} (?:follows|extern|not included)`,
  phrase('external-amplifier'),
);
/** The power is given at the amplifier's output, or the amplifier is for sound or reception. */
const IS_ALLOWED_FOR =
  /\b(?:after|output of|with|includ(?:es|ing)|incl)\b|audio|speaker|headphone|\brx\b|receive|low.noise|\bpa system/;

/** The gain of a common one of each kind, highest first. None has as little as a whip. */
const DIRECTIONAL_ANTENNAS: readonly (readonly [RegExp, dbi: number])[] = [
  [/parabolic|\b(?:reflector|grid) (?:dish|antenna)|\bdish (?:antenna|reflector)/, 24],
  [/\byagi|sector antenna|high[ -]gain (?:\w+ )?antenna/, 12],
];

const HAS_RADIO = /\b(?:contains?|includes?|also has|equipped with|fitted with|built-in)\b|\b(?:module|modem)\b/;
/** The radio is in something else, or never transmits. */
const NOT_A_TRANSMITTER =
  /\b(?:pairs?|connects?|works?|compatible|external|receive|rx|disabled|removed|unpopulated|dn[pf]|without|no|not)\b/;
const ACCESS_POINT = /\brouter\b|access point|\bmesh (?:node|point|system|satellite)|(?:range|wi-?fi) extender/;

export const EQUIPMENT_RULES: readonly PhraseRule[] = [
  {
    name: 'amplifier',
    examples: ['External PA', 'Measured before the power amplifier', 'At the transceiver pin, a FEM follows'],
    counterExamples: [
      'Measured at the output of the external amplifier',
      'No external amplifier',
      'Feeds an audio amplifier',
    ],
    read: (clause) => (affirms(AMPLIFIED, clause) && !IS_ALLOWED_FOR.test(clause) ? { is: 'amplified' } : undefined),
  },
  {
    name: 'directional-antenna',
    examples: [
      ['Whip or Yagi', 'an antenna that usually has 12 dBi'],
      ['Parabolic dish', 'an antenna that usually has 24 dBi'],
    ],
    counterExamples: ['Never with a Yagi', 'Dishwasher'],
    read(clause) {
      const [, likelyDbi] = DIRECTIONAL_ANTENNAS.find(([kind]) => affirms(kind, clause)) ?? [];
      return likelyDbi === undefined ? undefined : { is: 'directional-antenna', likelyDbi };
    },
  },
  {
    name: 'access-point',
    examples: ['Home router'],
    counterExamples: ['Connects to a router'],
    read: (clause) =>
      ACCESS_POINT.test(clause) && !/\b(?:to|with|via|through|from|near)\b.*(?:router|access point)/.test(clause)
        ? { is: 'access-point' }
        : undefined,
  },
  {
    name: 'dual-band',
    examples: [['Wi-Fi 2.4/5 GHz', 'a further frequency of 2400-2483.5 MHz']],
    counterExamples: ['Wi-Fi 5 GHz'],
    read: (clause) =>
      affirms(/\b2[.,]4 ?(?:g|ghz)? ?[/&+] ?5(?:[.,]\d)? ?g/, clause)
        ? { is: 'further-frequency', ranges: rangesOfBand('2.4 GHz', '') ?? [] }
        : undefined,
  },
  {
    name: 'has-radio',
    examples: [
      ['The gateway also has LTE', 'a product that has cellular'],
      // Of the modules that are bought with a grant of their own, a modem is the strongest.
      ['Also contains FCC ID XYZ', 'a product that has cellular'],
    ],
    counterExamples: ['Connects to an LTE modem', 'Contains a battery'],
    read(clause) {
      if (!HAS_RADIO.test(clause) || NOT_A_TRANSMITTER.test(clause)) return undefined;
      const named = familiesIn(clause);
      const kinds = named.length === 0 && /\balso contains\b.*\bfcc id\b/.test(clause) ? ['cellular'] : named;
      return kinds.length > 0 ? { is: 'has-radios', kinds } : undefined;
    },
  },
];
