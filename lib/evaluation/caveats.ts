/** The unconfirmed figures that some verdicts rest on. */
import { among, nameOf, type Regime } from '../rules/regimes.ts';
import type { RuleSet } from '../rules/rule-set.ts';
import type { RowOutcome } from './outcomes.ts';

const withRegime = (regime: Regime, caveat: string): string => `${nameOf(regime)}: ${caveat}`;

/** All that the rules have, whether or not a verdict rests on it. */
export const unconfirmedIn = (rules: RuleSet): string[] =>
  rules.flatMap(({ regime, unconfirmed }) => unconfirmed.map((caveat) => withRegime(regime, caveat)));

export class Caveats {
  readonly #regimes = new Map<string, Regime>();

  /** `regimes` are those that count for the row, if not its own. */
  add({ row, assessment }: RowOutcome, regimes = row.transmitter?.markets.regimes): void {
    if (!assessment || !regimes) return;
    for (const { regime, caveats } of among(regimes, assessment.byRegime)) {
      for (const caveat of caveats) if (!this.#regimes.has(caveat)) this.#regimes.set(caveat, regime);
    }
  }

  /** In sentences, each led by its regime's name. */
  list(): string[] {
    return [...this.#regimes].map(([caveat, regime]) => withRegime(regime, caveat));
  }
}
