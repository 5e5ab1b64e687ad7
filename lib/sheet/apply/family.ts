/** The kind of radio that a row is, and whether the file says that it transmits with others. */
import { memoised, memoisedByIdentity } from '../../memo.ts';
import { type FrequencyRange, lowestMhz } from '../../rules/transmitter.ts';
import { familiesIn, familyOf, kindOfFamily, numberedRadioIn, TOGETHER } from '../lexicon/index.ts';
import { anyClaim, claimsOf, has, hasOurNames } from '../reading/index.ts';
import { OWN_FAMILY, type SheetRow } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

export type Membership = Pick<SheetRow, 'family' | 'apartAs' | 'together' | 'carrierMhz' | 'setsInDoubt'>;

export const NAMED_RADIO: Membership = { family: '', apartAs: '', together: false, carrierMhz: 0, setsInDoubt: false };

/** An access point has a radio for each of these. */
const WI_FI_BANDS_FROM_MHZ = [2400, 4900, 5925];

export interface Families {
  /** For the sums. It costs nothing for a row that names its radio and says no more. */
  membershipOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): Membership;
  /** Empty where the row gives none. */
  kindOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): string;
}

export function familyReader({ columns, table, partName, products }: PartContext): Families {
  const radioHint = table.radio ?? '';
  const unread = columns.filter((column) => has(column, 'may-name-radio'));
  const holders = columns.filter((column) => has(column, 'numbers-radios'));
  const naming = columns.filter((column) => has(column, 'names-rows'));
  const inOurColumns = hasOurNames(columns);
  const numbered = memoised(numberedRadioIn);
  const namesRadio = memoised((text: string) => familiesIn(text).length === 1);
  const familiesAt = memoisedByIdentity((ranges: readonly FrequencyRange[]) =>
    memoised((label: string) => familyOf(label, ranges)),
  );

  function ownFamily(
    row: RowCells,
    { product, host, radio, technology, band }: Labels,
    ranges: readonly FrequencyRange[],
  ): string {
    let label = `${radio} ${technology} ${band}`.trim();
    if (!namesRadio(label))
      label = `${label} ${unread.map((column) => row.text(column)).find(namesRadio) ?? radioHint}`.trim();
    // Modules of one host are told apart by their own names, or else by their frequencies.
    if (!label && host) label = product;
    label ||= naming
      .map((column) => row.text(column))
      .join(' ')
      .trim();
    if (!label) return '';
    const familyFor = familiesAt(ranges);
    // Radios side by side, or numbered, are separate even where they are of one kind.
    const name =
      numbered(`${technology} ${radioHint}`) ??
      holders.map((column) => numbered(row.text(column))).find(Boolean) ??
      (namesRadio(partName) ? '' : partName);
    return name ? `${familyFor(label)} (${name})` : familyFor(label);
  }

  /** Where a product has one kind of radio, what transmits "together" can only be its own rows. */
  function hasNothingElse({ claims }: RowCells, { product }: Labels): boolean {
    const { kinds } = products.survey().of(product);
    return (
      kinds.size <= 1 &&
      claimsOf(claims, 'together').every((claim) => (claim.kinds ?? []).every((kind) => kinds.has(kind)))
    );
  }

  return {
    membershipOf(row, labels, ranges) {
      const { claims } = row;
      if (labels.radio && labels.sets.length + claims.length === 0) return NAMED_RADIO;
      const together = labels.sets[0] === TOGETHER || anyClaim(claims, 'together');
      // In a sheet of someone's own, `WLAN` under `Radio` is the kind of radio, of which an access point has several.
      const isAccessPoint =
        anyClaim(claims, 'access-point') &&
        !anyClaim(claims, 'apart') &&
        (!labels.radio || (!inOurColumns && /^(?:wi-?fi|wlan)$/i.test(labels.radio)));
      if (labels.radio && !together && !anyClaim(claims, 'within-family') && !isAccessPoint) return NAMED_RADIO;

      const setsInDoubt = labels.sets.length > 0 && claimsOf(claims, 'together').some(({ meaning }) => !meaning.bySets);
      let carrierMhz =
        anyClaim(claims, 'within-family') || (together && hasNothingElse(row, labels)) ? lowestMhz(ranges) : 0;
      const family = ownFamily(row, labels, ranges);
      if (!family)
        return {
          family: together ? OWN_FAMILY : '',
          apartAs: '',
          together: together && labels.sets.length > 0,
          carrierMhz,
          setsInDoubt,
        };

      if (isAccessPoint && kindOfFamily(family) === 'Wi-Fi') {
        carrierMhz ||= WI_FI_BANDS_FROM_MHZ.findLast((fromMhz) => fromMhz <= lowestMhz(ranges)) ?? 0;
      }

      // Kinds that are said never to be on together are as good as modes of one radio.
      const isAbout = (apart: readonly string[]): boolean => apart.length === 0 || apart.includes(kindOfFamily(family));
      const apart =
        together || carrierMhz
          ? undefined
          : claimsOf(claims, 'apart')
              .map(({ meaning }) => meaning.kinds)
              .find(isAbout);
      if (apart?.length === 0) return { ...NAMED_RADIO, apartAs: family };
      if (apart) return { ...NAMED_RADIO, family: [...new Set(apart)].join(' or '), apartAs: family, setsInDoubt };
      return { family, apartAs: '', together, carrierMhz, setsInDoubt };
    },
    kindOf: (row, labels, ranges) => kindOfFamily(ownFamily(row, labels, ranges).replace(/ \(.*/, '')),
  };
}
