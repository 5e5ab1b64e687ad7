import type { Confirmation, Correction } from './reading/index.ts';

/** What a user can say about how a sheet is to be read. */
export interface ReadOptions {
  /** Heading to column name. */
  readonly map?: Readonly<Record<string, string>> | undefined;
  /** The markets of rows that name none. */
  readonly markets?: readonly string[] | undefined;
  /** The separation of rows that give none. */
  readonly distanceCm?: number | undefined;
  /** The distance was set for a whole deployment, so it answers no question about this sheet. */
  readonly distanceIsFallback?: boolean | undefined;
  readonly encoding?: string | undefined;
  /** Whether radios that the sheet does not name, or does not pair up, transmit together. */
  readonly transmitTogether?: boolean | undefined;
  /** Whether radios that are never on together can each use their duty cycle within one averaging period. */
  readonly takeTurns?: boolean | undefined;
  /** Whether occupational rows in the U-NII and DECT bands that do not name their radio are licensed ones. */
  readonly licensed?: boolean | undefined;
  /** Names of tabs, and texts of titles, notes and labels, that have no bearing on the exposure. */
  readonly ignore?: readonly string[] | undefined;
  readonly corrections?: readonly Correction[] | undefined;
  readonly confirmed?: Confirmation | undefined;
  /** Nothing complies while the reading rests on guesses. */
  readonly strict?: boolean | undefined;
}
