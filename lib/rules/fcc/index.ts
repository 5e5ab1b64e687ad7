import { ceilingOf, type Levels, levelsOver } from '../levels.ts';
import type { RegimeRules } from '../regime.ts';
import type { FrequencyRange, Population } from '../transmitter.ts';
import { type FccExemptionName, isUnderOneMilliwattInAll, singleSourceExemptions } from './exemptions.ts';
import { FCC_EDITION, FCC_LIMITS } from './tables.ts';

/** 47 CFR 1.1310(e)(1): maximum permissible exposure. */
const maximumPermissibleExposure = (ranges: readonly FrequencyRange[], population: Population): Levels =>
  levelsOver(FCC_LIMITS[population], ranges, 'mW/cm²');

export const FCC: RegimeRules<FccExemptionName> = {
  edition: FCC_EDITION,
  notes: { overLimit: 'over-fcc-limit', outsideTable: 'outside-fcc-table', notExempt: 'fcc-not-exempt' },
  levelsOver: maximumPermissibleExposure,
  bandOf: (ranges) => ({
    ceilings: {
      general: ceilingOf(maximumPermissibleExposure(ranges, 'general')),
      occupational: ceilingOf(maximumPermissibleExposure(ranges, 'occupational')),
    },
    exemptionsAt: singleSourceExemptions(ranges),
    notes: { mobile: [], portable: [] },
  }),
  exemptsTogether: isUnderOneMilliwattInAll,
};
