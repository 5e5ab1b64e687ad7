import type { SweepSummary } from '../../evaluation/sweep-summary.ts';
import { complies } from '../../rules/verdict.ts';

const MAX_LINES = 10;
const MAX_LINE_LENGTH = 300;

export interface Notice {
  readonly subject: string;
  readonly message: string;
}

const firstOf = (lines: readonly string[]): string[] =>
  lines.slice(0, MAX_LINES).map((line) => `- ${line.slice(0, MAX_LINE_LENGTH)}`);

/** Undefined after a quiet night. The subject holds no user's text, since SNS takes only short ASCII there. */
export function noticeOf(summary: SweepSummary, reportLocation: string): Notice | undefined {
  const headlines = [
    summary.status === 'incomplete' && 'incomplete',
    summary.changes.regressed > 0 && `${String(summary.changes.regressed)} regressed`,
    summary.addedNotPassing > 0 && `${String(summary.addedNotPassing)} new and not passing`,
  ].filter(Boolean);
  if (headlines.length === 0) return undefined;
  const subject = `RF exposure sweep: ${headlines.join(', ')}`;
  const products = summary.firstChanges.flatMap(({ change, product, variant, sheet, before = 'new', after }) =>
    after && !complies(after) && (change === 'regressed' || change === 'added')
      ? [`${`${product} ${variant}`.trim()}: ${before} -> ${after} (${sheet})`]
      : [],
  );
  const sheets = [...summary.unreadSheets, ...summary.rejectedSheets].map((lost) => `${lost.sheet}: ${lost.message}`);
  const lines = [summary.error?.message ?? `${subject}.`, ...firstOf(products), ...firstOf(sheets)];
  return { subject, message: [...lines, '', `Full report: ${reportLocation}`].join('\n') };
}
