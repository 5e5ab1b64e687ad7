/** Every exemption holds a power against a threshold. They differ in which power, and this says which. */
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';

/** The power that a clause compares: the higher of the conducted power, if it counts, and a part of the EIRP. */
export interface PowerBasis {
  /** If it counts and is unknown, the exemption is not granted. */
  readonly conducted: boolean;
  /** 1 for e.i.r.p., 1/1.64 for ERP, 0 where gain plays no part. */
  readonly eirpWeight: number;
}

export interface Exemption {
  readonly name: string;
  readonly thresholdMw: number;
  /** The frequency at which the threshold is lowest. Undefined where it does not depend on one. */
  readonly atMhz: number | undefined;
  readonly basis: PowerBasis;
  /** The part of its power over threshold that a row adds to a sum over radios. Undefined: it has no term there. */
  readonly sumWeight: number | undefined;
  /** Where an exempt row adds an estimate of its SAR to a sum: that is this part of its share, and at least so much. */
  readonly estimate?: { readonly partOfShare: number; readonly leastShare: number };
  /** From 20 cm out, it settles a row of which the far-field formula can say nothing. */
  readonly needsNoFarField?: true;
  /** What a portable's result rests on, where this exemption is in scope. */
  readonly notes: readonly NoteCode[];
  readonly caveats: readonly string[];
  /** Where the clause compares a rounded value and not a power. `thresholdMw` is then the most power that passes. */
  readonly numeric?: {
    readonly threshold: number;
    readonly roundedAt: (conductedMw: number) => { wholeMw: number; wholeMm: number };
    readonly valueAt: (conductedMw: number) => number;
  };
}

/** Source-based time averages. */
export interface AveragePowers {
  readonly conductedMw: number | undefined;
  /** Infinite where the gain is unknown. */
  readonly eirpMw: number;
}

/** Infinite where it is not known. */
export function comparedPowerMw({ basis }: Exemption, powers: AveragePowers): number {
  const conductedMw = basis.conducted ? (powers.conductedMw ?? Infinity) : 0;
  const radiatedMw = basis.eirpWeight > 0 ? powers.eirpMw * basis.eirpWeight : 0;
  return Math.max(conductedMw, radiatedMw);
}

/** Power over threshold: the exemption holds at 1 or less. Infinite where it cannot be judged. */
export const exemptionRatio = (exemption: Exemption, powers: AveragePowers): number =>
  ratioOf(comparedPowerMw(exemption, powers), exemption.thresholdMw);

/** The same for the radiated side alone, which is all that gain changes. Infinite where no gain would do. */
export function gainRatio({ basis, thresholdMw }: Exemption, powers: AveragePowers): number {
  if (basis.conducted && ratioOf(powers.conductedMw ?? Infinity, thresholdMw) > 1) return Infinity;
  return ratioOf(powers.eirpMw * basis.eirpWeight, thresholdMw);
}

export function firstThatHolds(exemptions: readonly Exemption[], powers: AveragePowers): string | undefined {
  for (const exemption of exemptions) if (exemptionRatio(exemption, powers) <= 1) return exemption.name;
  return undefined;
}
