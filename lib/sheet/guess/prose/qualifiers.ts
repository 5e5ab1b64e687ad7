/** What a clause says that changes how the table's own figures are to be taken. */
import { toDb } from '../../../rules/physics.ts';
import { anyOf } from '../../lexicon/language.ts';
import { affirms, type PhraseRule } from './statement.ts';

const AVERAGED = /(?:time|frame)[ -]?averag|(?:already|include\w*) .*duty|duty.* (?:already|included)/;
const TYPICAL_DUTY = anyOf(
  /duty.*\b(?:typical|assumed|estimated|usage|100 ?%|eu\b|europe|etsi)|\b(?:typical|assumed|estimated|100 ?%).*duty/,
  /typical (?:\w+ )?usage|100 ?% (?:during|when|while)|multi-?slot/,
);
const CONTINUOUS = /transmits? continuously|continuous (?:tx|transmi)/;
const NO_CABLE =
  /without (?:the |a |any )?cable|cable (?:is )?optional|mounted directly|loss\b.*\b(?:link budget|penetration)/;
const NOT_PEAK_GAIN =
  /\bgain\b.*\b(?:placeholder|tb[cd]|is (?:the |an )?average|not (?:the )?peak)|antenna (?:is )?(?:tb[cd]|not (?:yet )?(?:chosen|selected))/;
const OVER_DIPOLE = /(?:over|relative to|referenced to|referred to) (?:a |the )?(?:half-wave )?dipole/;
const REDUCED_POWER =
  /(?:measured|tested) (?:with|at) (?:a )?(?:reduced|low|min\w*) (?:tx )?power|attenuat\w+ (?:is )?not (?:compensated|corrected|included)|(?:power|eirp) (?:is )?(?:stated |given )?per \d+ ?mhz/;
const TOLERANCE_LEFT_OUT =
  /tolerances? (?:is |are |was |were )?(?:not (?:yet )?includ|excluded)|(?:not includ\w+|exclud\w+) (?:the |any )?(?:tune-? ?up|(?:\w+ )?tolerance)/;
const DOUBLED = /\b(?:doubl\w+|twice) (?:the |its )?(?:(?:tx|rf|output|transmit) )*power\b|\b(?:power|output) doubles/;

/** 3GPP TS 36.101 and 38.101: the power classes of a device that are above the usual 23 dBm. */
const POWER_CLASSES: readonly (readonly [RegExp, dbm: number])[] = [
  [/\bpc ?1\.5\b/, 29],
  [/\bpc ?2\b|\bhpue\b/, 26],
];

export const QUALIFIER_RULES: readonly PhraseRule[] = [
  {
    name: 'powers-are-radiated',
    examples: [
      ['All powers are ERP', 'powers that are ERP'],
      ['Radiated values', 'powers that are EIRP'],
    ],
    // With a figure or a formula, the word names that and not the table's powers.
    counterExamples: ['EIRP = P + G', 'EIRP limit', 'From the ERP system'],
    read(clause) {
      if (/\d ?(?:db|m?w)|=|limit/.test(clause)) return undefined;
      if (/\berp\b(?! (?:system|export|code|id))|effective radiated/.test(clause)) return { is: 'radiated', as: 'erp' };
      return /\beirp\b|radiated|\bpire\b/.test(clause) ? { is: 'radiated', as: 'eirp' } : undefined;
    },
  },
  {
    name: 'tolerance-left-out',
    examples: [['The powers do not include tune-up tolerance', 'a tolerance that is not in the powers']],
    counterExamples: ['The powers include tune-up tolerance'],
    read: (clause) => (TOLERANCE_LEFT_OUT.test(clause) ? { is: 'tolerance', excluded: true } : undefined),
  },
  {
    name: 'duty-in-doubt',
    examples: [
      'Duty cycle is typical',
      'Powers are frame-averaged',
      '100% during firmware update',
      'It transmits continuously',
    ],
    counterExamples: ['The duty cycle is fixed by the protocol', 'It never transmits continuously'],
    read: (clause) =>
      AVERAGED.test(clause) || TYPICAL_DUTY.test(clause) || affirms(CONTINUOUS, clause)
        ? { is: 'duty-in-doubt' }
        : undefined,
  },
  {
    name: 'cable-optional',
    examples: ['It can be used without the cable'],
    counterExamples: ['The cable is captive'],
    read: (clause) => (NO_CABLE.test(clause) ? { is: 'loss-in-doubt' } : undefined),
  },
  {
    name: 'gain-not-peak',
    examples: ['The gain is a placeholder', 'Antenna not yet chosen'],
    counterExamples: ['The gain is the peak'],
    read: (clause) => (NOT_PEAK_GAIN.test(clause) ? { is: 'gain-not-peak' } : undefined),
  },
  {
    name: 'over-dipole',
    examples: ['Gain over dipole', 'Gains are in dBd'],
    counterExamples: ['ERP is relative to a half-wave dipole'],
    read(clause) {
      const isOverDipole = OVER_DIPOLE.test(clause) && !/2[.,]15|1[.,]64|\b(?:erp|dbd)\b/.test(clause);
      return isOverDipole || /\bgains? (?:is |are )?in dbd/.test(clause) ? { is: 'over-dipole' } : undefined;
    },
  },
  {
    name: 'in-watts',
    examples: ['Values in watts'],
    // With a symbol before it, it only explains a formula.
    counterExamples: ['P = power in W'],
    read: (clause) =>
      /^[^=]*\b(?:values?|powers?|figures?) (?:is |are )?in (?:w|watts)\)?$/.test(clause) &&
      !/\b(?:where|p|erp|eirp)\b/.test(clause)
        ? { is: 'in-watts' }
        : undefined,
  },
  {
    name: 'power-reduced',
    examples: ['Measured with reduced power', 'Power is stated per 10 MHz'],
    counterExamples: ['Measured at full power'],
    read: (clause) => (REDUCED_POWER.test(clause) ? { is: 'power-reduced' } : undefined),
  },
  {
    name: 'power-doubled',
    examples: [['Boost mode doubles the output power', '3.01 dB that may have to be added']],
    counterExamples: ['It does not double the power'],
    read: (clause) => (affirms(DOUBLED, clause) ? { is: 'amount', db: toDb(2) } : undefined),
  },
  {
    name: 'power-class',
    examples: [
      ['n41 HPUE', 'a power of 26 dBm'],
      ['PC1.5', 'a power of 29 dBm'],
    ],
    counterExamples: ['PC3', 'No HPUE'],
    read(clause) {
      const [, dbm] = POWER_CLASSES.find(([name]) => affirms(name, clause)) ?? [];
      return dbm === undefined ? undefined : { is: 'power', dbm };
    },
  },
  {
    name: 'for-the-public',
    examples: ['For home use'],
    counterExamples: ['Not for residential use'],
    read: (clause) =>
      affirms(/\bconsumer (?:product|device|use)|home use|residential/, clause) ? { is: 'for-the-public' } : undefined,
  },
  {
    name: 'reflection',
    examples: [
      ['Ground reflection applies', 'ground reflection'],
      ['Assume 100% reflection', 'full reflection'],
    ],
    counterExamples: ['No ground reflection'],
    read(clause) {
      if (affirms(/(?:full|total|100 ?%) reflection/, clause)) return { is: 'reflection', kind: 'full' };
      return affirms(/ground[ -]reflection|reflection (?:factor|coefficient)/, clause)
        ? { is: 'reflection', kind: 'ground' }
        : undefined;
    },
  },
];
