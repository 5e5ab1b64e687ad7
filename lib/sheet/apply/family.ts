/** The kind of radio that a row is, and whether the file says that it transmits with others. */
import { memoised } from '../../memo.ts';
import { type FrequencyRange, lowestMhz } from '../../rules/transmitter.ts';
import { familiesIn, familyOf, kindOfFamily, TOGETHER } from '../lexicon/index.ts';
import { hasOurNames, isFreeText, says } from '../guess/columns/index.ts';
import { factsIn } from '../guess/prose/index.ts';
import { OWN_FAMILY, type SheetRow } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

const SAMPLE_RECORDS = 2000;

export type Membership = Pick<SheetRow, 'family' | 'apartAs' | 'together' | 'carrierMhz' | 'setsInDoubt'>;

export const NAMED_RADIO: Membership = { family: '', apartAs: '', together: false, carrierMhz: 0, setsInDoubt: false };

/** `Radio 2` or `Module B`: a radio of its own, whatever its kind. */
export const NUMBERED_RADIO =
  /\b(?:radio|module|transmitter|modem|card|concentrator) ?#?[\da-d]\b|\b5g-[12]\b|^tx ?\d\b/i;

const HOLDS_RADIOS = ['slot', 'module', 'modem', 'card', 'chip', 'chipset', 'interface'];

/** An access point has a radio for each of these. */
const WI_FI_BANDS_FROM_MHZ = [2400, 4900, 5925];

export interface Families {
  /** For the sums. It costs nothing for a row that names its radio and says no more. */
  membershipOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): Membership;
  /** Empty where the row gives none. */
  kindOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): string;
  kindsInTable(): ReadonlySet<string>;
}

export function familyReader({ columns, table, partName, radioHint }: PartContext): Families {
  const unread = columns.filter(({ role }) => isFreeText(role));
  const holders = columns.filter((column) => column.role === 'unknown' && says(column, ...HOLDS_RADIOS));
  const inOurColumns = hasOurNames(columns);
  const numbered = memoised((text: string) => (NUMBERED_RADIO.exec(text) ?? /#\d$/.exec(text))?.[0].toLowerCase());
  const namesRadio = memoised((text: string) => familiesIn(text).length === 1);
  const byRanges = new WeakMap<readonly FrequencyRange[], (label: string) => string>();
  let kinds: Set<string> | undefined;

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
    if (!label) return '';
    let familyFor = byRanges.get(ranges);
    if (!familyFor) byRanges.set(ranges, (familyFor = memoised((text: string) => familyOf(text, ranges))));
    // Radios side by side, or numbered, are separate even where they are of one kind.
    const name =
      numbered(`${technology} ${radioHint}`) ??
      holders.map((column) => numbered(row.text(column))).find(Boolean) ??
      (namesRadio(partName) ? '' : partName);
    return name ? `${familyFor(label)} (${name})` : familyFor(label);
  }

  function kindsInTable(): ReadonlySet<string> {
    const names = table.parts.map(({ name }) => name);
    const isNote = (cell: string, index: number): boolean => {
      const facts = unread.some((column) => column.index === index) ? factsIn(cell) : undefined;
      return (facts?.powerDbm ?? facts?.eirpDbm ?? facts?.hasRadios) !== undefined;
    };
    const texts = (): string[] =>
      table.records
        .slice(0, SAMPLE_RECORDS)
        .map(({ cells, banner }) =>
          [...cells.filter((cell, index) => !isNote(cell, index)), banner?.text, ...names].join(' '),
        );
    return (kinds ??= new Set(texts().flatMap(familiesIn)));
  }

  /** Where a table has one kind of radio, what transmits "together" can only be its own rows. */
  const hasNothingElse = ({ remarks }: RowCells): boolean =>
    kindsInTable().size <= 1 &&
    remarks.every(({ facts }) => !facts.together || (facts.families ?? []).every((kind) => kindsInTable().has(kind)));

  return {
    membershipOf(row, labels, ranges) {
      const has = (key: 'together' | 'withinFamily' | 'accessPoint' | 'apart'): boolean =>
        row.remarks.some(({ facts }) => facts[key]);
      if (labels.radio && labels.sets.length + row.remarks.length === 0) return NAMED_RADIO;
      const together = labels.sets[0] === TOGETHER || has('together');
      // In a sheet of someone's own, `WLAN` under `Radio` is the kind of radio, of which an access point has several.
      const isAccessPoint =
        has('accessPoint') &&
        !has('apart') &&
        (!labels.radio || (!inOurColumns && /^(?:wi-?fi|wlan)$/i.test(labels.radio)));
      if (labels.radio && !together && !has('withinFamily') && !isAccessPoint) return NAMED_RADIO;

      const setsInDoubt = labels.sets.length > 0 && row.remarks.some(({ facts }) => facts.together === 'outright');
      let carrierMhz = has('withinFamily') || (together && hasNothingElse(row)) ? lowestMhz(ranges) : 0;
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
          : row.remarks.map(({ facts }) => facts.apart).find((kinds) => kinds && isAbout(kinds));
      if (apart?.length === 0) return { ...NAMED_RADIO, apartAs: family };
      if (apart) return { ...NAMED_RADIO, family: [...new Set(apart)].join(' or '), apartAs: family, setsInDoubt };
      return { family, apartAs: '', together, carrierMhz, setsInDoubt };
    },
    kindOf: (row, labels, ranges) => kindOfFamily(ownFamily(row, labels, ranges).replace(/ \(.*/, '')),
    kindsInTable,
  };
}
