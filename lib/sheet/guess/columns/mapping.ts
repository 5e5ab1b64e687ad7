/** Our own column names, and a user's word that a heading is one of them. */
import { normalise } from '../../lexicon/index.ts';
import { meaningOf, unitsFor } from './match.ts';
import { type Column, LABEL_ROLES, type Meaning, type Role } from './roles.ts';
import { headingWords } from './words.ts';

export type HeadingMap = Readonly<Record<string, string>>;

/** For a mapping: these take the unit from the heading or the cells. */
const WITHOUT_UNIT: Readonly<Record<string, Role>> = {
  frequency: 'frequency',
  power: 'power',
  power_per_chain: 'power',
  eirp: 'eirp',
  erp: 'erp',
  gain: 'gain',
  directional_gain: 'directional-gain',
  duty_cycle: 'duty',
  distance: 'distance',
  ignore: 'ignored',
};

/** A column with one of these headings is never in doubt. */
const OWN_COLUMNS: readonly string[] = [
  ...LABEL_ROLES,
  ...`frequency_mhz frequency_ghz frequency_khz low_frequency_mhz high_frequency_mhz power_dbm power_mw power_w
    max_tune_up_power_dbm power_per_chain_dbm tune_up_db extra_db gain_dbi gain_dbd gain_numeric directional_gain_dbi
    cable_loss_db eirp_dbm eirp_mw eirp_w erp_dbm erp_mw erp_w field_strength_dbuv_m field_distance_m duty_cycle_percent
    distance_cm distance_mm distance_m distance_in distance_ft population reflection chains correlation spatial_streams
    body_part markets`.split(/\s+/),
];

export const MAPPABLE_COLUMNS: readonly string[] = [...OWN_COLUMNS, ...Object.keys(WITHOUT_UNIT)];

export const sameHeading = (a: string, b: string): boolean => normalise(a) === normalise(b);

/** The same words, where one of the two has no unit. */
function sameButForUnit(a: string, b: string): boolean {
  const [one, other] = [headingWords(a), headingWords(b)];
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  return (
    one.words.length > 0 &&
    one.words.join() === other.words.join() &&
    digitsOf(a) === digitsOf(b) &&
    (one.units.length === 0 || other.units.length === 0 || one.units.join() === other.units.join())
  );
}

/** Of a table's headings, those that a mapping names: the exact one, or failing that, those alike but for a unit. */
export function headingsNamedBy(mapped: string, headings: readonly string[]): string[] {
  const exact = headings.filter((heading) => sameHeading(heading, mapped));
  return exact.length > 0 ? exact : headings.filter((heading) => sameButForUnit(heading, mapped));
}

function mappedMeaning(heading: string, mapped: string, name: string): Meaning {
  const { terms, ...named } = meaningOf(name);
  const role = WITHOUT_UNIT[name] ?? named.role;
  const ownUnits = unitsFor(role, heading);
  // A unit in the heading that the mapping did not mention is not overruled by it.
  const overrules = named.units.length > 0 && (ownUnits.length === 0 || sameHeading(heading, mapped));
  // A name with its unit says that this is the column; one without, that it is such a column too.
  const rank = name in WITHOUT_UNIT ? 0 : -1;
  return { role, units: overrules ? named.units : ownUnits, confidence: 'certain', rank, terms };
}

/** What each of a table's headings means. */
export function columnsOf(headings: readonly string[], map: HeadingMap = {}): Column[] {
  const mappings = Object.entries(map).map(([mapped, name]) => ({
    mapped,
    name,
    named: headingsNamedBy(mapped, headings),
  }));
  return headings.map((text, index) => {
    const heading = text.replace(/\s+/g, ' ');
    const naming = mappings.filter(({ named }) => named.includes(text));
    const mapping = naming.find(({ mapped }) => sameHeading(mapped, text)) ?? naming[0];
    if (mapping) return { ...mappedMeaning(text, mapping.mapped, mapping.name), index, heading };
    const meaning = meaningOf(text);
    const confidence = OWN_COLUMNS.includes(text.toLowerCase()) ? 'certain' : meaning.confidence;
    return { ...meaning, confidence, index, heading };
  });
}
