/** Where a product is sold, and so which regimes decide its verdict. */
import { memoised } from '../memo.ts';
import { DEFINITIONS, inOrder, isHome, REGIMES, type Regime, withHome } from './regimes.ts';
import { sum } from './sum.ts';

export type Market = { [Id in Regime]: keyof (typeof DEFINITIONS)[Id]['markets'] }[Regime];

interface KnownMarket {
  readonly code: Market;
  readonly regime: Regime;
  readonly names: readonly string[];
}

export const KNOWN_MARKETS: readonly KnownMarket[] = REGIMES.flatMap((regime) =>
  Object.entries<readonly string[]>(DEFINITIONS[regime].markets).map(([code, names]) => ({
    code: code as Market,
    regime,
    names: [code.toLowerCase(), ...names],
  })),
);

export const MARKET_CODES = KNOWN_MARKETS.map(({ code }) => code);

export interface Markets {
  /** Those that count, in the list's order. */
  readonly codes: readonly Market[];
  /** The same, as a bit for each known market. */
  readonly bits: number;
  /** Theirs. Only these decide. */
  readonly regimes: readonly Regime[];
  /** The same with the home regimes: those whose findings are noted. */
  readonly noted: readonly Regime[];
  /** Names of markets whose rules are not known, as they were written. */
  readonly notAssessed: readonly string[];
}

/** A name that is not known may be a slip for a home market, so then those count too, as they do where none is named. */
export function marketsOf(codes: readonly string[], notAssessed: readonly string[] = []): Markets {
  const homeCounts = notAssessed.length > 0 || codes.length === 0;
  const counted = KNOWN_MARKETS.filter(({ code, regime }) => codes.includes(code) || (homeCounts && isHome(regime)));
  const regimes = inOrder(counted.map(({ regime }) => regime));
  const bits = sum(counted.map((market) => 1 << KNOWN_MARKETS.indexOf(market)));
  return { codes: counted.map(({ code }) => code), bits, regimes, noted: withHome(regimes), notAssessed };
}

/** The same bits give the same object. */
export const marketsWith = memoised((bits: number) => marketsOf(MARKET_CODES.filter((_, at) => bits & (1 << at))));

export const HOME_MARKETS = marketsOf([]);
