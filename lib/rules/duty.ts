/** The duty cycle of a transmitter that sends for so long in every period. */
import { DEFAULT_ISED_ISSUE } from '../choices.ts';
import type { Markets } from './markets.ts';
import type { RegimeRules } from './regime.ts';
import { type RuleSet, ruleSetOf } from './rule-set.ts';
import { lowestOver } from './table.ts';
import { type Burst, type FrequencyRange, POPULATIONS, type Transmitter } from './transmitter.ts';

/** Some limits are averaged over 30 minutes, but no longer window has a higher share, and a row has one duty cycle. */
const LONGEST_WINDOW_MINUTES = 6;

function shortestWindowS(ranges: readonly FrequencyRange[], rules: readonly RegimeRules[]): number {
  const rows = rules.flatMap(({ levels }) => POPULATIONS.flatMap((population) => levels[population]));
  return 60 * Math.min(LONGEST_WINDOW_MINUTES, lowestOver(rows, ranges, ({ minutes }) => minutes) ?? Infinity);
}

/** The worst window starts with a burst. It holds so many whole periods, and as much of one more burst as fits. */
export function worstDutyPercent(
  { onTimeS, periodS }: Burst,
  ranges: readonly FrequencyRange[],
  rules: readonly RegimeRules[],
): number {
  const windowS = shortestWindowS(ranges, rules);
  const periods = Math.floor(windowS / periodS);
  const onS = periods * onTimeS + Math.min(onTimeS, Math.max(0, windowS - periods * periodS));
  return Math.min(100, (100 * onS) / windowS);
}

/** Every edition has the same averaging times. */
const rulesOf = ({ regimes }: Markets): RuleSet => ruleSetOf({ isedIssue: DEFAULT_ISED_ISSUE }, regimes);

/** Of a stated duty cycle and a burst's, the higher. With neither, the transmitter is always on. */
export function dutyPercentOf(
  statedPercent: number | undefined,
  burst: Burst | undefined,
  ranges: readonly FrequencyRange[],
  markets: Markets,
): number {
  if (!burst) return statedPercent ?? 100;
  return Math.max(statedPercent ?? 0, worstDutyPercent(burst, ranges, rulesOf(markets)));
}

/** The longest on-time, in the same period, that keeps a row within a duty cycle. */
export function longestOnTimeS({ ranges, markets }: Transmitter, { periodS }: Burst, dutyPercent: number): number {
  const windowS = shortestWindowS(ranges, rulesOf(markets));
  const periods = Math.floor(windowS / periodS);
  const [onS, restS] = [(windowS * dutyPercent) / 100, windowS - periods * periodS];
  const ifLastFitsS = onS / (periods + 1);
  return ifLastFitsS <= restS ? ifLastFitsS : (onS - restS) / periods;
}
