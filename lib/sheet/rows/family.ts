/** The kind of radio that a row is, and whether the file says that it transmits with others. */
import { memoised } from '../../memo.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn, familyOf, kindOfFamily, TOGETHER } from '../cells/index.ts';
import { OWN_FAMILY } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

export interface Membership {
  readonly family: string;
  readonly together: boolean;
}

const NAMED_RADIO: Membership = { family: '', together: false };

export interface Families {
  /** For the sums. It costs nothing for a row that names its radio and says no more. */
  membershipOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): Membership;
  /** Empty where the row gives none. */
  kindOf(row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]): string;
  kindsInTable(): ReadonlySet<string>;
}

export function familyReader({ columns, table, partName, radioHint }: PartContext): Families {
  const unread = columns.filter(({ role }) => role === 'unknown' || role === 'description');
  const namesRadio = memoised((text: string) => familiesIn(text).length === 1);
  const byRanges = new WeakMap<readonly FrequencyRange[], (label: string) => string>();
  let kinds: Set<string> | undefined;

  function ownFamily(row: RowCells, { radio, technology, band }: Labels, ranges: readonly FrequencyRange[]): string {
    let label = `${radio} ${technology} ${band}`.trim();
    if (!namesRadio(label))
      label = `${label} ${unread.map((column) => row.text(column)).find(namesRadio) ?? radioHint}`.trim();
    if (!label) return '';
    let familyFor = byRanges.get(ranges);
    if (!familyFor) byRanges.set(ranges, (familyFor = memoised((text: string) => familyOf(text, ranges))));
    // Radios side by side are separate, even where they are of one kind.
    return partName && !namesRadio(partName) ? `${familyFor(label)} (${partName})` : familyFor(label);
  }

  return {
    membershipOf(row, labels, ranges) {
      const together = labels.sets[0] === TOGETHER || row.remarks.some(({ facts }) => facts.together);
      if (labels.radio && !together) return NAMED_RADIO;
      const family = ownFamily(row, labels, ranges);
      if (!family) return { family: together ? OWN_FAMILY : '', together: together && labels.sets.length > 0 };

      // Kinds that are said never to be on together are as good as modes of one radio.
      const apart = row.remarks.find(
        ({ facts }) =>
          facts.apart && (facts.apart.length === 0 ? !together : facts.apart.includes(kindOfFamily(family))),
      )?.facts.apart;
      if (apart?.length === 0) return NAMED_RADIO;
      return { family: apart && !together ? [...new Set(apart)].join(' or ') : family, together };
    },
    kindOf: (row, labels, ranges) => kindOfFamily(ownFamily(row, labels, ranges)),
    kindsInTable: () =>
      (kinds ??= new Set(
        table.records
          .slice(0, 2000)
          .flatMap(({ cells, banner }) =>
            familiesIn([...cells, banner?.text, ...table.parts.map(({ name }) => name)].join(' ')),
          ),
      )),
  };
}
