/**
 * A regime as a value: its markets, tables, exemptions, citations and words. Everything outside a regime's own folder
 * goes by this, and iterates.
 */
import type { FccMethod, IsedIssue } from '../choices.ts';
import type { Citation, Passage } from './citation.ts';
import type { Exemption } from './exemption.ts';
import type { Ceiling } from './levels.ts';
import type { NoteCode } from './notes.ts';
import type { DensityUnit } from './physics.ts';
import type { LimitRow } from './table.ts';
import type { BodyPart, FrequencyRange, Population, Transmitter } from './transmitter.ts';

/** What a regime says about one band, apart from any power. */
export interface RegimeBand {
  readonly ceilings: Readonly<Record<Population, Ceiling>>;
  /** The population whose limits a transmitter is held to. */
  readonly populationOf: (transmitter: Transmitter) => Population;
  /** The exemptions whose scope takes in the whole band at this distance, in the rule's order. */
  readonly exemptionsAt: (distanceCm: number) => readonly Exemption[];
  /** A method that was not chosen, and the note for a row that only it would exempt. */
  readonly otherMethod?: { readonly note: NoteCode; readonly exemptionsAt: RegimeBand['exemptionsAt'] } | undefined;
  /** What is unconfirmed about the limits, in sentences. */
  readonly limitCaveats: readonly string[];
  /** What a reader should know of any row in this band. */
  readonly notes: { readonly mobile: readonly NoteCode[]; readonly portable: readonly NoteCode[] };
}

/** For the general population. Above `upToMhz`, a measured power density takes SAR's place near the body. */
export interface SarLimits {
  readonly bodyWKg: number;
  /** The mass that the body's limit is averaged over. An extremity's is always 10 g. */
  readonly bodyGrams: 1 | 10;
  readonly extremityWKg: number;
  readonly upToMhz: number;
  readonly clause: string;
}

/** A regime in the edition that was asked for. */
export interface RegimeRules {
  readonly edition: string;
  readonly levels: Readonly<Record<Population, readonly LimitRow[]>>;
  readonly levelClauses: Readonly<Record<Population, string>>;
  /** Absent where they are not known. Then no measurement lets a portable pass. */
  readonly sar?: SarLimits;
  /** All its figures, for the digest that a summary records. */
  readonly tables: readonly unknown[];
  /** All that has not been checked against the published text, in sentences. */
  readonly unconfirmed: readonly string[];
  /** How a row at 20 cm or more is held against the levels. */
  readonly method: readonly Passage[];
  bandOf(ranges: readonly FrequencyRange[], bodyPart: BodyPart): RegimeBand;
  /** Takes one of its own exemptions. */
  cite(exemption: Exemption): Citation;
  /** Radios that transmit together are exempt if their conducted powers total less than this. */
  readonly exemptTogetherBelowMw: number;
  /** What a reader should know of a sum to which an exempt portable adds. */
  readonly noteOfPortableSums?: NoteCode | undefined;
}

export interface RuleChoices {
  readonly isedIssue: IsedIssue;
  readonly fccMethod?: FccMethod | undefined;
}

export type Bilingual = readonly [english: string, french: string];

/** North American manuals have one statement, in two languages, that names each regulator. */
export interface JointStatement {
  readonly regulator: Bilingual;
}

/** Each completes "This equipment …". */
export interface OwnStatement {
  meetsLevels(population: Population): string;
  /** These two are for use within 20 cm, and absent where the regime never lets that comply. */
  readonly isExempt?: string;
  readonly meetsSarLimits?: string;
  /** Printed under the statement, for whoever writes the manual. */
  readonly caution?: string;
}

export interface RegimeDefinition<Market extends string = string, Note extends string = string> {
  /** As it heads a column. */
  readonly name: string;
  /** By the code of each market where it applies, the market's other names, in lower case. */
  readonly markets: Readonly<Record<Market, readonly string[]>>;
  /** Of its table of levels, in words. */
  readonly span: string;
  /** The notes that only it gives, beyond the three that every regime has. */
  readonly notes: Readonly<Record<Note, string>>;
  /** That of its tables. */
  readonly densityUnit: DensityUnit;
  /** What its reports print for a row at 20 cm or more, and under what title. */
  readonly comparison: { readonly of: 'density' | 'field'; readonly title: string };
  readonly statement: JointStatement | OwnStatement;
  rulesFor(choices: RuleChoices): RegimeRules;
}
