/** Reads the records of one table, part by part. */
import { memoised } from '../../memo.ts';
import { columnLetter, isBlank } from '../lexicon/index.ts';
import {
  type Banner,
  bears,
  type Claim,
  type ColumnReading,
  has,
  isCarried,
  isMeasure,
  isWithin,
  type TableReading,
  type TableRecord,
  textIn,
} from '../reading/index.ts';
import type { FileContext, PartContext } from './context.ts';
import { weighable } from './crowded-claims.ts';
import { type Entry, entriesMaker } from './entries.ts';
import { type MergedFigures, mergedFiguresFinder } from './merged-figures.ts';

/** Some of a table's records, in order, with the claims and banners that stand among them. */
export interface Stretch {
  readonly records: readonly TableRecord[];
  readonly claims: readonly Claim[];
  readonly banners: readonly Banner[];
}

/** What is done with each of a part's entries. */
export type Visitor = (entry: Entry, merged: MergedFigures | undefined) => void;

export const isOfPart = ({ part }: Claim, at: number): boolean => part === undefined || part === at;

/** `claims` are those about the table. */
export const partsOf = (table: TableReading, claims: readonly Claim[], file: FileContext): PartContext[] =>
  table.parts.map(({ name, columns }, at) => ({
    ...file,
    table,
    columns,
    partName: name,
    ...weighable(
      claims.filter(
        (claim) =>
          isOfPart(claim, at) && bears(claim.meaning) && (claim.scope.to === 'table' || claim.scope.to === 'rows'),
      ),
      file.options,
    ),
  }));

/** A part's carried columns by name, which is how tables share them. */
export function carriedIn(columns: readonly ColumnReading[]): Map<string, number> {
  const carried = new Map<string, number>();
  for (const { heading, index } of columns.filter((column) => isCarried(column) && !has(column, 'empty'))) {
    const name = heading || `column_${columnLetter(index)}`;
    carried.set(carried.has(name) ? `${name} (${columnLetter(index)})` : name, index);
  }
  return carried;
}

/** Of radios side by side, one that a product lacks has nothing in the columns that are its alone. */
function absenceTest({ columns, table }: PartContext): (entry: Entry) => boolean {
  const isShared = ({ index }: ColumnReading): boolean =>
    table.parts.every((part) => part.columns.some((other) => other.index === index));
  const own = columns.filter((column) => isMeasure(column.role) && !isShared(column));
  return (entry) => own.every((column) => isBlank(textIn(entry, column)));
}

/** A column that the user has added for some rows is not there for the others. */
function withOwnColumns(part: PartContext, visitorFor: (part: PartContext) => Visitor): Visitor {
  const { given } = part.table;
  const added = part.columns.filter(
    ({ cell, index }) => cell === '' && given.some((one) => one.index === index && one.rows),
  );
  if (added.length === 0) return visitorFor(part);
  const visitorWithout = memoised((absent: string) =>
    visitorFor({ ...part, columns: part.columns.filter(({ index }) => !absent.split(',').includes(String(index))) }),
  );
  return (entry, merged) => {
    const isGiven = ({ index }: ColumnReading): boolean =>
      given.some((one) => one.index === index && (!one.rows || isWithin(entry.number, one.rows)));
    visitorWithout(
      added
        .filter((column) => !isGiven(column))
        .map(({ index }) => index)
        .join(),
    )(entry, merged);
  };
}

/** No merged cell is this tall, and what is held back must be bounded. */
const LONGEST_BLOCK = 1000;

export interface TableWalker {
  /** Rows that may share a merged cell with those still to come are held back until the next call. */
  readonly take: (stretch: Stretch) => void;
  readonly finish: () => void;
}

export function tableWalker(parts: readonly PartContext[], visitorFor: (part: PartContext) => Visitor): TableWalker {
  const walkers = parts.map((part) => ({
    entriesOf: entriesMaker(part.table.tab),
    mergedFigures: mergedFiguresFinder(part),
    isAbsent: absenceTest(part),
    visit: withOwnColumns(part, visitorFor),
  }));
  const [first] = walkers as [(typeof walkers)[number]];
  let held: readonly Entry[] = [];

  function walkOne(entries: readonly Entry[], isLast: boolean): void {
    const { mergedFigures, visit } = first;
    const lastBlock =
      isLast || !mergedFigures ? -1 : entries.findLastIndex((entry) => mergedFigures.startsBlock(entry));
    const end = lastBlock < 0 || entries.length - lastBlock > LONGEST_BLOCK ? entries.length : lastBlock;
    for (let at = 0; at < end; at++) visit(entries[at] as Entry, mergedFigures?.find(entries, at));
    held = entries.slice(end);
  }

  function walkSeveral(ofEach: readonly (readonly Entry[])[]): void {
    for (const at of ofEach[0]?.keys() ?? []) {
      const all = walkers.map((walker, part) => ({ ...walker, entry: ofEach[part]?.[at] as Entry }));
      const present = all.filter(({ isAbsent, entry }) => !isAbsent(entry));
      // A row with no radio at all is still reported, as invalid.
      for (const { visit, entry } of present.length > 0 ? present : all.slice(0, 1)) visit(entry, undefined);
    }
  }

  return {
    take({ records, claims, banners }) {
      const ofEach = walkers.map(({ entriesOf }, at) =>
        entriesOf(
          records,
          claims.filter((claim) => isOfPart(claim, at)),
          banners,
        ),
      );
      if (walkers.length > 1) walkSeveral(ofEach);
      else walkOne(held.length > 0 ? [...held, ...(ofEach[0] ?? [])] : (ofEach[0] ?? []), false);
    },
    finish() {
      walkOne(held, true);
    },
  };
}
