/** What a clause says that changes how the table's own figures are to be taken. */
import { toDb } from '../../../rules/physics.ts';
import { raise } from './facts.ts';
import { affirms, anyOf, type Statement } from './phrases.ts';

const ERP = /\berp\b(?! (?:system|export|code|id))|effective radiated/;
const EIRP = /\beirp\b|radiated|\bpire\b/;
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
const IN_DBD = /\bgains? (?:is |are )?in dbd/;
/** With a symbol before it, it only explains a formula. */
const IN_WATTS = /^[^=]*\b(?:values?|powers?|figures?) (?:is |are )?in (?:w|watts)\)?$/;
const REDUCED_POWER =
  /(?:measured|tested) (?:with|at) (?:a )?(?:reduced|low|min\w*) (?:tx )?power|attenuat\w+ (?:is )?not (?:compensated|corrected|included)|(?:power|eirp) (?:is )?(?:stated |given )?per \d+ ?mhz/;
const FOR_THE_PUBLIC = /\bconsumer (?:product|device|use)|home use|residential/;
const FULL_REFLECTION = /(?:full|total|100 ?%) reflection/;
const GROUND_REFLECTION = /ground[ -]reflection|reflection (?:factor|coefficient)/;
const DOUBLED = /\b(?:doubl\w+|twice) (?:the |its )?(?:(?:tx|rf|output|transmit) )*power\b|\b(?:power|output) doubles/;

/** 3GPP TS 36.101 and 38.101: the power classes of a device that are above the usual 23 dBm. */
const POWER_CLASSES: readonly (readonly [RegExp, dbm: number])[] = [
  [/\bpc ?1\.5\b/, 29],
  [/\bpc ?2\b|\bhpue\b/, 26],
];

export const QUALIFIERS: Statement = {
  sign: anyOf(
    ERP,
    EIRP,
    AVERAGED,
    TYPICAL_DUTY,
    CONTINUOUS,
    NO_CABLE,
    NOT_PEAK_GAIN,
    OVER_DIPOLE,
    IN_DBD,
    IN_WATTS,
    REDUCED_POWER,
    FOR_THE_PUBLIC,
    FULL_REFLECTION,
    GROUND_REFLECTION,
    DOUBLED,
    ...POWER_CLASSES.map(([pattern]) => pattern),
  ),
  note(facts, clause) {
    // With a figure or a formula, the word names that and not the table's powers.
    if (!/\d ?(?:db|m?w)|=|limit/.test(clause)) {
      if (ERP.test(clause)) facts.radiated = 'erp';
      else if (EIRP.test(clause)) facts.radiated ??= 'eirp';
    }
    if (AVERAGED.test(clause) || TYPICAL_DUTY.test(clause) || affirms(CONTINUOUS, clause)) facts.dutyInDoubt = true;
    if (NO_CABLE.test(clause)) facts.lossInDoubt = true;
    if (NOT_PEAK_GAIN.test(clause)) facts.gainInDoubt = true;
    if (OVER_DIPOLE.test(clause) && !/2[.,]15|1[.,]64|\b(?:erp|dbd)\b/.test(clause)) facts.overDipole = true;
    if (IN_DBD.test(clause)) facts.overDipole = true;
    if (IN_WATTS.test(clause) && !/\b(?:where|p|erp|eirp)\b/.test(clause)) facts.inWatts = true;
    if (REDUCED_POWER.test(clause)) facts.powerReduced = true;
    if (affirms(FOR_THE_PUBLIC, clause)) facts.forThePublic = true;
    if (affirms(FULL_REFLECTION, clause)) facts.reflection = 'full';
    else if (affirms(GROUND_REFLECTION, clause)) facts.reflection = 'ground';
    if (affirms(DOUBLED, clause)) raise(facts, 'addedDb', toDb(2));
    for (const [pattern, dbm] of POWER_CLASSES) if (affirms(pattern, clause)) raise(facts, 'powerDbm', dbm);
  },
};
