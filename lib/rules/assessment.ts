/** What the rules come to for one transmitter. */
import type { AveragePowers, Exemption } from './exemption.ts';
import type { FccExemptionName } from './fcc/exemptions.ts';
import type { IsedExemptionName } from './ised/exemptions.ts';
import type { NoteCode } from './notes.ts';
import type { BandUnder } from './rule-set.ts';
import type { Verdict } from './verdict.ts';

export interface RegimeAssessment<Name extends string = string> {
  /** The rules that it was assessed under. */
  readonly band: BandUnder<Name>;
  readonly verdict: Verdict;
  readonly covered: boolean;
  readonly limitMwCm2: number | undefined;
  /** Exposure over the limit. A portable has none: a far-field density says nothing about it. */
  readonly ratio: number | undefined;
  readonly minDistanceCm: number | undefined;
  /** The first exemption that holds. */
  readonly exemption: Name | undefined;
  /** Every exemption in scope, whether or not it holds. */
  readonly exemptions: readonly Exemption<Name>[];
  /** What the row adds to a sum over radios: its ratio or, for a portable, its lowest power over threshold. */
  readonly share: number | undefined;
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
  readonly maxGainDbi: number | undefined;
  /** For a portable whose conducted power is unknown. */
  readonly minGainDbi: number | undefined;
  readonly maxDutyPercent: number | undefined;
  readonly compliesFromCm: number | undefined;
}

export interface Assessment {
  /** The worse of the regimes in whose markets the transmitter is sold. */
  readonly verdict: Verdict;
  readonly portable: boolean;
  /** Undefined where the gain is unknown. */
  readonly eirpMw: number | undefined;
  readonly average: AveragePowers;
  readonly densityMwCm2: number | undefined;
  /** No separation under this can pass, whatever the power. */
  readonly nearestValidCm: number;
  readonly fcc: RegimeAssessment<FccExemptionName>;
  readonly ised: RegimeAssessment<IsedExemptionName>;
  readonly headroom: Headroom;
  readonly notes: readonly NoteCode[];
}
