/** What a piece of free text says that could bear on the exposure. */
import type { FrequencyRange } from '../../../rules/transmitter.ts';
import type { Place } from '../../doubts/index.ts';
import type { Scope } from './scope.ts';

/** Where a text gives several of one kind, each field has the one with most exposure. */
export interface Facts {
  /** A level that may be conducted or radiated. */
  powerDbm?: number;
  /** That level is in watts, under a heading such as `Rated power` that has no word of RF. */
  mayBeMains?: true;
  eirpDbm?: number;
  gainDbi?: number | undefined;
  /** Each gain that `gainDbi` is the highest of, with the rows that it is for. */
  gains?: readonly { readonly dbi: number; readonly scope: Scope }[];
  /** That of the kind of antenna that the text names. */
  likelyGainDbi?: number;
  /** The gain is said to be an average, or only a stand-in. */
  gainInDoubt?: true;
  /** Gains and radiated powers are said to be relative to a dipole. */
  overDipole?: true;
  /** Powers are said to be in watts. */
  inWatts?: true;
  /** The power is said to have been turned down. */
  powerReduced?: true;
  /** An amplifier is said to follow the point at which the power is given. */
  amplified?: true;
  ranges?: readonly FrequencyRange[];
  /** The product is said to transmit on these as well. */
  furtherRanges?: readonly FrequencyRange[];
  /** Plainly a tolerance, and not said to be included. */
  toleranceDb?: number;
  /** It is said not to be in the powers, whatever their heading. */
  toleranceExcluded?: true;
  /** Any other amount in decibels that is not known to lower the exposure. */
  addedDb?: number;
  /** Plainly the distance from people. */
  separationCm?: number;
  /** A length that may be. */
  lengthCm?: number;
  /** Where a field strength was measured. */
  measuredAtCm?: number;
  /**
   * `stated`: worn or held. `mentioned`: a word such as SAR. `named`: it is a watch or the like. `hinted`: it
   * speaks of one.
   */
  nearBody?: 'stated' | 'mentioned' | 'named' | 'hinted' | undefined;
  /** It is said to be for consumers. */
  forThePublic?: true;
  implant?: true;
  /** The powers are said to be radiated. */
  radiated?: 'eirp' | 'erp';
  /** The duty cycle is said to be in the powers already, or to be only typical. */
  dutyInDoubt?: true;
  /** The duty cycle that its time slots come to. */
  dutyPercent?: number;
  /** The cable may be left out. */
  lossInDoubt?: true;
  /** The sheet's own conclusion is that it fails. */
  fails?: true;
  reflection?: 'ground' | 'full';
  /** A count of chains, antennas or radios. */
  chains?: number;
  /** The powers are said to be for each chain, or the count is of whole radios. */
  perChain?: true;
  /** `by-sets`: the text only explains the simultaneous column. */
  together?: 'outright' | 'by-sets';
  /** One kind of radio may be on two frequencies at once. */
  withinFamily?: true;
  /** The product is a Wi-Fi access point. */
  accessPoint?: true;
  /** Kinds of radio that the product is said to have. */
  hasRadios?: readonly string[];
  /** The text names the one product that the file is about. */
  oneProduct?: true;
  /** Kinds of radio that never transmit together. Empty: none does. */
  apart?: readonly string[];
  /** The kinds of radio that the text speaks of. */
  families?: readonly string[];
}

/** A title, note, label or cell, with what it says. */
export interface Remark {
  readonly facts: Readonly<Facts>;
  readonly place: Place;
  /** The column that it stands in, where that can be mapped or ignored as a whole. */
  readonly heading?: string | undefined;
  /** Its column holds figures of one kind, so that a mapping could answer for it. */
  readonly mappable?: boolean | undefined;
  /** It stands in one row, which has it already, and may be about the others of its device. */
  readonly onlyFor?: { readonly exceptRow: number; readonly product?: string; readonly variant?: string } | undefined;
  /** False for one that belongs to another table, or is in doubt itself: it raises doubts, but supplies no input. */
  readonly supplies: boolean;
}

type Figure = { [Key in keyof Facts]-?: Facts[Key] extends number | undefined ? Key : never }[keyof Facts];

export function raise(facts: Facts, figure: Figure, value: number): void {
  if (Number.isFinite(value)) facts[figure] = Math.max(facts[figure] ?? value, value);
}

export function lower(facts: Facts, figure: Figure, value: number): void {
  if (Number.isFinite(value)) facts[figure] = Math.min(facts[figure] ?? value, value);
}

/** The kinds of radio that a text names matter only beside something that it says of them. */
export const saysAnything = (facts: Facts): boolean =>
  Object.entries<unknown>({ ...facts }).some(
    ([key, fact]) => key !== 'families' && key !== 'gains' && fact !== undefined,
  );

/** The text names a thing that is worn, and does not say that this product is. */
export const isPassingWord = (nearBody: Facts['nearBody']): boolean => nearBody === 'named' || nearBody === 'hinted';
