/** A regime as a value: all that the rest of the code needs in order to treat the FCC and ISED alike. */
import type { Exemption } from './exemption.ts';
import type { Ceiling, Levels } from './levels.ts';
import type { NoteCode } from './notes.ts';
import type { FrequencyRange, Population } from './transmitter.ts';

/** What a regime says about one band, apart from any power. */
export interface RegimeBand<Name extends string = string> {
  readonly ceilings: Readonly<Record<Population, Ceiling>>;
  /** The exemptions whose scope takes in the whole band at this distance, in the rule's order. */
  readonly exemptionsAt: (distanceCm: number) => readonly Exemption<Name>[];
  /** What a reader should know of any row in this band. */
  readonly notes: { readonly mobile: readonly NoteCode[]; readonly portable: readonly NoteCode[] };
}

export interface RegimeRules<Name extends string = string> {
  readonly edition: string;
  /** The regime's own codes for the three ways in which a row does not comply. */
  readonly notes: { readonly overLimit: NoteCode; readonly outsideTable: NoteCode; readonly notExempt: NoteCode };
  levelsOver(ranges: readonly FrequencyRange[], population: Population): Levels;
  bandOf(ranges: readonly FrequencyRange[]): RegimeBand<Name>;
  /** Whether radios that transmit together are exempt by their total conducted power alone. */
  exemptsTogether(totalConductedMw: number): boolean;
}
