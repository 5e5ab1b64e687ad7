/** Cuts the records that are at hand into stretches, each with the claims that stand in it. */
import { type Claim, isWithin, positionOf, type TableReading, type TableRecord } from '../reading/index.ts';
import type { Stretch } from './table.ts';

/** Small enough for the caller to write out what it has between two stretches. */
const STRETCH_RECORDS = 1000;

export function* stretchesOf(
  table: TableReading,
  records: readonly TableRecord[],
  claims: readonly Claim[],
): Generator<Stretch> {
  const spanOf = (some: readonly TableRecord[]): [number, number] => [some[0]?.number ?? 0, some.at(-1)?.number ?? 0];
  // A claim about a cell elsewhere, such as a line of a joined list, may be for any record.
  const rows = claims.map(({ tab, cell, scope }) => {
    const { row } = positionOf(cell, tab);
    return !table.records && scope.to !== 'banner' && tab === table.tab && isWithin(row, spanOf(records))
      ? row
      : undefined;
  });
  for (let at = 0; at === 0 || at < records.length; at += STRETCH_RECORDS) {
    const some = records.slice(at, at + STRETCH_RECORDS);
    const span = spanOf(some);
    yield {
      records: some,
      claims: claims.filter((_, index) => isWithin(rows[index] ?? span[0], span)),
      banners: at === 0 ? table.banners : [],
    };
  }
}
