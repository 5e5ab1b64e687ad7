/** Grids to a reading. All that looks at the words of a heading or a note is on this side of it. */
import { type Rest, transmittersOf } from '../apply/index.ts';
import type { GridFile } from '../file/index.ts';
import type { ReadOptions } from '../options.ts';
import {
  type Correction,
  confirmedColumns,
  correctionsOf,
  followed,
  type Grids,
  isIgnored,
  READING_VERSION,
  type Reading,
} from '../reading/index.ts';
import { claimsIn, namesFinder, type Subject } from './claims/index.ts';
import { Declarations } from './declarations.ts';
import { type Foreknowledge, gather, instalmentsOf } from './later-rows.ts';
import { byNumber, layOut, type Tab } from './layout/index.ts';
import { decimalMarkOf, settledParts } from './parts.ts';
import { noTransmitters } from './refusals.ts';
import { TRIED_RECORDS, type Trial, withResultsKnown } from './result-columns.ts';
import { productsOfTabs } from './tab-products.ts';
import { readingOfRow, readingOfTable } from './to-data.ts';

export { headingsNamedBy } from './columns/index.ts';
export { Foreknowledge } from './later-rows.ts';
export { headerScore } from './layout/index.ts';

export interface Guess {
  readonly reading: Reading;
  /** The rows that it is of. */
  readonly grids: Grids;
  /** Where a table runs on past them, the rest of it. Can be read once. */
  readonly rest: Rest | undefined;
  /** Where none does, this takes in whatever else a long file holds. */
  gather(): Promise<void>;
  /** Those of the user's corrections that fit nothing in the file. Complete once the rest has been read. */
  unusedCorrections(): Correction[];
  /** Says what was found and what is lacking, for a file that turns out to have no transmitter. */
  refusal(): Error;
}

function subjectsOn(tabs: readonly Tab[], separator: string | undefined, { confirmed }: ReadOptions): Subject[] {
  return tabs
    .flatMap((tab) => tab.tables.map((table) => ({ tab, table })))
    .flatMap(({ tab, table }, at) => {
      const headings = table.columns
        .filter(({ index }) => table.headingCells[index] !== '')
        .map(({ heading }) => heading);
      const parts = settledParts(table, confirmedColumns(confirmed, tab.name, headings));
      const decimalMark = decimalMarkOf(table, parts, separator);
      return parts.map(({ columns }, part) => ({
        tab,
        table,
        columns,
        decimalMark,
        about: { table: at, part: parts.length > 1 ? part : undefined },
      }));
    });
}

function readingOf(file: GridFile, tabs: readonly Tab[], subjects: readonly Subject[]): Reading {
  const products = productsOfTabs(tabs, subjects);
  const tables = tabs.flatMap((tab) => {
    const namesOf = namesFinder(tab);
    return tab.tables.map((table) =>
      readingOfTable(
        subjects.filter((subject) => subject.table === table),
        namesOf(table).map(({ text }) => text),
        products.get(tab),
      ),
    );
  });
  return {
    version: READING_VERSION,
    tabs: file.grids.map(({ tab: name }) => {
      const tab = tabs.find((one) => one.name === name);
      return { name, ...(!tab && { ignored: true }), ...(tab?.hasTicks && { tickedOnly: true }) };
    }),
    tables,
    setAside: tabs.flatMap((tab) => tab.setAside.map((row) => readingOfRow(row, tab))),
    ...claimsIn(tabs, subjects),
  };
}

function withRowsFollowed(options: ReadOptions, { grids }: GridFile): ReadOptions {
  const heads = new Map(grids.map(({ tab, head }) => [tab, head]));
  const isWhole = !grids.some(({ streams }) => streams);
  return { ...options, corrections: options.corrections?.map((correction) => followed(correction, heads, isWhole)) };
}

export function guess(file: GridFile, given: ReadOptions, known: Foreknowledge): Guess {
  const options = withRowsFollowed(given, file);
  const used = new Set<Correction>();
  const toRead = file.grids.filter(({ tab }) => !isIgnored(tab, options.ignore));
  const toLayOut = toRead.map((grid, at) => ({
    grid,
    rows: known.rows.length > 0 ? [...grid.head, ...known.rows].sort(byNumber) : grid.head,
    witnesses: [...known.witnesses],
    declarations: new Declarations(options, grid.tab, used),
    // One that names no tab belongs with the first.
    transmitters: correctionsOf('transmitter', options.corrections, grid.tab).filter(
      ({ tab }) => tab !== undefined || at === 0,
    ),
  }));
  const grids = new Map(toLayOut.map(({ grid, rows }) => [grid.tab, rows]));
  const tabs = layOut(toLayOut);

  const found = subjectsOn(tabs, file.separator, options);
  const first = readingOf(file, tabs, found);
  const tryOut: Trial = (subject) => {
    const table = readingOfTable([subject], [], undefined);
    const claims = first.claims.filter(
      ({ table: at, part }) => at === subject.about.table && part === subject.about.part,
    );
    return transmittersOf(table, claims, subject.table.records.slice(0, TRIED_RECORDS), options);
  };
  const subjects = found.map((subject) => withResultsKnown(subject, tryOut));
  const continued = subjects.filter(({ table }) => table.continuedBy);
  const sorter = continued[0]?.table.continuedBy;

  return {
    reading: subjects.every((subject, at) => subject === found[at]) ? first : readingOf(file, tabs, subjects),
    grids,
    rest: sorter && { table: continued[0]?.about.table ?? 0, batches: instalmentsOf(continued, sorter, known) },
    async gather() {
      for (const { rest } of sorter ? [] : toRead) await gather(rest, known);
    },
    unusedCorrections: () =>
      options.corrections?.filter((correction) => !used.has(correction) && !('question' in correction)) ?? [],
    refusal: () => noTransmitters(tabs),
  };
}
