/**
 * Australia: the Radiocommunications Equipment (General) Rules 2021, Schedule 4, which takes its limits from ARPANSA
 * RPS S-1. Only what two sources agree on is here. That leaves out all below 30 MHz, the low-power levels and SAR.
 */
import { type Ceiling, ceilingOf, levelsOver } from '../levels.ts';
import { W_M2 } from '../physics.ts';
import type { RegimeDefinition, RegimeRules } from '../regime.ts';
import type { Law, LimitRow } from '../table.ts';
import type { FrequencyRange, Population } from '../transmitter.ts';

const THIRTY: Law = [30, 0];

/** Table 4, for the whole body. S is in W/m², and is stricter than the E beside it and than Table 5's local levels. */
const LEVELS: Record<Population, readonly LimitRow[]> = {
  general: [
    { fromMhz: 30, toMhz: 400, e: [27.7, 0], s: [2, 0], minutes: THIRTY },
    { fromMhz: 400, toMhz: 2000, e: [1.375, 0.5], s: [0.005, 1], minutes: THIRTY },
    { fromMhz: 2000, toMhz: 300_000, s: [10, 0], minutes: THIRTY },
  ],
  occupational: [
    { fromMhz: 30, toMhz: 400, s: [10, 0], minutes: THIRTY },
    { fromMhz: 400, toMhz: 2000, s: [0.025, 1], minutes: THIRTY },
    { fromMhz: 2000, toMhz: 300_000, s: [50, 0], minutes: THIRTY },
  ],
};

const CLAUSE = 'ARPANSA RPS S-1, Table 4 (second-hand)';

const SECOND_HAND =
  "The levels are second-hand, from others' reprints of RPS S-1 and of ICNIRP 2020. The standard's own text was not seen, nor any limit in it on brief exposures.";

const NOTES = {
  'au-second-hand': `For Australia: ${SECOND_HAND} Check them before you rely on the result.`,
  'au-near-body':
    "For Australia nothing is decided within 20 cm, since its low-power levels and SAR limits are unconfirmed. Ask a lab, or check RPS S-1's own text.",
};

const ceilingOver = (ranges: readonly FrequencyRange[], population: Population): Ceiling =>
  ceilingOf(levelsOver(LEVELS[population], ranges, W_M2));

const RULES: RegimeRules = {
  edition: 'ARPANSA RPS S-1 (2021), from second-hand figures',
  levels: LEVELS,
  levelClauses: { general: CLAUSE, occupational: CLAUSE },
  tables: [LEVELS],
  unconfirmed: [SECOND_HAND],
  method: [
    'A row passes if S is at most the whole-body reference level, and the shares of radios that transmit together add. The duty cycle is that of six minutes, as for the local levels, which are higher and so are met too.',
  ],
  bandOf: (ranges) => ({
    ceilings: { general: ceilingOver(ranges, 'general'), occupational: ceilingOver(ranges, 'occupational') },
    populationOf: ({ population }) => population,
    exemptionsAt: () => [],
    limitCaveats: [SECOND_HAND],
    notes: { mobile: ['au-second-hand'], portable: ['au-near-body'] },
  }),
  cite() {
    throw new Error('Australia has no exemption to cite.');
  },
  exemptTogetherBelowMw: 0,
};

const PEOPLE: Record<Population, string> = {
  general: 'the general public',
  occupational: 'workers, and is for occupational use only',
};

export const AU: RegimeDefinition<'AU', keyof typeof NOTES> = {
  name: 'AU',
  markets: { AU: ['aus', 'australia', 'acma'] },
  span: 'known here from 30 MHz to 300 GHz',
  notes: NOTES,
  densityUnit: W_M2,
  comparison: { of: 'density', title: 'Australian power density, from second-hand figures' },
  statement: {
    meetsLevels: (population) => `meets the reference levels of ARPANSA RPS S-1 for ${PEOPLE[population]}`,
    caution: 'Confirm the Australian levels, which are second-hand, before you use this statement.',
  },
  rulesFor: () => RULES,
};
