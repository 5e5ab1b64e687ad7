/** The list of regimes. To add one, give it a folder and a line here. */
import { memoised } from '../memo.ts';
import { AU } from './au/index.ts';
import { EU } from './eu/index.ts';
import { FCC } from './fcc/index.ts';
import { ISED } from './ised/index.ts';

/** Its order, with the home regimes first, is that of all columns and sections. A regime's key starts the names of its columns and fields. */
export const DEFINITIONS = {
  fcc: FCC,
  ised: ISED,
  eu: EU,
  au: AU,
};

export type Regime = keyof typeof DEFINITIONS;
export const REGIMES = Object.keys(DEFINITIONS) as readonly Regime[];

const listOf = memoised((bits: number): readonly Regime[] => REGIMES.filter((_, at) => bits & (1 << at)));

/** Each once, in the list's order. The same regimes always give the same array. */
export function inOrder(regimes: Iterable<Regime>): readonly Regime[] {
  let bits = 0;
  for (const regime of regimes) bits |= 1 << REGIMES.indexOf(regime);
  return listOf(bits);
}

/** These are worked out for every row, and count where no market is named. The others are only where one is. */
export const HOME_REGIMES = ['fcc', 'ised'] as const satisfies readonly Regime[];
export type HomeRegime = (typeof HOME_REGIMES)[number];
export type FurtherRegime = Exclude<Regime, HomeRegime>;

export const isHome = (regime: Regime): regime is HomeRegime => HOME_REGIMES.some((home) => home === regime);
export const furtherOf = (regimes: readonly Regime[]): FurtherRegime[] => regimes.filter((regime) => !isHome(regime));

/** Those that are worked out where these are named. */
export const withHome = (named: Iterable<Regime>): readonly Regime[] => inOrder([...HOME_REGIMES, ...named]);

export const nameOf = (regime: Regime): string => DEFINITIONS[regime].name;

/** Something that each regime that was worked out has one of. */
export interface OfRegime {
  readonly regime: Regime;
}

/** One regime's entry. To ask for one that was not worked out is a fault of the program, and never another's value. */
export function under<Entry extends OfRegime>(regime: Regime, entries: readonly Entry[]): Entry {
  for (const entry of entries) if (entry.regime === regime) return entry;
  throw new Error(`The regime ${regime} was not worked out.`);
}

/** The entries of these regimes. Where that is all of them, as for most rows, it is the same list. */
export function among<Entry extends OfRegime>(regimes: readonly Regime[], entries: readonly Entry[]): readonly Entry[] {
  let alike = 0;
  while (alike < entries.length && entries[alike]?.regime === regimes[alike]) alike++;
  return alike === entries.length && alike === regimes.length ? entries : regimes.map((one) => under(one, entries));
}
