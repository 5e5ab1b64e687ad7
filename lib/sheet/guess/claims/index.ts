/** Places what the file's texts say: each statement becomes a claim, with its cell and the rows that it is about. */
import type { Banner, Claim, Reading, TableRecord } from '../../reading/index.ts';
import type { Tab } from '../layout/index.ts';
import { uncoveredOn } from './coverage.ts';
import { cellClaimsFinder } from './of-cells.ts';
import { claimsOfNoTable, claimsOfNotes, mayBeTakenOver, notesOn } from './of-notes.ts';
import {
  claimsOfBanners,
  claimsOfChainTables,
  claimsOfHeadings,
  claimsOfOneProduct,
  lacksDistance,
  namesFinder,
  portableDistanceIn,
} from './of-table.ts';
import { claimOf, type Place, type Subject } from './placed.ts';
import { claimsOfSideList, sideListIn } from './side-lists.ts';

export { namesFinder } from './of-table.ts';
export type { Subject } from './placed.ts';

/** For some rows of a table, and the banners among them. */
export function rowClaimsFinder(
  subject: Subject,
): (records: readonly TableRecord[], banners: readonly Banner[]) => Claim[] {
  const ofCells = cellClaimsFinder(subject, sideListIn(subject));
  return (records, banners) => [...claimsOfBanners(subject, banners), ...ofCells(records)];
}

export function claimsIn(
  tabs: readonly Tab[],
  subjects: readonly Subject[],
): Pick<Reading, 'claims' | 'notUnderstood'> {
  const uncovered = tabs.map(uncoveredOn);
  const notes = new Map(tabs.map((tab, at) => [tab, [...notesOn(tab), ...(uncovered[at]?.notes ?? [])]]));
  const finders = new Map(tabs.map((tab) => [tab, namesFinder(tab)]));
  const namesOf = ({ tab, table }: Subject): Place[] => finders.get(tab)?.(table) ?? [];
  const portables = subjects.some(lacksDistance) ? subjects.flatMap(portableDistanceIn) : [];

  const ofTables = subjects.flatMap((subject) => {
    const ofHeadings = claimsOfHeadings(subject);
    const ofNotes = claimsOfNotes(subject, notes, ofHeadings);
    const mayBeAsClose = mayBeTakenOver(subject, [
      ...ofHeadings,
      ...ofNotes.filter(({ supplies }) => supplies),
    ]).includes('length');
    const ofOtherTables = (mayBeAsClose ? portables : []).map((place) =>
      claimOf({ meaning: { is: 'length', cm: place.cm }, rule: 'distance-in-another-table' }, place, {
        ...subject.about,
        scope: { to: 'table' },
        supplies: false,
      }),
    );
    return [
      ...ofHeadings,
      ...ofNotes,
      ...claimsOfOneProduct(subject),
      ...claimsOfSideList(subject, sideListIn(subject)),
      ...ofOtherTables,
    ];
  });
  const ofRows = subjects.flatMap((subject) => rowClaimsFinder(subject)(subject.table.records, subject.table.banners));
  return {
    claims: [
      ...ofTables,
      ...claimsOfChainTables(subjects, namesOf),
      ...claimsOfNoTable([...notes.values()].flat(), ofTables),
      ...ofRows,
    ],
    notUnderstood: uncovered.flatMap(({ notUnderstood }) => notUnderstood),
  };
}
