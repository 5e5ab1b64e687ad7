/** Gives each record of a table what the reading says of it alone: the claims about its cells, and its banners. */
import { groupedBy } from '../../grouped-by.ts';
import { addressOf, type Banner, bears, type Claim, positionOf, type TableRecord } from '../reading/index.ts';

/** A claim about the cell in one of a record's columns. */
export interface CellClaim {
  readonly index: number;
  readonly claim: Claim;
}

export interface BannerAbove extends Banner {
  readonly claims: readonly Claim[];
}

export interface Entry extends TableRecord {
  readonly claims?: readonly CellClaim[] | undefined;
  /** The nearest banner above it. */
  readonly banner?: BannerAbove | undefined;
  /** The nearest that names no radio or band. `Body-worn` still holds under a further banner such as `Wi-Fi`. */
  readonly section?: BannerAbove | undefined;
}

/** Where words follow a figure, only the figure is read. */
function withValues({ cells }: TableRecord, claims: readonly CellClaim[]): readonly string[] {
  let read: string[] | undefined;
  for (const { index, claim } of claims)
    if (claim.meaning.is === 'value') (read ??= [...cells])[index] = claim.meaning.text;
  return read ?? cells;
}

/** Takes one part's records in order, some at a time, each time with the claims and banners that stand among them. */
export function entriesMaker(
  tab: string,
): (records: readonly TableRecord[], claims: readonly Claim[], banners: readonly Banner[]) => readonly Entry[] {
  let [banner, section]: (BannerAbove | undefined)[] = [];
  const waiting: BannerAbove[] = [];

  return (records, claims, banners) => {
    const ofBanners = groupedBy(
      claims.filter(({ scope, meaning }) => scope.to === 'banner' && bears(meaning)),
      ({ cell }) => cell,
    );
    for (const one of banners) waiting.push({ ...one, claims: ofBanners.get(one.cell) ?? [] });
    const ofCells = claims.filter(
      ({ scope, meaning }) => (scope.to === 'own-row' || scope.to === 'own-product') && meaning.is !== 'harmless',
    );
    if (ofCells.length + waiting.length === 0 && !banner) return records;

    const placed = ofCells.map((claim) => ({ claim, ...positionOf(claim.cell, claim.tab) }));
    const byRow = groupedBy(placed, ({ row }) => row);
    const claimsOn = (record: TableRecord): CellClaim[] | undefined => {
      if (!record.addresses) return byRow.get(record.number);
      return record.cells.flatMap((_, index) => {
        const at = positionOf(addressOf(record, index), tab);
        return (byRow.get(at.row) ?? [])
          .filter((one) => one.index === at.index && one.tab === at.tab)
          .map(({ claim }) => ({ index, claim }));
      });
    };

    return records.map((record) => {
      while ((waiting[0]?.row ?? Infinity) < record.number) {
        banner = waiting.shift();
        if (banner?.names === 'section') section = banner;
      }
      const own = claimsOn(record);
      return own || banner ? { ...record, cells: withValues(record, own ?? []), claims: own, banner, section } : record;
    });
  };
}
