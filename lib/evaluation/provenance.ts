import { createHash } from 'node:crypto';
import manifest from '../../package.json' with { type: 'json' };
import type { Settings } from './settings.ts';
import type { Summary } from './summary.ts';
import {
  FCC_ERP_THRESHOLD_AT_1_M,
  FCC_LIMITS,
  FCC_SAR_THRESHOLD_AT_20_CM,
  V06_NUMERIC_THRESHOLDS,
} from '../rules/fcc/tables.ts';
import { ISED_EDITIONS, unconfirmedIn } from '../rules/ised/editions.ts';
import { ruleSetOf } from '../rules/rule-set.ts';

export const TOOL = { name: manifest.name, version: manifest.version };

/** Everything besides the sheet that a result depends on. */
export function provenanceOf(settings: Settings): Pick<Summary, 'tool' | 'rules' | 'settings'> {
  const ised = ISED_EDITIONS[settings.isedIssue];
  const tables = JSON.stringify([
    FCC_LIMITS,
    FCC_SAR_THRESHOLD_AT_20_CM,
    FCC_ERP_THRESHOLD_AT_1_M,
    V06_NUMERIC_THRESHOLDS,
    ised,
  ]);
  const digest = createHash('sha256').update(tables).digest('hex').slice(0, 16);
  return {
    tool: TOOL,
    rules: { fcc: ruleSetOf(settings).fcc.edition, ised: ised.name, digest, unconfirmed: unconfirmedIn(ised) },
    settings,
  };
}
