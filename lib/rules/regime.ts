/** A regime as a value: all that the rest of the code needs in order to treat the FCC and ISED alike. */
import type { Exemption } from './exemption.ts';
import type { Ceiling, Levels } from './levels.ts';
import type { NoteCode } from './notes.ts';
import type { BodyPart, FrequencyRange, Population, Transmitter } from './transmitter.ts';

/** What a regime says about one band, apart from any power. */
export interface RegimeBand<Name extends string = string> {
  readonly ceilings: Readonly<Record<Population, Ceiling>>;
  /** The population whose limits a transmitter is held to. */
  readonly populationOf: (transmitter: Transmitter) => Population;
  /** The exemptions whose scope takes in the whole band at this distance, in the rule's order. */
  readonly exemptionsAt: (distanceCm: number) => readonly Exemption<Name>[];
  /** A method that was not chosen, and the note for a row that only it would exempt. */
  readonly otherMethod?: { readonly note: NoteCode; readonly exemptionsAt: RegimeBand['exemptionsAt'] } | undefined;
  /** What is unconfirmed about the limits, in sentences. */
  readonly limitCaveats: readonly string[];
  /** What a reader should know of any row in this band. */
  readonly notes: { readonly mobile: readonly NoteCode[]; readonly portable: readonly NoteCode[] };
}

export interface RegimeRules<Name extends string = string> {
  readonly edition: string;
  /** The regime's own codes for the three ways in which a row does not comply. */
  readonly notes: { readonly overLimit: NoteCode; readonly outsideTable: NoteCode; readonly notExempt: NoteCode };
  levelsOver(ranges: readonly FrequencyRange[], population: Population): Levels;
  bandOf(ranges: readonly FrequencyRange[], bodyPart: BodyPart): RegimeBand<Name>;
  /** Radios that transmit together are exempt if their conducted powers total less than this. */
  readonly exemptTogetherBelowMw: number;
}
