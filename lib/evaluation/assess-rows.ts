import type { RowOutcome } from './outcomes.ts';
import { assess } from '../rules/assess.ts';
import { type BandRules, bandRules } from '../rules/band-rules.ts';
import { ISED_EDITIONS, type IsedIssue } from '../rules/ised/editions.ts';
import type { FrequencyRange } from '../rules/transmitter.ts';
import type { SheetRow } from '../sheet/sheet-row.ts';

/** The reader gives one `ranges` array to all rows that spell their frequency alike, so a band is worked out once. */
export function rowAssessor(isedIssue: IsedIssue): (row: SheetRow) => RowOutcome {
  const bands = new WeakMap<readonly FrequencyRange[], BandRules>();
  return (row) => {
    const { transmitter } = row;
    if (!transmitter) return { row, verdict: 'invalid', assessment: undefined, notes: ['invalid-row'] };
    let band = bands.get(transmitter.ranges);
    if (!band) bands.set(transmitter.ranges, (band = bandRules(transmitter.ranges, ISED_EDITIONS[isedIssue])));
    const assessment = assess(transmitter, band);
    const notes = row.notes.length > 0 ? [...assessment.notes, ...row.notes] : assessment.notes;
    return { row, verdict: assessment.verdict, assessment, notes };
  };
}
