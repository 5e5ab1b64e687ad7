/** Of all that a reading claims, what is about one row. */
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn, overlap } from '../lexicon/index.ts';
import { anyClaim, bears, type Claim, isWithin } from '../reading/index.ts';
import type { FileContext } from './context.ts';
import { NONE, type RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';
import type { Products } from './products.ts';

const isAbout = ({ scope }: Claim, row: number): boolean =>
  scope.to === 'rows' ? isWithin(row, scope.rows) : scope.to === 'table' && scope.exceptRow !== row;

/** Those of its table that reach it, and those of its own cells and banners. */
export function ownClaimsOf({ entry }: RowCells, ofTable: readonly Claim[]): readonly Claim[] {
  const { number, claims, banner, section } = entry;
  if (ofTable.length === 0 && !claims && !banner) return NONE;
  return [
    ...ofTable.filter((claim) => isAbout(claim, number)),
    ...(claims ?? [])
      .map(({ claim }) => claim)
      .filter(({ scope, meaning }) => scope.to === 'own-row' && bears(meaning)),
    ...(banner?.claims ?? []),
    ...(section && section !== banner ? section.claims : []),
  ];
}

/** Adds those in the notes of its product's other rows. */
export function addSharedClaims(row: RowCells, { product, variant }: Labels, { products, options }: FileContext): void {
  const { shared = NONE, isCrowded = false } = products.survey().of(product).sharedWith(variant, options) ?? {};
  row.claims = [...row.claims, ...shared.filter((one) => one.row !== row.entry.number).map(({ claim }) => claim)];
  row.isCrowded = isCrowded;
}

/** The rows of one transmitter's chains differ only in their names. */
export const chainKeyOf = (
  { column }: Claim,
  { variant, radio, band }: Labels,
  ranges: readonly FrequencyRange[],
): string => JSON.stringify([column?.heading, variant, radio, band, ranges]);

/** A note may give a gain for each band or radio, and a row takes only its own. A chain's name is one of so many. */
export function asTheyBear(
  claims: readonly Claim[],
  labels: Labels,
  ranges: readonly FrequencyRange[],
  products: Products,
): readonly Claim[] {
  if (!anyClaim(claims, 'gain') && !anyClaim(claims, 'chain-name')) return claims;
  const ownKinds = familiesIn(`${labels.radio} ${labels.technology} ${labels.band}`);
  return claims.flatMap((claim): Claim[] => {
    const { meaning } = claim;
    if (meaning.is === 'chain-name') {
      const count =
        products
          .survey()
          .of(labels.product)
          .chains?.get(chainKeyOf(claim, labels, ranges))?.size ?? 1;
      return count > 1 ? [{ ...claim, kinds: undefined, meaning: { is: 'chains', count, eachHasPower: true } }] : [];
    }
    if (meaning.is !== 'gain') return [claim];
    const isOfKind = !meaning.kinds || ownKinds.length === 0 || meaning.kinds.some((kind) => ownKinds.includes(kind));
    return isOfKind && (!meaning.ranges || overlap(meaning.ranges, ranges)) ? [claim] : [];
  });
}
