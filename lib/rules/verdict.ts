/** Worst first. */
export const VERDICTS = ['fail', 'invalid', 'needs-evaluation', 'pass', 'exempt'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** 0 for the worst verdict. */
export function rankOf(verdict: Verdict): number {
  let rank = VERDICTS.length - 1;
  // Several times faster than `indexOf`, which calls into the runtime, and most verdicts are near the end.
  while (rank > 0 && VERDICTS[rank] !== verdict) rank--;
  return rank;
}

/** The same, with `pass` and `exempt` level. */
export const levelOf = (verdict: Verdict): number => Math.min(rankOf(verdict), rankOf('pass'));

export const verdictOfRank = (rank: number): Verdict => VERDICTS[rank] ?? 'invalid';

export const worseOf = (a: Verdict, b: Verdict): Verdict => (a === b || rankOf(a) < rankOf(b) ? a : b);

export const complies = (verdict: Verdict): boolean => verdict === 'pass' || verdict === 'exempt';

export function worstVerdictOf(found: readonly { readonly verdict: Verdict }[]): Verdict {
  let verdict: Verdict = 'exempt';
  for (const one of found) verdict = worseOf(verdict, one.verdict);
  return verdict;
}
