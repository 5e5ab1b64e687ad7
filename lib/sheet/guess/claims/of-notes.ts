/** Which tables a file's titles, notes and lists are about. */
import { bears, type Claim, GAIN_ROLES, hasRole, isPassingWord, type Meaning } from '../../reading/index.ts';
import { type Aside, firstRowOf, hasFootnoteMark, lastRowOf, type Tab, type Table } from '../layout/index.ts';
import { type Statement, statementsIn } from '../prose/index.ts';
import { claimOf, isOneOf, OF_DISTANCE, type Place, type Subject } from './placed.ts';

/** One statement, where it stands. */
export interface Note extends Place {
  readonly statement: Statement;
  /** The table that it is a caption or note of. Undefined for one about all the tab's tables. */
  readonly owner: Table | undefined;
  readonly supplies: boolean;
}

/** A caption belongs to the table below it and a note to the table above. Titles and last notes are about them all. */
export function ownerFinder({ tables, rows }: Tab): (aside: Aside) => Table | undefined {
  const filledRows = new Set(tables.length > 1 ? rows.map(({ number }) => number) : []);
  const touches = (from: number, to: number): boolean => {
    for (let row = from; row < to; row++) if (!filledRows.has(row)) return false;
    return true;
  };
  const inGrid = tables
    .filter(({ layout }) => layout !== 'stray' && layout !== 'given')
    .sort((a, b) => firstRowOf(a) - firstRowOf(b));
  return ({ row, text }) => {
    const within = inGrid.filter((table) => firstRowOf(table) <= row && row <= lastRowOf(table));
    if (within.length > 0) return within.length === 1 ? within[0] : undefined;
    const above = inGrid.findLast((table) => lastRowOf(table) < row);
    const below = inGrid.find((table) => firstRowOf(table) > row);
    if (!below) return undefined;
    if (!above) return row === firstRowOf(below) - 1 ? below : undefined;
    return hasFootnoteMark(text) || (touches(lastRowOf(above), row) && !touches(row, firstRowOf(below)))
      ? above
      : below;
  };
}

export const asidesOn = ({ setAside, otherAsides }: Tab): Aside[] => [
  ...setAside.flatMap(({ asides = [] }) => asides),
  ...otherAsides,
];

export function notesOn(tab: Tab): Note[] {
  const ownerOf = ownerFinder(tab);
  // The name of a tab with no table says nothing of the others.
  const name: Aside = {
    row: 0,
    cell: 'A1',
    text: tab.name,
    statements: tab.tables.length > 0 ? statementsIn(tab.name) : [],
  };
  return [name, ...asidesOn(tab)].flatMap((aside) => {
    const { cell, lastCell, text, inList = false } = aside;
    if (aside.statements.length === 0 || tab.declarations.ignores(text)) return [];
    const owner = aside === name ? undefined : ownerOf(aside);
    // A parts list is full of small lengths and of things that could be worn, and its tolerances are each its line's.
    return aside.statements
      .filter(({ meaning }) => !(inList && isPassingWord(meaning)))
      .map((statement) => ({
        tab: tab.name,
        cell,
        lastCell,
        text,
        statement,
        owner,
        supplies: !(inList && isOneOf(statement, 'tolerance')),
      }));
  });
}

/** Another table's note casts doubt only on what this table does not say for itself. */
export function mayBeTakenOver({ columns }: Subject, own: readonly Pick<Claim, 'meaning'>[]): Meaning['is'][] {
  const says = (...names: Meaning['is'][]): boolean => own.some((one) => isOneOf(one, ...names));
  return [
    'radiated',
    'together',
    ...(hasRole(columns, ['distance']) || says('separation', 'near-body') ? [] : [...OF_DISTANCE, 'implant' as const]),
    ...(hasRole(columns, ['tolerance']) || says('tolerance') ? [] : ['tolerance' as const]),
    ...(hasRole(columns, GAIN_ROLES) || says('gain') ? [] : ['gain' as const]),
  ];
}

/** A long list says the same many times, and each claim is held against every row. */
function distinct(notes: readonly Note[]): Note[] {
  const first = new Map<string, Note>();
  for (const note of notes) {
    const key = JSON.stringify([note.statement.meaning, note.statement.kinds, note.supplies]);
    if (!first.has(key)) first.set(key, note);
  }
  return [...first.values()];
}

/** `ofHeadings` are the table's own claims so far. */
export function claimsOfNotes(
  subject: Subject,
  notes: ReadonlyMap<Tab, readonly Note[]>,
  ofHeadings: readonly Claim[],
): Claim[] {
  const { tab, table, about } = subject;
  // A tab with no table of its own, such as a cover, is about all the others.
  const inReach = [...notes]
    .flatMap(([other, found]) => (other === tab || other.tables.length === 0 ? found : []))
    .filter(({ statement }) => bears(statement.meaning));
  const declared = inReach.flatMap((note) =>
    tab.declarations.rowsOfNote(note.text).map((rows) => ({
      note,
      claim: claimOf(note.statement, note, { ...about, scope: { to: 'rows', rows }, supplies: note.supplies }),
    })),
  );
  const open = inReach.filter((note) => !declared.some((one) => one.note === note));

  const own = open.filter(({ owner }) => owner === table);
  const ownSaid = [...ofHeadings, ...own.map(({ statement }) => statement)];
  const hasOwnFrequency = ownSaid.some((one) => isOneOf(one, 'frequency'));
  const general = open.filter(
    ({ owner, statement }) => !owner && !(hasOwnFrequency && isOneOf(statement, 'frequency')),
  );
  const takenOver = mayBeTakenOver(subject, ownSaid);
  const ofNeighbours = open
    .filter(({ owner, statement }) => owner && owner !== table && isOneOf(statement, ...takenOver))
    .map((note) => ({ ...note, supplies: false }));

  return [
    ...distinct([...own, ...general, ...ofNeighbours]).map((note) =>
      claimOf(note.statement, note, { ...about, scope: { to: 'table' }, supplies: note.supplies }),
    ),
    ...declared.map(({ claim }) => claim),
  ];
}

/** Those that no table took: harmless ones, repeats, and those about other things. They are listed, and apply to no row. */
export function claimsOfNoTable(notes: readonly Note[], taken: readonly Claim[]): Claim[] {
  const keyOf = ({ tab, cell }: Place, { is }: Meaning): string => [tab, cell, is].join('\n');
  const known = new Set(taken.map((claim) => keyOf(claim, claim.meaning)));
  return notes
    .filter((note) => !known.has(keyOf(note, note.statement.meaning)))
    .map((note) => claimOf(note.statement, note, { scope: { to: 'table' }, supplies: false }));
}
