/** Something in a file that is neither read nor known to be harmless, and what it would mean at worst. */
import type { BodyPart, FrequencyRange } from '../../rules/transmitter.ts';
import type { ReadOptions } from '../options.ts';

/** One way to settle a doubt. */
export interface Answer {
  /** What is so, in a sentence. */
  readonly reading: string;
  /** How to say so in the sheet. */
  readonly edit: string;
  /** How to say so in `rf-exposure.json`, where that can be done. */
  readonly settings?: ReadOptions | undefined;
}

/** Doubts with one code and subject are alike, and make one question. */
export interface Doubt {
  readonly code: string;
  /** The heading or the text that is in doubt. */
  readonly subject: string;
  readonly question: string;
  /** The reading that the figures show. */
  readonly plain: Answer;
  readonly worst: Answer;
  /** No figures can be given for it, so only the settings that its answers name can settle it. */
  readonly hasNoWorstReading?: true;
}

/** How a doubt could raise a row's exposure. A level, gain or distance is a rival to the row's own. */
export interface Worsening {
  readonly powerDbm?: number | undefined;
  readonly eirpDbm?: number | undefined;
  readonly gainDbi?: number | undefined;
  /** Added to the power. */
  readonly addedDb?: number | undefined;
  /** Added to the EIRP alone. */
  readonly addedGainDb?: number | undefined;
  /** The power may be that of one chain among this many. */
  readonly powerChains?: number | undefined;
  /** The gain may be that of one antenna among this many, all in phase. */
  readonly gainChains?: number | undefined;
  readonly dutyCyclePercent?: number | undefined;
  readonly distanceCm?: number | undefined;
  readonly ranges?: readonly FrequencyRange[] | undefined;
  readonly population?: 'general' | undefined;
  readonly licensed?: false | undefined;
  readonly reflection?: 'ground' | 'full' | undefined;
  readonly bodyPart?: BodyPart | undefined;
  /** Its measured value may be for this much less power, for this distance, or for this duty cycle. */
  readonly measuredLowerDb?: number | undefined;
  readonly measuredAtCm?: number | undefined;
  readonly measuredAtDutyPercent?: number | undefined;
}

export interface Place {
  /** Empty for a text file. */
  readonly tab: string;
  /** Such as `D7`. */
  readonly cell: string;
  readonly value: string;
}

/** A doubt as it bears on one row. */
export interface RowDoubt {
  readonly doubt: Doubt;
  readonly place: Place;
  readonly worsening: Worsening;
}
