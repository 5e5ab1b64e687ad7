/** Every exemption holds a power against a threshold. They differ in which power, and this says which. */
import { ratioOf } from './physics.ts';

export interface Exemption<Name extends string = string> {
  readonly name: Name;
  readonly thresholdMw: number;
  /** Whether conducted power is held against the threshold. If it is and is unknown, the exemption is not granted. */
  readonly conducted: boolean;
  /** The part of the EIRP held against it: 1 for e.i.r.p., 1/1.64 for ERP, 0 where gain plays no part. */
  readonly eirpWeight: number;
  /** The threshold rests on an unconfirmed table cell. */
  readonly unverified?: boolean;
  /** The band goes past the table's last row, which was held. */
  readonly lastRowHeld?: boolean;
}

/** Source-based time averages. */
export interface AveragePowers {
  readonly conductedMw: number | undefined;
  readonly eirpMw: number;
}

/** Power over threshold: the exemption holds at 1 or less. Infinite where it cannot be judged. */
export function exemptionRatio(exemption: Exemption, powers: AveragePowers): number {
  const conductedMw = exemption.conducted ? (powers.conductedMw ?? Infinity) : 0;
  return ratioOf(Math.max(conductedMw, powers.eirpMw * exemption.eirpWeight), exemption.thresholdMw);
}

/** The same for the radiated side alone, which is all that gain changes. Infinite where no gain would do. */
export function gainRatio(exemption: Exemption, powers: AveragePowers): number {
  if (exemption.conducted && ratioOf(powers.conductedMw ?? Infinity, exemption.thresholdMw) > 1) return Infinity;
  return ratioOf(powers.eirpMw * exemption.eirpWeight, exemption.thresholdMw);
}
