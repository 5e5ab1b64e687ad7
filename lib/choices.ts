/** The editions that a user may choose, and the defaults. Imports nothing, so that the stack can share it. */

export const ISED_ISSUES = [5, 6] as const;
export type IsedIssue = (typeof ISED_ISSUES)[number];
export const DEFAULT_ISED_ISSUE: IsedIssue = 6;
