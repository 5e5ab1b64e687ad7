/** The editions that a user may choose, and the defaults. Imports nothing, so that the stack can share it. */

export const ISED_ISSUES = [5, 6] as const;
export type IsedIssue = (typeof ISED_ISSUES)[number];
export const DEFAULT_ISED_ISSUE: IsedIssue = 6;

/** The exemptions of 47 CFR 1.1307(b)(3), in force since 2021, or the older test exclusion of KDB 447498 D01 v06. */
export const FCC_METHODS = ['2021', 'v06'] as const;
export type FccMethod = (typeof FCC_METHODS)[number];
export const DEFAULT_FCC_METHOD: FccMethod = '2021';
