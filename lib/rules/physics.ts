/** Constants, unit conversions and the relations between field, power and density. */

export const DIPOLE_GAIN_DBI = 2.15;
export const FREE_SPACE_OHMS = 377;
export const W_M2_PER_MW_CM2 = 10;
/** B = μ₀H. */
export const MICROTESLA_PER_A_M = 0.4 * Math.PI;

export interface DensityUnit {
  readonly name: string;
  readonly perMwCm2: number;
}
export const MW_CM2: DensityUnit = { name: 'mW/cm²', perMwCm2: 1 };
export const W_M2: DensityUnit = { name: 'W/m²', perMwCm2: W_M2_PER_MW_CM2 };

/** OET Bulletin 65: reflection from the ground makes the field 1.6 times as strong, and full reflection doubles it. */
export const REFLECTION_FACTORS = { none: 1, ground: 2.56, full: 4 } as const;
export type Reflection = keyof typeof REFLECTION_FACTORS;

export const fromDb = (db: number): number => Math.exp(db * (Math.LN10 / 10));
export const toDb = (linear: number): number => 10 * Math.log10(linear);

/** The density of the plane wave that first reaches either field limit. */
export const planeWaveMwCm2 = (eVM = Infinity, hAM = Infinity): number =>
  Math.min(eVM ** 2 / FREE_SPACE_OHMS, hAM ** 2 * FREE_SPACE_OHMS) / W_M2_PER_MW_CM2;

/** The electric field of a plane wave. From an EIRP in watts it is √(30 × EIRP) / r, which takes 120π for 377 Ω. */
export const fieldVM = (densityMwCm2: number): number => Math.sqrt(120 * Math.PI * W_M2_PER_MW_CM2 * densityMwCm2);

/** λ/2π: closer than this, the reactive near field dominates. */
export const nearFieldEdgeCm = (frequencyMhz: number): number => 29_979.2458 / frequencyMhz / (2 * Math.PI);

/** EIRP = (E d)² / 30, with E in V/m and EIRP in watts. */
export const eirpDbmFromField = (fieldDbuvM: number, distanceM: number): number =>
  fieldDbuvM + 20 * Math.log10(distanceM) - 90 - toDb(30);

/**
 * A value over its limit. Equal to the limit complies, and binary arithmetic can leave an exact tie (7 mW by way of
 * dBm, against 7 mW) a few parts in 10¹⁶ off, so that much counts as 1. What is not a number, as after an
 * overflow, is infinitely over: no comparison may ever find that it complies.
 */
export function ratioOf(value: number, limit: number): number {
  const ratio = value / limit;
  if (Number.isNaN(ratio)) return Infinity;
  return Math.abs(ratio - 1) < 1e-13 ? 1 : ratio;
}
