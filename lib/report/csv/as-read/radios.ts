/** A product's grouping, spelt out in the columns `radio` and `simultaneous`, so that it needs no note and no setting. */
import { allOf, groupingDoubts, isNamed, radioOf, UNKNOWN_FAMILY } from '../../../evaluation/grouping.ts';
import type { ProductWorking } from '../../../evaluation/ledger/ledger.ts';
import type { GroupingAnswers } from '../../../evaluation/product-sums.ts';
import { ALONE } from '../../../rules/sums/index.ts';
import { OWN_FAMILY, type SheetRow } from '../../../sheet/index.ts';

export type RadioNamer = (row: SheetRow) => { readonly radio: string; readonly sets: readonly string[] };

/** Also for rows that are not summed and that nothing says are apart: with no names, that doubt is raised again. */
export const AS_WRITTEN: RadioNamer = ({ radio, sets }) => ({ radio, sets });

const ONE_RADIO: RadioNamer = ({ family }) => ({ radio: family, sets: [] });

const EACH_KIND_ALONE: RadioNamer = ({ apartAs, family }) => ({
  radio: apartAs || (family === OWN_FAMILY ? '' : family) || UNKNOWN_FAMILY,
  sets: [ALONE],
});

/** The reader takes such a name as meant, even where its set has one radio. */
const plainSetName = (index: number): string => (index < 9 ? `s${index + 1}` : String(index + 1));

export function radioNamer(
  { outcome, sources, sums }: ProductWorking,
  { transmitTogether }: GroupingAnswers,
): RadioNamer {
  const all = transmitTogether ? [...sources.plain, ...sources.shared] : sources.plain;
  const isAnswered = transmitTogether !== undefined;
  if (!sums.summed) {
    const areApart = isAnswered || all.some(({ apartAs }) => apartAs !== '');
    // The kind may have come from a column or a tab that is not written, and the labels alone could say otherwise.
    const isOneKind = all.every(({ family }) => family === all[0]?.family && family !== '' && family !== OWN_FAMILY);
    if (outcome.rows === 1) return AS_WRITTEN;
    if (areApart) return EACH_KIND_ALONE;
    return isOneKind && sources.shared.length === 0 ? ONE_RADIO : AS_WRITTEN;
  }
  if (!isAnswered && all.every(({ radio }) => radio !== '')) return AS_WRITTEN;

  const regrouping = transmitTogether ? allOf(groupingDoubts(all)) : {};
  const named = all.some(isNamed);
  const anyTogether = all.some(({ together }) => together);
  const isWithoutSets = regrouping.withoutSets === true || outcome.notes.includes('sets-name-radios');
  const setNames = [...new Set(all.flatMap(({ sets }) => sets))];
  const setName = (name: string): string =>
    isAnswered && name !== ALONE ? plainSetName(setNames.indexOf(name)) : name;

  return (row) => {
    const carrier = row.carrierMhz && (row.family || row.apartAs) ? String(row.carrierMhz) : '';
    const radio = radioOf({ ...row, carrier }, named, anyTogether, regrouping);
    return {
      radio: radio || ['Row', row.tab, row.cell || row.number].filter(Boolean).join(' '),
      sets: isWithoutSets ? [] : row.sets.map(setName),
    };
  };
}
