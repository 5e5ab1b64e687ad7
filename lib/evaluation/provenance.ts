import manifest from '../../package.json' with { type: 'json' };
import { memoised } from '../memo.ts';
import { sha256 } from '../platform/hash.ts';
import type { Regime } from '../rules/regimes.ts';
import { type RuleSet, ruleSetOf } from '../rules/rule-set.ts';
import { unconfirmedIn } from './caveats.ts';
import { regimeFields } from './regime-fields.ts';
import type { Settings } from './settings.ts';
import type { Summary } from './summary.ts';

export const TOOL = { name: manifest.name, version: manifest.version };

const digestOfTables = memoised((rules: RuleSet): string => {
  const figures = JSON.stringify(rules.flatMap(({ tables }) => tables));
  return sha256().update(figures).digest('hex').slice(0, 16);
});

/** What a summary says of the tool, the rules and the settings that it was made with. `named` are beyond the home regimes. */
export function provenanceOf(
  settings: Settings,
  named: readonly Regime[] = [],
): Pick<Summary, 'tool' | 'rules' | 'settings'> {
  const rules = ruleSetOf(settings, named);
  const editions = regimeFields('', rules, ({ edition }) => edition);
  return {
    tool: TOOL,
    rules: { ...editions, digest: digestOfTables(rules), unconfirmed: unconfirmedIn(rules) },
    settings,
  };
}
