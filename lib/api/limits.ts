/** Every regime's limits over some frequencies. */
import { unconfirmedIn } from '../evaluation/caveats.ts';
import { type RegimeFields, regimeFields } from '../evaluation/regime-fields.ts';
import type { RuleChoices } from '../rules/regime.ts';
import { REGIMES } from '../rules/regimes.ts';
import { limitsOver, type RegimeLimits, ruleSetOf } from '../rules/rule-set.ts';
import type { FrequencyRange } from '../rules/transmitter.ts';

export type Limits = Readonly<RegimeFields<'', RegimeLimits>>;
export type AllLimits = Required<Limits> & { readonly unconfirmed: readonly string[] };

export function allLimitsOver(ranges: readonly FrequencyRange[], choices: RuleChoices): AllLimits {
  const rules = ruleSetOf(choices, REGIMES);
  const limits = regimeFields('', rules, (one) => limitsOver(one, ranges));
  return { ...(limits as Required<Limits>), unconfirmed: unconfirmedIn(rules) };
}
