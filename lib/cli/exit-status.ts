import type { Summary } from '../evaluation/summary.ts';
import type { SweepSummary } from '../evaluation/sweep-summary.ts';
import { complies } from '../rules/verdict.ts';

export const EXIT = { complies: 0, attention: 1, badInput: 2, fault: 3 } as const;

/** Bad input outranks a failure: until it is mended, the list of failures may be incomplete. */
function statusOf({ verdict, rows }: Summary | SweepSummary): number {
  if (verdict === 'invalid' || rows.invalid > 0) return EXIT.badInput;
  return complies(verdict) ? EXIT.complies : EXIT.attention;
}

export const sheetStatus = (summary: Summary): number =>
  summary.status === 'evaluated' && summary.assessments?.leftOut ? EXIT.badInput : statusOf(summary);

export function sweepStatus(summary: SweepSummary): number {
  if (summary.sheets.unread > 0) return EXIT.fault;
  return summary.status === 'incomplete' || summary.sheets.rejected > 0 ? EXIT.badInput : statusOf(summary);
}
