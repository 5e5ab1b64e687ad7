/** Several transmit chains as one transmitter, by KDB 662911 D01. */
import { fromDb, toDb } from './physics.ts';
import { sum } from './sum.ts';

export const CORRELATIONS = ['correlated', 'uncorrelated'] as const;
export type Correlation = (typeof CORRELATIONS)[number];

export interface Chains {
  readonly count: number;
  readonly correlation: Correlation;
  /** Independent streams. Undefined where none is declared. */
  readonly spatialStreams?: number | undefined;
}

/** The powers of the chains add in milliwatts. */
export const totalPowerDbm = (perChainDbm: number, count: number): number => perChainDbm + toDb(count);

/** 10 log[(Σ 10^(G/20))² / N]: the fields add in phase. */
const correlatedGainDbi = (gainsDbi: readonly number[]): number =>
  toDb(sum(gainsDbi.map((gainDbi) => fromDb(gainDbi / 2))) ** 2 / gainsDbi.length);

/** 10 log[Σ 10^(G/10) / N]: only the powers add. */
const uncorrelatedGainDbi = (gainsDbi: readonly number[]): number => toDb(sum(gainsDbi.map(fromDb)) / gainsDbi.length);

/** G + 10 log(N / Nss). The guidance is for equal gains, so of unequal ones the highest is taken. */
const multiplexedGainDbi = (gainsDbi: readonly number[], spatialStreams: number): number =>
  Math.max(...gainsDbi) + toDb(gainsDbi.length / spatialStreams);

/** `gainsDbi` has one gain for each chain, or one for all. */
export function directionalGainDbi(
  gainsDbi: readonly number[],
  { count, correlation, spatialStreams }: Chains,
): number {
  const each = gainsDbi.length === count ? gainsDbi : Array<number>(count).fill(Math.max(...gainsDbi));
  if (correlation === 'uncorrelated') return uncorrelatedGainDbi(each);
  const inPhaseDbi = correlatedGainDbi(each);
  // No signal gains more than one that is in phase on every antenna.
  return Math.min(inPhaseDbi, multiplexedGainDbi(each, spatialStreams ?? 1));
}
