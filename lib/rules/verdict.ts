/** Worst first. */
export const VERDICTS = ['fail', 'invalid', 'needs-evaluation', 'pass', 'exempt'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const REGIMES = ['fcc', 'ised'] as const;
export type Regime = (typeof REGIMES)[number];

export const MARKETS = { fcc: 'US', ised: 'CA' } as const satisfies Record<Regime, string>;

export const perRegime = <Value>(valueOf: (regime: Regime) => Value): Record<Regime, Value> => ({
  fcc: valueOf('fcc'),
  ised: valueOf('ised'),
});

/** `both[regime]`, in a form that stays fast where it is called for each regime in turn. */
export const under = <Value>(regime: Regime, both: Readonly<Record<Regime, Value>>): Value =>
  regime === 'fcc' ? both.fcc : both.ised;

/** 0 for the worst verdict. */
export function rankOf(verdict: Verdict): number {
  let rank = VERDICTS.length - 1;
  // Several times faster than `indexOf`, which calls into the runtime, and most verdicts are near the end.
  while (rank > 0 && VERDICTS[rank] !== verdict) rank--;
  return rank;
}

export const verdictOfRank = (rank: number): Verdict => VERDICTS[rank] ?? 'invalid';

export const worseOf = (a: Verdict, b: Verdict): Verdict => (a === b || rankOf(a) < rankOf(b) ? a : b);

export const complies = (verdict: Verdict): boolean => verdict === 'pass' || verdict === 'exempt';

/** The worst verdict of the regimes that count. */
export function verdictIn(regimes: readonly Regime[], found: Readonly<Record<Regime, { verdict: Verdict }>>): Verdict {
  let verdict: Verdict = 'exempt';
  for (const regime of regimes) verdict = worseOf(verdict, under(regime, found).verdict);
  return verdict;
}
