import { sha256 } from '../platform/hash.ts';
import manifest from '../../package.json' with { type: 'json' };
import { memoised } from '../memo.ts';
import type { Settings } from './settings.ts';
import type { Summary } from './summary.ts';
import {
  FCC_ERP_THRESHOLD_AT_1_M,
  FCC_LIMITS,
  FCC_SAR_THRESHOLD_AT_20_CM,
  V06_NUMERIC_THRESHOLDS,
} from '../rules/fcc/tables.ts';
import { ISED_EDITIONS, type IsedEdition, unconfirmedIn } from '../rules/ised/editions.ts';
import { ruleSetOf } from '../rules/rule-set.ts';

export const TOOL = { name: manifest.name, version: manifest.version };

const digestOfTables = memoised((ised: IsedEdition): string => {
  const tables = [FCC_LIMITS, FCC_SAR_THRESHOLD_AT_20_CM, FCC_ERP_THRESHOLD_AT_1_M, V06_NUMERIC_THRESHOLDS, ised];
  return sha256().update(JSON.stringify(tables)).digest('hex').slice(0, 16);
});

/** What a summary says of the tool, the rules and the settings that it was made with. */
export function provenanceOf(settings: Settings): Pick<Summary, 'tool' | 'rules' | 'settings'> {
  const ised = ISED_EDITIONS[settings.isedIssue];
  const digest = digestOfTables(ised);
  return {
    tool: TOOL,
    rules: { fcc: ruleSetOf(settings).fcc.edition, ised: ised.name, digest, unconfirmed: unconfirmedIn(ised) },
    settings,
  };
}
