/** The EU and the UK: article 3.1(a) of Directive 2014/53/EU and regulation 6(1)(a) of SI 2017/1206, by the same standards. */
import { type Ceiling, ceilingOf, levelsOver } from '../levels.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import { FREE_SPACE_OHMS, W_M2 } from '../physics.ts';
import type { RegimeBand, RegimeDefinition, RegimeRules } from '../regime.ts';
import { type BodyPart, type FrequencyRange, lowestMhz, type Population } from '../transmitter.ts';
import { LOW_POWER_CITATION, lowPowerExclusion } from './low-power.ts';
import {
  EU_CLAUSES,
  EU_EDITION,
  EU_LEVELS,
  EU_PULSE_FACTOR,
  EU_SAR_LIMITS,
  EU_UNCONFIRMED,
  LOW_POWER_MW,
} from './tables.ts';

const NOTES = {
  'eu-low-power-above-6ghz':
    'The 20 mW of EN 62479 was used above 6 GHz, where it is unconfirmed whether the level changes. Check it before you rely on the result.',
  'eu-low-power-sum':
    "For the EU, each portable radio adds its share of 20 mW to the sum, beside any others' shares of a reference level. No source was found for how EN 62479 treats several radios.",
};

/** The columns of a row do not quite agree (61 V/m is 9.87 W/m², and 0.16 A/m is 9.65), so the strictest decides. */
function ceilingOver(ranges: readonly FrequencyRange[], population: Population): Ceiling {
  const levels = levelsOver(EU_LEVELS[population], ranges, W_M2);
  const ceiling = ceilingOf(levels, levels);
  return { ...ceiling, pulseMwCm2: EU_PULSE_FACTOR * ceiling.averageMwCm2 };
}

function bandOf(ranges: readonly FrequencyRange[], bodyPart: BodyPart): RegimeBand {
  const exclusion = lowPowerExclusion(ranges, bodyPart);
  return {
    ceilings: { general: ceilingOver(ranges, 'general'), occupational: ceilingOver(ranges, 'occupational') },
    populationOf: ({ population }) => population,
    exemptionsAt: () => exclusion,
    limitCaveats: lowestMhz(ranges) <= FIELDS_DECIDE_UP_TO_MHZ ? [EU_UNCONFIRMED.nerveStimulation] : [],
    notes: { mobile: [], portable: [] },
  };
}

const RULES: RegimeRules = {
  edition: EU_EDITION,
  levels: EU_LEVELS,
  levelClauses: EU_CLAUSES,
  sar: EU_SAR_LIMITS,
  tables: [EU_LEVELS, EU_SAR_LIMITS, EU_PULSE_FACTOR, LOW_POWER_MW],
  unconfirmed: Object.values(EU_UNCONFIRMED),
  method: [
    `By the far-field calculation of EN IEC 62311, E = √(30 × k × EIRP in W × duty cycle) / R, with R in metres. A row's share is the largest of S / limit, (E / limit)² and (H / limit)² or (B / limit)², for a plane wave of ${FREE_SPACE_OHMS} Ω. It passes at up to 100%, and the shares of radios that transmit together add.`,
    `A pulse may reach ${EU_PULSE_FACTOR} times the level, so a duty cycle under ${100 / EU_PULSE_FACTOR}% counts as that much. The instantaneous levels get no duty cycle.`,
  ],
  bandOf,
  cite: () => LOW_POWER_CITATION,
  exemptTogetherBelowMw: 0,
  noteOfPortableSums: 'eu-low-power-sum',
};

const LEVELS_MET: Record<Population, string> = {
  general:
    'meets the reference levels for the general public of Council Recommendation 1999/519/EC, as assessed under EN IEC 62311',
  occupational:
    'meets the action levels for workers of Directive 2013/35/EU (in Great Britain, SI 2016/588), as assessed under EN IEC 62311, and is for occupational use only',
};

export const EU: RegimeDefinition<'EU' | 'UK' | 'GB', keyof typeof NOTES> = {
  name: 'EU/UK',
  markets: {
    EU: ['e.u.', 'eu27', 'eu-27', 'europe', 'european union', 'eea', 'ce'],
    UK: ['u.k.', 'united kingdom', 'ukca'],
    GB: ['great britain'],
  },
  span: '3 kHz to 300 GHz',
  notes: NOTES,
  densityUnit: W_M2,
  comparison: { of: 'field', title: 'EU and UK field strength, EN IEC 62311' },
  statement: {
    meetsLevels: (population) => LEVELS_MET[population],
    isExempt: `is a low-power device under EN 62479, within its exclusion level of ${LOW_POWER_MW} mW`,
    meetsSarLimits: 'meets the basic restrictions for the general public of Council Recommendation 1999/519/EC',
  },
  rulesFor: () => RULES,
};
