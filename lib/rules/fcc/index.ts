import { DEFAULT_FCC_METHOD, type FccMethod } from '../../choices.ts';
import { type Ceiling, ceilingOf, levelsOver } from '../levels.ts';
import { MW_CM2 } from '../physics.ts';
import type { RegimeBand, RegimeDefinition, RegimeRules } from '../regime.ts';
import type { BodyPart, FrequencyRange, Population } from '../transmitter.ts';
import { fccCitation } from './citations.ts';
import { EXEMPT_TOGETHER_BELOW_MW, implantExemptions, singleSourceExemptions } from './exemptions.ts';
import { sarTestExclusion } from './kdb-447498-v06.ts';
import {
  FCC_EDITIONS,
  FCC_ERP_THRESHOLD_AT_1_M,
  FCC_LIMITS,
  FCC_LIMITS_CLAUSE,
  FCC_SAR_LIMITS,
  FCC_SAR_THRESHOLD_AT_20_CM,
  V06_NUMERIC_THRESHOLDS,
} from './tables.ts';
import { fccPopulationOf } from './unlicensed.ts';

type Routes = Pick<RegimeBand, 'exemptionsAt' | 'otherMethod'>;

/** 47 CFR 1.1310(e)(1): maximum permissible exposure. */
const maximumPermissibleExposure = (ranges: readonly FrequencyRange[], population: Population): Ceiling =>
  ceilingOf(levelsOver(FCC_LIMITS[population], ranges, MW_CM2));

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

const fccRules = (method: FccMethod): RegimeRules => ({
  edition: FCC_EDITIONS[method],
  levels: FCC_LIMITS,
  levelClauses: { general: FCC_LIMITS_CLAUSE, occupational: FCC_LIMITS_CLAUSE },
  sar: FCC_SAR_LIMITS,
  tables: [FCC_LIMITS, FCC_SAR_LIMITS, FCC_SAR_THRESHOLD_AT_20_CM, FCC_ERP_THRESHOLD_AT_1_M, V06_NUMERIC_THRESHOLDS],
  unconfirmed: [],
  method: [`A row passes if S is at most the limit of ${FCC_LIMITS_CLAUSE}.`],
  bandOf: (ranges, bodyPart) => ({
    ceilings: {
      general: maximumPermissibleExposure(ranges, 'general'),
      occupational: maximumPermissibleExposure(ranges, 'occupational'),
    },
    populationOf: fccPopulationOf,
    ...routesOf(method, ranges, bodyPart),
    notes: { mobile: [], portable: [] },
    limitCaveats: [],
  }),
  cite: fccCitation,
  exemptTogetherBelowMw: method === '2021' ? EXEMPT_TOGETHER_BELOW_MW : 0,
  noteOfPortableSums: method === 'v06' ? 'sum-of-estimates' : undefined,
});

export const FCC: RegimeDefinition<'US', never> = {
  name: 'FCC',
  markets: { US: ['usa', 'u.s.', 'u.s.a.', 'united states', 'fcc', 'north america'] },
  span: '0.3 MHz to 100 GHz',
  notes: {},
  densityUnit: MW_CM2,
  comparison: { of: 'density', title: 'FCC power density' },
  statement: { regulator: ['FCC', 'de la FCC'] },
  rulesFor: ({ fccMethod = DEFAULT_FCC_METHOD }) => fccRules(fccMethod),
};
