/** All that the rules say about a band, apart from any power: worked out once, since catalogs repeat their bands. */
import type { Exemption } from './exemption.ts';
import { type FccExemptionName, fccExemptions } from './fcc/exemptions.ts';
import { type IsedExemptionName, isedExemptions } from './ised/exemptions.ts';
import type { IsedEdition } from './ised/editions.ts';
import { type Levels, limitsOver } from './limits.ts';
import { FREE_SPACE_OHMS, nearFieldEdgeCm, W_M2_PER_MW_CM2 } from './physics.ts';
import { type FrequencyRange, lowestMhz, type Population } from './transmitter.ts';

/** The densities at which a regime's ratio is 1. Infinite where it sets no such limit. */
export interface Ceiling {
  readonly covered: boolean;
  /** The density limit as the table prints it. */
  readonly limitMwCm2: number | undefined;
  readonly averageMwCm2: number;
  readonly instantMwCm2: number;
}

export interface RegimeRules<Name extends string> extends Record<Population, Ceiling> {
  readonly exemptionsAt: (distanceCm: number) => readonly Exemption<Name>[];
}

export interface BandRules {
  readonly lowestMhz: number;
  readonly nearFieldEdgeCm: number;
  readonly isedLevelsConfirmed: boolean;
  readonly fcc: RegimeRules<FccExemptionName>;
  readonly ised: RegimeRules<IsedExemptionName>;
}

/** The density of the plane wave that first reaches either field limit. */
const planeWaveMwCm2 = (eVM = Infinity, hAM = Infinity): number =>
  Math.min(eVM ** 2 / FREE_SPACE_OHMS, hAM ** 2 * FREE_SPACE_OHMS) / W_M2_PER_MW_CM2;

/** `fields`: the levels over the part of the band that has no density limit. */
function ceilingOf(levels: Levels, fields?: Levels): Ceiling {
  return {
    covered: levels.covered,
    limitMwCm2: levels.sMwCm2,
    averageMwCm2: Math.min(levels.sMwCm2 ?? Infinity, planeWaveMwCm2(fields?.eVM, fields?.hAM)),
    instantMwCm2: planeWaveMwCm2(levels.instantEVM, levels.instantHAM),
  };
}

const ISED_DENSITY_FROM_MHZ = 10;

export function bandRules(ranges: readonly FrequencyRange[], edition: IsedEdition): BandRules {
  const { fcc, ised } = limitsOver(ranges, edition);
  const fieldRanges = ranges
    .filter((range) => range.lowMhz < ISED_DENSITY_FROM_MHZ)
    .map((range) => ({ lowMhz: range.lowMhz, highMhz: Math.min(range.highMhz, ISED_DENSITY_FROM_MHZ) }));
  const fields = fieldRanges.length > 0 ? limitsOver(fieldRanges, edition).ised : undefined;
  return {
    lowestMhz: lowestMhz(ranges),
    nearFieldEdgeCm: nearFieldEdgeCm(lowestMhz(ranges)),
    isedLevelsConfirmed: edition.levelsConfirmed,
    fcc: {
      general: ceilingOf(fcc.general),
      occupational: ceilingOf(fcc.occupational),
      exemptionsAt: fccExemptions(ranges),
    },
    ised: {
      general: ceilingOf(ised.general, fields?.general),
      occupational: ceilingOf(ised.occupational, fields?.occupational),
      exemptionsAt: isedExemptions(ranges, edition),
    },
  };
}
