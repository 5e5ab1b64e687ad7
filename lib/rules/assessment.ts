/** What the rules come to for one transmitter. */
import type { AveragePowers, Exemption } from './exemption.ts';
import type { NoteCode } from './notes.ts';
import type { OfRegime } from './regimes.ts';
import type { BandUnder } from './rule-set.ts';
import type { Population } from './transmitter.ts';
import type { Verdict } from './verdict.ts';

/** How a row enters a sum over radios, for the few rows that do not simply add their share. */
export interface Addend {
  /** What it adds as it is. */
  readonly share: number;
  /** Once the row itself complies, it adds the higher of these two. Only the first goes with its power. */
  readonly scalingShare: number;
  readonly leastShare: number;
  /** Field over limit, unsquared, against a limit that holds at every instant; and the distance at which that is 1. */
  readonly instantFieldRatio: number;
  readonly instantReachCm: number;
  /** Under the general population's limits: its ratio at 1 cm, and the distance at which its field is on the limit. */
  readonly publicReachCm2: number;
  readonly publicInstantReachCm: number;
}

/** The measured value that decides. A SAR is in W/kg, and a density in mW/cm². */
export interface MeasuredResult {
  readonly quantity: 'sar' | 'density';
  readonly reported: number;
  /** By which it was raised, for a higher power than that of the measurement. */
  readonly scale: number;
  readonly limit: number;
}

export interface RegimeAssessment extends OfRegime {
  /** The rules that it was assessed under. */
  readonly band: BandUnder;
  readonly verdict: Verdict;
  readonly covered: boolean;
  /** The one whose limits it was held to. */
  readonly population: Population;
  readonly limitMwCm2: number | undefined;
  /** Exposure over the limit. A portable has none unless it was measured: a far-field density says nothing about it. */
  readonly ratio: number | undefined;
  readonly minDistanceCm: number | undefined;
  /** From 20 cm out, no separation under this can comply, whatever the ratio. Infinite where none can be given. */
  readonly validFromCm: number;
  /** The first exemption that holds. */
  readonly exemption: string | undefined;
  /** Every exemption in scope, whether or not it holds. */
  readonly exemptions: readonly Exemption[];
  /** Where a lab's value gives the verdict, in place of the calculation. */
  readonly measured: MeasuredResult | undefined;
  /** Its ratio or, for a portable, its lowest power over threshold. Undefined where a sum has no term for it. */
  readonly share: number | undefined;
  /** Undefined for a row that adds its share to a sum, and nothing else. */
  readonly addend: Addend | undefined;
  /** The factor by which the power, the gain or the duty cycle is over the most that complies. Infinite where none would. */
  readonly powerExcess: number;
  readonly gainExcess: number;
  readonly dutyExcess: number;
  /** The unconfirmed figures that this verdict rests on, in sentences. */
  readonly caveats: readonly string[];
}

/** What keeps a row alone at `pass` or `exempt`, its other inputs unchanged. Undefined where nothing would. */
export interface Headroom {
  readonly marginDb: number | undefined;
  readonly maxPowerDbm: number | undefined;
  /** For a row whose conducted power is unknown. */
  readonly maxEirpDbm: number | undefined;
  readonly maxGainDbi: number | undefined;
  /** For a portable whose conducted power is unknown. */
  readonly minGainDbi: number | undefined;
  readonly maxDutyPercent: number | undefined;
  readonly compliesFromCm: number | undefined;
}

export interface Assessment {
  /** The worst of the regimes in whose markets the transmitter is sold. */
  readonly verdict: Verdict;
  readonly portable: boolean;
  /** Undefined where the gain is unknown. */
  readonly eirpMw: number | undefined;
  readonly average: AveragePowers;
  readonly densityMwCm2: number | undefined;
  /** Under every regime that was worked out, whether or not it counts. */
  readonly byRegime: readonly RegimeAssessment[];
  readonly headroom: Headroom;
  readonly notes: readonly NoteCode[];
}
