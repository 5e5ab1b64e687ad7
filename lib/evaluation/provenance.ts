import { createHash } from 'node:crypto';
import manifest from '../../package.json' with { type: 'json' };
import type { Settings } from './settings.ts';
import type { Summary } from './summary.ts';
import { FCC_EDITION, FCC_ERP_THRESHOLD_AT_1_M, FCC_LIMITS, FCC_SAR_THRESHOLD_AT_20_CM } from '../rules/fcc/tables.ts';
import { ISED_EDITIONS, unconfirmedIn } from '../rules/ised/editions.ts';

export const TOOL = { name: manifest.name, version: manifest.version };

/** Everything besides the sheet that a result depends on. */
export function provenanceOf(settings: Settings): Pick<Summary, 'tool' | 'rules' | 'settings'> {
  const ised = ISED_EDITIONS[settings.isedIssue];
  const tables = JSON.stringify([FCC_LIMITS, FCC_SAR_THRESHOLD_AT_20_CM, FCC_ERP_THRESHOLD_AT_1_M, ised]);
  const digest = createHash('sha256').update(tables).digest('hex').slice(0, 16);
  return {
    tool: TOOL,
    rules: { fcc: FCC_EDITION, ised: ised.name, digest, unconfirmed: unconfirmedIn(ised) },
    settings,
  };
}
