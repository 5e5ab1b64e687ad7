import { type Ceiling, ceilingOf, type Levels, levelsOver } from '../levels.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import type { NoteCode } from '../notes.ts';
import type { RegimeBand, RegimeRules } from '../regime.ts';
import { type FrequencyRange, lowestMhz, type Population } from '../transmitter.ts';
import type { IsedEdition } from './editions.ts';
import { type IsedExemptionName, isedExemptions } from './exemptions.ts';

const referenceLevels = (edition: IsedEdition, ranges: readonly FrequencyRange[], population: Population): Levels =>
  levelsOver(edition.levels[population], ranges, 'W/m²');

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

export const isedRules = (edition: IsedEdition): RegimeRules<IsedExemptionName> => ({
  edition: edition.name,
  notes: { overLimit: 'over-ised-limit', outsideTable: 'outside-ised-table', notExempt: 'ised-not-exempt' },
  levelsOver: (ranges, population) => referenceLevels(edition, ranges, population),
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
  exemptTogetherBelowMw: 0,
});
