import type { RowOutcome } from './outcomes.ts';
import { assess } from '../rules/assess.ts';
import { type Band, bandOf, type RuleSet } from '../rules/rule-set.ts';
import type { FrequencyRange } from '../rules/transmitter.ts';
import type { SheetRow } from '../sheet/sheet-row.ts';

/** The reader gives one `ranges` array to all rows that spell their frequency alike, so a band is worked out once. */
export function rowAssessor(rules: RuleSet): (row: SheetRow) => RowOutcome {
  const bands = new WeakMap<readonly FrequencyRange[], Band>();
  return (row) => {
    const { transmitter } = row;
    if (!transmitter) return { row, verdict: 'invalid', assessment: undefined, notes: ['invalid-row'] };
    let band = bands.get(transmitter.ranges);
    if (!band) bands.set(transmitter.ranges, (band = bandOf(rules, transmitter.ranges)));
    const assessment = assess(transmitter, band);
    const notes = row.notes.length > 0 ? [...assessment.notes, ...row.notes] : assessment.notes;
    return { row, verdict: assessment.verdict, assessment, notes };
  };
}
