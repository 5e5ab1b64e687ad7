import type { FccMethod } from '../../choices.ts';
import { ceilingOf, type Levels, levelsOver } from '../levels.ts';
import type { RegimeBand, RegimeRules } from '../regime.ts';
import type { BodyPart, FrequencyRange, Population } from '../transmitter.ts';
import {
  type FccExemptionName,
  EXEMPT_TOGETHER_BELOW_MW,
  implantExemptions,
  singleSourceExemptions,
} from './exemptions.ts';
import { sarTestExclusion } from './kdb-447498-v06.ts';
import { FCC_EDITIONS, FCC_LIMITS } from './tables.ts';
import { fccPopulationOf } from './unlicensed.ts';

type Routes = Pick<RegimeBand<FccExemptionName>, 'exemptionsAt' | 'otherMethod'>;

/** 47 CFR 1.1310(e)(1): maximum permissible exposure. */
const maximumPermissibleExposure = (ranges: readonly FrequencyRange[], population: Population): Levels =>
  levelsOver(FCC_LIMITS[population], ranges, 'mW/cm²');

/** An application follows one method or the other, never a mixture. */
function routesOf(method: FccMethod, ranges: readonly FrequencyRange[], bodyPart: BodyPart): Routes {
  if (bodyPart === 'implant') return { exemptionsAt: () => implantExemptions(ranges) };
  const byV06: Routes['exemptionsAt'] = (distanceCm) => sarTestExclusion(ranges, bodyPart, distanceCm);
  if (method === 'v06') return { exemptionsAt: byV06 };
  return {
    exemptionsAt: (distanceCm) => singleSourceExemptions(ranges, distanceCm),
    otherMethod: { note: 'v06-would-exclude', exemptionsAt: byV06 },
  };
}

export const fccRules = (method: FccMethod): RegimeRules<FccExemptionName> => ({
  edition: FCC_EDITIONS[method],
  notes: { overLimit: 'over-fcc-limit', outsideTable: 'outside-fcc-table', notExempt: 'fcc-not-exempt' },
  levelsOver: maximumPermissibleExposure,
  bandOf: (ranges, bodyPart) => ({
    ceilings: {
      general: ceilingOf(maximumPermissibleExposure(ranges, 'general')),
      occupational: ceilingOf(maximumPermissibleExposure(ranges, 'occupational')),
    },
    populationOf: fccPopulationOf,
    ...routesOf(method, ranges, bodyPart),
    notes: { mobile: [], portable: [] },
    limitCaveats: [],
  }),
  exemptTogetherBelowMw: method === '2021' ? EXEMPT_TOGETHER_BELOW_MW : 0,
});
