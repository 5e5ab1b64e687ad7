import { type Ceiling, ceilingOf, type Levels, levelsOver } from '../levels.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import type { NoteCode } from '../notes.ts';
import { FREE_SPACE_OHMS, W_M2 } from '../physics.ts';
import type { RegimeBand, RegimeDefinition, RegimeRules } from '../regime.ts';
import { type FrequencyRange, lowestMhz, type Population } from '../transmitter.ts';
import { isedCitation } from './citations.ts';
import { ISED_EDITIONS, ISED_SAR_LIMITS, type IsedEdition, unconfirmedIn } from './editions.ts';
import { isedExemptions } from './exemptions.ts';

const referenceLevels = (edition: IsedEdition, ranges: readonly FrequencyRange[], population: Population): Levels =>
  levelsOver(edition.levels[population], ranges, W_M2);

/** Below 10 MHz there is no density limit, and the E and H limits stand in for one. At 10 MHz all apply. */
function ceilingOver(edition: IsedEdition, ranges: readonly FrequencyRange[], population: Population): Ceiling {
  const fieldRanges = ranges
    .filter(({ lowMhz }) => lowMhz <= FIELDS_DECIDE_UP_TO_MHZ)
    .map(({ lowMhz, highMhz }) => ({ lowMhz, highMhz: Math.min(highMhz, FIELDS_DECIDE_UP_TO_MHZ) }));
  return ceilingOf(referenceLevels(edition, ranges, population), referenceLevels(edition, fieldRanges, population));
}

function notesOver(edition: IsedEdition, ranges: readonly FrequencyRange[]): RegimeBand['notes'] {
  if (lowestMhz(ranges) > FIELDS_DECIDE_UP_TO_MHZ) return { mobile: [], portable: [] };
  const unconfirmed: NoteCode[] = edition.unconfirmed.levels ? ['unconfirmed-levels'] : [];
  return { mobile: ['field-limits', ...unconfirmed], portable: ['nerve-stimulation'] };
}

function isedRules(edition: IsedEdition): RegimeRules {
  const clause = `${edition.name}, ${edition.clauses.levels}`;
  const sar = { ...ISED_SAR_LIMITS, clause: edition.name };
  return {
    edition: edition.name,
    levels: edition.levels,
    levelClauses: { general: clause, occupational: clause },
    sar,
    tables: [edition, sar],
    unconfirmed: unconfirmedIn(edition),
    method: [
      `A row passes if S is at most the reference level of ${clause}; 1 mW/cm² is 10 W/m². Below 10 MHz there is no density limit, and the ratio is the largest of (E / limit)² and (H / limit)² for a plane wave, with E² = ${FREE_SPACE_OHMS} Ω × S and H² = S / ${FREE_SPACE_OHMS} Ω. The instantaneous limits get no duty cycle.`,
    ],
    bandOf: (ranges, bodyPart) => ({
      ceilings: {
        general: ceilingOver(edition, ranges, 'general'),
        occupational: ceilingOver(edition, ranges, 'occupational'),
      },
      populationOf: ({ population }) => population,
      exemptionsAt: (distanceCm) => isedExemptions(edition, ranges, bodyPart, distanceCm),
      limitCaveats: edition.unconfirmed.levels ? [edition.unconfirmed.levels] : [],
      notes: notesOver(edition, ranges),
    }),
    cite: (exemption) => isedCitation(edition, exemption),
    exemptTogetherBelowMw: 0,
  };
}

export const ISED: RegimeDefinition<'CA', never> = {
  name: 'ISED',
  markets: { CA: ['can', 'canada', 'ised', 'ic', 'north america'] },
  span: '3 kHz to 300 GHz',
  notes: {},
  densityUnit: W_M2,
  comparison: { of: 'density', title: 'ISED power density' },
  statement: { regulator: ['ISED', 'd’ISDE'] },
  rulesFor: ({ isedIssue }) => isedRules(ISED_EDITIONS[isedIssue]),
};
